export const LIGHT_KM_PER_US = 0.299792458;

export function dbmOf(powerW: number): number {
  return 30 + 10 * Math.log10(powerW);
}

/** Between isotropic antennas. */
export function freeSpaceLossDb(frequencyMhz: number, distanceKm: number): number {
  return 20 * Math.log10((4 * Math.PI * distanceKm * frequencyMhz) / LIGHT_KM_PER_US);
}

/** Radius of the first Fresnel zone at a point between two ends. */
export function fresnelRadiusM(frequencyMhz: number, fromStationKm: number, fromMobileKm: number): number {
  return (
    1000 * Math.sqrt(((LIGHT_KM_PER_US / frequencyMhz) * fromStationKm * fromMobileKm) / (fromStationKm + fromMobileKm))
  );
}

export interface Sector {
  readonly azimuthDeg: number;
  /** Between the half-power points. */
  readonly beamwidthDeg: number;
  readonly frontToBackDb: number;
}

/** How far a sector's gain on a bearing is below that on boresight: the parabolic pattern usual in 3GPP studies. */
export function patternLossDb(sector: Sector | undefined, bearingDeg: number): number {
  if (!sector || sector.beamwidthDeg >= 360) return 0;
  const offDeg = Math.abs(((((bearingDeg - sector.azimuthDeg) % 360) + 540) % 360) - 180);
  return Math.min(12 * (offDeg / sector.beamwidthDeg) ** 2, sector.frontToBackDb);
}
