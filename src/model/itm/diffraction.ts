import type { End, Path } from './path.ts';
import type { Wave } from './radio.ts';

/** The attenuation by diffraction, which the model takes to be a straight line in distance. */
export interface Diffraction {
  readonly atZeroDb: number;
  readonly dbPerM: number;
  /** The distance over which diffraction round the Earth sets in. */
  readonly scaleM: number;
  /** A horizon is so sharp that its admittance passes 1, which the rounded Earth was never meant for. */
  readonly isSharp: boolean;
}

export const diffractedDb = ({ atZeroDb, dbPerM }: Diffraction, distanceM: number): number =>
  atZeroDb + dbPerM * distanceM;

/** Faster than `Math.log10`. */
export const decibels = (ratio: number): number => 10 * Math.LOG10E * Math.log(ratio);

/** From the square of the Fresnel-Kirchhoff parameter. */
const knifeEdgeDb = (squared: number): number =>
  squared < 5.76 ? 6.02 + 9.11 * Math.sqrt(squared) - 1.27 * squared : 12.953 + decibels(squared);

/** Vogler's C, K and x for an arc of rounded ground: its curvature, its surface's admittance and its scaled length. */
const curvatureOf = (radiusM: number): number => Math.cbrt((4 * 6_370_000) / (3 * radiusM));
const admittanceOf = (wave: Wave, curvature: number): number =>
  (0.017778 * curvature) / (wave.cubeRootMhz * wave.impedance.size);
const scaledLength = (wave: Wave, curvature: number, lengthM: number): number =>
  ((1.607 - admittanceOf(wave, curvature)) * curvature * curvature * wave.cubeRootMhz * lengthM) / 1000;
const curvatureBefore = ({ horizonM, effectiveM }: End): number =>
  curvatureOf((horizonM * horizonM) / (2 * effectiveM));

function heightGainDb(length: number, admittance: number): number {
  const lnLength = Math.log(Math.max(length, 1));
  const nearDb = 17.372 * lnLength - 117;
  if (length < 200) {
    const ln = Math.log(admittance);
    if (admittance < 1e-5 || -length * ln * ln * ln > 5495) return nearDb;
    return (2.5e-5 * length * length) / admittance + 8.686 * ln - 15;
  }
  const farDb = 0.05751 * length - 4.343 * lnLength;
  return length < 2000 ? farDb + 0.0134 * length * Math.exp(-0.005 * length) * (nearDb - farDb) : farDb;
}

function knifeEdgesDb({ perM }: Wave, path: Path, distanceM: number): number {
  const angleRad = path.bendRad + distanceM / path.radiusM;
  const betweenM = distanceM - path.horizonsM;
  const common = 0.0795775 * perM * angleRad * angleRad * betweenM;
  const nearM = path.station.horizonM;
  const farM = path.mobile.horizonM;
  return knifeEdgeDb((common * nearM) / (betweenM + nearM)) + knifeEdgeDb((common * farM) / (betweenM + farM));
}

/** One knife edge at the nearer horizon: the least that a blocked path can lose. 0 for a clear one. */
export function oneEdgeDb({ perM }: Wave, { station, mobile, radiusM }: Path, distanceM: number): number {
  const angleRad = station.horizonRad + mobile.horizonRad + distanceM / radiusM;
  const edgeM = Math.min(station.horizonM, mobile.horizonM);
  if (angleRad <= 0 || edgeM >= distanceM) return 0;
  return knifeEdgeDb(((perM / Math.PI) * angleRad * angleRad * edgeM * (distanceM - edgeM)) / distanceM);
}

/** Over three arcs, given the scaled length and the height gain of the two at the ends. NaN if they sum to no length. */
function roundedDb(wave: Wave, path: Path, distanceM: number, endsLength: number, endsGainDb: number): number {
  const betweenM = distanceM - path.horizonsM;
  const curvature = curvatureOf(betweenM / (path.bendRad + distanceM / path.radiusM));
  const length = endsLength + scaledLength(wave, curvature, betweenM);
  return length > 0 ? 0.05751 * length - decibels(length) - endsGainDb - 20 : Number.NaN;
}

/** The rougher the terrain, the less it is like a rounded Earth and the more like knife edges. */
function blendedDb(wave: Wave, path: Path, distanceM: number, roundDb: number): number {
  if (path.irregularityM === 0) return roundDb;
  const { station, mobile } = path;
  const heights = station.heightM * mobile.heightM;
  const siting = Math.sqrt(1 + (station.effectiveM * mobile.effectiveM - heights) / (heights + 10));
  const roughness =
    (siting + (path.bendRad * path.radiusM + path.horizonsM) / distanceM) *
    Math.min(wave.perM * path.irregularityWithinM(distanceM), 6283.2);
  const weight = 25.1 / (25.1 + Math.sqrt(roughness));
  return weight * roundDb + (1 - weight) * knifeEdgesDb(wave, path, distanceM);
}

/** The line through two distances past the horizons. It is NaN where the rounded Earth fails, unless `edgesOnly`. */
export function diffractionOver(wave: Wave, path: Path, edgesOnly = false): Diffraction {
  const { station, mobile, radiusM } = path;
  const scaleM = Math.cbrt(radiusM * radiusM) / wave.cubeRootMhz;
  const nearM = Math.max(path.sightM, path.horizonsM + 5 * scaleM);
  const farM = nearM + 10 * scaleM;
  const stationCurvature = curvatureBefore(station);
  const mobileCurvature = curvatureBefore(mobile);
  const stationLength = scaledLength(wave, stationCurvature, station.horizonM);
  const mobileLength = scaledLength(wave, mobileCurvature, mobile.horizonM);
  const gainDb =
    heightGainDb(stationLength, admittanceOf(wave, stationCurvature)) +
    heightGainDb(mobileLength, admittanceOf(wave, mobileCurvature));
  const atDb = (distanceM: number): number =>
    edgesOnly
      ? knifeEdgesDb(wave, path, distanceM)
      : blendedDb(wave, path, distanceM, roundedDb(wave, path, distanceM, stationLength + mobileLength, gainDb));
  const clutter = 1e-5 * station.heightM * mobile.heightM * wave.frequencyMhz * path.roughnessM(path.sightM);
  const nearDb = atDb(nearM);
  const dbPerM = (atDb(farM) - nearDb) / (farM - nearM);
  const atZeroDb = nearDb + Math.min(15, decibels(1 + clutter) / 2) - dbPerM * nearM;
  return { atZeroDb, dbPerM, scaleM, isSharp: admittanceOf(wave, Math.max(stationCurvature, mobileCurvature)) > 1 };
}
