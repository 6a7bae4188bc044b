import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { message } from '../../base/messages/message.ts';
import { enoughPowerW, tiltAdvice } from '../../coverage/advice.ts';
import type { Signal } from '../../coverage/signal.ts';
import { SETTINGS } from '../../plan/settings.ts';
import { Button } from '../parts/button.tsx';
import { applyChanges } from '../state/stations.ts';
import { leadStation } from '../state/view.ts';
import { inWords } from '../voice.ts';
import { distance, figure } from '../words.ts';

/** What tilt and power can do for a station. It is worked out again when `inputs` change. */
export function Advice({ signal, inputs }: { readonly signal: Signal; readonly inputs: unknown[] }): JSX.Element {
  const [tilt, enoughW] = useMemo(() => [tiltAdvice(signal), enoughPowerW(signal)] as const, inputs);
  return (
    <>
      {enoughW !== undefined && <p>{inWords(message('uplink_binds', { enoughW }))}</p>}
      {tilt?.helps && (
        <>
          <p>The tilt that reaches furthest from this height is:</p>
          <Button look="advice" disabled={!leadStation.value} run={() => applyChanges({ [tilt.key]: tilt.tiltDeg })}>
            {SETTINGS[tilt.key].label} {figure(tilt.tiltDeg, 1)}° → {distance(tilt.rangeKm)}
          </Button>
        </>
      )}
      {tilt?.helps === false && <p class="hint">No other tilt reaches further from this height.</p>}
    </>
  );
}
