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
