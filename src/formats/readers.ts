import { InputError } from '../base/input-error.ts';
import { type Message, message, placed } from '../base/messages/message.ts';
import { isZip } from '../base/zip/magic.ts';
import { PATTERN_EXTENSIONS, patternKindOf } from './antennas/kind.ts';
import { ColumnError, type Reader, type ReadResult, type SourceFile } from './format.ts';
import { extensionOf, PART_EXTENSIONS } from './parts.ts';

const geojson = async (): Promise<Reader> => (await import('./geojson.ts')).readGeoJson;
const csv = async (): Promise<Reader> => (await import('./csv.ts')).readCsv;
const nmea = async (): Promise<Reader> => (await import('./nmea/reader.ts')).readNmea;

/** By extension. Each format's code is loaded when first needed. */
const READERS: Record<string, () => Promise<Reader>> = {
  geojson,
  json: geojson,
  csv,
  tsv: csv,
  txt: csv,
  kml: async () => (await import('./kml/reader.ts')).readKml,
  gpx: async () => (await import('./gpx.ts')).readGpx,
  rtz: async () => (await import('./rtz.ts')).readRtz,
  qth: async () => (await import('./qth.ts')).readQth,
  shp: async () => (await import('./shapefile/shapefile.ts')).readShapefile,
  gpkg: async () => (await import('./geopackage/reader.ts')).readGeoPackage,
  nmea,
  ais: nmea,
};

/** Zips by other names, which are read by what they hold. */
const ZIPS = ['xlsx', 'kmz', 'rtzp', 'zip'];
const EXTENSIONS = [...Object.keys(READERS), ...ZIPS, ...PATTERN_EXTENSIONS];
/** Files with these extensions hold notes and settings as often as places. */
const VAGUE = ['txt', 'json', 'xml', 'log', 'dat', 'nme', 'nma', 'shz', ''];
const NOTES = /(^|\/)(\.|(read.?me|licen[cs]e|copying|notice|changelog)[^/]*$)/i;
const TERRAIN = /\.(hgt|tiff?|asc)(\.gz|\.zip)?$|(^|\/)[NS]\d\d[EW]\d{3}[^/]*\.zip$/i;

export const holdsTerrain = (entries: readonly { name: string }[]): boolean =>
  entries.some(({ name }) => TERRAIN.test(name));

/** By its name alone, for the files in a zip. */
export function isPlanFile(name: string): boolean {
  const extension = extensionOf(name);
  return EXTENSIONS.includes(extension) && !VAGUE.includes(extension) && !TERRAIN.test(name);
}

export const mayBePlanFile = (name: string): boolean => VAGUE.includes(extensionOf(name)) && !NOTES.test(name);

const SENTENCE = /[$!][A-Z][A-Z\d]{2,7},[^*$!]*\*[\dA-F]{2}|^\s*[$!](G[A-Z]|AI)[A-Z]{3},/i;

/** Most lines hold a sentence, perhaps among a logger's own. A table's quoted column of them does not count. */
function isNmea(head: string): boolean {
  const lines = head.split(/[\r\n]+/).filter((line) => line.trim() && !line.startsWith('#'));
  const sentences = lines.filter((line) => SENTENCE.test(line) && !/"[$!\\]/.test(line));
  return sentences.length > lines.length / 3;
}

/** What the content shows a file to be. That outranks its name, which people get wrong. */
function sniffed(bytes: Uint8Array): string | undefined {
  const raw = String.fromCharCode(...bytes.subarray(0, 8192));
  const head = raw.replaceAll('\0', '').replace(/^[\xef\xbb\xbf\xff\xfe\s]+/, '');
  if (raw.startsWith('\xd0\xcf\x11\xe0')) throw new InputError(message('old_excel'));
  if (raw.startsWith('SQLite format 3\0')) return 'gpkg';
  if (raw.startsWith('\0\0\x27\x0a')) return 'shp';
  if (/^\{\s*"/.test(head)) return 'geojson';
  const root = head.startsWith('<') ? /<(?:\w+:)?(kml|gpx|route)[\s>]/.exec(head)?.[1] : undefined;
  if (root) return root === 'route' ? 'rtz' : root;
  return isNmea(head) ? 'nmea' : undefined;
}

/** A zip of an antenna pattern's own is not read by what it holds. */
export const isArchive = ({ name, bytes }: SourceFile): boolean => isZip(bytes) && extensionOf(name) !== 'pafx';

/** For any file but an archive. */
export async function readerFor({ name, bytes }: SourceFile): Promise<Reader> {
  if (bytes.length === 0) throw new InputError(message('file_empty'));
  const extension = extensionOf(name);
  if (PART_EXTENSIONS.includes(extension)) throw new InputError(message('part_alone'));
  const patternKind = patternKindOf({ name, bytes });
  if (patternKind) return (await import('./antennas/reader.ts')).patternReader(patternKind);
  const format = sniffed(bytes) ?? (extension || 'csv');
  if (Object.hasOwn(READERS, format)) return READERS[format]();
  if (ZIPS.includes(format)) throw new InputError(message('not_a_zip'));
  throw new InputError(message('format_unknown', { format, extensions: EXTENSIONS }));
}

/** Puts a file's name before every message that comes of reading it. */
export async function within(name: string, read: () => Promise<ReadResult>): Promise<ReadResult> {
  const named = (said: Message): Message => placed(name, said);
  try {
    const result = await read();
    return { ...result, notes: result.notes.map(named), badRows: result.badRows.map(named) };
  } catch (error) {
    if (error instanceof ColumnError) throw new ColumnError(named(error.said), error.preview);
    throw error instanceof InputError ? new InputError(named(error.said)) : error;
  }
}
