import { type Diffraction, decibels, diffractedDb } from './diffraction.ts';
import type { Path } from './path.ts';
import { clamp, type Wave } from './radio.ts';

/** The coefficients of the five curves of the frequency gain. */
const QUARTIC = [25, 80, 177, 395, 705];
const QUADRATIC = [24, 45, 68, 80, 105];
/** Scatter is worked out at this distance past the horizons, and at twice it. */
const BEYOND_M = 200_000;

function curvesDb(efficiency: number, height: number): number {
  const at = clamp(efficiency, 1, 5) - 1;
  const lower = at | 0;
  const inverse = 1 / (height * height);
  const lowerDb = decibels(1 + inverse * (QUARTIC[lower] * inverse + QUADRATIC[lower]));
  if (at === lower) return lowerDb;
  return (
    lowerDb + (at - lower) * (decibels(1 + inverse * (QUARTIC[lower + 1] * inverse + QUADRATIC[lower + 1])) - lowerDb)
  );
}

/** What low antennas lose. NaN where both are too low for scatter to be defined. */
function frequencyGainDb({ perM }: Wave, path: Path, distanceM: number): number {
  const { station, mobile, refractivity } = path;
  const angleRad = station.horizonRad + mobile.horizonRad + distanceM / path.radiusM;
  const near = 2 * perM * angleRad * station.effectiveM;
  const far = 2 * perM * angleRad * mobile.effectiveM;
  if (near < 0.2 && far < 0.2) return Number.NaN;
  const offsetM = Math.abs(station.horizonM - mobile.horizonM);
  const symmetry = (distanceM - offsetM) / (distanceM + offsetM);
  const heights = station.horizonM >= mobile.horizonM ? far / near : near / far;
  const crossingM = ((distanceM * distanceM - offsetM * offsetM) * angleRad) / (4 * distanceM);
  const air = 0.031 - 0.00232 * refractivity + 5.67e-6 * refractivity * refractivity;
  const lofty = Math.min(1.7, crossingM / 8000);
  const cubed = lofty * lofty * lofty;
  const efficiency = (crossingM / 1755.6) * (1 + air * Math.exp(-cubed * cubed));
  const meanDb = (curvesDb(efficiency, near) + curvesDb(efficiency, far)) / 2;
  const skewDb =
    6 *
    (0.6 - Math.log10(Math.max(efficiency, 1))) *
    Math.log10(Math.max(0.1, symmetry)) *
    Math.log10(clamp(heights / symmetry, 0.1, 10));
  const gainDb = Math.max(0, meanDb + Math.min(meanDb, skewDb));
  if (efficiency >= 1) return gainDb;
  const low = ((1 + Math.SQRT2 / near) * (1 + Math.SQRT2 / far)) ** 2;
  return efficiency * gainDb + (1 - efficiency) * decibels((low * (near + far)) / (near + far + 2 * Math.SQRT2));
}

/** From the product of the scatter angle and the distance. */
function spreadingDb(arcM: number): number {
  if (arcM <= 10_000) return 133.4 + 0.000332 * arcM - decibels(arcM);
  if (arcM <= 70_000) return 104.6 + 0.000212 * arcM - decibels(arcM) / 4;
  return 71.8 + 0.000157 * arcM + decibels(arcM) / 2;
}

function scatteredDb({ frequencyMhz }: Wave, path: Path, distanceM: number): number {
  const angleRad = path.bendRad + distanceM / path.radiusM;
  const arcM = angleRad * distanceM;
  const airDb = 0.1 * (path.refractivity - 301) * Math.exp(-arcM / 40_000);
  return spreadingDb(arcM) + decibels(frequencyMhz * (angleRad * angleRad) ** 2) - airDb;
}

/** Scatter never takes over from diffraction nearer than this. */
export function scatterFromM({ frequencyMhz }: Wave, { sightM, horizonsM }: Path, { scaleM }: Diffraction): number {
  return Math.max(sightM, horizonsM + 1.088 * scaleM * Math.log(frequencyMhz));
}

/** The attenuation far past the horizon: the diffraction line, until the flatter line of troposcatter crosses it. */
export function beyondSight(wave: Wave, path: Path, line: Diffraction): (distanceM: number) => number {
  const nearM = path.horizonsM + BEYOND_M;
  const farGainDb = frequencyGainDb(wave, path, nearM + BEYOND_M);
  const ownGainDb = farGainDb > 15 ? farGainDb : frequencyGainDb(wave, path, nearM);
  if (Number.isNaN(farGainDb + ownGainDb)) return (distanceM) => diffractedDb(line, distanceM);
  const nearDb = scatteredDb(wave, path, nearM) + (ownGainDb > 15 ? farGainDb : ownGainDb);
  const dbPerM = (scatteredDb(wave, path, nearM + BEYOND_M) + farGainDb - nearDb) / BEYOND_M;
  const crossM = (nearDb - line.atZeroDb - dbPerM * nearM) / (line.dbPerM - dbPerM);
  const fromM = Math.max(scatterFromM(wave, path, line), crossM);
  return (distanceM) => diffractedDb(line, Math.min(distanceM, fromM)) + dbPerM * Math.max(0, distanceM - fromM);
}
