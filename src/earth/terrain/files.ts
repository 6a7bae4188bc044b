import { type Block, type Grid, spacingM } from './grid.ts';
import { Lanes, SharedLoads } from './loads.ts';
import { paint } from './paint.ts';
import { patchesIn } from './patch.ts';
import { openSheets } from './sheets.ts';
import { type Terrain, type TerrainFile, UNKNOWN } from './terrain.ts';

const CACHED_BYTES = 128e6;
/** These two bound the memory in use, however many ask at once. */
const LATTICES_AT_ONCE = 2;
const BLOCKS_AT_ONCE = 2;

/** Terrain from the user's files. Where they overlap, the later one wins. */
export async function fileTerrain(files: readonly TerrainFile[]): Promise<Terrain> {
  const { sheets, names, notes } = await openSheets(files);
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
    record: { files: names },
    notes,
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
