import { difference, union } from '../geo/booleans.ts';
import { disc, lobe } from '../geo/disc.ts';
import { destination } from '../geo/geodesy.ts';
import type { LonLat, Shape } from '../geo/shape.ts';
import { polarShape } from './polar.ts';
import { LIMITS, type Limit, MAX_DRAWN_KM, type Signal } from './signal.ts';

export interface LimitRing {
  readonly limit: Limit;
  readonly radiusKm: number;
  readonly binding: boolean;
  readonly shape: Shape;
}

/** Out to the furthest open sea where the link budget holds, or to `ceilingKm`. */
function powered(signal: Signal, ceilingKm: number): Shape {
  const { position, antenna, limitsKm } = signal;
  if (antenna.azimuthDeg === undefined) return disc(position, Math.min(limitsKm.power, ceilingKm));
  // Most of a sector's bearings share their loss with another, and so their range.
  const radiiKm = new Map<string, number>();
  const radiusKmAt = (bearingDeg: number): number => {
    const key = (antenna.isFlat ? antenna.lossDb(bearingDeg, 0) : bearingDeg).toFixed(6);
    const radiusKm = radiiKm.get(key) ?? Math.min(ceilingKm, signal.reachKm(bearingDeg));
    radiiKm.set(key, radiusKm);
    return radiusKm;
  };
  return lobe(position, radiusKmAt, antenna.beamwidthDeg < 20 || limitsKm.power > 150 ? 1440 : 360, antenna.azimuthDeg);
}

/** All that a signal serves, land and sea alike. */
export function shapeOf(signal: Signal): Shape {
  const { position, antenna, field } = signal;
  const ceilingKm = Math.min(signal.ceilingKm, MAX_DRAWN_KM);
  if (field) return polarShape(signal);
  if (signal.isSteady) return powered(signal, ceilingKm);
  if (antenna.azimuthDeg !== undefined) return polarShape(signal);
  const bands = signal.spans.filter(([fromKm]) => fromKm < ceilingKm);
  return union(
    bands.map(([fromKm, toKm]) =>
      difference(disc(position, Math.min(toKm, ceilingKm)), fromKm > 0 ? disc(position, fromKm) : []),
    ),
  );
}

export function ringsOf(signal: Signal, limits: readonly Limit[] = LIMITS): LimitRing[] {
  return limits.flatMap((limit) => {
    const radiusKm = signal.limitsKm[limit];
    if (radiusKm === null || radiusKm > MAX_DRAWN_KM) return [];
    const shape = limit === 'power' ? powered(signal, MAX_DRAWN_KM) : disc(signal.position, radiusKm);
    return [{ limit, radiusKm, binding: limit === signal.limitedBy, shape }];
  });
}

const ARC_STEPS = 16;

/** The stretch of a sector's ring that its main lobe crosses, clockwise. None for an all-round antenna. */
export function mainLobeOf(signal: Signal, { limit, radiusKm }: LimitRing): LonLat[] | undefined {
  const { azimuthDeg, beamwidthDeg } = signal.antenna;
  if (azimuthDeg === undefined) return;
  return Array.from({ length: ARC_STEPS + 1 }, (_, i) => {
    const bearingDeg = azimuthDeg + Math.min(120, beamwidthDeg) * (i / ARC_STEPS - 0.5);
    const km = limit === 'power' ? Math.min(MAX_DRAWN_KM, signal.reachKm(bearingDeg)) : radiusKm;
    return destination(signal.position, bearingDeg, km);
  });
}

/** Tells rings apart. A site's sectors have the same timing and horizon rings, which are drawn once. */
export const ringKey = ({ position, boresightDeg }: Signal, { limit, radiusKm, binding }: LimitRing): string =>
  [position, limit, radiusKm, binding, limit === 'power' && boresightDeg].join();
