import type { Catalogue } from './voice.ts';

const among = (candidates: number): string =>
  candidates === 1 ? 'this one candidate' : `these ${candidates.toLocaleString('en')} candidates`;
/** Rounded down, so that a bound stays one. */
const atLeast = (cost: number): string => {
  const step = 10 ** (Math.floor(Math.log10(cost || 1)) - 5);
  return String(Number.isInteger(cost) ? cost : Number((Math.floor(cost / step + 1e-9) * step).toPrecision(6)));
};

export const SITING = {
  nothing_to_cover: () => 'there is nothing to cover: the plan needs a route, or an area with sea in it',
  share_and_budget: () => 'give a share to cover or a budget, not both',
  pins_over_budget: ({ cost, budget }: { cost: number; budget: number }) =>
    `the pinned sites cost ${cost}, which is over the budget of ${budget}; unpin one or raise the budget`,
  candidates_off: ({ count }: { count: number }) =>
    `Left out ${count === 1 ? 'a candidate that is' : `${count} candidates that are`} switched off`,
  out_of_reach: ({ name, pct, twice }: { name: string; pct: number; twice: boolean }) =>
    `Only ${(Math.floor(100 * pct + 1e-4) / 100).toFixed(2)} % of ${name} can be reached${
      twice ? ' by two sites of one system; the overlap layer shows which part' : '; the rest is a gap'
    }`,
  sites_optimal: ({ candidates }: { candidates: number }, voice) =>
    voice.advice({
      app: `No choice among ${among(candidates)} does better`,
      command: `Optimal, proven for ${among(candidates)}`,
    }),
  sites_cheapest: ({ candidates }: { candidates: number }) =>
    `The best found. Among ${among(candidates)} nothing cheaper covers as much, but another choice may cover more`,
  sites_best_found: ({ candidates, costBound }: { candidates: number; costBound: number }) =>
    `The best found. Among ${among(candidates)}, no answer as good can cost less than ${atLeast(costBound)}`,
} satisfies Catalogue;
