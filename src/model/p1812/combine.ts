import { diffractionDb } from './diffraction.ts';
import { anomalousTimePct, ductingDb } from './ducting.ts';
import { DUCTING_RADIUS_KM, medianRadiusKm, type Path, type Radio } from './path.ts';

const { log10, exp, tanh } = Math;

/** The inverse of the normal distribution's upper tail, for a probability up to 0.5. */
function inverseNormal(probability: number): number {
  const u = Math.sqrt(-2 * Math.log(probability));
  return u - (2.515516698 + u * (0.802853 + u * 0.010328)) / (1 + u * (1.432788 + u * (0.189269 + u * 0.001308)));
}

/** (44) */
function troposcatterDb(radio: Radio, distanceKm: number, angleMrad: number): number {
  const logGhz = log10(radio.frequencyMhz / 1000);
  const frequencyDb = 25 * logGhz - 2.5 * (logGhz - log10(2)) ** 2;
  const timeDb = radio.timePct < 50 ? 10.125 * log10(50 / radio.timePct) ** 0.7 : 0;
  return 190.1 + frequencyDb + 20 * log10(distanceKm) + 0.573 * angleMrad - 0.15 * radio.n0 - timeDb;
}

/** scale · ln(e^(a/scale) + e^(b/scale)) without overflow: a soft maximum, or with a negative scale a soft minimum. */
function blendDb(aDb: number, bDb: number, scaleDb: number): number {
  return (
    (scaleDb > 0 ? Math.max(aDb, bDb) : Math.min(aDb, bDb)) +
    scaleDb * Math.log1p(exp(-Math.abs((aDb - bDb) / scaleDb)))
  );
}

/** Basic transmission loss, from all the mechanisms together. (8) to (11), (40) to (43), (57) to (69) */
export function pathLossDb(radio: Radio, path: Path, anomalousPct = anomalousTimePct(radio, path)): number {
  const { distanceKm, station, mobile } = path;
  const { timePct } = radio;
  const radiusKm = medianRadiusKm(radio);
  const angleMrad = (1000 * distanceKm) / radiusKm + station.horizonMrad + mobile.horizonMrad;

  const slantSq = distanceKm ** 2 + ((station.aboveSeaM - mobile.aboveSeaM) / 1000) ** 2;
  const freeSpaceDb = 92.4 + 10 * log10((radio.frequencyMhz / 1000) ** 2 * slantSq);
  const medianDb = diffractionDb(radio, path, path.median, radiusKm);
  let sightDb = freeSpaceDb;
  let diffractedDb = medianDb;
  let leastSightDb = freeSpaceDb + medianDb;
  if (timePct < 50) {
    const focusingDb = 2.6 * (1 - exp(-0.1 * (station.horizonKm + mobile.horizonKm)));
    const anomalous = timePct > anomalousPct ? inverseNormal(timePct / 100) / inverseNormal(anomalousPct / 100) : 1;
    sightDb += focusingDb * log10(timePct / 50);
    diffractedDb += anomalous * (diffractionDb(radio, path, path.ducting, DUCTING_RADIUS_KM) - medianDb);
    const overLandDb = (1 - path.seaShare) * diffractedDb;
    const anomalousSightDb = freeSpaceDb + focusingDb * log10(anomalousPct / 50);
    leastSightDb =
      timePct < anomalousPct
        ? sightDb + overLandDb
        : leastSightDb + (anomalousSightDb + overLandDb - leastSightDb) * anomalous;
  }

  const withDiffractionDb = sightDb + diffractedDb;
  const ductDb = ductingDb(radio, path, anomalousPct, withDiffractionDb);
  const ductedDb = ductDb > withDiffractionDb ? ductDb : blendDb(ductDb, sightDb, 2.5);
  const beyondDb =
    ductedDb > withDiffractionDb
      ? withDiffractionDb
      : ductedDb + (withDiffractionDb - ductedDb) * 0.5 * (1 - tanh(0.075 * (distanceKm - 20)));
  const inSight = 0.5 * (1 - tanh(8 * (angleMrad - 0.3)));
  const mixedDb = beyondDb + (leastSightDb - beyondDb) * inSight;
  return Math.max(sightDb, blendDb(troposcatterDb(radio, distanceKm, angleMrad), mixedDb, -5 * Math.LOG10E));
}
