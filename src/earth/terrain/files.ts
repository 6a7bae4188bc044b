import { InputError } from '../../base/input-error.ts';
import { type Block, type Grid, type Sheet, spacingM } from './grid.ts';
import { hgtSheets, zippedHgtSheets } from './hgt.ts';
import { Lanes, SharedLoads } from './loads.ts';
import { paint } from './paint.ts';
import { patchesIn } from './patch.ts';
import { type Terrain, type TerrainFile, UNKNOWN } from './terrain.ts';

const CACHED_BYTES = 96e6;
/** These two bound the memory in use, however many ask at once. */
const LATTICES_AT_ONCE = 2;
const BLOCKS_AT_ONCE = 2;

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
  const blocks = new SharedLoads<Block | undefined>(CACHED_BYTES, (block) => 200 + (block?.byteLength ?? 0));
  const [painters, readers] = [new Lanes(LATTICES_AT_ONCE), new Lanes(BLOCKS_AT_ONCE)];
  const cached = (grid: Grid, sheet: number): Grid => ({
    ...grid,
    load: (across, down, signal) =>
      blocks.get(
        `${sheet} ${grid.columns} ${across} ${down}`,
        (shared) => readers.run(() => grid.load(across, down, shared), shared),
        signal,
      ),
  });
  return {
    record: { files: files.map(({ name }) => name) },
    heightsOn: (lattice, { floorM }, work) =>
      painters.run(async () => {
        const heightsM = new Int16Array(lattice.columns * lattice.latsDeg.length).fill(UNKNOWN);
        for (let i = sheets.length - 1; i >= 0; i--) {
          for (const patch of patchesIn(lattice, sheets[i].bounds))
            await paint({ heightsM, floorM }, patch, cached(sheets[i].gridFor(spacingM(lattice)), i), work);
        }
        return heightsM;
      }, work.signal),
  };
}
