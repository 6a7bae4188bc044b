const STEP = 1.04;

/** Whether a loss never falls with distance between two distances, so that one range says what is served. */
export function risesSteadily(lossDb: (distanceKm: number) => number, fromKm: number, toKm: number): boolean {
  for (let km = fromKm, lastDb = 0; km < toKm; km *= STEP) {
    const db = lossDb(km);
    if (db < lastDb) return false;
    lastDb = db;
  }
  return true;
}
