/** How far an antenna's gain in each direction is below its peak. */
export interface Antenna {
  /** Of the main lobe. Undefined if the antenna is the same all round. */
  readonly azimuthDeg: number | undefined;
  /** Between the half-power points. */
  readonly beamwidthDeg: number;
  /** Its gain does not depend on the angle below the horizontal. */
  readonly isFlat: boolean;
  lossDb(bearingDeg: number, downDeg: number): number;
}

export interface Sector {
  readonly azimuthDeg: number;
  readonly beamwidthDeg: number;
  readonly frontToBackDb: number;
}

/** The parabolic pattern usual in 3GPP studies. */
export function idealAntenna(sector: Sector | undefined): Antenna {
  if (!sector || sector.beamwidthDeg >= 360)
    return { azimuthDeg: undefined, beamwidthDeg: 360, isFlat: true, lossDb: () => 0 };
  const { azimuthDeg, beamwidthDeg, frontToBackDb } = sector;
  return {
    azimuthDeg,
    beamwidthDeg,
    isFlat: true,
    lossDb(bearingDeg) {
      const offDeg = Math.abs(((((bearingDeg - azimuthDeg) % 360) + 540) % 360) - 180);
      return Math.min(12 * (offDeg / beamwidthDeg) ** 2, frontToBackDb);
    },
  };
}
