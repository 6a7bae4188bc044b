import { pathLossDb } from './combine.ts';
import { DUCTING_RADIUS_KM, elevationMrad, medianRadiusKm, Path, type Radio, wavelengthM } from './path.ts';
import { smoothHorizonKm, smoothKnifeEdge, smoothSharpestKm } from './smooth.ts';

const MAX_PATH_KM = 3000;
const MIN_PATH_KM = 0.01;

/** The loss when the whole path is sea, in closed form. Heights are above the sea. */
export function openSeaLossDb(radio: Radio, stationM: number, mobileM: number, distanceKm: number): number {
  const radiusKm = medianRadiusKm(radio);
  const path = new Path();
  path.distanceKm = distanceKm;
  path.seaShare = 1;
  const inSight = smoothHorizonKm(stationM, radiusKm) + smoothHorizonKm(mobileM, radiusKm) > distanceKm;
  for (const [end, ownM, otherM] of [
    [path.station, stationM, mobileM],
    [path.mobile, mobileM, stationM],
  ] as const) {
    end.aboveSeaM = end.diffractionHeightM = ownM;
    end.horizonKm = inSight ? smoothSharpestKm(ownM, otherM, distanceKm, radiusKm) : smoothHorizonKm(ownM, radiusKm);
    end.horizonMrad = inSight
      ? elevationMrad(otherM - ownM, distanceKm, radiusKm)
      : elevationMrad(-ownM, end.horizonKm, radiusKm);
  }
  for (const [edges, earthKm] of [
    [path.median, radiusKm],
    [path.ducting, DUCTING_RADIUS_KM],
  ] as const) {
    edges.terrain = edges.smoothEarth = smoothKnifeEdge(stationM, mobileM, distanceKm, earthKm, wavelengthM(radio));
  }
  return pathLossDb(radio, path);
}

/** The distance at which the loss over open sea first passes `lossDb`. */
export function openSeaRangeKm(radio: Radio, stationM: number, mobileM: number, lossDb: number): number {
  const reaches = (distanceKm: number): boolean => openSeaLossDb(radio, stationM, mobileM, distanceKm) <= lossDb;
  let [nearKm, farKm] = [0, MIN_PATH_KM];
  while (reaches(farKm)) {
    if (farKm === MAX_PATH_KM) return farKm;
    [nearKm, farKm] = [farKm, Math.min(MAX_PATH_KM, farKm * (farKm < 10 ? 4 : 1.2))];
  }
  while (nearKm > 0 && farKm - nearKm > 1e-5) {
    const midKm = (nearKm + farKm) / 2;
    if (reaches(midKm)) nearKm = midKm;
    else farKm = midKm;
  }
  return nearKm;
}
