/** Costs may be of any scale, so nothing here compares them with a fixed tolerance. */

/** A sum of decimal costs without the noise of binary arithmetic: 0.1 and 0.2 make 0.3. */
export const tidySum = (sum: number): number => (Number.isInteger(sum) ? sum : Number(sum.toPrecision(15)));

export const costOf = (costs: readonly number[], chosen: Iterable<number>): number =>
  tidySum([...chosen].reduce((sum, site) => sum + costs[site], 0));

const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
/** The solver's arithmetic is good for costs up to this many units. */
const MOST_UNITS = 1e10;

/** The unit in which the solver counts: if `isWhole`, the largest of which every cost is a multiple. */
export function costUnit(costs: readonly number[]): { unit: number; isWhole: boolean } {
  const dearest = costs.reduce((most, cost) => Math.max(most, cost), 0);
  if (dearest === 0) return { unit: 1, isWhole: true };
  for (let scale = 1; dearest * scale <= Number.MAX_SAFE_INTEGER; scale *= 10) {
    const scaled = costs.map((cost) => tidySum(cost * scale));
    if (!scaled.every(Number.isInteger)) continue;
    const unit = scaled.reduce(gcd) / scale;
    if (dearest / unit <= MOST_UNITS) return { unit, isWhole: true };
    break;
  }
  const cheapest = costs.reduce((least, cost) => (cost > 0 ? Math.min(least, cost) : least), dearest);
  return { unit: Math.max(cheapest / 1e3, dearest / MOST_UNITS), isWhole: false };
}

/** Ranks a gain by its cost. Whatever is free outranks whatever is not. */
export const valueFor = (gain: number, cost: number): number => gain / (cost || 1e-200);
