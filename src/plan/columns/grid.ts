import { InputError } from '../../base/input-error.ts';
import { tidy } from '../values.ts';
import type { Field, Meaning } from './headers.ts';

/** A table's cells or a layer's properties, as the reader of columns sees both. */
export interface Grid {
  /** Unique, and the names under which unused columns are kept. */
  readonly keys: readonly string[];
  /** What is read for a column's meaning. It may have more than the key, such as a unit from the row below. */
  readonly headers: readonly string[];
  readonly rowCount: number;
  cell(row: number, column: number): unknown;
}

export interface Column extends Meaning {
  readonly index: number;
  /** The user said what it holds. */
  readonly stated?: boolean;
  /** Its values alone tell what it holds. */
  readonly guessed?: boolean;
  /** For a coordinate spread over several columns, those of its minutes and seconds, and of its N, S, E or W. */
  readonly parts?: readonly number[];
  readonly hemisphere?: number;
  /** The columns that give each row's unit, and say ERP or EIRP, or AGL or ASL. */
  readonly unitAt?: number;
  readonly basisAt?: number;
}

export const columnFor = (columns: readonly Column[], field: Field): Column | undefined =>
  columns.find((column) => column.field === field);

export function textAt(grid: Grid, row: number, column: number | undefined): string {
  const cell = column === undefined ? undefined : grid.cell(row, column);
  if (cell === undefined || cell === null) return '';
  return typeof cell === 'object' ? JSON.stringify(cell) : tidy(String(cell));
}

const NOTHING =
  /^(n\.?\/?a\.?|n\/?d|k\.? ?a\.?|[-–—.?]+|-(9999|32768)(\.0+)?|null|nan|nil|none|tb[acd]|unknown|no data|not (known|available|applicable)|unbekannt|inconnue?|desconocid[oa]|sconosciuto|onbekend|ukjent|н\/д|нет данных|미상|없음|不明|なし|未知|无)$/i;

/** Blank, or one of the ways in which people write that they do not know. */
export const isAbsent = (text: string): boolean => text === '' || NOTHING.test(text);

/** What a workbook's reader gives for a formula whose value was never saved. */
export const UNCALCULATED = '#UNCALCULATED!';

export const isCellError = (text: string): boolean => /^#(N\/A|NV|[\p{Lu}/0_]{3,14}[!?])$/u.test(text);

export const SAMPLED_VALUES = 200;

/** The first values of a column that say something. */
export function valuesIn(grid: Grid, column: number, most = SAMPLED_VALUES): string[] {
  const values: string[] = [];
  for (let row = 0; row < grid.rowCount && values.length < most; row++) {
    const text = textAt(grid, row, column);
    if (!isAbsent(text)) values.push(text);
  }
  return values;
}

/** Whether over half of those values pass a test. */
export function mostly(grid: Grid, column: number, test: (text: string) => unknown): boolean {
  const values = valuesIn(grid, column).filter((text) => !isCellError(text));
  return values.filter((text) => test(text)).length > values.length / 2;
}

/** What `read` gives, or undefined if the input is bad. */
export function unlessBad<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}
