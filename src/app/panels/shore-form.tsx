import { signal } from '@preact/signals';
import type { JSX } from 'preact';
import { KM_PER_NAUTICAL_MILE } from '../../model/horizon.ts';
import { SITING } from '../../siting/goal.ts';
import { Button } from '../parts/button.tsx';
import { Select } from '../parts/choices.tsx';
import { NumberField } from '../parts/field.tsx';
import { countries, countryOptions } from '../state/countries.ts';
import { settledPlan } from '../state/history.ts';
import { addShoreTarget } from '../state/targets.ts';
import { distance, distanceUnit, kmPerUnit } from '../words.ts';

const USUAL_WIDTH = { km: SITING.shoreKm.initial, NM: 30 };
const chosen = signal<{ readonly country?: string; readonly km?: number; readonly inside?: string }>({});

function choose(changes: typeof chosen.value): void {
  chosen.value = { ...chosen.peek(), ...changes };
}

/** Whole miles were typed as miles, whatever unit the app shows. */
function widthText(km: number): string {
  const miles = km / KM_PER_NAUTICAL_MILE;
  return Math.abs(miles - Math.round(miles)) < 1e-6 ? `${Math.round(miles)} NM` : distance(km).replace('.0 ', ' ');
}

/** Adds the sea near a country's shore, or its territorial waters, as an area. */
export function ShoreForm(): JSX.Element {
  const { areas } = settledPlan.value;
  const known = countries.value;
  const { country = known?.own[0] ?? known?.here ?? '', km = USUAL_WIDTH[distanceUnit()] * kmPerUnit() } = chosen.value;
  const within = areas.find(({ name }) => name === chosen.value.inside);
  const place = { countries: country ? [country] : [], within: within && [within] };
  const label = widthText(km);
  return (
    <fieldset class="shore">
      <legend>The sea off a shore</legend>
      {areas.length === 0 && <p class="hint">For only part of a country's coast, first draw an area round it.</p>}
      <div class="fields">
        <Select
          label="Shore of"
          value={country}
          options={[['', 'Any country'], ...countryOptions.value]}
          onChange={(code) => choose({ country: code })}
        />
        <NumberField declared={SITING.shoreKm} value={km} onChange={(next) => choose({ km: next })} />
        {areas.length > 0 && (
          <div class="whole">
            <Select
              label="Only inside"
              value={within?.name ?? ''}
              options={[['', 'No limit'], ...areas.map(({ name }) => [name, `${name}, and take its place`] as const)]}
              onChange={(name) => choose({ inside: name })}
            />
          </div>
        )}
        <Button disabled={!known} run={() => addShoreTarget({ ...place, width: { km, label } })}>
          Add this sea
        </Button>
        <Button disabled={!country} run={() => addShoreTarget(place)}>
          Territorial waters
        </Button>
      </div>
    </fieldset>
  );
}
