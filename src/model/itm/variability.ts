import { deviate } from '../deviate.ts';
import type { Path } from './path.ts';
import { type Radio, waveNumberPerM } from './radio.ts';

type Curve = readonly [farDb: number, humpDb: number, riseKm: number, humpAtKm: number, humpWidthKm: number];
/** How a curve grows near 360 MHz. */
type Factor = readonly [base: number, peak: number, sharpness: number];

interface Climate {
  readonly median: Curve;
  readonly fading: Curve;
  readonly enhancement: Curve;
  /** Past this deviate, enhancement grows at another rate. */
  readonly ducts: readonly [rate: number, fromDeviate: number];
  readonly fadingFactor?: Factor;
  readonly enhancementFactor?: Factor;
}

/** Climates 1 to 7. */
const CLIMATES: readonly Climate[] = [
  {
    median: [-9.67, 12.7, 144.9, 190.3, 133.8],
    fading: [2.13, 159.5, 762.2, 123.6, 94.5],
    enhancement: [2.11, 102.3, 636.9, 134.8, 95.6],
    ducts: [1.224, 1.282],
  },
  {
    median: [-0.62, 9.19, 228.9, 205.2, 143.6],
    fading: [2.66, 7.67, 100.4, 172.5, 136.4],
    enhancement: [6.87, 15.53, 138.7, 143.7, 98.6],
    ducts: [0.801, 2.161],
    enhancementFactor: [0.93, 0.31, 2],
  },
  {
    median: [1.26, 15.5, 262.6, 185.2, 99.8],
    fading: [6.11, 6.65, 138.2, 242.2, 178.6],
    enhancement: [10.08, 9.6, 165.3, 225.7, 129.7],
    ducts: [1.38, 1.282],
  },
  {
    median: [-9.21, 9.05, 84.1, 101.1, 98.6],
    fading: [1.98, 13.11, 139.1, 132.7, 193.5],
    enhancement: [3.68, 159.3, 464.4, 93.1, 94.2],
    ducts: [1, 20],
    enhancementFactor: [0.93, 0.19, 1.79],
  },
  {
    median: [-0.62, 9.19, 228.9, 205.2, 143.6],
    fading: [2.68, 7.16, 93.7, 186.8, 133.5],
    enhancement: [4.75, 8.12, 93.2, 135.9, 113.4],
    ducts: [1.224, 1.282],
    fadingFactor: [0.92, 0.25, 1.77],
    enhancementFactor: [0.93, 0.31, 2],
  },
  {
    median: [-0.39, 2.86, 141.7, 315.9, 167.4],
    fading: [6.86, 10.38, 187.8, 169.6, 108.9],
    enhancement: [8.58, 13.97, 216, 152, 122.7],
    ducts: [1.518, 1.282],
  },
  {
    median: [3.15, 857.9, 2222, 164.8, 116.3],
    fading: [8.51, 169.8, 609.8, 119.9, 106.6],
    enhancement: [8.43, 8.19, 136.2, 188.5, 122.9],
    ducts: [1.518, 1.282],
  },
];

function curveDb(curve: Curve, km: number): number {
  const offHump = (km - curve[3]) / curve[4];
  return ((curve[0] + curve[1] / (1 + offHump * offHump)) * km * km) / (km * km + curve[2] * curve[2]);
}

/** What the climate, the share of time and the confidence take off a path's attenuation. */
export function variability(radio: Radio): (path: Path, distanceM: number) => number {
  const { median, fading, enhancement, ducts, fadingFactor, enhancementFactor } = CLIMATES[radio.climate - 1];
  const perM = waveNumberPerM(radio.frequencyMhz);
  const [time, confidence] = [deviate(radio.timePct), deviate(radio.confidencePct)];
  const [base, peak, sharpness] = (time < 0 ? fadingFactor : enhancementFactor) ?? [1, 0, 0];
  const [ductRate, ductsFrom] = ducts;
  const spread = time < 0 ? fading : enhancement;
  const spreads =
    (base + peak / (1 + (sharpness * Math.log(0.133 * perM)) ** 2)) *
    (time > ductsFrom ? ductsFrom + ductRate * (time - ductsFrom) : time);
  const pastHorizonsM = Math.cbrt(575.7e12 / perM);
  return ({ station, mobile }, distanceM) => {
    const kneeM = Math.sqrt(18e6 * station.effectiveM) + Math.sqrt(18e6 * mobile.effectiveM) + pastHorizonsM;
    const effectiveKm = distanceM < kneeM ? (130 * distanceM) / kneeM : 130 + (distanceM - kneeM) / 1000;
    const timeDb = spreads * curveDb(spread, effectiveKm);
    const situationDb = 5 + 3 * Math.exp(-effectiveKm / 100);
    const doubtDb = Math.sqrt(situationDb * situationDb + (timeDb * timeDb) / (7.8 + confidence * confidence));
    return curveDb(median, effectiveKm) + timeDb + confidence * doubtDb;
  };
}
