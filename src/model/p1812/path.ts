/** ITU-R P.1812, outdoors, for 50 % of locations. Numbers in brackets are the Recommendation's equations. */

const EARTH_RADIUS_KM = 6371;
/** The effective radius exceeded for β0 % of the time. (7b) */
export const DUCTING_RADIUS_KM = 3 * EARTH_RADIUS_KM;

/** What stays the same for every path from a station. */
export interface Radio {
  readonly frequencyMhz: number;
  /** The loss is not exceeded for this share of the time, 1 to 50. */
  readonly timePct: number;
  readonly polarization: 'vertical' | 'horizontal';
  readonly midLatitudeDeg: number;
  /** Fall in refractivity through the lowest kilometre, in N-units. */
  readonly deltaN: number;
  /** Refractivity at sea level, in N-units. */
  readonly n0: number;
}

/** (7a) */
export function medianRadiusKm(radio: Radio): number {
  return (EARTH_RADIUS_KM * 157) / (157 - radio.deltaN);
}

export function wavelengthM(radio: Radio): number {
  return 299.8 / radio.frequencyMhz;
}

/** One end of a path. */
export class Terminal {
  aboveSeaM = 0;
  groundM = 0;
  coastKm = 0;
  horizonKm = 0;
  horizonMrad = 0;
  /** The least-squares line through the profile, at this end. (85), (86) */
  surfaceM = 0;
  /** Above the smooth surface of the diffraction model. (89) */
  diffractionHeightM = 0;
}

/** Diffraction parameters ν of Bullington's knife edge for one Earth radius. */
export class KnifeEdges {
  terrain = 0;
  smoothEarth = 0;
}

/** All that the loss needs to know of a profile. It is mutable so that a sweep can fill one many times. */
export class Path {
  distanceKm = 0;
  seaShare = 0;
  longestLandKm = 0;
  longestInlandKm = 0;
  /** Greatest height above the smooth surface between the horizons. (93) */
  roughnessM = 0;
  readonly station = new Terminal();
  readonly mobile = new Terminal();
  readonly median = new KnifeEdges();
  readonly ducting = new KnifeEdges();

  /** (85), (86), from the sums (83) and (84). */
  fitSurface(v1: number, v2: number): void {
    const d = this.distanceKm;
    this.station.surfaceM = (2 * v1 * d - v2) / (d * d);
    this.mobile.surfaceM = (v2 - v1 * d) / (d * d);
  }

  /** (88), (89), from the highest obstruction above the direct ray and its steepest slopes from each end. (87) */
  lowerSurface(obstructionM: number, stationSlope: number, mobileSlope: number): void {
    const { station, mobile } = this;
    const dropM = obstructionM > 0 ? obstructionM / (stationSlope + mobileSlope) : 0;
    station.diffractionHeightM = station.aboveSeaM - Math.min(station.groundM, station.surfaceM - dropM * stationSlope);
    mobile.diffractionHeightM = mobile.aboveSeaM - Math.min(mobile.groundM, mobile.surfaceM - dropM * mobileSlope);
  }
}

/** The smooth surface of the ducting model at one end. (90) */
export function ductingSurfaceM(end: Terminal): number {
  return Math.min(end.surfaceM, end.groundM);
}

/** Elevation of a point over a curved Earth. (75) */
export function elevationMrad(riseM: number, distanceKm: number, radiusKm: number): number {
  return 1000 * Math.atan(riseM / (1000 * distanceKm) - distanceKm / (2 * radiusKm));
}

/** ν of a point that stands `aboveRayM` above the direct ray. (15) */
export function diffractionParameter(aboveRayM: number, atKm: number, pathKm: number, lambdaM: number): number {
  return aboveRayM * Math.sqrt((0.002 * pathKm) / (lambdaM * atKm * (pathKm - atKm)));
}

/** ν where the two horizon rays meet. Slopes are in m/km, each measured above the direct ray. (18), (19) */
export function bullingtonParameter(
  stationSlope: number,
  mobileSlope: number,
  pathKm: number,
  lambdaM: number,
): number {
  return Math.sqrt(Math.max(0, (0.002 * pathKm * stationSlope * mobileSlope) / lambdaM));
}
