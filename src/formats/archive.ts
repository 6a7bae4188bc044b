import { InputError } from '../base/input-error.ts';
import { type Message, message } from '../base/messages/message.ts';
import type { ZipEntry } from '../base/zip/zip.ts';
import { merge } from '../plan/edits.ts';
import { checkStationCount, namesIn } from '../plan/plan.ts';
import type { Reader, ReadOptions, ReadResult, SourceFile } from './format.ts';
import { extensionOf, withParts } from './parts.ts';
import { holdsTerrain, isArchive, isPlanFile, mayBePlanFile, readerFor, within } from './readers.ts';
import { Unpacker } from './unpacker.ts';

const MAX_DEPTH = 3;

const namesOf = (entries: readonly ZipEntry[]): string[] => entries.map(({ name }) => name);

function together(reads: readonly ReadResult[], notes: Message[], badRows: Message[] = []): ReadResult {
  return {
    plan: merge(reads.map(({ plan }) => plan)),
    notes: [...notes, ...reads.flatMap((read) => read.notes)],
    badRows: [...badRows, ...reads.flatMap((read) => read.badRows)],
    preview: reads.find(({ preview }) => preview)?.preview,
    isPlan: reads.every(({ isPlan }) => isPlan),
  };
}

const notRead = (entries: readonly ZipEntry[]): Message[] =>
  entries.length > 0 ? [message('files_not_read', { names: namesOf(entries) })] : [];

/** Reads a zip by what it holds: a workbook, a KMZ, or any files that could be opened on their own. */
class ZipReading {
  private readonly unpacker = new Unpacker();
  private readonly used = new Set<ZipEntry>();

  constructor(private readonly options: ReadOptions) {}

  async read(file: SourceFile, depth: number): Promise<ReadResult> {
    if (!isArchive(file)) return (await readerFor(file))(file, this.options);
    if (depth > MAX_DEPTH) throw new InputError(message('zips_too_deep', { most: MAX_DEPTH }));
    const entries = await this.unpacker.open(file.bytes);
    const has = (pattern: RegExp): boolean => entries.some(({ name }) => pattern.test(name));
    if (has(/^xl\/workbook\.xml$/i))
      return (await import('./xlsx/reader.ts')).readXlsx(entries, this.unpacker, this.options);
    if (has(/^(xl\/workbook\.bin|content\.xml)$/i)) throw new InputError(message('office_unknown'));
    const isKmz = extensionOf(file.name) === 'kmz' && has(/\.kml$/i);
    return isKmz ? this.readKmz(entries) : this.readMembers(entries, depth);
  }

  private async readKml(entries: readonly ZipEntry[], isKmz: boolean): Promise<ReadResult> {
    const { mainDocument, readDocuments } = await import('./kml/kmz-reader.ts');
    const main = mainDocument(entries);
    const roots = entries.filter((entry) => (isKmz ? entry === main : extensionOf(entry.name) === 'kml'));
    return readDocuments(roots, entries, { unpacker: this.unpacker, used: this.used }, this.options);
  }

  /** As Google Earth does: one document and what it links to. Any other file is an attachment. */
  private async readKmz(entries: readonly ZipEntry[]): Promise<ReadResult> {
    const read = await this.readKml(entries, true);
    return together([read], notRead(entries.filter((entry) => !this.used.has(entry) && isPlanFile(entry.name))));
  }

  private async readMember(entry: ZipEntry, parts: readonly ZipEntry[], depth: number): Promise<ReadResult> {
    const files: SourceFile[] = [];
    for (const one of [entry, ...parts]) files.push({ name: one.name, bytes: await this.unpacker.bytes(one) });
    return within(entry.name, () => this.read({ ...files[0], parts: files.slice(1) }, depth + 1));
  }

  /** A file that fails is a bad row, so that the rest can be taken, unless it may just be a note that came along. */
  private async readMembers(entries: readonly ZipEntry[], depth: number): Promise<ReadResult> {
    const [reads, read, unread] = [[] as ReadResult[], [] as ZipEntry[], [] as ZipEntry[]];
    const [failures, doubts] = [[] as InputError[], [] as InputError[]];
    let stations = 0;
    // KML comes first, since its links may lead to other files.
    const isKml = ({ name }: ZipEntry): boolean => extensionOf(name) === 'kml';
    const members = withParts(entries.filter((entry) => !isKml(entry)));
    for (const { file, parts } of [...withParts(entries.filter(isKml).slice(0, 1)), ...members]) {
      const isSure = isPlanFile(file.name);
      if (this.used.has(file)) continue;
      if (!isSure && !mayBePlanFile(file.name)) {
        unread.push(file);
        continue;
      }
      try {
        const result = await (isKml(file) ? this.readKml(entries, false) : this.readMember(file, parts, depth));
        if (!isSure && namesIn(result.plan).length === 0 && !result.plan.patterns) unread.push(file);
        else {
          reads.push(result);
          read.push(...(isKml(file) ? entries.filter(isKml) : [file]));
          stations += result.plan.stations.length;
        }
      } catch (error) {
        if (!(error instanceof InputError) || error.said.code === 'zip_damaged') throw error;
        (isSure ? failures : doubts).push(error);
        if (!isSure) unread.push(file);
      }
      this.unpacker.check();
      checkStationCount(stations);
    }
    if (reads.length === 0) {
      if (failures.length === 0 && holdsTerrain(entries)) throw new InputError(message('zip_holds_terrain'));
      throw failures[0] ?? doubts[0] ?? new InputError(message('zip_holds_nothing', { names: namesOf(entries) }));
    }
    const listed = read.length > 1 ? [message('files_read', { names: namesOf(read) })] : [];
    return together(
      reads,
      [...listed, ...notRead(unread)],
      failures.map(({ said }) => said),
    );
  }
}

export const readZip: Reader = (file, options) => new ZipReading(options).read(file, 0);
