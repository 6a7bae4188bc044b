import outlines from '../../data/lakes.json';
import type { Work } from '../base/work.ts';
import { Edges } from '../geo/edges.ts';
import { RAD_PER_DEG } from '../geo/geodesy.ts';
import { type Box, boxesMeet, boxOf, type LonLat, UNITS_PER_DEG, wrapLonDeg } from '../geo/shape.ts';
import type { Coastline } from './coastline.ts';
import { heightsFrom } from './heights.ts';
import { latticeOf, nearestCell, positionOf, windowAround } from './lattice.ts';
import { seaMask } from './sea-mask.ts';
import { type Terrain, UNKNOWN } from './terrain/terrain.ts';

/** The outlines are steps in hundredths of a degree, and true to three. */
const UNIT = UNITS_PER_DEG / 100;
const OUTLINE_ERROR_DEG = 0.04;
const SEARCH_KM = [2, 12, 100];
const SHORE_KM = 4;
const LOWEST_WATER_M = -450;

let lakes: { ring: Float64Array; box: Box; edges?: Edges }[] | undefined;

function boxRound([lonDeg, latDeg]: LonLat, eastDeg: number, northDeg: number): Box {
  const [x, y] = [wrapLonDeg(lonDeg) * UNITS_PER_DEG, latDeg * UNITS_PER_DEG];
  const [dx, dy] = [eastDeg * UNITS_PER_DEG, northDeg * UNITS_PER_DEG];
  return [x - dx, y - dy, x + dx, y + dy];
}

/** Whether a lake lies in a box, or partly in it. */
function lakeMeets(box: Box): boolean {
  lakes ??= outlines.map((steps) => {
    const ring = new Float64Array(steps);
    for (let i = 0; i < ring.length; i++) ring[i] = ring[i] * UNIT + (i < 2 ? 0 : ring[i - 2]);
    return { ring, box: boxOf([ring]) };
  });
  return lakes.some((lake) => {
    if (!boxesMeet(lake.box, box)) return false;
    lake.edges ??= new Edges([lake.ring]);
    return lake.edges.near(box).length > 0 || lake.edges.hold(box[0], box[1]);
  });
}

/** The nearest point of water, or of land, within 100 km. */
async function nearest(coastline: Coastline, position: LonLat, kind: 'water' | 'land'): Promise<LonLat | undefined> {
  for (const radiusKm of SEARCH_KM) {
    const window = windowAround(position, radiusKm, Math.ceil(radiusKm / 12));
    const isSea = await seaMask(coastline, latticeOf(window));
    const cell = nearestCell(window, position, (at) => isSea[at] === Number(kind === 'water'));
    if (cell !== undefined) return positionOf(window, cell);
  }
}

/** The water nearest to a position, if that is a lake and not the sea. */
export async function lakeBeside(coastline: Coastline, position: LonLat): Promise<LonLat | undefined> {
  if (!lakeMeets(boxRound(position, 1 / Math.cos(position[1] * RAD_PER_DEG), 1))) return;
  const water = await nearest(coastline, position, 'water');
  return water && lakeMeets(boxRound(water, OUTLINE_ERROR_DEG, OUTLINE_ERROR_DEG)) ? water : undefined;
}

const quantile = (values: number[], share: number): number =>
  values.sort((a, b) => a - b)[Math.floor(share * values.length)] ?? -Infinity;

/**
 * The level of a lake's surface near a point of it. Some terrain holds the surface there and some the bed, so the lower
 * quarter of the shore is taken if that is higher. Undefined where the terrain shows neither.
 */
export async function lakeLevelM(
  coastline: Coastline,
  terrain: Terrain,
  water: LonLat,
  work: Work,
): Promise<number | undefined> {
  for (const centre of [await nearest(coastline, water, 'land'), water]) {
    if (!centre) continue;
    const lattice = latticeOf(windowAround(centre, SHORE_KM));
    const isSea = await seaMask(coastline, lattice);
    const { heightsM } = await heightsFrom(terrain, { lattice, floorM: LOWEST_WATER_M }, work);
    const [onWater, onShore]: number[][] = [[], []];
    heightsM.forEach((heightM, i) => {
      if (heightM === UNKNOWN) return;
      if (isSea[i]) onWater.push(heightM);
      else if (isSea[i - 1] || isSea[i + 1] || isSea[i - lattice.columns] || isSea[i + lattice.columns])
        onShore.push(heightM);
    });
    const levelM = Math.max(quantile(onWater, 0.5), quantile(onShore, 0.25));
    if (levelM > -Infinity) return levelM;
  }
}
