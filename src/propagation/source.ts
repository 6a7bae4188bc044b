import type { Ground } from '../earth/ground.ts';
import type { Landscape } from '../earth/relief.ts';
import type { LonLat } from '../geo/shape.ts';
import type { Link, Model } from '../model/model.ts';
import type { PolarGrid } from './field.ts';

/** A station on its ground, as a sweep needs it. */
export interface Source extends Link {
  readonly position: LonLat;
  readonly ground: Ground;
  readonly model: Model;
  readonly ceilingKm: number;
  /** Nothing is served further out. */
  readonly usefulKm: number;
  /** The same, if the land adds no signal. */
  readonly openSeaKm: number;
  readonly horizonKm: number;
}

/** How finely a sweep is made. */
export interface Fineness extends PolarGrid {
  readonly radiusKm: number;
  /** The relief's cells and the profile's steps, in units of 3″ or about 90 m. */
  readonly coarseness: number;
  /** Radials are added as the gap between them grows past this. */
  readonly gapKm: number;
}

export const PROFILE_STEP_KM = 0.09;
export const POINTS_PER_CELL = 2;

const NEAR_HORIZON_KM = 65;

/** `radiiKm` are in wide steps, so that a change of power or threshold seldom needs a new sweep. */
const GRADES = {
  exact: { radiiKm: [160, 320, 500], radials: 1440, finestToKm: 160, gapKm: 0.4 },
  /** Half the radials are as close at a near horizon, and past it the Earth's own shadow hides those of islands. */
  low: { radiiKm: [160, 320, 500], radials: 720, finestToKm: 160, gapKm: 0.4 },
  rough: { radiiKm: [60, 90, 120, 160, 240, 320, 500], radials: 360, finestToKm: 40, gapKm: 1 },
  /** Hills that are a guess do not repay a fine sweep. */
  estimated: { radiiKm: [60, 90, 120, 160, 240, 320, 500], radials: 480, finestToKm: 40, gapKm: 0.8 },
};

/** `coarse` asks for a quick first picture. Estimated hills have only the one, which is as quick. */
export function finenessOf(source: Source, { terrainId }: Landscape, coarse: boolean): Fineness {
  const isEstimated = terrainId === undefined;
  const exact = source.horizonKm > NEAR_HORIZON_KM ? 'exact' : 'low';
  const { radiiKm, radials, finestToKm, gapKm } = GRADES[isEstimated ? 'estimated' : coarse ? 'rough' : exact];
  const usefulKm = isEstimated ? source.openSeaKm : source.usefulKm;
  const radiusKm = Math.min(source.ceilingKm, radiiKm.find((km) => km >= usefulKm) ?? usefulKm);
  // Steps grow with the radius, so that the work does not.
  const coarseness = Math.ceil(radiusKm / finestToKm);
  // The last cell lies exactly on the radius, so that a contour along the grid's rim is the limit's own ring.
  const steps = Math.max(2, Math.ceil(radiusKm / (PROFILE_STEP_KM * coarseness * POINTS_PER_CELL)));
  return {
    radiusKm,
    coarseness,
    radials,
    cells: steps + 1,
    cellKm: radiusKm / steps,
    gapKm: Math.min(gapKm, (4 * Math.PI * radiusKm) / radials),
  };
}

/** All that a sweep depends on. Stations with one key share one sweep. */
export function sweepKey(source: Source, landscape: Landscape, coarse: boolean): string {
  const { position, ground, heightM, model, settings } = source;
  const { radiusKm, radials } = finenessOf(source, landscape, coarse);
  const read = ['frequency_mhz', 'mobile_height_m', ...model.settings].map((key) => Reflect.get(settings, key));
  const under = [ground.heightM, ground.waterM, ground.source === 'stated'];
  return JSON.stringify([position, under, heightM, model.id, read, radiusKm, radials]);
}
