import type { Code, Message } from '../../base/messages/message.ts';
import { fieldName } from '../../base/messages/tables.ts';
import type { ReadResult } from '../../formats/format.ts';
import type { Filled } from '../../plan/filled.ts';
import { APP_VOICE as VOICE } from '../voice.ts';

/** An import in three short lines: what was read, what was guessed and what was not used. Its notes have the rest. */
export type Gist = readonly (readonly [heading: string, text: string])[];

interface Values {
  readonly column: string;
  readonly columns: readonly string[];
  readonly others: readonly string[];
  readonly names: readonly string[];
  readonly field: string;
  readonly unit?: string;
  readonly system: string;
  readonly usual: string;
  readonly name: string;
  readonly mastM: number;
  readonly count: number;
  readonly filled: readonly Filled[];
}
type Wording = Partial<Record<Code, (values: Values) => string | readonly string[]>>;

const LISTED = 4;
const LONGEST = 40;
const PLACE = ['lat', 'lon', 'position', 'lonlat', 'wkt', 'part'];
/** The defaults that move the answer most. */
const WEIGHTY = ['system', 'height_m', 'power_w'];

const named = (field: string): string => fieldName(field, VOICE).replace(/^the /, '');
const so = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** The weightiest first, since a line lists only a few. */
const GUESSES: Wording = {
  old_datum: ({ name }) => `WGS 84, though the file names ${name}`,
  system_inferred: ({ system }) => `${VOICE.value('system', system)}, from the frequency`,
  mast_on_ground: () => 'antenna height added to the ground',
  unit_guessed: ({ column, unit }) => `“${column}” in ${unit}`,
  height_guessed: ({ column, unit = 'm' }) => `“${column}” in ${unit} above the sea`,
  column_guessed: ({ column, field }) => `“${column}” as the ${named(field)}`,
  usual_mast: ({ mastM }) => `a ${mastM} m mast`,
  read_as_tracks: () => 'the rows are ships’ tracks',
  read_as_stations: () => 'the rows are stations',
  grid_axes: () => 'which column is the easting',
  crs_assumed: () => 'WGS 84 degrees',
  encoding_guessed: ({ name }) => `text in ${name}`,
  defaults_filled: ({ filled }) =>
    filled
      .filter(({ key }) => WEIGHTY.includes(key))
      .map(({ key, value }) =>
        key === 'system' ? VOICE.value(key, value) : `${named(key)} ${VOICE.value(key, value)}`,
      ),
};

const UNUSED: Wording = {
  column_misfit: ({ column }) => column,
  megawatts: ({ column }) => column,
  columns_unused: ({ columns, count }) => [
    ...columns,
    ...Array.from({ length: Math.min(count, 999) - columns.length }, (_, i) => `#${i}`),
  ],
  sheet_read: ({ others }) => others.map((name) => `sheet “${name}”`),
  files_not_read: ({ names }) => names,
  heard_once: ({ count }) => `${so(count, 'ship')} heard once`,
  no_fix: ({ count }) => `${so(count, 'report')} with no position`,
};

function lineOf(items: readonly string[], separator: string): string {
  const all = [...new Set(items)];
  const some = all.slice(0, all.length > LISTED + 1 ? LISTED : undefined);
  const text = some.map((item) => (item.length > LONGEST ? `${item.slice(0, LONGEST - 1)}…` : item)).join(separator);
  return all.length > some.length ? `${text} and ${all.length - some.length} more` : text;
}

export function gistOf(reads: readonly ReadResult[]): Gist {
  const notes: readonly Message[] = reads.flatMap((read) => read.notes);
  const said = (wording: Wording): string[] =>
    Object.entries(wording).flatMap(([code, word]) =>
      notes.flatMap((note) => (note.code === code ? word(note.values as Values) : [])),
    );
  const fields = reads.flatMap(({ preview }) => preview?.fields ?? []).filter(Boolean);
  const bad = reads.reduce((sum, { badRows }) => sum + badRows.length, 0);
  const lines: Gist = [
    [
      'Read',
      lineOf(
        fields.map((field) => (PLACE.includes(field) ? 'position' : field === 'track' ? 'ship' : named(field))),
        ', ',
      ),
    ],
    ['Guessed', lineOf(said(GUESSES), '; ')],
    ['Not used', lineOf([...(bad > 0 ? [so(bad, 'bad row')] : []), ...said(UNUSED)], ', ')],
  ];
  return lines.filter(([, text]) => text);
}
