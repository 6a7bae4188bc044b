import { ductingSurfaceM, medianRadiusKm, type Path, type Radio, type Terminal } from './path.ts';

const { log10, sqrt, exp, min } = Math;

/** τ (3) */
function inlandFactor(path: Path): number {
  return path.longestInlandKm > 0 ? 1 - exp(-0.000412 * path.longestInlandKm ** 2.41) : 0;
}

/** β0, the share of the time for which the lowest 100 m of air bend rays strongly. (2) to (5) */
export function anomalousTimePct(radio: Radio, path: Path): number {
  const tau = inlandFactor(path);
  const mu1 = min(1, (10 ** (-path.longestLandKm / (16 - 6.6 * tau)) + 10 ** (-5 * (0.496 + 0.354 * tau))) ** 0.2);
  const latDeg = Math.abs(radio.midLatitudeDeg);
  return latDeg <= 70 ? 10 ** (1.67 - 0.015 * latDeg) * mu1 ** (0.065 + 0.0176 * latDeg) : 4.17 * mu1 ** 1.3;
}

/** Site shielding (48) and the coupling into ducts over the sea (49), at one end. */
function terminalDb(ghz: number, path: Path, end: Terminal): number {
  const shieldMrad = end.horizonMrad - 0.1 * end.horizonKm;
  const shieldingDb =
    shieldMrad > 0
      ? 20 * log10(1 + 0.361 * shieldMrad * sqrt(ghz * end.horizonKm)) + 0.264 * shieldMrad * Math.cbrt(ghz)
      : 0;
  const couples = path.seaShare >= 0.75 && end.coastKm <= end.horizonKm && end.coastKm <= 5;
  return (
    shieldingDb + (couples ? -3 * exp(-0.25 * end.coastKm ** 2) * (1 + Math.tanh(0.07 * (50 - end.aboveSeaM))) : 0)
  );
}

/** (53) to (56) */
function timeVariabilityDb(radio: Radio, path: Path, anomalousPct: number): number {
  const { distanceKm: d, station, mobile, roughnessM } = path;
  const tau = inlandFactor(path);
  const alpha = tau > 0 ? Math.max(-3.4, -0.6 - 3.5e-9 * d ** 3.1 * tau) : -0.6;
  const heights = sqrt(station.aboveSeaM - ductingSurfaceM(station)) + sqrt(mobile.aboveSeaM - ductingSurfaceM(mobile));
  const logMu2 = min(0, alpha * log10((500 * d * d) / (medianRadiusKm(radio) * heights ** 2)));
  const betweenHorizonsKm = min(d - station.horizonKm - mobile.horizonKm, 40);
  const logMu3 = roughnessM > 10 ? -4.6e-5 * (roughnessM - 10) * (43 + 6 * betweenHorizonsKm) * Math.LOG10E : 0;
  const logBeta = log10(anomalousPct) + logMu2 + logMu3;
  const gamma =
    1.076 * (2.0058 - logBeta) ** -1.012 * exp(-(9.51 - 4.8 * logBeta + 0.198 * logBeta ** 2) * 1e-6 * d ** 1.13);
  const logRatio = log10(radio.timePct) - logBeta;
  return -12 + (1.2 + 0.0037 * d) * logRatio + 12 * exp(Math.LN10 * logRatio * gamma);
}

/** Loss by ducting and layer reflection, (46); or Infinity, sooner, where it is sure to exceed `rivalDb`. */
export function ductingDb(radio: Radio, path: Path, anomalousPct: number, rivalDb: number): number {
  const { station, mobile } = path;
  const ghz = radio.frequencyMhz / 1000;
  const radiusKm = medianRadiusKm(radio);
  const longWaveDb = ghz < 0.5 ? 45.375 - 137 * ghz + 92.5 * ghz * ghz : 0;
  const couplingDb =
    102.45 +
    20 * log10(ghz * (station.horizonKm + mobile.horizonKm)) +
    longWaveDb +
    terminalDb(ghz, path, station) +
    terminalDb(ghz, path, mobile);
  const angleMrad =
    (1000 * path.distanceKm) / radiusKm +
    min(station.horizonMrad, 0.1 * station.horizonKm) +
    min(mobile.horizonMrad, 0.1 * mobile.horizonKm);
  const fixedDb = couplingDb + 5e-5 * radiusKm * Math.cbrt(ghz) * angleMrad;
  // From β0 % of the time upward, (53) is never negative.
  if (radio.timePct >= anomalousPct && fixedDb > rivalDb) return Infinity;
  return fixedDb + timeVariabilityDb(radio, path, anomalousPct);
}
