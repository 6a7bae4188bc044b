import { ECCENTRICITY_SQ as E2, EQUATOR_RADIUS_KM, RAD_PER_DEG } from './geodesy.ts';
import { type Ring, type Shape, UNITS_PER_DEG } from './shape.ts';

const RAD_PER_UNIT = RAD_PER_DEG / UNITS_PER_DEG;
const POLAR_RADIUS_SQ_KM2 = EQUATOR_RADIUS_KM ** 2 * (1 - E2);

/** Area between the equator and a parallel, for one radian of longitude: the authalic series for WGS 84. */
function zoneKm2(y: number): number {
  const sin = Math.sin(y * RAD_PER_UNIT);
  const t = E2 * sin * sin;
  return POLAR_RADIUS_SQ_KM2 * sin * (1 + t * (2 / 3 + t * (3 / 5 + (t * 4) / 7)));
}

function ringKm2(ring: Ring): number {
  const baseKm2 = zoneKm2(ring[1]);
  let sum = 0;
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
    const midKm2 = zoneKm2((ring[i + 1] + ring[j + 1]) / 2);
    // The midpoint rule serves short edges; long ones need Simpson's.
    const short = Math.abs(ring[i + 1] - ring[j + 1]) < 1e5;
    const meanKm2 = short ? midKm2 : (zoneKm2(ring[i + 1]) + 4 * midKm2 + zoneKm2(ring[j + 1])) / 6;
    sum += (ring[j] - ring[i]) * (meanKm2 - baseKm2);
  }
  return sum * RAD_PER_UNIT;
}

/** Whole islands come back as the same rings at every edit. Small ones are quicker measured than looked up. */
const known = new WeakMap<Ring, number>();
const REMEMBERED_FROM = 40;

function knownKm2(ring: Ring): number {
  if (ring.length < REMEMBERED_FROM) return ringKm2(ring);
  if (!known.has(ring)) known.set(ring, ringKm2(ring));
  return known.get(ring) as number;
}

/** Area on WGS 84, with edges straight in longitude and latitude as GeoJSON has them. */
export function areaKm2(shape: Shape): number {
  return shape.reduce((sum, ring) => sum + knownKm2(ring), 0);
}
