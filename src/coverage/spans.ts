/** A stretch of distances along one bearing. */
export type Span = readonly [fromKm: number, toKm: number];

export const NEAREST_KM = 0.01;
const FURTHEST_KM = 3000;
const STEP = 1.02;
const PRECISION_KM = 1e-5;

/** The distances at which a margin that may rise and fall is tried. A gap narrower than 2 % of its distance can be missed. */
export const TRIED_KM = Float64Array.from(
  { length: 1 + Math.ceil(Math.log(FURTHEST_KM / NEAREST_KM) / Math.log(STEP)) },
  (_, i) => Math.min(FURTHEST_KM, NEAREST_KM * STEP ** i),
);

/** Where `holds` stops holding between two distances, on the side on which it still does. */
export function edgeKm(
  holds: (distanceKm: number) => boolean,
  insideKm: number,
  outsideKm: number,
  precisionKm = PRECISION_KM,
): number {
  let [inKm, outKm] = [insideKm, outsideKm];
  while (Math.abs(outKm - inKm) > precisionKm) {
    const midKm = (inKm + outKm) / 2;
    if (holds(midKm)) inKm = midKm;
    else outKm = midKm;
  }
  return inKm;
}

/** Every stretch over which `holds` holds, the nearest first. */
export function spansWhere(holds: (distanceKm: number) => boolean): Span[] {
  const spans: Span[] = [];
  let fromKm: number | undefined;
  TRIED_KM.forEach((km, i) => {
    if (holds(km) === (fromKm !== undefined)) return;
    if (fromKm === undefined) fromKm = i === 0 ? 0 : edgeKm(holds, km, TRIED_KM[i - 1]);
    else {
      spans.push([fromKm, edgeKm(holds, TRIED_KM[i - 1], km)]);
      fromKm = undefined;
    }
  });
  return fromKm === undefined ? spans : [...spans, [fromKm, FURTHEST_KM]];
}
