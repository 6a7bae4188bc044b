import type { Declaration } from '../plan/settings.ts';
import type { Proposal } from './search.ts';

/** What the user sets for a search, declared as station settings are. */
export const SITING = {
  coverPct: { label: 'Share to cover', unit: '%', initial: 100, bounds: [0.1, 100] },
  budget: { label: 'Budget', unit: '', initial: 10, bounds: [0, 1e15] },
  redundancy: { label: 'Stations each spot needs', unit: '', initial: 1, choices: [1, 2] },
  timeLimitS: { label: 'Time limit in seconds', unit: '', initial: 25, bounds: [0.1, 86_400] },
} satisfies Record<string, Declaration<number>>;

/** How good an answer is known to be, in a sentence. */
export function verdictOn({ optimal, costBound, candidates }: Proposal): string {
  const scope = `these ${candidates.toLocaleString('en')} candidates and this sampling`;
  if (optimal) return `Optimal, proven for ${scope}.`;
  return `The best found; for ${scope}, no answer as good can cost less than ${Number(costBound.toPrecision(6))}.`;
}
