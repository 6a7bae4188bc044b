import { LIGHT_KM_PER_US } from './link.ts';

/** Timing limits of GSM, LTE, NR and NB-IoT. docs/radio-systems.md gives the rules and how sure they are. */

const roundTripKm = (delayUs: number): number => (delayUs * LIGHT_KM_PER_US) / 2;
const SAMPLES_PER_US = 30.72;
const GSM_BIT_US = 48 / 13;

export function gsmRangeKm(extendedCell: boolean): number {
  return roundTripKm((extendedCell ? 219 : 63) * GSM_BIT_US);
}

type Preamble = readonly [prefixSamples: number, sequenceSamples: number, slotMs: number];

const LTE: readonly Preamble[] = [
  [3168, 24576, 1],
  [21024, 24576, 2],
  [6240, 49152, 2],
  [21024, 49152, 3],
];
const PREAMBLES: Record<'lte' | 'nr', readonly Preamble[]> = {
  lte: LTE,
  nr: [LTE[0], LTE[3], [4688, 98304, 3.5], LTE[0]],
};
const CYCLIC_SHIFTS = [839, 13, 15, 18, 22, 26, 32, 38, 46, 59, 76, 93, 119, 167, 279, 419];
/** 1,282 steps of 16 samples. */
const TIMING_ADVANCE_KM = roundTripKm((1282 * 16) / SAMPLES_PER_US);

/** The round trip must fit both the guard time and the cyclic prefix less the delay spread. */
function preambleRangeKm([prefixSamples, sequenceSamples, slotMs]: Preamble): number {
  const guardUs = 1000 * slotMs - (prefixSamples + sequenceSamples) / SAMPLES_PER_US;
  const spreadUs = prefixSamples === 21024 ? 16.67 : 5.21;
  return roundTripKm(Math.min(guardUs, prefixSamples / SAMPLES_PER_US - spreadUs));
}

export function cyclicShiftRangeKm(zeroCorrelation: number): number {
  return 0.15 * (((CYCLIC_SHIFTS[zeroCorrelation] - 2) * 800) / 839 - 5.2);
}

export function cellRangeKm(family: 'lte' | 'nr', preambleFormat: number, zeroCorrelation: number): number {
  return Math.min(
    preambleRangeKm(PREAMBLES[family][preambleFormat]),
    cyclicShiftRangeKm(zeroCorrelation),
    TIMING_ADVANCE_KM,
  );
}

export function nbIotRangeKm(preambleFormat: number): number {
  return roundTripKm([2048, 8192, 24576][preambleFormat] / SAMPLES_PER_US);
}
