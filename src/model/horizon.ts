export const EARTH_RADIUS_KM = 6370;
/** Choi et al., (2-2). */
export const STANDARD_K_FACTOR = 4 / 3;
export const KM_PER_NAUTICAL_MILE = 1.852;

/** Distance at which two antennas lose sight of each other over the sea. Choi et al., (2-3); with k = 1, (2-1). */
export function horizonKm(stationHeightM: number, mobileHeightM: number, kFactor = STANDARD_K_FACTOR): number {
  return (
    Math.sqrt(2 * kFactor * EARTH_RADIUS_KM) * (Math.sqrt(stationHeightM / 1000) + Math.sqrt(mobileHeightM / 1000))
  );
}

/** The inverse of `horizonKm`. Choi et al., (4-2), with the constant of (2-3). */
export function heightForHorizonM(rangeKm: number, mobileHeightM: number, kFactor = STANDARD_K_FACTOR): number {
  return 1000 * Math.max(0, rangeKm / Math.sqrt(2 * kFactor * EARTH_RADIUS_KM) - Math.sqrt(mobileHeightM / 1000)) ** 2;
}

/** Height of the Earth's bulge above the chord, at a point between two ends. */
export function bulgeM(fromStationKm: number, fromMobileKm: number, kFactor: number): number {
  return (500 * fromStationKm * fromMobileKm) / (kFactor * EARTH_RADIUS_KM);
}

/** Radius of GMDSS Sea Area A1: 2.5 (√H + √h) nautical miles, with the ship's antenna at 4 m. */
export function seaAreaA1Km(stationHeightM: number): number {
  return 2.5 * (Math.sqrt(stationHeightM) + Math.sqrt(4)) * KM_PER_NAUTICAL_MILE;
}

/** How far below the horizontal a ray leaves for a ship, or for the sea's horizon if the ship lies beyond it. */
export function depressionDeg(stationM: number, mobileM: number, distanceKm: number, kFactor: number): number {
  const radiusKm = kFactor * EARTH_RADIUS_KM;
  const toHorizonRad = Math.sqrt(stationM / (500 * radiusKm));
  const isHidden = distanceKm > horizonKm(stationM, mobileM, kFactor);
  const slope = isHidden ? toHorizonRad : (stationM - mobileM) / (1000 * distanceKm) + distanceKm / (2 * radiusKm);
  return (Math.atan(slope) * 180) / Math.PI;
}
