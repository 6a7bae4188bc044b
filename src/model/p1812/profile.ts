import { ZONE } from '../model.ts';
import {
  bullingtonParameter,
  DUCTING_RADIUS_KM,
  diffractionParameter,
  ductingSurfaceM,
  elevationMrad,
  medianRadiusKm,
  Path,
  type Radio,
  wavelengthM,
} from './path.ts';

/** Points from the station to the mobile, as arrays of one length. */
export interface Profile {
  /** From 0, rising. */
  readonly distanceKm: ArrayLike<number>;
  /** Above sea level. */
  readonly groundM: ArrayLike<number>;
  readonly clutterM: ArrayLike<number>;
  /** 1 sea, 3 coastal land, 4 inland. */
  readonly zone: ArrayLike<number>;
}

export interface P1812Input extends Radio {
  /** Above the ground. */
  readonly stationHeightM: number;
  /** Above the ground. */
  readonly mobileHeightM: number;
  /** Over land to the coast, along the path; 0 at sea. */
  readonly stationCoastKm: number;
  readonly mobileCoastKm: number;
  readonly profile: Profile;
}

type At = (point: number) => number;

/** The greatest value among the points, and the last point that has it. */
function peak(first: number, last: number, valueAt: At): { value: number; point: number } {
  const best = { value: -Infinity, point: first };
  for (let point = first; point <= last; point++) {
    const value = valueAt(point);
    if (value >= best.value) {
      best.value = value;
      best.point = point;
    }
  }
  return best;
}

function measureZones(path: Path, { distanceKm: km, zone }: Profile): void {
  let [seaKm, landKm, inlandKm] = [0, 0, 0];
  for (let i = 0; i < km.length; i++) {
    const stretchKm = (km[Math.min(i + 1, km.length - 1)] - km[Math.max(i - 1, 0)]) / 2;
    seaKm += zone[i] === ZONE.sea ? stretchKm : 0;
    landKm = zone[i] === ZONE.sea ? 0 : landKm + stretchKm;
    inlandKm = zone[i] === ZONE.inland ? inlandKm + stretchKm : 0;
    path.longestLandKm = Math.max(path.longestLandKm, landKm);
    path.longestInlandKm = Math.max(path.longestInlandKm, inlandKm);
  }
  path.seaShare = Math.min(1, seaKm / path.distanceKm);
}

/** Reads a profile point by point, as the Recommendation has it. */
export function analyseProfile(input: P1812Input): Path {
  const { distanceKm: km, groundM, clutterM } = input.profile;
  const last = km.length - 1;
  const d = km[last];
  const radiusKm = medianRadiusKm(input);
  const lambdaM = wavelengthM(input);
  const inner = (valueAt: At): ReturnType<typeof peak> => peak(1, last - 1, valueAt);
  const aboveRay =
    (heightM: At, fromM: number, toM: number, earthKm: number): At =>
    (i) =>
      heightM(i) + (500 * km[i] * (d - km[i])) / earthKm - (fromM * (d - km[i]) + toM * km[i]) / d;
  const slopes = (aboveM: At): [number, number] => [
    inner((i) => aboveM(i) / km[i]).value,
    inner((i) => aboveM(i) / (d - km[i])).value,
  ];
  const sharpest = (aboveM: At): ReturnType<typeof peak> =>
    inner((i) => diffractionParameter(aboveM(i), km[i], d, lambdaM));
  const knifeEdge = (aboveM: At): number => {
    const [fromStation, fromMobile] = slopes(aboveM);
    return fromStation < 0 ? sharpest(aboveM).value : bullingtonParameter(fromStation, fromMobile, d, lambdaM);
  };

  const path = new Path();
  const { station, mobile } = path;
  path.distanceKm = d;
  Object.assign(station, {
    groundM: groundM[0],
    aboveSeaM: groundM[0] + input.stationHeightM,
    coastKm: input.stationCoastKm,
  });
  Object.assign(mobile, {
    groundM: groundM[last],
    aboveSeaM: groundM[last] + input.mobileHeightM,
    coastKm: input.mobileCoastKm,
  });
  measureZones(path, input.profile);

  // Horizons, (73) to (81). The station's is searched from the far end, so that a tie goes to the first point.
  const ground: At = (i) => groundM[i];
  const ahead = inner((i) => elevationMrad(groundM[last - i] - station.aboveSeaM, km[last - i], radiusKm));
  const behind = inner((i) => elevationMrad(groundM[i] - mobile.aboveSeaM, d - km[i], radiusKm));
  const directMrad = elevationMrad(mobile.aboveSeaM - station.aboveSeaM, d, radiusKm);
  const beyondHorizon = ahead.value > directMrad;
  const near = beyondHorizon
    ? last - ahead.point
    : sharpest(aboveRay(ground, station.aboveSeaM, mobile.aboveSeaM, radiusKm)).point;
  const far = beyondHorizon ? behind.point : near;
  station.horizonMrad = beyondHorizon ? ahead.value : directMrad;
  mobile.horizonMrad = beyondHorizon ? behind.value : elevationMrad(station.aboveSeaM - mobile.aboveSeaM, d, radiusKm);
  station.horizonKm = km[near];
  mobile.horizonKm = d - km[far];

  let [v1, v2] = [0, 0];
  for (let i = 1; i <= last; i++) {
    v1 += (km[i] - km[i - 1]) * (groundM[i] + groundM[i - 1]);
    v2 += (km[i] - km[i - 1]) * (groundM[i] * (2 * km[i] + km[i - 1]) + groundM[i - 1] * (km[i] + 2 * km[i - 1]));
  }
  path.fitSurface(v1, v2);
  const obstruction = aboveRay(ground, station.aboveSeaM, mobile.aboveSeaM, Infinity);
  path.lowerSurface(inner(obstruction).value, ...slopes(obstruction));
  const roughness = aboveRay(ground, ductingSurfaceM(station), ductingSurfaceM(mobile), Infinity);
  path.roughnessM = peak(near, far, roughness).value;

  for (const [edges, earthKm] of [
    [path.median, radiusKm],
    [path.ducting, DUCTING_RADIUS_KM],
  ] as const) {
    edges.terrain = knifeEdge(aboveRay((i) => groundM[i] + clutterM[i], station.aboveSeaM, mobile.aboveSeaM, earthKm));
    edges.smoothEarth = knifeEdge(aboveRay(() => 0, station.diffractionHeightM, mobile.diffractionHeightM, earthKm));
  }
  return path;
}
