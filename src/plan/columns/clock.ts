import { type Column, columnFor, type Grid, mostly, textAt } from './grid.ts';
import { timesOf } from './times.ts';

/** When each row was logged. */
export interface Clock {
  readonly timesMs: readonly (number | undefined)[];
  /** The rows have more than a date. */
  readonly hasTimeOfDay: boolean;
}

const SEARCHED_COLUMNS = 30;
const STAMP = /^\d{1,4}([-/.])\w{1,3}\1\d{1,4}[T ,]+\d\d?:\d\d/;
/** Serial numbers look like seconds since 1970 too, so the header must bear those out. */
const [COUNT, COUNT_HEADER] = [/^1\d{9}(\d{3}|\.\d+)?$/, /(^|[\W_])(t|ts|epoch|unix\w*)($|[\W_])/i];
const PARTS = [
  /^(year|yr|yyyy|jahr|ann[ée]e|año|년|年)$/i,
  /^(month|mon?|monat|mois|mes|월|月)$/i,
  /^(day|dd|tag|jour|d[ií]a|일|日)$/i,
  /^(hour|hr|hh|stunde|heure|hora|시|時|时)$/i,
  /^(minute|min|minuto|분|分)$/i,
  /^(second|sec|ss|sekunde|seconde|segundo|초|秒)$/i,
];

/** From a year, a month, a day, an hour and perhaps more, each in a column of its own. */
function partedText(grid: Grid): ((row: number) => string) | undefined {
  const indices = PARTS.map((name) => grid.headers.findIndex((header) => name.test(header)));
  if (indices.slice(0, 4).includes(-1)) return;
  return (row) => {
    const [year, month, day, ...clock] = indices.map((index) => (index < 0 ? '0' : textAt(grid, row, index)));
    return `${year}-${month}-${day} ${clock.map((part) => part.replace(/^\d(?!\d)/, '0$&')).join(':')}`;
  };
}

function unnamedTime(grid: Grid): number | undefined {
  const isTime = (header: string, index: number): boolean =>
    mostly(grid, index, (text) => STAMP.test(text) || (COUNT.test(text) && COUNT_HEADER.test(header)));
  const index = grid.headers.slice(0, SEARCHED_COLUMNS).findIndex(isTime);
  return index < 0 ? undefined : index;
}

/** From the columns that the headers name, or else from any whose values are times. Undefined if there are none. */
export function clockIn(grid: Grid, columns: readonly Column[]): Clock | undefined {
  const dateAt = columnFor(columns, 'date')?.index;
  const timeAt = columnFor(columns, 'time')?.index ?? (dateAt === undefined ? unnamedTime(grid) : undefined);
  const parted = columnFor(columns, 'time')?.stated ? undefined : partedText(grid);
  if (!parted && dateAt === undefined && timeAt === undefined) return;
  const textOf = (row: number): string => {
    const clock = textAt(grid, row, timeAt);
    const isWhole = /\d[-/.]\d+[-/.]\d+[ T,]|^\d{9}/.test(clock);
    return isWhole ? clock : `${textAt(grid, row, dateAt).replace(/[T ]00:00:00.*/, '')} ${clock}`.trim();
  };
  return {
    timesMs: timesOf(Array.from({ length: grid.rowCount }, (_, row) => (parted ?? textOf)(row))),
    hasTimeOfDay: Boolean(parted) || timeAt !== undefined,
  };
}
