import { InputError } from '../base/input-error.ts';
import { type Message, placed } from '../base/messages/message.ts';
import { shown } from '../base/shown.ts';
import { PATTERN_EXTENSIONS, patternKindOf } from './antennas/kind.ts';
import { ColumnError, type Reader, type ReadOptions, type ReadResult, type SourceFile, type Writer } from './format.ts';
import { checkFileSize } from './size.ts';

const geojson = () => import('./geojson.ts');
const csv = () => import('./csv.ts');
const kmz = () => import('./kmz.ts');
const readGeoJson = async (): Promise<Reader> => (await geojson()).readGeoJson;
const readCsv = async (): Promise<Reader> => (await csv()).readCsv;

/** By extension. Each format's code is loaded when first needed. */
const READERS: Record<string, () => Promise<Reader>> = {
  geojson: readGeoJson,
  json: readGeoJson,
  csv: readCsv,
  tsv: readCsv,
  txt: readCsv,
  xlsx: async () => (await import('./xlsx.ts')).readXlsx,
  kml: async () => (await import('./kml.ts')).readKml,
  kmz: async () => (await kmz()).readKmz,
  gpx: async () => (await import('./gpx.ts')).readGpx,
  rtz: async () => (await import('./rtz.ts')).readRtz,
  qth: async () => (await import('./qth.ts')).readQth,
};

const writeGeoJson = async (): Promise<Writer> => (await geojson()).writeGeoJson;
const writeGeoTiff = async (): Promise<Writer> => (await import('./geotiff.ts')).writeGeoTiff;

const WRITERS: Record<string, () => Promise<Writer>> = {
  geojson: writeGeoJson,
  json: writeGeoJson,
  csv: async () => (await import('./csv-writer.ts')).writeCsv,
  kml: async () => (await import('./kml-writer.ts')).writeKml,
  kmz: async () => (await kmz()).writeKmz,
  tif: writeGeoTiff,
  tiff: writeGeoTiff,
};

const READ_EXTENSIONS = [...Object.keys(READERS), ...PATTERN_EXTENSIONS];

const extensionOf = (name: string): string => /\.([^./\\]+)$/.exec(name)?.[1].toLowerCase() ?? '';

/** What the content shows a file to be. That outranks its name, which people get wrong. */
function sniffed({ name, bytes }: SourceFile): string | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 2048).filter((byte) => byte !== 0)).replace(
    /^[\xef\xbb\xbf\xff\xfe\s]+/,
    '',
  );
  const extension = extensionOf(name);
  if (head.startsWith('PK\x03\x04'))
    return extension === 'xlsx' || /\[Content_Types\]|xl\/|_rels\//.test(head) ? 'xlsx' : 'kmz';
  if (head.startsWith('\xd0\xcf\x11\xe0'))
    throw new InputError('this is an old or password-protected Excel file; save it as .xlsx or CSV');
  if (/^\{\s*"/.test(head)) return 'geojson';
  const root = head.startsWith('<') ? /<(?:\w+:)?(kml|gpx|route)[\s>]/.exec(head)?.[1] : undefined;
  return root === 'route' ? 'rtz' : root;
}

/** Reads a file of any known format. Every message that comes of it starts with the file's name. */
export async function readFile(file: SourceFile, options: ReadOptions = {}): Promise<ReadResult> {
  const named = (said: Message): Message => placed(file.name, said);
  try {
    checkFileSize(file.bytes.length);
    if (file.bytes.length === 0) throw new InputError('the file is empty');
    const patternKind = patternKindOf(file);
    const format = sniffed(file) ?? (extensionOf(file.name) || 'csv');
    if (!patternKind && !Object.hasOwn(READERS, format))
      throw new InputError(`.${format} is not a format that Offing reads; wanted one of ${READ_EXTENSIONS.join(', ')}`);
    const reader = patternKind
      ? (await import('./antennas/reader.ts')).patternReader(patternKind)
      : await READERS[format]();
    const result = await reader(file, options);
    return { ...result, notes: result.notes.map(named), badRows: result.badRows.map(named) };
  } catch (error) {
    if (error instanceof ColumnError) throw new ColumnError(named(error.said), error.preview);
    throw error instanceof InputError ? new InputError(named(error.said)) : error;
  }
}

export function writerFor(name: string): Promise<Writer> {
  const extension = extensionOf(name);
  if (Object.hasOwn(WRITERS, extension)) return WRITERS[extension]();
  throw new InputError(
    `the output ${shown(name)} has no known extension; wanted one of ${Object.keys(WRITERS).join(', ')}`,
  );
}
