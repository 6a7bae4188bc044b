import { destination as sphericalDestination } from '@turf/turf';
import geographiclib from 'geographiclib-geodesic';
import type { LonLat } from './shape.ts';

export const RAD_PER_DEG = Math.PI / 180;
export const EQUATOR_RADIUS_KM = 6378.137;
const FLATTENING = 1 / 298.257223563;
export const ECCENTRICITY_SQ = FLATTENING * (2 - FLATTENING);
const POLE_RADIUS_KM = EQUATOR_RADIUS_KM * (1 - FLATTENING);

/** Length of a degree along a great circle of the mean sphere, for estimates. */
export const KM_PER_DEG = 111.195;

/**
 * The end of a geodesic on WGS 84. Turf is spherical, so it is given the matching arc on Bessel's auxiliary
 * sphere, with the series of Vincenty's direct solution. The longitude runs on past ±180°.
 */
export function destination([lonDeg, latDeg]: LonLat, bearingDeg: number, distanceKm: number): LonLat {
  const reducedLat = Math.atan((1 - FLATTENING) * Math.tan(latDeg * RAD_PER_DEG));
  const arcFromEquator = Math.atan2(Math.tan(reducedLat), Math.cos(bearingDeg * RAD_PER_DEG));
  const sinAzimuth = Math.cos(reducedLat) * Math.sin(bearingDeg * RAD_PER_DEG);
  const cosSqAzimuth = 1 - sinAzimuth ** 2;
  const uSq = (cosSqAzimuth * ECCENTRICITY_SQ) / (1 - ECCENTRICITY_SQ);
  const a = 1 + (uSq / 16384) * (4096 + uSq * (-768 + uSq * (320 - 175 * uSq)));
  const b = (uSq / 1024) * (256 + uSq * (-128 + uSq * (74 - 47 * uSq)));
  const c = (FLATTENING / 16) * cosSqAzimuth * (4 + FLATTENING * (4 - 3 * cosSqAzimuth));
  const plainArc = distanceKm / (POLE_RADIUS_KM * a);
  let arc = plainArc;
  let cosMid = 0;
  for (let step = 0; step < 3; step++) {
    cosMid = Math.cos(2 * arcFromEquator + arc);
    arc = plainArc + b * Math.sin(arc) * (cosMid + (b / 4) * Math.cos(arc) * (2 * cosMid ** 2 - 1));
  }
  const end = sphericalDestination([0, reducedLat / RAD_PER_DEG], arc, bearingDeg, { units: 'radians' });
  const [sphereLonDeg, endReducedLatDeg] = end.geometry.coordinates;
  const lag = (1 - c) * FLATTENING * sinAzimuth * (arc + c * Math.sin(arc) * cosMid);
  return [
    lonDeg + sphereLonDeg - lag / RAD_PER_DEG,
    Math.atan(Math.tan(endReducedLatDeg * RAD_PER_DEG) / (1 - FLATTENING)) / RAD_PER_DEG,
  ];
}

export interface Course {
  readonly distanceKm: number;
  /** From true north, 0 to 360. */
  readonly bearingDeg: number;
}

/** The shortest path on WGS 84. */
export function course(from: LonLat, to: LonLat): Course {
  const { s12 = 0, azi1 = 0 } = geographiclib.Geodesic.WGS84.Inverse(from[1], from[0], to[1], to[0]);
  return { distanceKm: s12 / 1000, bearingDeg: (azi1 + 360) % 360 };
}

/** Length of a degree of longitude and of latitude at a latitude. */
export function kmPerDegAt(latDeg: number): readonly [number, number] {
  const w = 1 - ECCENTRICITY_SQ * Math.sin(latDeg * RAD_PER_DEG) ** 2;
  const normalKm = EQUATOR_RADIUS_KM / Math.sqrt(w);
  return [
    normalKm * Math.cos(latDeg * RAD_PER_DEG) * RAD_PER_DEG,
    ((normalKm * (1 - ECCENTRICITY_SQ)) / w) * RAD_PER_DEG,
  ];
}

/** Distance on the mean sphere: quick, and within 0.6 % of the true one. */
export function roughKm([lonA, latA]: LonLat, [lonB, latB]: LonLat): number {
  const haversine = (deg: number): number => Math.sin((deg * RAD_PER_DEG) / 2) ** 2;
  const h =
    haversine(latB - latA) + Math.cos(latA * RAD_PER_DEG) * Math.cos(latB * RAD_PER_DEG) * haversine(lonB - lonA);
  return (2 * Math.asin(Math.min(1, Math.sqrt(h))) * KM_PER_DEG) / RAD_PER_DEG;
}
