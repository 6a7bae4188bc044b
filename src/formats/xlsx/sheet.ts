import { InputError } from '../../base/input-error.ts';
import { message, placed } from '../../base/messages/message.ts';
import { UNCALCULATED } from '../../plan/columns/grid.ts';
import type { Tally } from '../size.ts';
import type { Row } from '../table/layout.ts';
import { checkRowCount, MAX_COLUMNS } from '../table/table.ts';
import type { Format } from './formats.ts';
import { attribute, stringIn, type Tag, tagsIn } from './tags.ts';

/** What a workbook's sheets share. */
export interface Book {
  readonly strings: readonly string[];
  readonly formatOf: (style: number) => Format;
  /** The program that wrote it left the formulas to be worked out, with 0 for their values. */
  readonly isUncalculated: boolean;
  readonly tally: Tally;
}

/** The shared strings, without the readings that Japanese ones carry. */
export function stringsIn(xml: string, tally: Tally): string[] {
  const strings: string[] = [];
  let isReading = false;
  for (const tag of tagsIn(xml)) {
    if (tag.name === 'si') tally.add('fields', Math.sign(strings.push('')));
    else if (tag.name.endsWith('rPh')) isReading = tag.name === 'rPh';
    else if (tag.name === 't' && !isReading && strings.length > 0) strings[strings.length - 1] += stringIn(tag);
  }
  return strings;
}

/** "C7" as [2, 7]. What it lacks is NaN. */
function placeOf(reference = ''): [column: number, line: number] {
  const [, letters, line] = /^([A-Z]{1,4})(\d{1,9})?$/.exec(reference) ?? [];
  return [
    letters ? [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0) - 1 : Number.NaN,
    Number(line),
  ];
}

function cellText(book: Book, cell: Tag, value: string | undefined, isFormula: boolean): string {
  const type = attribute(cell, 't') ?? 'n';
  const isUnsaved = value === undefined || (value === '' && type !== 'str') || (value === '0' && book.isUncalculated);
  if (isFormula && isUnsaved) return UNCALCULATED;
  if (!value) return '';
  if (type === 's') return book.strings[Number(value)] ?? '#REF!';
  if (type === 'b') return String(value !== '0');
  if (type !== 'n' || !Number.isFinite(Number(value))) return value;
  return book.formatOf(Number(attribute(cell, 's') ?? 0))(Number(value));
}

class Sheet {
  readonly rows = new Map<number, string[]>();
  private lastLine = 0;

  constructor(private readonly tally: Tally) {}

  put(column: number, line: number, text: string): void {
    if (column >= MAX_COLUMNS) throw new InputError(placed(`row ${line}`, message('too_many_columns')));
    const cells = this.rows.get(line) ?? [];
    checkRowCount(this.rows.set(line, cells).size);
    this.tally.add('fields', Math.max(1, column + 1 - cells.length));
    this.tally.add('bytes', text.length);
    while (cells.length < column) cells.push('');
    cells[column] = text;
    this.lastLine = Math.max(this.lastLine, line);
  }

  /** A merged cell's value holds for every row that it spans. A number holds for every column too, but a heading does not. */
  merge(range: string): void {
    const [[left, top], [right, bottom] = []] = range.split(':').map(placeOf);
    const text = this.rows.get(top)?.[left];
    if (!text || !(Number(right) >= left && Number(bottom) >= top)) return;
    const last = Number.isNaN(Number(text)) ? left : Number(right);
    for (let line = top; line <= Math.min(Number(bottom), this.lastLine); line++) {
      this.tally.add('fields', 1);
      for (let column = left; column <= last && this.rows.has(line); column++) this.put(column, line, text);
    }
  }
}

/** The rows that hold anything, as their cells show. A cell or a row that states no place follows the last. */
export function rowsIn(xml: string, book: Book): Row[] {
  const sheet = new Sheet(book.tally);
  let [column, line] = [-1, 0];
  let cell: Tag | undefined;
  let value: string | undefined;
  let [isFormula, isReading] = [false, false];
  for (const tag of tagsIn(xml)) {
    const { name } = tag;
    if (name === 'row') [column, line] = [-1, Number(attribute(tag, 'r')) || line + 1];
    else if (name === 'c') {
      const [stated] = placeOf(attribute(tag, 'r'));
      [column, cell, value, isFormula] = [stated >= 0 ? stated : column + 1, tag, undefined, false];
    } else if (name === 'v') value = tag.text;
    else if (name === 'f') isFormula = true;
    else if (name.endsWith('rPh')) isReading = name === 'rPh';
    else if (name === 't' && !isReading) value = (value ?? '') + stringIn(tag);
    else if (name === 'mergeCell') sheet.merge(attribute(tag, 'ref') ?? '');
    else if (name === '/c' && cell) {
      const text = cellText(book, cell, value, isFormula);
      if (text) sheet.put(column, line, text);
      cell = undefined;
    }
  }
  return Array.from(sheet.rows, ([number, cells]) => ({ line: number, cells })).sort((a, b) => a.line - b.line);
}
