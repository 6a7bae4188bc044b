import Papa from 'papaparse';
import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { checkpoint, type Work } from '../../base/work.ts';
import type { Log } from '../../trial/log.ts';
import { DELIMITERS } from '../csv.ts';
import { SEARCHED_ROWS } from '../table/layout.ts';
import { type LogColumns, logColumns, type Named } from './columns.ts';
import { LogTable, type TableOptions } from './table.ts';

const SLICE_LETTERS = 1 << 17;
const MAX_COLUMNS = 1000;

function parse(text: string, delimiter: string, preview = 0): Papa.ParseResult<string[]> {
  // A space after a delimiter would hide the quote that follows it.
  const source = text.includes(`${delimiter} "`) ? text.replaceAll(`${delimiter} "`, `${delimiter}"`) : text;
  return Papa.parse<string[]>(source, { delimiter, newline: '\n', preview });
}

/** The delimiter that gives a log's header near the top of a text, with what that header says. */
function headerIn(text: string, stated?: Named): { delimiter: string; columns?: LogColumns; cells: string[] } {
  const trials = DELIMITERS.map((delimiter) => {
    const rows = parse(text.slice(0, 50_000), delimiter, SEARCHED_ROWS).data.filter((row) => row.length < MAX_COLUMNS);
    const header = rows.find((cells) => cells.length > 1 && logColumns(cells, stated));
    const cells = header ?? rows.reduce((a, b) => (b.length > a.length ? b : a), []);
    return { delimiter, cells, columns: header && logColumns(header, stated) };
  });
  return trials.sort((a, b) => Number(!a.columns) - Number(!b.columns) || b.cells.length - a.cells.length)[0];
}

/** A slice at a time, so that a long log is never whole as cells. */
export async function readDelimitedLog(name: string, text: string, options: TableOptions, work: Work): Promise<Log> {
  const { delimiter } = headerIn(text, options.columns);
  const table = new LogTable(name, options, 'line');
  let line = 1;
  const take = (rows: readonly string[][]): void => {
    for (const cells of rows) {
      table.take(cells, line++);
      for (const cell of cells) if (cell.includes('\n')) line += cell.split('\n').length - 1;
    }
  };
  const lineEndAfter = (at: number): number => (text.indexOf('\n', at) + 1 || text.length + 1) - 1;
  for (let start = 0; start < text.length; ) {
    let end = lineEndAfter(start + SLICE_LETTERS);
    if (end - start > 2 * SLICE_LETTERS) throw new InputError(message('log_line_too_long'));
    let { data, errors } = parse(text.slice(start, end), delimiter);
    // The cut may have fallen inside a quoted cell.
    for (let tries = 0; errors.length > 0 && tries < 4 && end < text.length; tries++) {
      const further = lineEndAfter(end + 1);
      if (further - end > SLICE_LETTERS) break;
      end = further;
      ({ data, errors } = parse(text.slice(start, end), delimiter));
    }
    // Meshtastic writes messages between quotes as they came, so one stray quote must not swallow the lines after it.
    const lines = errors.length > 0 ? text.slice(start, end).split('\n') : undefined;
    take(lines?.map((one) => parse(one, delimiter).data[0] ?? []) ?? data);
    start = end + 1;
    await checkpoint(work, { stage: 'Reading the log', done: Math.floor((100 * end) / text.length), total: 100 });
  }
  return table.finish();
}
