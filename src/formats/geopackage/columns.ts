import type { SqlValue } from 'sql.js';
import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { type Properties, RESULT_NAMES } from '../../plan/properties.ts';
import { isSettingKey, SETTINGS } from '../../plan/settings.ts';
import { parseJson } from '../json.ts';
import type { ColumnNote } from './schema.ts';

export interface Column extends ColumnNote {
  readonly type: 'BOOLEAN' | 'INTEGER' | 'REAL' | 'TEXT';
}

export const [ID_COLUMN, GEOMETRY_COLUMN] = ['fid', 'geom'];
/** SQLite's limit, less the two above. */
const MAX_COLUMNS = 1998;
/** What would not come back from SQLite as it went in: a null, half a surrogate pair, a byte-order mark. */
const UNSAFE = /[\0\p{Surrogate}\ufeff]/u;

const isPlainText = (value: unknown): value is string => typeof value === 'string' && !UNSAFE.test(value);

/** A value that stands for a setting's type, where no station has one. */
function exampleOf(property: string): unknown {
  if (!isSettingKey(property)) return RESULT_NAMES.has(property) && /_(km2?|m|pct|db)$/.test(property) ? 0 : '';
  const { initial, choices, bounds } = SETTINGS[property];
  return initial ?? choices?.[0] ?? bounds?.[0] ?? '';
}

/** Undefined where no one type holds them all. */
function typeOf(property: string, given: readonly unknown[]): Column['type'] | undefined {
  const values = given.length > 0 ? given : [exampleOf(property)];
  if (values.every((value) => typeof value === 'boolean')) return 'BOOLEAN';
  if (values.every(isPlainText)) return 'TEXT';
  if (!values.every(Number.isFinite)) return;
  // A height that happens to be whole must still take 12.5 when it is edited.
  const isOurs = isSettingKey(property) || RESULT_NAMES.has(property);
  return !isOurs && values.every(Number.isSafeInteger) ? 'INTEGER' : 'REAL';
}

/** A column for each property. SQL ignores case, so of names that clash, one in lower case stays and the rest are numbered. */
export function columnsFor(rows: readonly Properties[]): Column[] {
  const values = new Map<string, unknown[]>();
  for (const row of rows) {
    for (const [property, value] of Object.entries(row)) {
      if (!values.has(property)) values.set(property, []);
      if (value !== null && value !== undefined) values.get(property)?.push(value);
    }
  }
  if (values.size > MAX_COLUMNS)
    throw new InputError(message('geopackage_too_wide', { count: values.size, most: MAX_COLUMNS }));
  const taken = new Set([ID_COLUMN, GEOMETRY_COLUMN]);
  return Array.from(values, ([property, given]) => {
    const stem = property.replace(new RegExp(UNSAFE, 'gu'), '_') || '_';
    const isFree = (name: string): boolean =>
      !taken.has(name.toLowerCase()) && (name.toLowerCase() === property || !values.has(name.toLowerCase()));
    let column = stem;
    for (let count = 2; !isFree(column); count++) column = `${stem}_${count}`;
    taken.add(column.toLowerCase());
    const type = typeOf(property, given);
    return { column, property, type: type ?? 'TEXT', isJson: !type };
  });
}

/** A cell of a column that `isJson`. */
export function fromJsonCell(text: string): unknown {
  try {
    return parseJson(text);
  } catch {
    return text;
  }
}

export function cellOf(row: Properties, { property, isJson }: Column): SqlValue {
  const value = Object.hasOwn(row, property) ? row[property] : null;
  if (value === null || value === undefined) return null;
  if (!isJson) return typeof value === 'boolean' ? Number(value) : (value as SqlValue);
  return isPlainText(value) && fromJsonCell(value) === value ? value : JSON.stringify(value);
}
