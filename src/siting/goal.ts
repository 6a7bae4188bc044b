import type { Declaration } from '../plan/settings.ts';

/** With no share and no budget, all that can be reached is wanted. */
export interface Goal {
  /** The share of each area and route to cover. */
  readonly coverPct?: number;
  /** Or the most to spend on new sites. */
  readonly budget?: number;
  /** Or stop where another site would add only scraps. */
  readonly worthwhile?: boolean;
  /** How many sites of one system each spot needs. */
  readonly redundancy: 1 | 2;
}

/** What the user sets for a search, declared as station settings are. */
export const SITING = {
  coverPct: { label: 'Share to cover', unit: '%', initial: 100, bounds: [0.1, 100] },
  budget: { label: 'Budget', unit: '', initial: 10, bounds: [0, 1e15] },
  redundancy: { label: 'Sites each spot needs', unit: '', initial: 1, choices: [1, 2] },
  timeLimitS: { label: 'Time limit in seconds', unit: '', initial: 25, bounds: [0.1, 86_400] },
  minIslandKm2: { label: 'Smallest island', unit: 'km²', initial: 1, bounds: [0, 1000] },
  shoreKm: { label: 'Distance from the shore', unit: 'km', initial: 50, bounds: [1, 500] },
} satisfies Record<string, Declaration<number>>;
