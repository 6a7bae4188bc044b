import { InputError } from '../../base/input-error.ts';
import { type Message, message } from '../../base/messages/message.ts';
import type { ZipEntry } from '../../base/zip/zip.ts';
import type { ReadOptions, ReadResult } from '../format.ts';
import { Tally } from '../size.ts';
import { isHeader, type Row, SEARCHED_ROWS } from '../table/layout.ts';
import { readTable } from '../table/table.ts';
import type { Unpacker } from '../unpacker.ts';
import { formatsIn } from './formats.ts';
import { type Book, rowsIn, stringsIn } from './sheet.ts';
import { attribute, type Tag, tagsIn } from './tags.ts';

const MAX_SHEETS = 200;

function tagsNamed(xml: string, name: string): Tag[] {
  const found: Tag[] = [];
  for (const tag of tagsIn(xml)) if (tag.name === name && found.push(tag) > 2 * MAX_SHEETS) break;
  return found;
}

const isSet = (tag: Tag | undefined, name: string): boolean => /^(1|true)$/.test((tag && attribute(tag, name)) ?? '');

/** The first visible sheet that has a header with a position or, with none, the first that has anything. */
export async function sheetIn(
  entries: readonly ZipEntry[],
  unpacker: Unpacker,
): Promise<{ rows: readonly Row[]; notes: Message[] }> {
  const part = async (target = ''): Promise<string> => {
    const path = (target.startsWith('/') ? target.slice(1) : `xl/${target}`).toLowerCase();
    const entry = entries.find(({ name }) => name.toLowerCase() === path);
    return entry ? new TextDecoder().decode(await unpacker.bytes(entry)) : '';
  };
  const workbook = await part('workbook.xml');
  const links = tagsNamed(await part('_rels/workbook.xml.rels'), 'Relationship');
  const target = (test: (link: Tag) => unknown): string | undefined =>
    links.filter(test).map((link) => attribute(link, 'Target'))[0];
  const shared = (kind: string): Promise<string> =>
    part(target((link) => attribute(link, 'Type')?.endsWith(`/${kind}`)) ?? `${kind}.xml`);
  const tally = new Tally();
  const book: Book = {
    strings: stringsIn(await shared('sharedStrings'), tally),
    formatOf: formatsIn(await shared('styles'), isSet(tagsNamed(workbook, 'workbookPr')[0], 'date1904') ? 1904 : 1900),
    isUncalculated: isSet(tagsNamed(workbook, 'calcPr')[0], 'fullCalcOnLoad'),
    tally,
  };
  const listed = tagsNamed(workbook, 'sheet').slice(0, MAX_SHEETS);
  if (listed.length === 0) throw new InputError(message('no_sheet'));
  const sheets: { name: string; rows?: Row[] }[] = [];
  for (const tag of listed) {
    const name = attribute(tag, 'name') ?? '';
    if (/hidden/i.test(attribute(tag, 'state') ?? '')) sheets.push({ name });
    else {
      const rows = rowsIn(await part(target((link) => attribute(link, 'Id') === attribute(tag, 'id'))), book);
      if (rows.length > 0) sheets.push({ name, rows });
    }
  }
  const chosen =
    sheets.find(({ rows }) => rows?.slice(0, SEARCHED_ROWS).some(isHeader)) ?? sheets.find(({ rows }) => rows);
  const others = sheets.filter((sheet) => sheet !== chosen).map(({ name }) => name);
  if (!chosen && others.length > 0) throw new InputError(message('sheets_hidden', { names: others }));
  const notes = chosen && others.length > 0 ? [message('sheet_read', { name: chosen.name, others })] : [];
  return { rows: chosen?.rows ?? [], notes };
}

export async function readXlsx(
  entries: readonly ZipEntry[],
  unpacker: Unpacker,
  options: ReadOptions,
): Promise<ReadResult> {
  const { rows, notes } = await sheetIn(entries, unpacker);
  return readTable(rows, options, 'row', notes);
}
