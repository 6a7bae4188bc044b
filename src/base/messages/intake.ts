import { shown } from '../shown.ts';
import type { Catalogue, Voice } from './voice.ts';

export interface Defaults {
  readonly filled: readonly { key: string; value: unknown; count: number }[];
  readonly total: number;
}

export interface Replaced {
  readonly system: string;
  readonly lost: readonly { key: string; values: readonly unknown[]; count: number }[];
}

export interface Found {
  readonly name: string;
  /** As `shown` gives it. */
  readonly found: string;
  readonly unit?: string;
}

const is = ({ name, found, unit }: Found, voice: Voice): string =>
  `${voice.setting(name)} is ${found}${unit ? ` (in ${unit})` : ''}`;
const short = (value: unknown): unknown => (typeof value === 'number' ? Number(value.toPrecision(4)) : value);
const chooseSystem = (voice: Voice, id: string): string =>
  voice.advice({
    app: 'The radio system can be changed, and what the file gave is kept',
    command: `For another, give --set system=${id}`,
    library: `For another, give set: { system: '${id}' }`,
  });

/** What comes of building a plan from a file's features, in any format. */
export const INTAKE = {
  defaults_filled: ({ filled, total }: Defaults, voice) =>
    `Filled in defaults: ${filled
      .map(({ key, value, count }) => {
        const datum = key === 'height_m' ? voice.advice({ app: '', command: ' (above the sea)' }) : '';
        return `${voice.setting(key)} ${voice.value(key, short(value))}${datum}${count < total ? ` (for ${count})` : ''}`;
      })
      .join(', ')}`,
  system_inferred: ({ system, usual }: { system: string; usual: string }, voice) =>
    `Took the system for ${voice.value('system', system)}, from the frequency. ${chooseSystem(voice, usual)}`,
  system_unclear: ({ systems, usual }: { systems: string[]; usual: string }, voice) =>
    `The frequency could be that of ${systems.map((id) => voice.value('system', id)).join(' or ')}, so the system is left as ${voice.value('system', usual)}. ${chooseSystem(voice, systems[0])}`,
  values_replaced: ({ system, lost }: Replaced, voice) =>
    `The defaults of ${voice.value('system', system)} replaced your ${lost
      .map(({ key, values, count }) => {
        const some = values.map((value) => voice.value(key, short(value))).join(', ');
        return `${voice.setting(key)} (${some}${count > values.length ? ' and more' : ''})`;
      })
      .join(', ')}`,
  radiated_power: ({ key }: { key: string }, voice) =>
    `Worked out the ${voice.setting(key)} from the radiated power. EIRP is power plus gain less feeder loss, and ERP is 2.15 dB less`,
  eirp_out_of_range: ({ eirpDbm, neededW }: { eirpDbm: number; neededW: number }) =>
    `an EIRP of ${eirpDbm.toFixed(1)} dBm needs ${short(neededW)} W with this gain and feeder loss, which is out of range`,
  not_a_choice: (v: Found & { choices: readonly unknown[] }, voice) =>
    `${is(v, voice)}; wanted one of ${v.choices.map((choice) => voice.value(v.name, choice)).join(', ')}`,
  two_readings: (v: Found & { readings: readonly string[] }, voice) =>
    `${is(v, voice)}; that could be ${v.readings.join(' or ')}; write it as one of these`,
  out_of_bounds: (v: Found & { least: number; most: number; whole?: boolean; wantedUnit: string }, voice) =>
    `${is(v, voice)}; wanted a ${v.whole ? 'whole ' : ''}number from ${v.least} to ${v.most} ${v.wantedUnit}`.trim(),
  longitude_wrapped: () => 'Brought a longitude beyond 180° back within ±180°',
  both_heights: (_: undefined, voice) =>
    `Used ${voice.setting('height_m')} where both it and ${voice.setting('mast_m')} are given`,
  name_numbered: () => 'Numbered a name that was already taken',
  name_made_up: ({ stem }: { stem: string }) => `Gave a name such as "${stem} 1" where there was none`,
  not_text: (v: Found, voice) => `${is(v, voice)}; wanted text`,
  bad_legs: ({ text, legCount }: { text: string; legCount: number }) =>
    `rhumb_legs is ${shown(text)}; wanted leg numbers from 1 to ${legCount}, such as "1-3,5"`,
  line_of_one_point: () => 'a line has 1 point; wanted at least 2',
  too_many_bad_rows: ({ cause }: { cause: string }) => `over 10,000 rows are bad, the first being ${cause}`,
} satisfies Catalogue;
