import { type Message, message } from '../base/messages/message.ts';
import type { Station } from '../plan/plan.ts';

/** Costs are those of the new sites alone. */
export interface Proposal {
  /** The stations of each new site: the pinned sites first, then the most useful. */
  readonly sites: readonly (readonly Station[])[];
  readonly cost: number;
  /** Among these candidates, on the exact shapes, nothing cheaper does as well. */
  readonly costBound: number;
  /** The cost meets the bound and, under a budget, nothing within it covers more. */
  readonly optimal: boolean;
  /** What taking the best next site again and again would cost. */
  readonly greedyCost: number;
  readonly coveredPct: number;
  readonly reachablePct: number;
  /** The share covered with 0, 1, 2 … of the sites. The first and last are exact, and the rest close estimates. */
  readonly curvePct: readonly number[];
  readonly candidates: number;
  readonly notes: readonly Message[];
}

/** How good an answer is known to be. */
export function verdictOn({ optimal, cost, costBound, candidates }: Proposal): Message {
  if (optimal) return message('sites_optimal', { candidates });
  if (costBound === 0 && cost > 0) return message('sites_unbounded');
  return costBound === cost
    ? message('sites_cheapest', { candidates })
    : message('sites_best_found', { candidates, costBound });
}
