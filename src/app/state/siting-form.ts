import { computed, signal } from '@preact/signals';
import type { SiteRequest } from '../../api/site.ts';
import { type Built, changedStation, fitted, patternsIn } from '../../plan/patterns.ts';
import type { Area, Plan, Station } from '../../plan/plan.ts';
import { type Changes, USUAL_MAST_M } from '../../plan/settings.ts';
import { SITING } from '../../siting/goal.ts';
import { typicalOf } from '../../siting/typical.ts';
import { settledPlan } from './history.ts';
import { nextSettings } from './stations.ts';
import { terrainSource } from './terrain.ts';

/** What the user asks of a search for sites. None of it is part of the plan. */
export interface SitingForm {
  readonly aim: 'worthwhile' | 'all' | 'coverPct' | 'budget';
  readonly coverPct: number;
  readonly budget: number;
  readonly redundancy: 1 | 2;
  readonly timeLimitS: number;
  /** What to build at generated candidates, once the user has edited it. */
  readonly built?: Built;
  readonly list?: readonly Station[];
  /** Undefined for the usual: the plan's own for generated candidates, and any for the user's. Empty for any. */
  readonly countries?: readonly string[];
  /** Undefined for the usual likewise. */
  readonly minIslandKm2?: number;
  readonly keepIn: readonly Area[];
  readonly keepOut: readonly Area[];
}

export type ZoneKind = 'keepIn' | 'keepOut';

export const form = signal<SitingForm>({
  aim: 'worthwhile',
  coverPct: 95,
  budget: SITING.budget.initial,
  redundancy: 1,
  timeLimitS: SITING.timeLimitS.initial,
  keepIn: [],
  keepOut: [],
});

export function fill(changes: Partial<SitingForm>): void {
  form.value = { ...form.peek(), ...changes };
}

/** What would be built at a generated candidate and, until the user edits that, the station that it is taken from. */
export const built = computed((): Built & { readonly like?: string } => {
  if (form.value.built) return form.value.built;
  const typical = typicalOf(settledPlan.value);
  if (!typical) return { settings: nextSettings.value };
  // A height above the sea would bury a mast that terrain moves up a hill.
  const needsMast = terrainSource.value && typical.settings.mast_m === null;
  return needsMast ? changedStation(typical, { mast_m: USUAL_MAST_M }) : typical;
});

export function changeBuilt(changes: Changes): void {
  const { like: _, ...before } = built.peek();
  fill({ built: changedStation(before, changes, patternsIn(settledPlan.peek())) });
}

export function addZones(kind: ZoneKind, areas: Plan['areas']): void {
  fill({ [kind]: [...form.peek()[kind], ...areas] });
}

export function requestOfForm(): SiteRequest {
  const { aim, redundancy, timeLimitS, list, countries, minIslandKm2, keepIn, keepOut, coverPct, budget } = form.peek();
  const { settings, pattern } = built.peek();
  const patterns = patternsIn(settledPlan.peek());
  return {
    candidates: list
      ? { list: list.map((station) => fitted(station, patterns)) }
      : { settings, ...(pattern && { pattern }) },
    goal: {
      redundancy,
      ...{ all: {}, worthwhile: { worthwhile: true }, coverPct: { coverPct }, budget: { budget } }[aim],
    },
    limits: { countries, minIslandKm2, keepOut, keepIn: keepIn.length > 0 ? keepIn : undefined },
    timeLimitS,
  };
}
