import { freeSpaceLossDb } from '../link.ts';

/** What the paper simulated. (4-1) is an extrapolation outside these. */
export const CHOI_VALID = {
  frequencyMhz: [800, 900],
  powerW: [2, 6],
  heightM: [100, 600],
  rangeKm: [10, 100],
} as const;

const DB_PER_DECADE = 43.37;
/** A sea reflection in phase doubles the field, and nothing does better. */
const MAX_GAIN_OVER_FREE_SPACE_DB = 6;

export interface ChoiLink {
  readonly powerW: number;
  readonly stationHeightM: number;
  readonly frequencyMhz: number;
}

/**
 * Choi et al., (4-1), as the loss between transmitted and received power, antenna gains aside: 81 is its 42 and 9,
 * with 30 for watts to dBm. Its term in watts is held at the edge of the simulated range, since it grows without bound.
 */
function lossAt1KmDb({ powerW, stationHeightM }: ChoiLink): number {
  const heldW = Math.max(CHOI_VALID.powerW[0], Math.min(CHOI_VALID.powerW[1], powerW));
  return 81 - 10 * Math.log10(stationHeightM / 100) - 1.5 * (heldW - 1);
}

export function choiLossDb(link: ChoiLink, distanceKm: number): number {
  const leastDb = freeSpaceLossDb(link.frequencyMhz, distanceKm) - MAX_GAIN_OVER_FREE_SPACE_DB;
  return Math.max(leastDb, lossAt1KmDb(link) + DB_PER_DECADE * Math.log10(distanceKm));
}

/** The inverse of `choiLossDb`. */
export function choiRangeKm(link: ChoiLink, lossDb: number): number {
  const leastAt1KmDb = freeSpaceLossDb(link.frequencyMhz, 1) - MAX_GAIN_OVER_FREE_SPACE_DB;
  return Math.min(10 ** ((lossDb - lossAt1KmDb(link)) / DB_PER_DECADE), 10 ** ((lossDb - leastAt1KmDb) / 20));
}

/** The paper's Table 4.3: range at 100, 200 … 600 m for each power, in theory and as simulated. For comparison only. */
export const PAPER_RANGES = [
  { powerW: 2, theoryKm: [38.4, 45.6, 50.9, 53.6, 54.5, 57.1], simulationKm: [38, 44, 48, 52, 54, 56] },
  { powerW: 3, theoryKm: [44.3, 52.8, 59.5, 63.4, 65.3, 70.1], simulationKm: [44, 52, 58, 62, 64, 68] },
  { powerW: 4, theoryKm: [54.5, 63.0, 70.2, 77.5, 80.1, 84.8], simulationKm: [52, 60, 66, 72, 74, 78] },
  { powerW: 6, theoryKm: [69.3, 81.7, 90.2, 96.4, 100.7, 106.2], simulationKm: [66, 78, 86, 92, 96, 100] },
] as const;
