import { bullingtonParameter, diffractionParameter } from './path.ts';

/** Where a smooth Earth comes nearest to blocking a ray that clears it, in Fresnel radii. */
export function smoothSharpestKm(fromM: number, toM: number, pathKm: number, radiusKm: number): number {
  const bulgeM = (500 * pathKm * pathKm) / radiusKm;
  // With u running from −1 to 1 along the path, dν/du = 0 at the middle root of u³ − p·u + q.
  const p = 1 + (2 * (fromM + toM)) / bulgeM;
  const q = (2 * (fromM - toM)) / bulgeM;
  const u = 2 * Math.sqrt(p / 3) * Math.sin(Math.asin(((1.5 * q) / p) * Math.sqrt(3 / p)) / 3);
  return Math.max(1e-9, Math.min(1 - 1e-9, (1 + u) / 2)) * pathKm;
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
