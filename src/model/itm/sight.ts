import { type Diffraction, decibels, diffractedDb } from './diffraction.ts';
import type { Path } from './path.ts';
import type { Wave } from './radio.ts';

/** The direct and the reflected ray together, blended with diffraction as the terrain grows rough. */
function twoRaysDb(wave: Wave, path: Path, line: Diffraction, distanceM: number): number {
  const { re, im } = wave.impedance;
  const stationM = path.station.effectiveM;
  const mobileM = path.mobile.effectiveM;
  const sumM = stationM + mobileM;
  const sine = sumM / Math.sqrt(distanceM * distanceM + sumM * sumM);
  // The reflection coefficient, (sine - Z) / (sine + Z), weakened by roughness but never by too much.
  const scale = Math.exp(-Math.min(10, wave.perM * path.roughnessM(distanceM) * sine)) / ((sine + re) ** 2 + im * im);
  const reflectedRe = scale * (sine * sine - re * re - im * im);
  const reflectedIm = scale * -2 * sine * im;
  const power = reflectedRe * reflectedRe + reflectedIm * reflectedIm;
  const boost = power < Math.max(0.25, sine) ? Math.sqrt(sine / power) : 1;
  const lagRad = (2 * wave.perM * stationM * mobileM) / distanceM;
  const phaseRad = lagRad > Math.PI / 2 ? Math.PI - (Math.PI / 2) ** 2 / lagRad : lagRad;
  const field = (Math.cos(phaseRad) + boost * reflectedRe) ** 2 + (boost * reflectedIm - Math.sin(phaseRad)) ** 2;
  const weight = 1 / (1 + (wave.frequencyMhz * path.irregularityM) / Math.max(10_000, path.sightM));
  return -weight * decibels(field) + (1 - weight) * diffractedDb(line, distanceM);
}

/** The attenuation short of the smooth Earth's horizon: a curve through two rays' figures that meets the diffraction line. */
export function withinSight(wave: Wave, path: Path, line: Diffraction): (distanceM: number) => number {
  const { sightM, horizonsM } = path;
  const { atZeroDb, dbPerM } = line;
  const lobeM = 0.04 * wave.frequencyMhz * path.station.effectiveM * path.mobile.effectiveM;
  const nearM = atZeroDb >= 0 ? Math.min(lobeM, horizonsM / 2) : lobeM;
  const midM = atZeroDb >= 0 ? nearM + (horizonsM - nearM) / 4 : Math.max(-atZeroDb / dbPerM, horizonsM / 4);
  const midDb = twoRaysDb(wave, path, line, midM);
  const edgeDb = diffractedDb(line, sightM);
  const curve =
    (linear: number, logarithmic: number) =>
    (distanceM: number): number =>
      edgeDb + linear * (distanceM - sightM) + logarithmic * Math.log(distanceM / sightM);

  if (nearM < midM) {
    const nearDb = twoRaysDb(wave, path, line, nearM);
    const riseDb = edgeDb - nearDb;
    const lnSpan = Math.log(sightM / nearM);
    const bow = Math.max(
      0,
      ((sightM - nearM) * (midDb - nearDb) - (midM - nearM) * riseDb) /
        ((sightM - nearM) * Math.log(midM / nearM) - (midM - nearM) * lnSpan),
    );
    if (atZeroDb > 0 || bow > 0) {
      const slope = (riseDb - bow * lnSpan) / (sightM - nearM);
      if (slope >= 0) return curve(slope, bow);
      return riseDb > 0 ? curve(0, riseDb / lnSpan) : curve(dbPerM, 0);
    }
  }
  return curve(Math.max(0, edgeDb - midDb) / (sightM - midM) || dbPerM, 0);
}
