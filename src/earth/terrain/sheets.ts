import { InputError } from '../../base/input-error.ts';
import { type Message, message } from '../../base/messages/message.ts';
import { NotTerrain, type Opening, type Sheet } from './grid.ts';
import { hgtSheet } from './hgt.ts';
import {
  isAsciiGrid,
  isJunk,
  isOtherLayer,
  isSidecar,
  mayBeOtherLayer,
  startOf,
  stemOf,
  TERRAIN_FILE,
} from './names.ts';
import type { TerrainFile } from './terrain.ts';
import type { Unpacker } from './unpack.ts';

/** A zip of zipped tiles is common. */
const MAX_DEPTH = 3;
const WANTED = '.hgt, GeoTIFF or ASCII grid';

interface Raster {
  readonly file: TerrainFile;
  /** The name of what the user gave: the file itself, or the zip that it came in. */
  readonly source: string;
}

/** An `.hgt` file has no header. Others are known by how they start, since downloads are often misnamed. */
async function kindOf(file: TerrainFile): Promise<string | undefined> {
  const { name } = file;
  const ending = /\.(hgt|zip|gz|tif|asc)f?$/i.exec(name)?.[1].toLowerCase();
  if (ending === 'hgt' || ending === 'zip') return ending;
  const start = await startOf(file);
  if (/^(II[*+]\0|MM\0[*+])/.test(start)) return 'tif';
  if (isAsciiGrid(start)) return 'asc';
  if (start.startsWith('PK\x03\x04')) return 'zip';
  if (start.startsWith('\x1f\x8b')) return 'gz';
  // Browsers unpack some downloads and keep the name.
  return /\.hgt\.gz$/i.test(name) ? 'hgt' : ending === 'gz' ? undefined : ending;
}

async function sheetOf(opening: Opening): Promise<Sheet> {
  const kind = await kindOf(opening.file);
  if (kind === 'hgt') return hgtSheet(opening.file);
  if (kind === 'tif') return (await import('./tiff/geotiff.ts')).geotiffSheet(opening);
  if (kind === 'asc') return (await import('./ascii-grid.ts')).asciiSheet(opening);
  throw new InputError(message('not_terrain', { name: opening.file.name, wanted: WANTED }));
}

/** The files, with what each zip holds in its place, less junk. */
async function unpacked(given: readonly TerrainFile[]): Promise<Raster[]> {
  let unpacker: Unpacker | undefined;
  async function within(file: TerrainFile, depth: number): Promise<TerrainFile[]> {
    if (isJunk(file.name)) return [];
    const kind = isSidecar(file.name) || depth === MAX_DEPTH ? undefined : await kindOf(file);
    if (kind !== 'zip' && kind !== 'gz') return [file];
    unpacker ??= new (await import('./unpack.ts')).Unpacker();
    if (kind === 'gz') return [await unpacker.gunzip(file)];
    const files: TerrainFile[] = [];
    for (const entry of await unpacker.unzip(file))
      if (TERRAIN_FILE.test(entry.name) && !isJunk(entry.folder ?? '')) files.push(...(await within(entry, depth + 1)));
    if (!file.isFound && files.every(({ name }) => isSidecar(name)))
      throw new InputError(message('no_terrain_in_zip', { name: file.name, wanted: WANTED }));
    return files;
  }
  const rasters: Raster[] = [];
  for (const source of given) for (const file of await within(source, 0)) rasters.push({ file, source: source.name });
  return rasters;
}

/** The same note about many files becomes one. */
function gathered(notes: readonly Message[]): Message[] {
  const byCode = new Map<string, Message[]>();
  for (const note of notes) byCode.set(note.code, [...(byCode.get(note.code) ?? []), note]);
  return [...byCode.values()].flatMap((same) => (same.length > 3 ? { ...same[0], times: same.length } : same));
}

/**
 * Reads the headers of terrain files. Layers that are not heights are left out with a note where they came along with
 * heights, and refused where the user named them or there is nothing else.
 */
export async function openSheets(
  given: readonly TerrainFile[],
): Promise<{ sheets: Sheet[]; names: string[]; notes: Message[] }> {
  const all = await unpacked(given);
  const rasters = all.filter(({ file }) => !isSidecar(file.name));
  const keyOf = (folder: string | undefined, name: string): string => `${folder}/${name.toLowerCase()}`;
  const byPath = new Map(all.map(({ file }) => [keyOf(file.folder, file.name), file]));
  const besideOf =
    ({ folder, name }: TerrainFile) =>
    (ending: string) =>
      byPath.get(keyOf(folder, name + ending)) ?? byPath.get(keyOf(folder, stemOf(name) + ending));
  const hasPlainName = rasters.some(({ file }) => !isOtherLayer(file.name) && !mayBeOtherLayer(file.name));
  const [sheets, names, notes, refusals] = [[] as Sheet[], new Set<string>(), [] as Message[], [] as NotTerrain[]];
  for (const { file, source } of rasters) {
    const { name } = file;
    const isNamedOther = isOtherLayer(name) || (hasPlainName && mayBeOtherLayer(name));
    try {
      if (isNamedOther) throw new NotTerrain(message('terrain_named_other', { name }));
      sheets.push(await sheetOf({ file, beside: besideOf(file), note: (said) => notes.push(said) }));
      names.add(source);
    } catch (error) {
      if (!(error instanceof NotTerrain && (file.isFound || isNamedOther))) throw error;
      refusals.push(error);
      notes.push(message('terrain_left_out', { name }));
    }
  }
  if (sheets.length === 0)
    throw refusals[0] ?? new InputError(message('no_terrain_beside', { name: given[0]?.name, wanted: WANTED }));
  return { sheets, names: [...names], notes: gathered(notes) };
}
