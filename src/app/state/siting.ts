import { batch, computed, signal } from '@preact/signals';
import type { Marked, Offer, SiteRequest } from '../../api/site.ts';
import { type Details, detailsOf, withDetails } from '../../plan/details.ts';
import { type Plan, type Station, totalCost } from '../../plan/plan.ts';
import { withSites } from '../../siting/accept.ts';
import { edit, plan, plansSoFar, settledPlan } from './history.ts';
import { job } from './jobs.ts';
import { dismiss, say } from './notices.ts';
import { terrainSource } from './terrain.ts';
import { showAll, viewport } from './view.ts';

/**
 * A proposal is kept beside the plan until the user discards it or asks for another. It is laid over whatever the plan
 * has become, and hidden once accepted, so undoing that brings it back.
 */

type Site = readonly Station[];

interface Found extends Offer {
  /** What it was found for. */
  readonly base: Plan;
  readonly terrain: unknown;
}

const found = signal<Found | undefined>(undefined);
export const search = signal<AbortController | undefined>(undefined);
/** How many of the proposal's sites are taken, from the first. Undefined for all. */
export const taken = signal<number | undefined>(undefined);
export const pinned = signal<readonly Marked[]>([]);
export const rejected = signal<readonly Marked[]>([]);
/** The proposed site that the user last picked, on the map or in the list. */
export const pickedSite = signal<string | undefined>(undefined);

const isSame = (a: Marked, b: Marked): boolean =>
  String(a.position) === String(b.position) && (found.peek()?.countries !== undefined || a.name === b.name);
export const isMarked = (marks: readonly Marked[], [first]: Site): boolean => marks.some((mark) => isSame(mark, first));

/** Edits share what they do not touch, so this is quick, and blind to names. */
function givesSameResults(a: Plan, b: Plan): boolean {
  const alike = <T>(one: readonly T[], other: readonly T[], keys: (keyof T)[]): boolean =>
    one.length === other.length && one.every((item, i) => keys.every((key) => item[key] === other[i][key]));
  return (
    a.hillsM === b.hillsM &&
    alike(a.stations, b.stations, ['position', 'settings', 'pattern']) &&
    alike(a.areas, b.areas, ['polygons']) &&
    alike(a.routes, b.routes, ['lines', 'rhumbLegs'])
  );
}

function sharesTarget(a: Plan, b: Plan): boolean {
  const keysOf = ({ areas, routes }: Plan): unknown[] => [
    ...areas.flatMap(({ name, polygons }) => [name, polygons]),
    ...routes.flatMap(({ name, lines }) => [name, lines]),
  ];
  const keys = new Set(keysOf(a));
  return keysOf(b).some((key) => keys.has(key));
}

/** Tells whether a plan holds one of the proposal's very stations. */
const holdsProposed = computed(() => {
  const positions = new Set(found.value?.proposal.sites.map(([first]) => first.position));
  const known = new WeakMap<Plan, boolean>();
  return (one: Plan): boolean => {
    if (!known.has(one))
      known.set(
        one,
        one.stations.some(({ position }) => positions.has(position)),
      );
    return known.get(one) as boolean;
  };
});

const standing = computed(() => {
  const made = found.value;
  const isShown = made && sharesTarget(made.base, settledPlan.value) && !plansSoFar.value.some(holdsProposed.value);
  return isShown ? made : undefined;
});

/** The proposal on the screen. Its `plan` is the plan as it would be, and its `sites` those that Accept would add. */
export const offer = computed(() => {
  const made = standing.value;
  if (!made) return;
  const sites = made.proposal.sites.slice(0, taken.value).filter((site) => !isMarked(rejected.value, site));
  return {
    ...made,
    sites,
    plan: withSites(plan.value, sites.flat(), made.countries !== undefined),
    isStale: made.terrain !== terrainSource.value || !givesSameResults(made.base, plan.value),
  };
});

/** What the map shows: the plan, or a proposal for it. */
export const shownPlan = computed(() => offer.value?.plan ?? plan.value);

/** The bound on a plan's cost, old stations included, if it is the last search's whole answer. */
export function costBoundOf(given: Plan): number | undefined {
  const made = found.peek();
  if (!made || made.terrain !== terrainSource.peek()) return;
  const answer = withSites(made.base, made.proposal.sites.flat(), false);
  return givesSameResults(answer, given) ? totalCost(made.base, made.proposal.costBound) : undefined;
}

export function stopSearch(): void {
  search.peek()?.abort();
  search.value = undefined;
}

export function discardOffer(): void {
  const made = found.peek();
  batch(() => {
    stopSearch();
    found.value = undefined;
  });
  const bringBack = (): void => {
    found.value ??= made;
  };
  say({
    topic: 'proposal',
    tone: 'note',
    text: 'Discarded the proposal.',
    actions: [{ label: 'Bring it back', run: bringBack }],
  });
}

/** A site is pinned, rejected or neither. Marking it as it is already marked clears that. */
export function toggleMark(marks: typeof pinned, { name, position }: Marked): void {
  const mark = { name, position };
  const wasMarked = marks.peek().some((other) => isSame(other, mark));
  batch(() => {
    for (const list of [pinned, rejected]) list.value = list.peek().filter((other) => !isSame(other, mark));
    if (!wasMarked) marks.value = [...marks.peek(), mark];
  });
}

/** Far enough to take in a group of islands or a peninsula. */
export const DISTRICT_KM = 20;

/** Widens a site's rejection to its district. */
export function rejectDistrict(site: Marked): void {
  rejected.value = rejected.peek().map((mark) => (isSame(mark, site) ? { ...mark, withinKm: DISTRICT_KM } : mark));
}

export function clearMarks(): void {
  batch(() => {
    pinned.value = [];
    rejected.value = [];
  });
}

/** A proposal that lay off the map would look like no answer. */
function bringIntoView(base: Plan, stations: readonly Station[]): void {
  const bounds = viewport.peek()?.bounds;
  if (!bounds) return;
  const [west, south, east, north] = bounds;
  const isInView = ({ position: [lonDeg, latDeg] }: Station): boolean =>
    latDeg >= south && latDeg <= north && (((lonDeg - west) % 360) + 360) % 360 <= east - west;
  if (!stations.every(isInView)) showAll({ ...base, stations });
}

/** The last proposal stays until the first new answer takes its place. */
export async function findSites(request: SiteRequest): Promise<void> {
  stopSearch();
  dismiss('proposal');
  const [base, terrain, controller] = [settledPlan.peek(), terrainSource.peek(), new AbortController()];
  const earlier = found.peek();
  // A pin holds neither for another plan nor once its site is built.
  const isBuilt = (mark: Marked): boolean =>
    base.stations.some(({ position }) => String(position) === String(mark.position));
  pinned.value = earlier && !sharesTarget(earlier.base, base) ? [] : pinned.peek().filter((mark) => !isBuilt(mark));
  search.value = controller;
  const onOffer = (made: Offer): void => {
    if (search.peek() !== controller) return;
    const sitesOf = (one: Offer | undefined): string => JSON.stringify(one?.proposal.sites);
    batch(() => {
      if (!standing.peek()) bringIntoView(base, made.proposal.sites.flat());
      if (sitesOf(made) !== sitesOf(found.peek())) taken.value = undefined;
      found.value = { ...made, base, terrain };
    });
  };
  try {
    const marked = { ...request, pinned: pinned.peek(), rejected: rejected.peek() };
    onOffer(
      await job('site', [{ plan: base, terrain }, marked], {
        signal: controller.signal,
        label: 'Finding sites',
        onOffer,
      }),
    );
  } finally {
    if (search.peek() === controller) search.value = undefined;
  }
}

export function describePlan(details: Details): void {
  const now = settledPlan.peek();
  if (JSON.stringify(detailsOf(now)) !== JSON.stringify(detailsOf(withDetails(now, details))))
    edit((before) => withDetails(before, details));
}

export function acceptOffer(): void {
  const accepted = offer.peek();
  stopSearch();
  if (accepted) edit(() => accepted.plan);
}
