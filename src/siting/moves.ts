import { costOf, tidySum, valueFor } from './costs.ts';
import type { Aim, Tally } from './tally.ts';

/** Ways to build and to better a choice, on the tally's estimate. Each leaves its result in the tally. */

export interface Rules {
  readonly aim: Aim;
  /** The candidates that may be added. */
  readonly among: readonly number[];
  /** Those that may not be dropped. */
  readonly pinned: readonly number[];
  readonly affords: (cost: number) => boolean;
}

/** Smaller weights than this are the noise of summing. */
const NOISE = 1e-11;
/** What the first of two sites is worth while a choice is being built. */
const FIRST_OF_TWO = 0.5;
const DROPPED_AT_ONCE = 3;

export const meets = (tally: Tally, { aim }: Pick<Rules, 'aim'>): boolean =>
  tally.score(aim) >= aim.wanted.reduce((a, b) => a + b, 0) - NOISE;

/** The candidate that `rank` puts first among those that add something and can be afforded. */
function bestNext(
  tally: Tally,
  { aim, among, affords }: Rules,
  credit: number,
  rank: (gain: number, cost: number) => number,
): { site: number; gain: number; value: number } | undefined {
  const { costs } = tally.mosaic.pool;
  const [gainOf, spent] = [tally.gains(aim, credit), costOf(costs, tally.chosen)];
  let best: ReturnType<typeof bestNext>;
  for (const site of among) {
    const gain = gainOf(site);
    const value = rank(gain, costs[site]);
    if (gain > NOISE && value > (best?.value ?? 0) && affords(tidySum(spent + costs[site])))
      best = { site, gain, value };
  }
  return best;
}

/** Adds the candidate that serves most for its cost, again and again, so long as its gain `isWorthwhile`. */
export function fill(tally: Tally, rules: Rules, isWorthwhile = (_gain: number): boolean => true): void {
  const rank = (gain: number, cost: number): number => (isWorthwhile(gain) ? valueFor(gain, cost) : 0);
  const next = (): number | undefined => bestNext(tally, rules, FIRST_OF_TWO, rank)?.site;
  for (let site = next(); site !== undefined; site = next()) tally.toggle(site);
}

/** The most that any one candidate would add. */
export const bestGain = (tally: Tally, rules: Rules): number =>
  bestNext(tally, rules, FIRST_OF_TWO, (gain) => gain)?.gain ?? 0;

const movable = (tally: Tally, { pinned }: Rules): number[] =>
  [...tally.chosen].filter((site) => !pinned.includes(site));

/** For each site that may be dropped, the score that would go with it. */
function losses(tally: Tally, rules: Rules): [site: number, loss: number][] {
  const score = tally.score(rules.aim);
  return movable(tally, rules).map((site) => {
    tally.toggle(site);
    const loss = score - tally.score(rules.aim);
    tally.toggle(site);
    return [site, loss];
  });
}

/** Drops the sites that serve least for their cost: those that add nothing, then others until the rest can be afforded. */
export function shed(tally: Tally, rules: Rules): void {
  const { costs } = tally.mosaic.pool;
  for (;;) {
    const mustDrop = !rules.affords(costOf(costs, tally.chosen));
    const [least] = losses(tally, rules)
      .filter(([site, loss]) => loss <= NOISE || (mustDrop && costs[site] > 0))
      .sort(([a, lossA], [b, lossB]) => valueFor(lossA, costs[a]) - valueFor(lossB, costs[b]) || costs[b] - costs[a]);
    if (!least) return;
    tally.toggle(least[0]);
  }
}

/** Puts a better candidate in the place of each site in turn, until none has one. */
async function swap(tally: Tally, rules: Rules, goOn: () => Promise<boolean>): Promise<void> {
  for (let bettered = true; bettered; ) {
    bettered = false;
    for (const site of movable(tally, rules)) {
      if (meets(tally, rules) || !(await goOn())) return;
      const score = tally.score(rules.aim);
      tally.toggle(site);
      const next = bestNext(tally, rules, 0, (gain) => gain);
      const isBetter = next && tally.score(rules.aim) + next.gain > score + NOISE;
      const other = isBetter ? next.site : site;
      tally.toggle(other);
      if (other === site) continue;
      // A site of several systems may be credited more than once for a cell.
      if (tally.score(rules.aim) > score) bettered = true;
      else for (const back of [other, site]) tally.toggle(back);
    }
  }
}

/**
 * Serves as much as the rules allow. Where swaps are stuck, a few neighbouring sites are dropped and their place is filled
 * afresh from other candidates; this is tried round `tries` sites in a row before giving up.
 */
export async function improve(tally: Tally, rules: Rules, tries: number, goOn: () => Promise<boolean>): Promise<void> {
  shed(tally, rules);
  fill(tally, rules);
  await swap(tally, rules, goOn);
  let [best, bestScore] = [movable(tally, rules), tally.score(rules.aim)];
  for (let turn = 0, failures = 0; failures < Math.min(tries, 2 * best.length); turn++) {
    if (meets(tally, rules) || !(await goOn())) return;
    const count = 1 + ((turn + Math.floor(turn / best.length) + 1) % DROPPED_AT_ONCE);
    const dropped = tally.mosaic.pool.nearest(best[turn % best.length], best).slice(0, count);
    for (const site of dropped) tally.toggle(site);
    fill(tally, { ...rules, among: rules.among.filter((site) => !dropped.includes(site)) });
    await swap(tally, rules, goOn);
    failures++;
    if (tally.score(rules.aim) > bestScore + NOISE)
      [best, bestScore, failures] = [movable(tally, rules), tally.score(rules.aim), 0];
    else tally.choose([...rules.pinned, ...best]);
  }
}
