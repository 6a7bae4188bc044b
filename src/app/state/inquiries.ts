import { computed, effect, type ReadonlySignal, signal } from '@preact/signals';
import type { LonLat } from '../../geo/shape.ts';
import { isArea } from '../../plan/reshape.ts';
import { knowsReliability } from '../../plan/time-share.ts';
import { isDragging } from './history.ts';
import { job, latestOnly } from './jobs.ts';
import { preferences } from './preferences.ts';
import { isCurrent, summary } from './results.ts';
import { shownPlan } from './siting.ts';
import { selectedSite, selectedStation, selectedTarget, ship, tab } from './view.ts';

/** Questions about the results that are put to the engine only while their answers are on the screen. */

/** The answer to a question, asked again whenever it, the results or what `alsoAfter` holds change. */
export function inquiry<Question, Answer>(
  question: ReadonlySignal<Question | undefined>,
  ask: (question: Question, stop: AbortSignal) => Promise<Answer>,
  alsoAfter?: ReadonlySignal<unknown>,
): ReadonlySignal<Answer | undefined> {
  const answer = signal<Answer | undefined>(undefined);
  let asking = new AbortController();
  const update = latestOnly(async () => {
    const asked = question.peek();
    asking = new AbortController();
    // Whatever makes one of these fail makes the coverage fail too, and is reported there.
    answer.value = asked === undefined ? undefined : await ask(asked, asking.signal).catch(() => undefined);
  });
  effect(() => {
    summary.value;
    alsoAfter?.value;
    if (question.value === undefined) asking.abort();
    queueMicrotask(update);
  });
  return computed(() => (question.value === undefined ? undefined : answer.value));
}

/** It costs several sweeps a station, so it waits for the layer, or for a plan whose models all answer for it. */
const wantsReliability = computed(() => {
  const { stations } = shownPlan.value;
  const isAsked =
    preferences.value.signalLayer === 'reliability' || stations.every(({ settings }) => knowsReliability(settings));
  return (isAsked && stations.length > 0 && isCurrent.value && !isDragging.value) || undefined;
});
export const reliability = inquiry(wantsReliability, (_, stop) =>
  job('reliability', [], { label: 'Working out reliability', signal: stop }),
);

export const cursor = signal<LonLat | undefined>(undefined);
export const probe = inquiry(
  computed(() => (isDragging.value ? undefined : cursor.value)),
  (position) => job('probe', [position]),
  reliability,
);

const selectedStationName = computed(() => selectedStation.value?.name);
export const pathEnds = computed(() =>
  ship.value && selectedStationName.value ? { name: selectedStationName.value, ship: ship.value } : undefined,
);
export const path = inquiry(pathEnds, (ends) => job('path', [ends.name, ends.ship], { label: 'Tracing the path' }));
export const pathTimePct = inquiry(pathEnds, (ends) => job('timePct', [ends.name, ends.ship]), reliability);

export const selectedRouteName = computed(() =>
  selectedTarget.value && !isArea(selectedTarget.value) ? selectedTarget.value.name : undefined,
);
export const routeSamples = inquiry(selectedRouteName, (name) => job('alongRoute', [name]), reliability);

const isTableShown = computed(() => (tab.value === 'network' && isCurrent.value && !isDragging.value) || undefined);
export const aloneKm2 = inquiry(isTableShown, (_, stop) =>
  job('aloneKm2', [], { label: 'Measuring what each alone serves', signal: stop }),
);

/** The sea that each site's stations serve between them: every site's for the table, or else the selected one's. */
export const siteSeasKm2 = inquiry(
  computed(() => isTableShown.value ?? (tab.value === 'station' ? selectedSite.value?.[0].name : undefined)),
  (which, stop) => job('siteSeasKm2', [which === true ? undefined : which], { signal: stop }),
);

export const gaps = inquiry(
  computed(() => (tab.value === 'targets' && !isDragging.value) || undefined),
  () => job('gaps', []),
);
