import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import type { ReadOptions, ReadResult, SourceFile, WriteJob, Writer } from './format.ts';
import { extensionOf } from './parts.ts';
import { isArchive, readerFor, within } from './readers.ts';
import { checkFileSize } from './size.ts';

const writeGeoJson = async (): Promise<Writer> => (await import('./geojson.ts')).writeGeoJson;
const writeGeoTiff = async (): Promise<Writer> => (await import('./geotiff.ts')).writeGeoTiff;

/** By extension. Each format's code is loaded when first needed. */
const WRITERS: Record<string, () => Promise<Writer>> = {
  geojson: writeGeoJson,
  json: writeGeoJson,
  gpkg: async () => (await import('./geopackage/writer.ts')).writeGeoPackage,
  csv: async () => (await import('./csv-writer.ts')).writeCsv,
  kml: async () => (await import('./kml/writer.ts')).writeKml,
  kmz: async () => (await import('./kml/kmz-writer.ts')).writeKmz,
  tif: writeGeoTiff,
  tiff: writeGeoTiff,
};

/** Reads a file of any known format. Every message that comes of it starts with the file's name. */
export function readFile(file: SourceFile, options: ReadOptions = {}): Promise<ReadResult> {
  return within(file.name, async () => {
    checkFileSize([file, ...(file.parts ?? [])].reduce((sum, { bytes }) => sum + bytes.length, 0));
    const read = isArchive(file) ? (await import('./archive.ts')).readZip : await readerFor(file);
    return read(file, options);
  });
}

/** `more` are the writers that live outside this folder. */
export function writerFor<Job extends WriteJob = WriteJob>(
  name: string,
  more: Record<string, () => Promise<Writer<Job>>> = {},
): Promise<Writer<Job>> {
  const [extension, writers] = [extensionOf(name), { ...WRITERS, ...more }];
  if (Object.hasOwn(writers, extension)) return writers[extension]();
  throw new InputError(message('output_unknown', { name, extensions: Object.keys(writers) }));
}
