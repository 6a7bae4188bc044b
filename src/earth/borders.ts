import table from '../../data/borders.json' with { type: 'json' };
import type { LonLat } from '../geo/shape.ts';

/**
 * Each country's land and territorial sea together, so that an outline runs along its borders and then its 12 NM limit.
 * © OpenStreetMap contributors, ODbL. It is good to about 1 km, and is no legal boundary. Load this module on demand.
 */

/** data/borders.json: by ISO 3166 code, polygons of rings. A ring is steps in longitude and latitude from 0, 0. */
export type BorderTable = Record<string, number[][][]>;
export const STEPS_PER_DEG = 1e4;

const TABLE: BorderTable = table;

function ringFrom(steps: readonly number[]): LonLat[] {
  const ring: LonLat[] = [];
  for (let [i, lon, lat] = [0, 0, 0]; i < steps.length; i += 2) {
    lon += steps[i];
    lat += steps[i + 1];
    ring.push([lon / STEPS_PER_DEG, lat / STEPS_PER_DEG]);
  }
  return [...ring, ring[0]];
}

/** As GeoJSON MultiPolygon coordinates, cut at the date line. */
export const territoryOf = (code: string): LonLat[][][] => (TABLE[code] ?? []).map((rings) => rings.map(ringFrom));

export const allTerritories = (): LonLat[][][][] => Object.keys(TABLE).map(territoryOf);
