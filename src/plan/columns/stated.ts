import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { isSettingKey, SETTING_KEYS } from '../settings.ts';
import { converter } from '../values.ts';
import { type Column, type Grid, mostly } from './grid.ts';
import { type Field, meaningOf, OTHER_FIELDS, unitOf } from './headers.ts';
import type { ColumnOptions } from './options.ts';
import { phraseOf } from './words.ts';

export interface Stated {
  readonly columns: readonly Column[];
  /** Those of `columns`, and those to ignore. */
  readonly taken: ReadonlySet<number>;
}

const GRID_AXES = new Map(Object.entries({ x: 'lon', y: 'lat', easting: 'lon', northing: 'lat' }));

/** The columns that the user named. One that is missing is an error in a table, and nothing in a layer of features. */
export function statedIn(grid: Grid, stated: ColumnOptions['columns'] = [], isTable = true): Stated {
  const { keys, headers } = grid;
  const find = (name: string): number => {
    if (/^\d+$/.test(name)) return Number(name) <= keys.length ? Number(name) - 1 : -1;
    return keys.includes(name) ? keys.indexOf(name) : keys.findIndex((key) => key.toLowerCase() === name.toLowerCase());
  };
  const columns: Column[] = [];
  const taken = new Set<number>();
  for (const [word, text] of stated) {
    const given = GRID_AXES.get(word) ?? word;
    if (given !== 'ignore' && !isSettingKey(given) && !OTHER_FIELDS.includes(given as 'lat'))
      throw new InputError(
        message('field_unknown', { field: given, fields: [...OTHER_FIELDS, 'ignore', ...SETTING_KEYS] }),
      );
    const [, name, givenUnit] = (find(text) < 0 && /^(.+):([^:]+)$/.exec(text)) || [text, text, undefined];
    const names = find(name) < 0 && (given === 'lat' || given === 'lon') ? name.split('+') : [name];
    const missing = names.find((one) => find(one) < 0);
    if (missing !== undefined && !isTable) continue;
    if (missing !== undefined)
      throw new InputError(message('column_missing', { name: missing, columns: keys.slice(0, 60) }));
    const [index, ...rest] = names.map(find);
    for (const one of [index, ...rest]) taken.add(one);
    if (given === 'ignore') continue;
    const field = given as Field;
    const [own, { ideas, units }] = [meaningOf(headers[index]), phraseOf(headers[index])];
    const same = own?.field === field ? own : undefined;
    const unit = givenUnit ?? units.findLast((one) => converter(unitOf(field), one)) ?? same?.unit;
    const hemisphere = rest.find((one) => mostly(grid, one, (value) => /^\p{L}+$/u.test(value)));
    const parts = rest.filter((one) => one !== hemisphere).slice(0, 2);
    const column = { field, index, unit, side: same?.side, rank: 0, ideas, stated: true };
    columns.push({ ...column, ...(rest.length > 0 && { parts, hemisphere }) });
  }
  return { columns, taken };
}
