/** Hills guessed from the coastline alone, for land that has no terrain. They rise evenly from the shore to one height. */

export const USUAL_HILLS_M = 200;
const USUAL_SLOPE = 0.12;

/** In metres a metre. Higher country is steeper too, as from downland to fjords. */
const hillSlope = (hillsM: number): number => USUAL_SLOPE * Math.sqrt(hillsM / USUAL_HILLS_M);

/** How far inland the hills reach their full height. */
export const hillRiseKm = (hillsM: number): number => hillsM / hillSlope(hillsM) / 1000;

/** The height of each cell of a sea mask, from its distance to the sea by a chamfer in two passes. */
export function hillsOn(
  isSea: Uint8Array,
  columns: number,
  cellKm: readonly [east: number, north: number],
  hillsM: number,
): Float32Array {
  const [east, north] = cellKm.map((km) => 1000 * km * hillSlope(hillsM));
  const diagonal = Math.hypot(east, north);
  // The shore lies about half a cell short of the nearest point at sea.
  const seaM = -Math.min(east, north) / 2;
  const heightsM = new Float32Array(isSea.length);
  for (let i = 0; i < isSea.length; i++) heightsM[i] = isSea[i] ? seaM : hillsM;
  for (const way of [1, -1]) {
    const before = way * columns;
    const last = isSea.length - columns - 2;
    for (let i = way > 0 ? columns + 1 : last; i > columns && i <= last; i += way) {
      if (isSea[i]) continue;
      const acrossM = Math.min(heightsM[i - before - 1], heightsM[i - before + 1]) + diagonal;
      heightsM[i] = Math.min(heightsM[i], heightsM[i - way] + east, heightsM[i - before] + north, acrossM);
    }
  }
  return heightsM;
}

/** Within this of the station's own shore, the hills are held down. */
const NEAR_SHORE_KM = 2.5;
/** To this share of the antenna's height, which leaves its rays to the sea clear of them. */
const NEAR_SHARE = 0.5;

/** The greatest height of estimated hills at each distance from a station, so that it is never buried or walled in. */
export function hillCeiling(antennaM: number, shoreKm: number, hillsM: number): (distanceKm: number) => number {
  const risePerKmM = 1000 * hillSlope(hillsM);
  return (distanceKm) => NEAR_SHARE * antennaM + risePerKmM * Math.max(0, distanceKm - shoreKm - NEAR_SHORE_KM);
}
