import geographiclib from 'geographiclib-geodesic';
import { course, ECCENTRICITY_SQ, kmPerDegAt, RAD_PER_DEG } from './geodesy.ts';
import { type LonLat, wrapLonDeg } from './shape.ts';

/** A path between two points on WGS 84. */
export interface Leg {
  readonly lengthKm: number;
  /** The position a share of the way along. Its longitude runs on from the start's, past ±180° if need be. */
  at(share: number): LonLat;
}

export function geodesicLeg(from: LonLat, to: LonLat): Leg {
  const { Geodesic } = geographiclib;
  const { distanceKm, bearingDeg } = course(from, to);
  return {
    lengthKm: distanceKm,
    at(share) {
      const end = Geodesic.WGS84.Direct(
        from[1],
        from[0],
        bearingDeg,
        1000 * share * distanceKm,
        Geodesic.STANDARD | Geodesic.LONG_UNROLL,
      );
      return [end.lon2 as number, end.lat2 as number];
    },
  };
}

function isometricLatDeg(latDeg: number): number {
  const [sin, e] = [Math.sin(latDeg * RAD_PER_DEG), Math.sqrt(ECCENTRICITY_SQ)];
  return (Math.atanh(sin) - e * Math.atanh(e * sin)) / RAD_PER_DEG;
}

/** The line of constant bearing. */
export function rhumbLeg(from: LonLat, to: LonLat): Leg {
  const eastDeg = wrapLonDeg(to[0] - from[0]);
  const northDeg = isometricLatDeg(to[1]) - isometricLatDeg(from[1]);
  if (Math.abs(northDeg) < 1e-6) {
    return {
      lengthKm: Math.abs(eastDeg) * kmPerDegAt(from[1])[0],
      at: (share) => [from[0] + share * eastDeg, from[1]],
    };
  }
  const meridian = geodesicLeg(from, [from[0], to[1]]);
  return {
    lengthKm: meridian.lengthKm * Math.hypot(1, eastDeg / northDeg),
    at(share) {
      const [, latDeg] = meridian.at(share);
      return [from[0] + (eastDeg * (isometricLatDeg(latDeg) - isometricLatDeg(from[1]))) / northDeg, latDeg];
    },
  };
}
