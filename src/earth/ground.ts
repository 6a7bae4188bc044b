import type { Work } from '../base/work.ts';
import { course } from '../geo/geodesy.ts';
import { type LonLat, wrapLonDeg } from '../geo/shape.ts';
import type { Coastline } from './coastline.ts';
import { heightsFrom } from './heights.ts';
import { lakeBeside, lakeLevelM } from './lakes.ts';
import { cellOf, latticeOf, positionOf, windowAround } from './lattice.ts';
import { seaMask } from './sea-mask.ts';
import { type Terrain, UNKNOWN } from './terrain/terrain.ts';

/** The coastline can be this far off, so a site "at sea" may well stand on a hill. */
const SHORE_ERROR_KM = 0.4;

export interface Earth {
  readonly coastline: Coastline;
  readonly terrain: Terrain;
}

/** What a mast stands on. Heights are above the sea. */
export interface Ground {
  /** Undefined where nothing tells it. */
  readonly heightM: number | undefined;
  /** The level of the water that the ships float on: 0, or a lake's. */
  readonly waterM: number;
  readonly source?: 'stated' | 'terrain' | 'remembered';
  /** What the terrain shows here, whether or not that is used. */
  readonly terrainM?: number;
  /** The water is a lake whose level nothing tells, so `waterM` is a guess. */
  readonly lakeIsUnknown?: boolean;
  readonly failures: readonly string[];
}

export const NO_GROUND: Ground = { heightM: undefined, waterM: 0, failures: [] };

/** Bilinear among the cells that are known. Undefined if none is. */
function blendedM(heightsM: Int16Array, columns: number, [column, row]: readonly number[]): number | undefined {
  const [left, top] = [Math.floor(column), Math.floor(row)];
  let [sumM, weights] = [0, 0];
  for (const corner of [0, 1, 2, 3]) {
    const [x, y] = [left + (corner & 1), top + (corner >> 1)];
    const weight = Math.max(1e-9, (1 - Math.abs(column - x)) * (1 - Math.abs(row - y)));
    if (heightsM[y * columns + x] === UNKNOWN) continue;
    sumM += weight * heightsM[y * columns + x];
    weights += weight;
  }
  return weights > 0 ? Math.round((100 * sumM) / weights) / 100 : undefined;
}

/** The ground at a position, as far as the terrain, if any, tells it. */
export async function groundAt(
  coastline: Coastline,
  terrain: Terrain | undefined,
  position: LonLat,
  work: Work,
): Promise<Ground> {
  const lake = await lakeBeside(coastline, position);
  const levelM = lake && terrain && (await lakeLevelM(coastline, terrain, lake, work));
  const water = { waterM: levelM ?? 0, ...(lake && levelM === undefined && { lakeIsUnknown: true }) };
  if (!terrain) return { ...NO_GROUND, ...water };
  const window = windowAround(position, SHORE_ERROR_KM);
  const lattice = latticeOf(window);
  const isSea = await seaMask(coastline, lattice);
  const { heightsM, failures } = await heightsFrom(terrain, { lattice, floorM: water.waterM }, work);
  const [column, row] = cellOf(window, position);
  const terrainM = blendedM(heightsM, window.columns, [column, row]);
  if (terrainM !== undefined) return { ...water, heightM: terrainM, terrainM, source: 'terrain', failures: [] };
  // Many sources leave the sea blank. That is trusted far from land, or where the land beside it has heights.
  const isAfloat =
    !isSea.includes(0) ||
    (isSea[Math.round(row) * window.columns + Math.round(column)] &&
      failures.length === 0 &&
      heightsM.some((m) => m !== UNKNOWN));
  return isAfloat
    ? { ...water, heightM: water.waterM, terrainM: water.waterM, source: 'terrain', failures: [] }
    : { ...NO_GROUND, ...water, failures };
}

/** What the user states outranks the terrain, and the terrain outranks what a plan remembers of it. */
export function groundUnder(
  found: Ground,
  statedM: number | null,
  remembered?: { readonly heightM: number; readonly waterM: number },
): Ground {
  const known: Ground =
    found.heightM === undefined && remembered
      ? {
          heightM: remembered.heightM,
          waterM: found.lakeIsUnknown ? remembered.waterM : found.waterM,
          source: 'remembered',
          failures: found.failures,
        }
      : found;
  const ground: Ground = statedM === null ? known : { ...known, heightM: statedM, source: 'stated' };
  // A lake may lie a kilometre above the sea, so the cautious guess is that it is level with the ground.
  return ground.lakeIsUnknown ? { ...ground, waterM: ground.heightM ?? ground.waterM } : ground;
}

/** The highest land within a distance, if the terrain shows any that stands above the rest. */
export async function highGround(
  { coastline, terrain }: Earth,
  centre: LonLat,
  radiusKm: number,
  work: Work,
): Promise<{ position: LonLat; heightM: number } | undefined> {
  const window = windowAround(centre, radiusKm);
  const lattice = latticeOf(window);
  const isSea = await seaMask(coastline, lattice);
  const { heightsM } = await heightsFrom(terrain, { lattice, isSea, floorM: 0 }, work);
  let best: { position: LonLat; heightM: number } | undefined;
  let lowestM = Infinity;
  for (let cell = 0; cell < heightsM.length; cell++) {
    if (isSea[cell] || heightsM[cell] === UNKNOWN) continue;
    lowestM = Math.min(lowestM, heightsM[cell]);
    if (heightsM[cell] <= (best?.heightM ?? 0)) continue;
    const [lonDeg, latDeg] = positionOf(window, cell);
    if (course(centre, [lonDeg, latDeg]).distanceKm <= radiusKm)
      best = { position: [wrapLonDeg(lonDeg), latDeg], heightM: heightsM[cell] };
  }
  return best && best.heightM > lowestM ? best : undefined;
}
