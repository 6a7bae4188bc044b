import type { JSX } from 'preact';
import { countryName } from '../../base/country-name.ts';
import { InputError } from '../../base/input-error.ts';
import { message, placed } from '../../base/messages/message.ts';
import { SITING } from '../../siting/goal.ts';
import { Button } from '../parts/button.tsx';
import { Check, Select } from '../parts/choices.tsx';
import { NumberField } from '../parts/field.tsx';
import { FileInput } from '../parts/file-input.tsx';
import { countries, countryOptions } from '../state/countries.ts';
import { say } from '../state/notices.ts';
import { readAside } from '../state/opening.ts';
import { clearMarks, offer, pinned, rejected } from '../state/siting.ts';
import { addZones, fill, form, type ZoneKind } from '../state/siting-form.ts';
import { drawZone } from '../state/targets.ts';
import { viewport } from '../state/view.ts';
import { counted } from '../words.ts';

const ZONES: Record<ZoneKind, { title: string; noun: string }> = {
  keepIn: { title: 'Only inside', noun: 'keep-in area' },
  keepOut: { title: 'Never inside', noun: 'keep-out area' },
};

async function openZones(kind: ZoneKind, files: File[]): Promise<void> {
  const read = await readAside(files);
  if (!read) return;
  const { areas } = read.plan;
  if (areas.length === 0) throw new InputError(placed(files[0].name, message('no_area_in_it')));
  addZones(kind, areas);
  say({
    topic: 'candidates',
    tone: 'note',
    text: `Read ${counted(areas.length, ZONES[kind].noun)}.`,
    details: read.details,
  });
}

function Zones({ kind }: { readonly kind: ZoneKind }): JSX.Element {
  const [{ title, noun }, { length }] = [ZONES[kind], form.value[kind]];
  return (
    <fieldset class="row zones" aria-label={`${noun}s`}>
      <span>
        {title} {length > 0 && <b>{counted(length, 'area')}</b>}
      </span>
      {length > 0 && <Button look="quiet" icon="close" label={`Clear the ${noun}s`} run={() => fill({ [kind]: [] })} />}
      <Button label={`Draw a ${noun}`} disabled={!viewport.value} run={() => drawZone(kind)}>
        Draw
      </Button>
      <FileInput label="From a file…" onFiles={(files) => openZones(kind, files)} />
    </fieldset>
  );
}

export function SiteLimits(): JSX.Element {
  const {
    list,
    countries: chosen,
    keepIn,
    keepOut,
    minIslandKm2 = list ? 0 : SITING.minIslandKm2.initial,
  } = form.value;
  const own = countries.value?.own.length ? countries.value.own : chosen ? undefined : offer.value?.countries;
  const inForce = chosen ?? (list ? [] : own);
  const pick = (value: string): void =>
    fill({
      countries: value === 'usual' ? undefined : value === 'any' ? [] : [...new Set([...(inForce ?? []), value])],
    });
  const marks = pinned.value.length + rejected.value.length;
  const inBrief = [
    inForce ? inForce.map(countryName).join(', ') || 'Any country' : "The targets' own country",
    minIslandKm2 > 0 && `no island under ${minIslandKm2} km²`,
    keepIn.length > 0 && counted(keepIn.length, ZONES.keepIn.noun),
    keepOut.length > 0 && counted(keepOut.length, ZONES.keepOut.noun),
    pinned.value.length > 0 && `${pinned.value.length} pinned`,
    rejected.value.length > 0 && `${rejected.value.length} rejected`,
  ];
  return (
    <details class="limits">
      <summary>
        Where they may stand <small>{inBrief.filter(Boolean).join(' · ')}</small>
      </summary>
      <div class="stack">
        <div class="fields">
          <Select
            label="Countries"
            value={chosen ? (chosen.length > 0 ? 'ticked' : 'any') : list ? 'any' : 'usual'}
            options={[
              ...(list ? [] : [['usual', "The plan's own"] as const]),
              ['any', 'Any'],
              ...(chosen?.length ? [['ticked', 'Those ticked'] as const] : []),
              ...countryOptions.value,
            ]}
            onChange={(value) => value !== 'ticked' && pick(value)}
          />
          <NumberField
            declared={SITING.minIslandKm2}
            value={minIslandKm2}
            onChange={(km2) => fill({ minIslandKm2: km2 })}
          />
        </div>
        {chosen?.map((code) => (
          <Check
            key={code}
            checked
            onChange={() =>
              fill({ countries: chosen.length > 1 ? chosen.filter((other) => other !== code) : undefined })
            }
          >
            {countryName(code)}
          </Check>
        ))}
        <Zones kind="keepIn" />
        <Zones kind="keepOut" />
        {marks > 0 && (
          <Button look="link" run={clearMarks}>
            Forget the pinned and rejected sites
          </Button>
        )}
        <p class="hint">Land counts for the country that controls it. No line here is a legal boundary.</p>
      </div>
    </details>
  );
}
