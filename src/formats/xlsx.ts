import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/universal';
import { InputError, messageOf } from '../base/input-error.ts';
import { shown } from '../base/shown.ts';
import type { Reader } from './format.ts';
import { isHeader } from './table/layout.ts';
import { readTable } from './table/table.ts';
import { checkXmlSize } from './xml.ts';
import { unzip } from './zip.ts';

const MAX_CELLS = 5e6;

/** The reader fills in the whole rectangle out to the furthest cell, so that must be small enough. */
function checkExtent(xml: string): void {
  let [columns, rows] = [0, 0];
  for (const [, letters, row] of xml.matchAll(/[ :]r="([A-Z]{0,9})(\d+)"/g)) {
    columns = Math.max(
      columns,
      [...letters].reduce((sum, letter) => 26 * sum + letter.charCodeAt(0) - 64, 0),
    );
    if (letters) rows = Math.max(rows, Number(row));
  }
  if (columns * rows > MAX_CELLS)
    throw new InputError(`a sheet spans ${rows} rows and ${columns} columns; a plan holds at most 10,000 stations`);
}

export const readXlsx: Reader = async ({ bytes }, options) => {
  const parts: Record<string, Uint8Array> = {};
  for (const [name, part] of unzip(bytes, /\.(xml|rels)$/)) {
    const xml = new TextDecoder().decode(part);
    checkXmlSize(xml);
    if (name.includes('worksheets/')) checkExtent(xml);
    // A stated extent is often wrong, and the reader works it out when there is none.
    parts[name] = new TextEncoder().encode(xml.replace(/<(\w+:)?dimension [^>]*\/>/, ''));
  }
  if (!parts['xl/workbook.xml']) throw new InputError('this zip file is not an Excel workbook');
  const workbook = await readWorkbook(zipSync(parts, { level: 0 }).buffer as ArrayBuffer).catch((error: unknown) => {
    throw new InputError(`not a readable Excel workbook (${messageOf(error)})`);
  });
  const text = (cell: unknown): string => (cell instanceof Date ? (cell.toJSON() ?? '') : String(cell ?? ''));
  const sheets = workbook
    .map(({ sheet, data }) => ({ sheet, rows: data.map((cells, i) => ({ line: i + 1, cells: cells.map(text) })) }))
    .filter(({ rows }) => rows.length > 0);
  const chosen = sheets.find(({ rows }) => rows.slice(0, 40).some(isHeader)) ?? sheets[0];
  const others = sheets.filter((sheet) => sheet !== chosen).map(({ sheet }) => shown(sheet));
  return readTable(
    chosen?.rows ?? [],
    options,
    'row',
    others.length > 0 ? [`Read the sheet ${shown(chosen.sheet)} and not ${others.join(', ')}`] : [],
  );
};
