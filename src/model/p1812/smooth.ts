import { bullingtonParameter, diffractionParameter } from './path.ts';

/** Where a smooth Earth comes nearest to blocking a ray that clears it, in Fresnel radii: Newton's method on dν/dx = 0. */
export function smoothSharpestKm(fromM: number, toM: number, pathKm: number, radiusKm: number): number {
  const bulgeM = (500 * pathKm * pathKm) / radiusKm;
  // With t the share of the path, the root is that of bulge·t(1−t)(1−2t) + from·(1−t) − to·t.
  let t = fromM / (fromM + toM);
  for (let step = 0; step < 5; step++) {
    const value = bulgeM * t * (1 - t) * (1 - 2 * t) + fromM * (1 - t) - toM * t;
    t -= value / (bulgeM * (1 - 6 * t + 6 * t * t) - fromM - toM);
  }
  return Math.max(1e-9, Math.min(1 - 1e-9, t)) * pathKm;
}

/** Distance to the horizon from a height above a smooth Earth. */
export function smoothHorizonKm(heightM: number, radiusKm: number): number {
  return Math.sqrt((heightM * radiusKm) / 500);
}

/** ν of Bullington's knife edge for a smooth Earth: the limit of a profile with ever more points. */
export function smoothKnifeEdge(fromM: number, toM: number, pathKm: number, radiusKm: number, lambdaM: number): number {
  const curve = 500 / radiusKm;
  const fromKm = smoothHorizonKm(fromM, radiusKm);
  const toKm = smoothHorizonKm(toM, radiusKm);
  const slope = (toM - fromM) / pathKm;
  if (fromKm + toKm <= pathKm) {
    return bullingtonParameter(
      curve * (pathKm - 2 * fromKm) - slope,
      curve * (pathKm - 2 * toKm) + slope,
      pathKm,
      lambdaM,
    );
  }
  const atKm = smoothSharpestKm(fromM, toM, pathKm, radiusKm);
  return diffractionParameter(curve * atKm * (pathKm - atKm) - fromM - slope * atKm, atKm, pathKm, lambdaM);
}
