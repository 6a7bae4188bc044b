import type { JSX } from 'preact';
import type { Signal } from '../../coverage/signal.ts';
import { seaAreaA1Km } from '../../model/horizon.ts';
import { changeStations } from '../../plan/edits.ts';
import { Button } from '../parts/button.tsx';
import { Check } from '../parts/choices.tsx';
import { edit, settledPlan } from '../state/history.ts';
import { applyChanges } from '../state/stations.ts';
import { counted, distance } from '../words.ts';

/** A VHF station's part in GMDSS Sea Area A1. */
export function SeaAreaA1({ signal: { settings, heightM } }: { readonly signal: Signal }): JSX.Element {
  const isOn = settings.sea_area_a1;
  const others = settledPlan.value.stations
    .filter((other) => other.settings.system === 'vhf' && other.settings.sea_area_a1 !== isOn)
    .map(({ name }) => name);
  return (
    <div>
      <Check checked={isOn} onChange={(on) => applyChanges({ sea_area_a1: on })}>
        Draw GMDSS Sea Area A1, radius <b>{distance(seaAreaA1Km(heightM))}</b>
      </Check>
      {others.length > 0 && (
        <Button look="link" run={() => edit((plan) => changeStations(plan, others, { sea_area_a1: isOn }))}>
          {isOn ? 'Add' : 'Take out'} the {counted(others.length, 'other VHF station')}
        </Button>
      )}
    </div>
  );
}
