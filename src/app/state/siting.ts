import { batch, computed, effect, signal } from '@preact/signals';
import { type Plan, totalCost } from '../../plan/plan.ts';
import { withSites } from '../../siting/accept.ts';
import type { Proposal } from '../../siting/search.ts';
import type { SiteRequest } from '../worker/site.ts';
import { edit, plan, settledPlan } from './history.ts';
import { job } from './jobs.ts';
import { terrainSource } from './terrain.ts';

interface Offer {
  readonly proposal: Proposal;
  /** With the proposed stations in it. */
  readonly plan: Plan;
}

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
  const onProposal = (proposal: Proposal): void => {
    if (search.peek() !== controller) return;
    const proposed = withSites(start, proposal.stations, 'settings' in request.candidates);
    bounds.set(proposed, totalCost(start, proposal.costBound));
    offer.value = { proposal, plan: proposed };
  };
  try {
    const scene = { plan: start, terrain: terrainSource.peek() };
    onProposal(await job('site', [scene, request], { signal: controller.signal, label: 'Finding sites', onProposal }));
  } finally {
    if (search.peek() === controller) search.value = undefined;
  }
}

export function acceptOffer(): void {
  const accepted = offer.peek();
  if (accepted) edit(() => accepted.plan);
}
