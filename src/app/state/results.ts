import { batch, computed, effect, signal } from '@preact/signals';
import type { Summary } from '../../api/summary.ts';
import { messageOf } from '../../base/input-error.ts';
import { Signal } from '../../coverage/signal.ts';
import { EMPTY_PLAN } from '../../plan/plan.ts';
import type { Scene } from '../worker/engines.ts';
import { baseline } from './baseline.ts';
import { isDragging } from './history.ts';
import { job, latestOnly } from './jobs.ts';
import { learnGrounds } from './kept-plan.ts';
import { dismiss, isCancellation, say } from './notices.ts';
import { shownPlan } from './siting.ts';
import { terrainSource } from './terrain.ts';
import { focusedStations, leadStation } from './view.ts';

/** A pass younger than this is left to finish, so that a drag shows results as it goes. */
const PATIENCE_MS = 400;
const NOTHING: Summary = {
  stations: [],
  areas: [],
  routes: [],
  networkKm2: 0,
  overlapKm2: 0,
  coarse: false,
  retryable: false,
};

const scene = computed(
  (): Scene => ({ plan: shownPlan.value, terrain: terrainSource.value, baseline: baseline.value }),
);
const summarised = signal<Scene>({ plan: EMPTY_PLAN, terrain: undefined });

/** Of the last pass to finish, which may be for an earlier plan. */
export const summary = signal(NOTHING);
export const isCurrent = computed(() => summarised.value === scene.value && !summary.value.coarse);
/** The terrain that the engine is drawing from. */
export const terrainInUse = computed(() => summarised.value.terrain);
export const stationSummaries = computed(() => new Map(summary.value.stations.map((one) => [one.name, one])));

/** Of the selected station or site. They are worked out on the page, so that they keep up with every frame of a drag. */
export const focusedSignals = computed(() =>
  focusedStations.value.map((station) => new Signal(station, stationSummaries.value.get(station.name)?.ground)),
);
export const selectedSignal = computed((): Signal | undefined => leadStation.value && focusedSignals.value[0]);

let pass: { controller: AbortController; startMs: number } | undefined;
let retrying = false;

function halted(text: string): void {
  say({ topic: 'results', tone: 'warning', text, actions: [{ label: 'Try again', run: retry }] });
}

async function analyse(coarse: boolean): Promise<void> {
  const [wanted, controller, again] = [scene.peek(), new AbortController(), retrying];
  pass = { controller, startMs: coarse ? performance.now() : -Infinity };
  retrying = false;
  const result = await job('analyse', [wanted, { coarse, retry: again }], {
    signal: controller.signal,
    label: coarse ? 'Working out coverage' : 'Sharpening shadows',
    onPartial(partial) {
      summary.value = { ...partial, coarse: true };
    },
    onCancel: () => halted('Stopped. The map and the figures are not up to date.'),
  });
  batch(() => {
    summary.value = result;
    summarised.value = wanted;
    learnGrounds(result.grounds ?? []);
    if (result.retryable) halted('Some terrain could not be fetched. That land is treated as land with no terrain.');
    else dismiss('results');
  });
}

const update = latestOnly(async () => {
  try {
    await analyse(true);
    if (summary.peek().coarse && summarised.peek() === scene.peek() && !isDragging.peek()) await analyse(false);
  } catch (error) {
    if (!isCancellation(error)) halted(`The coverage could not be worked out: ${messageOf(error)}.`);
  }
});

function retry(): void {
  retrying = true;
  update();
}

export function keepResultsCurrent(): void {
  effect(() => {
    scene.value;
    isDragging.value;
    if (pass && performance.now() - pass.startMs > PATIENCE_MS) pass.controller.abort();
    queueMicrotask(update);
  });
  addEventListener('online', retry);
}
