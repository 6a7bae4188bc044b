import { disc, lobe } from '../geo/disc.ts';
import type { LonLat, Shape } from '../geo/shape.ts';
import { patternLossDb } from '../model/link.ts';
import { MODELS } from './models.ts';
import { LIMITS, type Limit, MAX_DRAWN_KM, type Reach } from './reach.ts';

export interface LimitRing {
  readonly limit: Limit;
  readonly radiusKm: number;
  readonly binding: boolean;
  readonly shape: Shape;
}

/** Where the link budget holds over open sea, out to `ceilingKm`. */
function powered(position: LonLat, reach: Reach, ceilingKm: number): Shape {
  const { sector, budget, limitsKm } = reach;
  if (!sector) return disc(position, Math.min(limitsKm.power, ceilingKm));
  const radiiKm = new Map<number, number>();
  const radiusKmAt = (bearingDeg: number): number => {
    const offDb = Number(patternLossDb(sector, bearingDeg).toFixed(6));
    const radiusKm =
      radiiKm.get(offDb) ?? Math.min(ceilingKm, MODELS[reach.settings.model].rangeKm(reach, budget.maxLossDb - offDb));
    radiiKm.set(offDb, radiusKm);
    return radiusKm;
  };
  return lobe(position, radiusKmAt, sector.beamwidthDeg < 20 || limitsKm.power > 150 ? 1440 : 360, sector.azimuthDeg);
}

/** All that the station would serve if the world were open sea. */
export function openSeaFootprint(position: LonLat, reach: Reach): Shape {
  return powered(position, reach, Math.min(reach.ceilingKm, MAX_DRAWN_KM));
}

export function ringsOf(position: LonLat, reach: Reach, limits: readonly Limit[] = LIMITS): LimitRing[] {
  return limits.flatMap((limit) => {
    const radiusKm = reach.limitsKm[limit];
    if (radiusKm === null || radiusKm > MAX_DRAWN_KM) return [];
    const shape = limit === 'power' ? powered(position, reach, Infinity) : disc(position, radiusKm);
    return [{ limit, radiusKm, binding: limit === reach.limitedBy, shape }];
  });
}
