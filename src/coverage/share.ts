/** A share covered, to one decimal. It is rounded down, so that 100 % is said only of the whole. */
export const shownPct = (pct: number): number => Math.floor(10 * pct + 1e-4) / 10;
