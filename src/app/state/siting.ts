import { batch, computed, effect, signal } from '@preact/signals';
import type { Offer, SiteRequest } from '../../api/site.ts';
import type { Plan } from '../../plan/plan.ts';
import { tidy } from '../../plan/values.ts';
import { edit, plan, settledPlan } from './history.ts';
import { job } from './jobs.ts';
import { terrainSource } from './terrain.ts';

export const offer = signal<Offer | undefined>(undefined);
export const search = signal<AbortController | undefined>(undefined);
const bounds = new WeakMap<Plan, number>();

/** What the map shows: the plan, or a proposal for it. */
export const shownPlan = computed(() => offer.value?.plan ?? plan.value);

/** The proven bound, old stations included, of a plan that came of siting and is unchanged since. */
export const costBoundOf = (accepted: Plan): number | undefined => bounds.get(accepted);

export function discardOffer(): void {
  search.peek()?.abort();
  batch(() => {
    search.value = undefined;
    offer.value = undefined;
  });
}

// A proposal answers one plan only.
effect(() => {
  plan.value;
  discardOffer();
});

export async function findSites(request: SiteRequest): Promise<void> {
  discardOffer();
  const [start, controller] = [settledPlan.peek(), new AbortController()];
  search.value = controller;
  const onOffer = (made: Offer): void => {
    if (search.peek() !== controller) return;
    bounds.set(made.plan, made.costBound);
    offer.value = made;
  };
  try {
    const scene = { plan: start, terrain: terrainSource.peek() };
    onOffer(await job('site', [scene, request], { signal: controller.signal, label: 'Finding sites', onOffer }));
  } finally {
    if (search.peek() === controller) search.value = undefined;
  }
}

/** A name changes no result, so a proposal and a proven bound outlive it. */
export function namePlan(text: string): void {
  const [name, made] = [tidy(text), offer.peek()];
  const named = (before: Plan): Plan => {
    const { name: _, ...rest } = before;
    const [after, bound] = [name ? { name, ...rest } : rest, bounds.get(before)];
    if (bound !== undefined) bounds.set(after, bound);
    return after;
  };
  if (name === (settledPlan.peek().name ?? '')) return;
  edit(named);
  if (made) offer.value = { ...made, plan: named(made.plan) };
}

export function acceptOffer(): void {
  const accepted = offer.peek();
  if (accepted) edit(() => accepted.plan);
}
