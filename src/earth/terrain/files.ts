import { InputError } from '../../base/input-error.ts';
import { Recent } from '../../base/recent.ts';
import { checkpoint } from '../../base/work.ts';
import { hgtSheets, zippedHgtSheets } from './hgt.ts';
import { type Bounds, boundsMeet, type Raster, type Terrain, type TerrainFile } from './terrain.ts';

/** One rectangle of terrain in a file, read when first needed. */
export interface Sheet {
  readonly bounds: Bounds;
  raster(wanted: Bounds): Promise<Raster>;
  /** Its raster holds only the part wanted. */
  readonly windowed?: boolean;
}

const CACHED_CELLS = 6e7;

async function sheetsIn(file: TerrainFile): Promise<Sheet[]> {
  if (/\.hgt$/i.test(file.name)) return hgtSheets(file);
  if (/\.zip$/i.test(file.name)) return zippedHgtSheets(file);
  if (/\.tiff?$/i.test(file.name)) return (await import('./geotiff.ts')).geotiffSheets(file);
  throw new InputError(`${file.name}: not a terrain file; wanted .hgt, zipped .hgt or GeoTIFF`);
}

/** Terrain from the user's files. Where they overlap, the later one wins. */
export async function fileTerrain(files: readonly TerrainFile[]): Promise<Terrain> {
  const sheets: Sheet[] = [];
  for (const file of files) sheets.push(...(await sheetsIn(file)));
  const cache = new Recent<Sheet, Raster>(CACHED_CELLS, (raster) => raster.heightsM.length);
  return {
    record: { files: files.map(({ name }) => name) },
    async read({ bounds, use }, work) {
      const near = sheets.filter((sheet) => boundsMeet(sheet.bounds, bounds));
      for (const [i, sheet] of near.entries()) {
        use(await (sheet.windowed ? sheet.raster(bounds) : cache.get(sheet, () => sheet.raster(bounds))));
        await checkpoint(work, { stage: 'Reading terrain', done: i + 1, total: near.length });
      }
    },
  };
}
