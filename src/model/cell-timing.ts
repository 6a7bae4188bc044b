import { LIGHT_KM_PER_US } from './link.ts';

/** Timing limits of GSM, LTE, NR and NB-IoT. docs/radio-systems.md gives the rules and how sure they are. */

const roundTripKm = (delayUs: number): number => (delayUs * LIGHT_KM_PER_US) / 2;
const SAMPLES_PER_US = 30.72;
const GSM_BIT_US = 48 / 13;

export function gsmRangeKm(extendedCell: boolean): number {
  return roundTripKm((extendedCell ? 219 : 63) * GSM_BIT_US);
}

export type CellFamily = 'lte' | 'nr';

/** The length of one preamble sequence of 839 chips, and its cyclic shift for each zero-correlation setting. */
interface Sequence {
  readonly lengthUs: number;
  readonly shiftsChips: readonly number[];
}

/** At a subcarrier spacing of 1.25 kHz. */
const USUAL: Sequence = {
  lengthUs: 800,
  shiftsChips: [839, 13, 15, 18, 22, 26, 32, 38, 46, 59, 76, 93, 119, 167, 279, 419],
};
/** At 5 kHz, for NR's format 3: TS 38.211 table 6.3.3.1-6. */
const SHORT: Sequence = {
  lengthUs: 200,
  shiftsChips: [839, 13, 26, 33, 38, 41, 49, 55, 64, 76, 93, 119, 139, 209, 279, 419],
};

/** `sequenceSamples` counts every repeat of the sequence. */
type Preamble = readonly [prefixSamples: number, sequenceSamples: number, slotMs: number, sequence: Sequence];

const LTE: readonly Preamble[] = [
  [3168, 24576, 1, USUAL],
  [21024, 24576, 2, USUAL],
  [6240, 49152, 2, USUAL],
  [21024, 49152, 3, USUAL],
];
const PREAMBLES: Record<CellFamily, readonly Preamble[]> = {
  lte: LTE,
  nr: [LTE[0], LTE[3], [4688, 98304, 3.5, USUAL], [3168, 24576, 1, SHORT]],
};
/** 1,282 steps of 16 samples. */
const TIMING_ADVANCE_KM = roundTripKm((1282 * 16) / SAMPLES_PER_US);

/** The round trip must fit both the guard time and the cyclic prefix less the delay spread. */
function preambleRangeKm([prefixSamples, sequenceSamples, slotMs]: Preamble): number {
  const guardUs = 1000 * slotMs - (prefixSamples + sequenceSamples) / SAMPLES_PER_US;
  const spreadUs = prefixSamples === 21024 ? 16.67 : 5.21;
  return roundTripKm(Math.min(guardUs, prefixSamples / SAMPLES_PER_US - spreadUs));
}

/** The shift, less two guard chips and the delay spread. Zero where the spread alone fills it. */
export function cyclicShiftRangeKm(family: CellFamily, preambleFormat: number, zeroCorrelation: number): number {
  const { lengthUs, shiftsChips } = PREAMBLES[family][preambleFormat][3];
  return Math.max(0, 0.15 * (((shiftsChips[zeroCorrelation] - 2) * lengthUs) / 839 - 5.2));
}

export function cellRangeKm(family: CellFamily, preambleFormat: number, zeroCorrelation: number): number {
  return Math.min(
    preambleRangeKm(PREAMBLES[family][preambleFormat]),
    cyclicShiftRangeKm(family, preambleFormat, zeroCorrelation),
    TIMING_ADVANCE_KM,
  );
}

export function nbIotRangeKm(preambleFormat: number): number {
  return roundTripKm([2048, 8192, 24576][preambleFormat] / SAMPLES_PER_US);
}
