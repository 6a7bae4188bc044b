import Papa from 'papaparse';
import { InputError } from '../base/input-error.ts';
import { message, placed } from '../base/messages/message.ts';
import { tryPair } from './coordinates.ts';
import type { Reader } from './format.ts';
import { isHeader, type Row, SEARCHED_ROWS } from './table/layout.ts';
import { checkRowCount, MAX_ROWS, readTable } from './table/table.ts';
import { isWkt } from './table/wkt.ts';
import { decodeText } from './text.ts';

/** In order of trust: a comma may be a decimal mark, and the others seldom occur by chance. */
export const DELIMITERS = ['\t', ';', '|', ','];
const MAX_FIELDS = 1e7;
const MAX_SPACED_LENGTH = 2000;

function parse(text: string, delimiter: string, limit: number): { rows: Row[]; badQuoteLine?: number } {
  // A space after a delimiter would hide the quote that follows it.
  const source = text.replace(new RegExp(`"[^"\\n]*"|([${delimiter}]) (?=")`, 'g'), (match, bare) => bare ?? match);
  const { data, errors } = Papa.parse<string[]>(source, { delimiter, newline: '\n', preview: limit, fastMode: false });
  let line = 1;
  const rows = data.map((cells) => {
    const row = { line, cells };
    for (const cell of cells) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    line++;
    return row;
  });
  return { rows, badQuoteLine: errors.length > 0 ? (rows[errors[0].row ?? 0]?.line ?? line) : undefined };
}

function delimiterOf(text: string): string {
  const trials = DELIMITERS.map((delimiter) => {
    const { rows } = parse(text.slice(0, 50_000), delimiter, 60);
    const split = rows.filter(({ cells }) => cells.length > 1);
    return { delimiter, headed: split.some(isHeader), alone: rows.some(isHeader), splitRows: split.length };
  });
  const most = Math.max(...trials.map(({ splitRows }) => splitRows));
  const headed = trials.find((trial) => trial.headed) ?? trials.find((trial) => trial.alone);
  return (headed ?? trials.find(({ splitRows }) => splitRows >= 0.6 * most) ?? trials[0]).delimiter;
}

/** Refuses, before it is split, a text that would split into more than memory holds. */
function checkSize(text: string, delimiter: string): void {
  const passes = (mark: string, limit: number): boolean => {
    let [count, at] = [0, text.indexOf(mark)];
    for (; at >= 0 && count <= limit; count++) at = text.indexOf(mark, at + 1);
    return count > limit;
  };
  if (passes('\n', MAX_ROWS)) checkRowCount(Infinity);
  if (passes(delimiter, MAX_FIELDS)) throw new InputError(message('too_many_fields'));
}

/** Rows that no delimiter splits, parted at their spaces if that gives all as many cells. A position in one cell stays whole. */
function spaced(rows: Row[]): Row[] {
  const filled = rows.filter(({ cells }) => cells.some((cell) => cell.trim()));
  if (filled.some(({ cells }) => cells.length > 1 || cells[0].length > MAX_SPACED_LENGTH)) return rows;
  if (filled.slice(0, SEARCHED_ROWS).some(({ cells }) => tryPair(cells[0]) || isWkt(cells[0]))) return rows;
  // Aligned columns are two or more spaces apart, and may have one inside.
  for (const gap of [/ {2,}/, / +/]) {
    const cellsOf = ({ cells }: Row): string[] => cells[0].trim().split(gap);
    const width = filled.length > 0 ? cellsOf(filled[0]).length : 0;
    if (width < 2 || filled.some((row) => cellsOf(row).length !== width)) continue;
    if (width * filled.length > MAX_FIELDS) throw new InputError(message('too_many_fields'));
    return filled.map((row) => ({ line: row.line, cells: cellsOf(row) }));
  }
  return rows;
}

/** CSV, TSV and rows pasted from a spreadsheet. */
export const readCsv: Reader = async ({ bytes }, options) => {
  const decoded = await decodeText(bytes, options.encoding);
  const [excelHint = '', stated] = /^"?sep=([\t;|,])"?(?=\n)/i.exec(decoded.text) ?? [];
  const text = decoded.text.slice(excelHint.length);
  const delimiter = stated ?? delimiterOf(text);
  checkSize(text, delimiter);
  const { rows, badQuoteLine } = parse(text, delimiter, MAX_ROWS + 1);
  if (badQuoteLine) throw new InputError(placed(`line ${badQuoteLine}`, message('quote_unclosed')));
  return readTable(spaced(rows), options, 'line', decoded.note ? [decoded.note] : []);
};
