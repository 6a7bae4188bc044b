/** The CDMA search window. Choi et al., (2-4) and Table 3.1. */

const CHIP_US = 1 / 1.2288;
/** The paper's round figure for the speed of light. */
const LIGHT_KM_PER_US = 0.3;
const KM_PER_CHIP = (CHIP_US * LIGHT_KM_PER_US) / 2;
/** The window is adjusted four chips at a time (Table 3.2). */
const CHIP_STEP = 4;

export const PAPER_MAX_EXTRA_CHIPS = 500;

export type CardChips = 192 | 384;
const CARD_RANGE_KM: Record<CardChips, number> = { 192: 19, 384: 40 };

export function chipDelayUs(chips: number): number {
  return chips * CHIP_US;
}

export function chipRangeKm(cardChips: CardChips, extraChips: number): number {
  return CARD_RANGE_KM[cardChips] + (chipDelayUs(extraChips) * LIGHT_KM_PER_US) / 2;
}

/** The smallest multiple of four that does reach the range. */
export function extraChipsFor(cardChips: CardChips, rangeKm: number): number {
  const chips = CHIP_STEP * Math.max(0, Math.floor((rangeKm - CARD_RANGE_KM[cardChips]) / KM_PER_CHIP / CHIP_STEP));
  return chipRangeKm(cardChips, chips) >= rangeKm ? chips : chips + CHIP_STEP;
}
