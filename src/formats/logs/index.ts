import { InputError } from '../../base/input-error.ts';
import { message, phrase, placed } from '../../base/messages/message.ts';
import type { Work } from '../../base/work.ts';
import { isZip } from '../../base/zip/magic.ts';
import { crsNamed } from '../../earth/crs/crs.ts';
import type { Log } from '../../trial/log.ts';
import type { ReadOptions, SourceFile } from '../format.ts';
import { parseJson } from '../json.ts';
import { checkFileSize } from '../size.ts';
import { decodeText } from '../text.ts';
import { readAisList, readAisLog } from './ais.ts';
import { readDelimitedLog } from './delimited.ts';
import { readPointsLog } from './points.ts';
import { withoutCutLines } from './power-cuts.ts';
import { headOf, isAisLog, isGeoJson, isJsonList } from './sniff.ts';
import { LogTable, type TableOptions } from './table.ts';

const NO_LOG = /(^|\/)(\.|__MACOSX|read.?me|licen[cs]e)|\/$/i;

const tableOptions = async ({ columns, crs }: ReadOptions): Promise<TableOptions> => ({
  columns,
  crs: crs ? await crsNamed(crs) : undefined,
});

async function readPlain(file: SourceFile, options: ReadOptions, work: Work): Promise<Log> {
  const head = headOf(file.bytes);
  if (isAisLog(head) && !isJsonList(head)) return readAisLog(file, work);
  const { bytes, count } = withoutCutLines(file.bytes);
  const { text, note } = await decodeText(bytes, options.encoding);
  if (isAisLog(head)) return readAisList(file.name, parseJson(text));
  const log = isGeoJson(head)
    ? readPointsLog(file.name, parseJson(text), await tableOptions(options))
    : await readDelimitedLog(file.name, text, await tableOptions(options), work);
  if (note) log.notes.push(note);
  if (count > 0) log.notes.push(message('log_lines_damaged', { count }));
  return log;
}

async function readZipped(file: SourceFile, options: ReadOptions, work: Work): Promise<Log[]> {
  const unpacker = new (await import('../unpacker.ts')).Unpacker();
  const entries = await unpacker.open(file.bytes);
  if (entries.some(({ name }) => /^xl\/workbook\.xml$/i.test(name))) {
    const { rows, notes } = await (await import('../xlsx/reader.ts')).sheetIn(entries, unpacker);
    const table = new LogTable(file.name, await tableOptions(options), 'row');
    for (const { cells, line } of rows) table.take(cells, line);
    const log = table.finish();
    log.notes.push(...notes);
    return [log];
  }
  const logs: Log[] = [];
  for (const entry of entries.filter(({ name }) => !NO_LOG.test(name)))
    logs.push(...(await readLog({ name: entry.name, bytes: await unpacker.bytes(entry) }, options, work, false)));
  return logs;
}

/** Reads a log of any known form, whatever its name, or a zip of them. Every error starts with the file's name. */
export async function readLog(
  file: SourceFile,
  options: ReadOptions = {},
  work: Work = {},
  mayUnzip = true,
): Promise<Log[]> {
  try {
    checkFileSize(file.bytes.length);
    if (file.bytes.length === 0) throw new InputError(message('log_empty'));
    const isPacked = mayUnzip && isZip(file.bytes);
    const logs = isPacked ? await readZipped(file, options, work) : [await readPlain(file, options, work)];
    if (!logs[0]?.length)
      throw new InputError(
        message('log_without_reports', { causes: logs[0]?.notes.map((note) => phrase(note)) ?? [] }),
      );
    return logs;
  } catch (error) {
    throw error instanceof InputError ? new InputError(placed(file.name, error.said)) : error;
  }
}
