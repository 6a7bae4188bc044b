import type { Work } from '../../base/work.ts';
import { course } from '../../geo/geodesy.ts';
import { type LonLat, wrapLonDeg } from '../../geo/shape.ts';
import { cellOf, type Earth, heightAtM, latticeAround, positionOf, reliefOn, UNKNOWN } from './relief.ts';

export interface Ground {
  /** Undefined on land that the terrain does not cover. */
  readonly heightM: number | undefined;
  /** The level of the water that the ships float on. */
  readonly waterM: number;
  readonly failures: readonly string[];
}

export const NO_GROUND: Ground = { heightM: undefined, waterM: 0, failures: [] };

export async function groundAt(earth: Earth, position: LonLat, work: Work): Promise<Ground> {
  // The shore can be some way off, so a site "at sea" may well stand on a hill.
  const relief = await reliefOn(earth, latticeAround(position, 0.05), { signal: work.signal }, true);
  const [column, row] = cellOf(relief, position);
  const nearest = Math.round(row) * relief.columns + Math.round(column);
  if (relief.heightsM[nearest] !== UNKNOWN)
    return { ...NO_GROUND, heightM: heightAtM(relief.heightsM, relief.columns, column, row) };
  return relief.isSea[nearest] ? { ...NO_GROUND, heightM: 0 } : { ...NO_GROUND, failures: relief.failures };
}

/** The highest land within a distance, if the terrain shows any. */
export async function highGround(
  earth: Earth,
  centre: LonLat,
  radiusKm: number,
  work: Work,
): Promise<{ position: LonLat; heightM: number } | undefined> {
  const relief = await reliefOn(earth, latticeAround(centre, radiusKm), work);
  const { heightsM, isSea } = relief;
  let best: { position: LonLat; heightM: number } | undefined;
  for (let cell = 0; cell < heightsM.length; cell++) {
    if (isSea[cell] || heightsM[cell] <= (best?.heightM ?? 0)) continue;
    const [lonDeg, latDeg] = positionOf(relief, cell);
    if (course(centre, [lonDeg, latDeg]).distanceKm <= radiusKm)
      best = { position: [wrapLonDeg(lonDeg), latDeg], heightM: heightsM[cell] };
  }
  return best;
}
