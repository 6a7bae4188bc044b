import type { Grid } from '../../plan/columns/grid.ts';
import { LOOSE, meaningOf } from '../../plan/columns/headers.ts';
import { phraseOf } from '../../plan/columns/words.ts';
import { tryAngle, tryPair } from '../coordinates.ts';

/**
 * Finds the table among a file's rows. The header is the row, above the first one with values, that names a position and
 * the most besides; failing that, the last row of words above the values. The row under it joins it if it holds units or
 * sub-headings, and so does the row over it if it names columns that the header leaves blank. Rows above are titles.
 * What each column holds is for positions.ts and plan/columns to say.
 */

export interface Row {
  readonly line: number;
  /** Trimmed. */
  readonly cells: readonly string[];
}

export interface Layout extends Grid {
  /** None, one or two. */
  readonly headerRows: readonly Row[];
  readonly titles: readonly Row[];
  readonly body: readonly Row[];
}

export const SEARCHED_ROWS = 40;
const SEARCHED_COLUMNS = 300;
const SAMPLED_ROWS = 500;

const isValue = (cell: string): boolean =>
  /\d/.test(cell) && (typeof tryAngle(cell) !== 'string' || Boolean(tryPair(cell)));
const filled = ({ cells }: Row): string[] => cells.slice(0, SEARCHED_COLUMNS).filter(Boolean);
const isData = (row: Row): boolean =>
  filled(row).filter(isValue).length > 1 ||
  filled(row).some((cell) => (/\d[.°]/.test(cell) && tryPair(cell)) || /^[a-z ]+\([\s(]*-?\d+\S* -?\d/i.test(cell));

/** How many columns a row names, or 0 unless a position is among them. */
function namedBy(row: Row): number {
  if (filled(row).filter(isValue).length > 1) return 0;
  const meanings = filled(row).flatMap((cell) => meaningOf(cell) ?? []);
  const has = (field: string, most = Infinity): boolean =>
    meanings.some((one) => one.field === field && one.rank < most);
  const isPlaced = (has('lat') && has('lon')) || ['position', 'lonlat', 'wkt'].some((field) => has(field, LOOSE));
  return isPlaced ? meanings.length : 0;
}

export const isHeader = (row: Row): boolean => namedBy(row) > 0;

/** Whether a row holds units, or sub-headings such as "Deg" and "Min", and no station. */
function isSubHeader(row: Row | undefined, header: Row): boolean {
  if (!row || filled(row).some((cell) => /^\W*\d/.test(cell) || isValue(cell))) return false;
  const own = row.cells
    .slice(0, SEARCHED_COLUMNS)
    .filter((cell, i) => /[\p{L}°%'′"″]/u.test(cell) && cell !== header.cells[i]);
  const telling = own
    .map(phraseOf)
    .filter(({ units, ideas, strangers }) => strangers === 0 && (units.length > 0 || ideas.size > 0));
  const hasUnit = telling.some(({ units, ideas }) => units.length > 0 || ideas.has('degrees') || ideas.has('lat'));
  return hasUnit && 2 * telling.length >= own.length;
}

/** Whether a row over the header names a column that the header leaves blank or gives only a unit. */
function isOverHeader(row: Row | undefined, header: Row): boolean {
  if (!row || filled(row).length < 2 || filled(row).some(isValue)) return false;
  const isOpen = (cell = ''): boolean => phraseOf(cell).ideas.size + phraseOf(cell).strangers === 0;
  return row.cells.slice(0, SEARCHED_COLUMNS).some((cell, i) => isOpen(header.cells[i]) && meaningOf(cell));
}

/** The range of the header's rows. It is empty, and at the first row of data, if there is no header. */
function headerRange(rows: readonly Row[]): [start: number, end: number] {
  const top = rows.slice(0, SEARCHED_ROWS);
  const known = top.findIndex(isHeader);
  let end = top.findIndex((row, i) => i > known && isData(row));
  if (known >= 0) {
    const counts = top.slice(0, end < 0 ? known + 1 : end).map(namedBy);
    const best = counts.indexOf(Math.max(...counts));
    if (isOverHeader(rows[best - 1], rows[best])) return [best - 1, best + 1];
    return [best, best + (isSubHeader(rows[best + 1], rows[best]) ? 2 : 1)];
  }
  const width = rows[end]?.cells.length;
  if (end < 0) end = Math.min(1, rows.length);
  // A row with a number in it, as wide as the data, is a bad row and no header.
  while (end > 0 && rows[end - 1].cells.length === width && filled(rows[end - 1]).some(isValue)) end--;
  const isWide = (row?: Row): boolean =>
    Boolean(row && filled(row).length > Math.min(1, (rows[end]?.cells.length ?? 0) - 1));
  if (isWide(rows[end - 2]) && isSubHeader(rows[end - 1], rows[end - 2])) return [end - 2, end];
  return [isWide(rows[end - 1]) ? end - 1 : end, end];
}

/** Two rows as one. A heading that was merged over several columns stands only in the first. */
function joined([upper, lower]: readonly Row[]): readonly string[] {
  if (!lower) return upper?.cells ?? [];
  let heading = '';
  return Array.from({ length: Math.max(upper.cells.length, lower.cells.length) }, (_, i) => {
    const sub = lower.cells[i]?.replace(/^[([](.*)[)\]]$/s, '$1').replace(/^[-–]$/, '') ?? '';
    heading = upper.cells[i] || (sub && lower.cells[i - 1] ? heading : '');
    return heading && sub && sub !== heading ? `${heading} (${sub})` : heading || sub;
  });
}

/** A leading apostrophe keeps a spreadsheet from running text as a formula. This undoes the writer's. */
const unguarded = (cell: string): string => (cell[0] === "'" ? cell.replace(/^'(?='*[=+\-@])/, '') : cell);

function uniqueKeys(headers: readonly string[]): string[] {
  const taken = new Set<string>();
  return headers.map((header, i) => {
    let key = unguarded(header) || `column_${i + 1}`;
    while (taken.has(key)) key = `${key}_${i + 1}`;
    taken.add(key);
    return key;
  });
}

/** The same columns, with only some of the rows. */
export function withBody(layout: Omit<Layout, 'body' | 'rowCount' | 'cell'>, body: readonly Row[]): Layout {
  return { ...layout, body, rowCount: body.length, cell: (row, column) => unguarded(body[row].cells[column] ?? '') };
}

/** `rows` has no blank ones. */
export function layOut(rows: readonly Row[]): Layout {
  const [start, end] = headerRange(rows);
  const [headerRows, body] = [rows.slice(start, end), rows.slice(end)];
  const width = Math.max(0, ...body.slice(0, SAMPLED_ROWS).map(({ cells }) => cells.length));
  const headers = headerRows.length > 0 ? joined(headerRows) : Array<string>(width).fill('');
  return withBody({ keys: uniqueKeys(headers), headers, headerRows, titles: rows.slice(0, start) }, body);
}
