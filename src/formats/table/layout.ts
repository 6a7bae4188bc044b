import { InputError } from '../../base/input-error.ts';
import { shown } from '../../base/shown.ts';
import { KINDS, type Kind } from '../../plan/properties.ts';
import { isSettingKey, SETTING_KEYS } from '../../plan/settings.ts';
import { type Angle, tryAngle, tryPair } from '../coordinates.ts';
import type { ReadOptions } from '../format.ts';
import { type Field, type Meaning, meaningOf, PLACE_FIELDS } from './headers.ts';
import { mostly } from './mostly.ts';
import { partsOf } from './parts.ts';

export interface Row {
  readonly line: number;
  /** Trimmed. */
  readonly cells: readonly string[];
}

export interface Column extends Meaning {
  readonly index: number;
  /** For a coordinate spread over several columns, the others. */
  readonly parts?: readonly number[];
}

/** Which rows hold data, and what each column is. */
export interface Layout {
  readonly headers: readonly string[];
  readonly hasHeader: boolean;
  readonly ours: boolean;
  readonly body: readonly Row[];
  readonly columns: ReadonlyMap<Meaning['field'], Column>;
  readonly notes: readonly string[];
  /** Why the positions cannot be found without the user's help. */
  readonly doubt?: string;
}

const SEARCHED_ROWS = 40;
const SAMPLED_ROWS = 500;
const ONE_CELL: Field[] = ['position', 'lonlat', 'wkt'];

const hasPosition = (fields: { has(field: Field): boolean }): boolean =>
  (fields.has('lat') && fields.has('lon')) || ONE_CELL.some((field) => fields.has(field));

const isValue = (cell: string): boolean => typeof tryAngle(cell) !== 'string' || Boolean(tryPair(cell));

export function isHeader({ cells }: Row): boolean {
  return hasPosition(new Set(cells.map((cell) => meaningOf(cell)?.field))) && cells.filter(isValue).length < 2;
}

function headerIndex(rows: readonly Row[]): { header: number; first: number } {
  const top = rows.slice(0, SEARCHED_ROWS);
  const data = top.findIndex(
    ({ cells }) => cells.filter(isValue).length > 1 || cells.some((cell) => /\d[.°]/.test(cell) && tryPair(cell)),
  );
  const known = top.findIndex(isHeader);
  if (known >= 0) return { header: known, first: known + 1 };
  let first = data < 0 ? Math.min(1, rows.length) : data;
  // A row with a number in it, as wide as the data, is a bad row and no header.
  const isData = ({ cells }: Row): boolean => cells.length === rows[data]?.cells.length && cells.some(isValue);
  while (first > 0 && isData(rows[first - 1])) first--;
  const wide =
    first > 0 && rows[first - 1].cells.filter(Boolean).length > Math.min(1, (rows[first]?.cells.length ?? 0) - 1);
  return { header: wide ? first - 1 : -1, first };
}

function statedColumns(
  headers: readonly string[],
  stated: NonNullable<ReadOptions['columns']>,
): [string, number, string | undefined][] {
  return stated.map(([field, text]) => {
    if (field !== 'ignore' && !isSettingKey(field) && !PLACE_FIELDS.includes(field as 'lat')) {
      throw new InputError(
        `the column field ${shown(field)} is unknown; wanted one of ${[...PLACE_FIELDS, 'ignore', ...SETTING_KEYS].join(', ')}`,
      );
    }
    const find = (name: string): number =>
      /^\d+$/.test(name)
        ? Number(name) - 1
        : headers.findIndex((header) => header.toLowerCase() === name.toLowerCase());
    const [, name, unit] = (find(text) < 0 && /^(.+):(\w+)$/.exec(text)) || [text, text, undefined];
    const index = find(name);
    if (index < 0 || index >= headers.length)
      throw new InputError(`there is no column ${shown(name)}; the columns are ${headers.map(shown).join(', ')}`);
    const own = meaningOf(headers[index]);
    return [
      field,
      index,
      unit ??
        (own?.field === field
          ? own.unit
          : /[([](\w+)[)\]]$/.exec(isSettingKey(field) || field === 'ground_m' ? headers[index] : '')?.[1]),
    ];
  });
}

/** Finds the position among columns that no header names, from their values. Returns a doubt if it cannot. */
function inferPosition(
  columns: Map<Meaning['field'], Column>,
  free: number[],
  sample: readonly Row[],
): string | undefined {
  const angle = (cell: string): Partial<Angle> => {
    const found = tryAngle(cell);
    return typeof found === 'string' ? {} : found;
  };
  const take = (field: Field, index: number): void => void columns.set(field, { field, index, rank: 0, guess: field });
  for (const axis of ['lat', 'lon'] as const) {
    const marked = free.filter((index) =>
      mostly(sample, index, (cell) => angle(cell).axis === axis && !/^\d+ ?W$/i.test(cell)),
    );
    if (marked.length === 1 && !columns.has(axis)) take(axis, marked[0]);
  }
  if (hasPosition(columns)) return;
  const pairs = free.filter((index) => mostly(sample, index, (cell) => angle(cell).deg === undefined && tryPair(cell)));
  if (pairs.length === 1) return void take('position', pairs[0]);

  const numeric = free.filter((index) => mostly(sample, index, (cell) => angle(cell).deg !== undefined));
  const largest = (index: number): number =>
    Math.max(...sample.map(({ cells }) => Math.abs(angle(cells[index] ?? '').deg ?? 0)));
  const inRange = numeric.filter((index) => largest(index) <= 360);
  const fractional = inRange.filter((index) =>
    sample.some(({ cells }) => /[.,]\d\d|\d\D+\d+\D+\d/.test(cells[index] ?? '')),
  );
  const [a, b, third] = inRange.length === 2 ? inRange : fractional;
  if (b === undefined && numeric.filter((index) => largest(index) > 1e4).length > 1) {
    return 'no column holds degrees; if the large numbers are projected coordinates, convert them to WGS 84 (EPSG:4326)';
  }
  if (b === undefined || third !== undefined) return 'cannot tell which columns hold the latitude and the longitude';
  if (largest(a) > 90 === largest(b) > 90)
    return `cannot tell which of columns ${a + 1} and ${b + 1} is the latitude and which the longitude`;
  take('lat', largest(a) > 90 ? b : a);
  take('lon', largest(a) > 90 ? a : b);
}

/** The column that reads most like names: varied, with letters, and not codes. */
function likeliestName(free: number[], sample: readonly Row[]): number | undefined {
  const score = (index: number): number =>
    [...new Set(sample.map(({ cells }) => cells[index] ?? ''))].reduce(
      (sum, cell) => sum + (/^[^\d+-].*[\p{Ll}\p{Lo}]/u.test(cell) ? 1 : /^\p{L}/u.test(cell) ? 0.5 : 0),
      0,
    );
  return free.filter((index) => score(index) > 0).sort((a, b) => score(b) - score(a))[0];
}

/** Beside a mast or an antenna height, an elevation is the ground's, and the antenna stands on it. */
function pairGroundWithMast(
  columns: Map<Meaning['field'], Column>,
  headers: readonly string[],
  taken: Set<number>,
): void {
  const elevations = headers.map((text, index) => ({ ...meaningOf(text), index }));
  const ground =
    columns.get('ground_m') ??
    elevations.find(({ mayBeGround, guess, index }) => mayBeGround && guess && !taken.has(index));
  const height = columns.get('height_m');
  const mast = columns.get('mast_m') ?? (height?.guess && !height.mayBeGround ? height : undefined);
  if (!ground || !mast || (height && !height.guess)) return;
  columns.delete('height_m');
  columns.set('ground_m', { field: 'ground_m', index: ground.index, unit: ground.unit, rank: 0 });
  columns.set('mast_m', { ...mast, field: 'mast_m', guess: undefined });
}

/** `rows` has no blank ones. */
export function layOut(rows: readonly Row[], stated: ReadOptions['columns'] = []): Layout {
  const { header, first } = headerIndex(rows);
  const body = rows.slice(first);
  const sample = body.slice(0, SAMPLED_ROWS);
  const hasHeader = header >= 0;
  const width = hasHeader ? rows[header].cells.length : Math.max(0, ...sample.map(({ cells }) => cells.length));
  const headers = Array.from({ length: width }, (_, i) => (hasHeader && rows[header].cells[i]) || `column_${i + 1}`);
  const notes = rows.slice(0, hasHeader ? header : first).map(({ line }) => `Took line ${line} for a title`);

  const columns = new Map<Meaning['field'], Column>();
  const chosen = statedColumns(headers, stated);
  const taken = new Set(chosen.map(([, index]) => index));
  // In a table that Offing wrote, any other name is a property that it merely kept.
  const ours = KINDS.includes(body[0]?.cells[headers.indexOf('kind')] as Kind) && headers.includes('system');
  const parts = new Set<number>();
  let doubt: string | undefined;
  headers.forEach((text, index) => {
    const meaning = taken.has(index) || parts.has(index) ? undefined : meaningOf(text);
    if (!meaning || (ours && !['name', 'lat', 'lon', 'WKT'].includes(text))) return;
    if (meaning.field === 'lat' || meaning.field === 'lon')
      for (const part of partsOf(meaning.field, index, headers, sample)) parts.add(part);
    const rival = columns.get(meaning.field);
    if (!rival || meaning.rank < rival.rank) columns.set(meaning.field, { ...meaning, index });
    else if (
      meaning.rank === rival.rank &&
      !chosen.some(([field]) => field === meaning.field) &&
      meaning.field !== 'name'
    ) {
      doubt = `columns ${rival.index + 1} and ${index + 1} both look like ${meaning.field}`;
    }
  });
  if (!ours) pairGroundWithMast(columns, headers, taken);
  for (const [field, index, unit] of chosen) {
    const own = meaningOf(headers[index]);
    const side = own?.field === field ? own.side : undefined;
    if (field !== 'ignore') columns.set(field as Field, { field: field as Field, index, unit, side, rank: 0 });
  }
  const statedOneCell = ONE_CELL.find((field) => chosen.some(([name]) => name === field));
  const kept: Field[] = statedOneCell
    ? [statedOneCell]
    : columns.has('lat') && columns.has('lon')
      ? ['lat', 'lon', 'wkt']
      : [];
  if (kept.length > 0)
    for (const field of ['lat', 'lon', ...ONE_CELL] as Field[]) if (!kept.includes(field)) columns.delete(field);

  const free = (): number[] =>
    headers.map((_, i) => i).filter((i) => !taken.has(i) && ![...columns.values()].some(({ index }) => index === i));
  if (!hasPosition(columns)) doubt ??= inferPosition(columns, free(), sample);
  const used = new Set([...columns.values()].map(({ index }) => index));
  for (const axis of ['lat', 'lon'] as const) {
    const column = columns.get(axis);
    const found = column && partsOf(axis, column.index, headers, sample).filter((part) => !used.has(part));
    if (column && found?.length) columns.set(axis, { ...column, parts: found });
  }
  const name = hasHeader || columns.has('name') ? undefined : likeliestName(free(), sample);
  if (name !== undefined) columns.set('name', { field: 'name', index: name, rank: 0, guess: 'name' });
  return { headers, hasHeader, ours, body, columns, notes, doubt };
}
