import type { NamedBytes } from '../../base/bytes.ts';
import { zipEntries } from './zip-index.ts';

const HEIGHTS = /\.(hgt|tiff?|asc)(\.gz)?$/i;
const ZIP = /\.zip$/i;
const SIDECAR = /\.(prj|tfw|tiff?w|wld|ovr|aux\.xml)$/i;

/** What is taken from a folder or a zip. */
export const TERRAIN_FILE = new RegExp([HEIGHTS, ZIP, SIDECAR].map(({ source }) => source).join('|'), 'i');

export const isSidecar = (name: string): boolean => SIDECAR.test(name);

/** What macOS and others leave beside real files. */
export const isJunk = (path: string): boolean => /(^|[/\\])(\._|__MACOSX[/\\]|\.Trash|@eaDir[/\\])/.test(path);

/** The quality layers and masks of ASTER, ALOS, Copernicus, TanDEM-X and ArcticDEM, and shading by its usual names. */
export const isOtherLayer = (name: string): boolean =>
  /_(num|msk|stk|edm|flm|hem|wbm|wam|amp|am2|lsm|matchtag|bitmask|datamask)\.[a-z.]+$|hill_?shad|shaded_?relief/i.test(
    name,
  );

/** Often made from heights and kept beside them, but also words that a place's name may end in. */
export const mayBeOtherLayer = (name: string): boolean =>
  /(^|[_. -])(slope|aspect|roughness|curvature|tri|tpi|hs|shade|mask|count|mad|browse|att|err|error|quality)\.[a-z.]+$/i.test(
    name,
  );

/** A name less its endings, by which a raster and its sidecars know each other. */
export const stemOf = (name: string): string =>
  name
    .replace(SIDECAR, '')
    .replace(/\.(hgt|tiff?|asc|txt|grd)(\.gz)?$/i, '')
    .toLowerCase();

/** The first bytes of a file, a character each. */
export const startOf = async ({ size, read }: NamedBytes): Promise<string> =>
  String.fromCharCode(...(await read(0, Math.min(size, 64))));

export const isAsciiGrid = (start: string): boolean => /^(ï»¿)?\s*(ncols|nrows)[ \t]+\d/i.test(start);

/** A zip is terrain if heights are most of what it holds. One that cannot be listed is judged by its name. */
async function isTerrain(file: NamedBytes): Promise<boolean> {
  // ArcGIS gives its grids the ending of a table.
  if (/\.(txt|grd)$/i.test(file.name)) return isAsciiGrid(await startOf(file).catch(() => ''));
  if (!ZIP.test(file.name)) return HEIGHTS.test(file.name);
  const isHeights = (name: string): boolean =>
    HEIGHTS.test(name.replace(ZIP, '')) || /[NS]\d\d[EW]\d{3}.*\.zip$/i.test(name);
  const entries = await zipEntries(file).catch(() => undefined);
  if (!entries) return isHeights(file.name);
  return entries.reduce((sum, { path, size }) => sum + (isHeights(path) ? size : -size), 0) > 0;
}

/** Which of some files are terrain, or the sidecars of terrain among them. */
export async function areTerrain(files: readonly NamedBytes[]): Promise<boolean[]> {
  const verdicts = await Promise.all(files.map(isTerrain));
  const stems = new Set(files.filter((_, i) => verdicts[i]).map(({ name }) => stemOf(name)));
  return files.map(({ name }, i) => verdicts[i] || (isSidecar(name) && stems.has(stemOf(name))));
}
