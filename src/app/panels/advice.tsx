import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { message } from '../../base/messages/message.ts';
import { enoughPowerW, tiltAdvice } from '../../coverage/advice.ts';
import type { Signal } from '../../coverage/signal.ts';
import { Button } from '../parts/button.tsx';
import { applyChanges } from '../state/stations.ts';
import { selectedStation } from '../state/view.ts';
import { APP_VOICE, inWords } from '../voice.ts';
import { distance, figure } from '../words.ts';

/** What tilt and power can do for a station. It is worked out again when `inputs` change. */
export function Advice({ signal, inputs }: { readonly signal: Signal; readonly inputs: unknown[] }): JSX.Element {
  const [tilt, enoughW] = useMemo(() => [tiltAdvice(signal), enoughPowerW(signal)] as const, inputs);
  const tiltText = tilt && `${APP_VOICE.setting(tilt.key)} of ${figure(tilt.tiltDeg, 1)}°`;
  return (
    <>
      {enoughW !== undefined && <p>{inWords(message('uplink_binds', { enoughW }))}</p>}
      {tilt?.helps && (
        <Button look="advice" disabled={!selectedStation.value} run={() => applyChanges({ [tilt.key]: tilt.tiltDeg })}>
          The {tiltText} reaches furthest → {distance(tilt.rangeKm)}
        </Button>
      )}
      {tilt?.helps === false && <p class="hint">No other tilt reaches further from this height.</p>}
    </>
  );
}
