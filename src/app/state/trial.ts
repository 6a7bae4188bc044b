import { batch, computed, effect, signal } from '@preact/signals';
import type { Trial, TrialRequest } from '../../api/trial.ts';
import { messageOf } from '../../base/input-error.ts';
import { EMPTY_PLAN } from '../../plan/plan.ts';
import { corrected } from '../../trial/correction.ts';
import type { StationTrial } from '../../trial/station.ts';
import type { Glance } from '../worker/trial.ts';
import { edit, settledPlan } from './history.ts';
import { job, latestOnly } from './jobs.ts';
import { isCancellation } from './notices.ts';
import { isCurrent } from './results.ts';
import { terrainSource } from './terrain.ts';
import { showAll, tab } from './view.ts';

/** The logs that are open, and what they say of the plan. None of it is stored. */

export const logs = signal<{ readonly files: readonly File[]; readonly glance: Glance } | undefined>(undefined);
export const request = signal<Omit<TrialRequest, 'fallback'>>({});
export const colourBy = signal<'level' | 'error'>('error');
/** Counts the times that the user asked to try again. */
export const tries = signal(0);

const question = computed(() => {
  const [plan, { station, ...rest }] = [settledPlan.value, request.value];
  if (!logs.value || plan.stations.length === 0) return;
  // The chosen station may since have been renamed or deleted.
  const asked = plan.stations.some(({ name }) => name === station) ? { ...rest, station } : rest;
  return { scene: { plan, terrain: terrainSource.value }, files: logs.value.files, asked, tries: tries.value };
});

const answer = signal<{ question: typeof question.value; trial?: Trial; failure?: string }>({ question: undefined });

/** Of the last answer, which may be for an earlier plan. */
export const trial = computed(() => (question.value ? answer.value.trial : undefined));
export const isTrialCurrent = computed(() => answer.value.question === question.value);
export const trialFailure = computed(() => (isTrialCurrent.value ? answer.value.failure : undefined));

let asking = new AbortController();

const update = latestOnly(async () => {
  const now = question.peek();
  if (isTrialCurrent.peek() || (now && !isCurrent.peek())) return;
  asking = new AbortController();
  try {
    const options = { signal: asking.signal, label: 'Judging the trial' };
    answer.value = { question: now, trial: now && (await job('trial', [now.scene, now.files, now.asked], options)) };
  } catch (error) {
    if (!asking.signal.aborted)
      answer.value = { question: now, failure: isCancellation(error) ? 'stopped' : messageOf(error) };
  }
});

effect(() => {
  question.value;
  asking.abort();
});

// The coverage comes first, and the trial then finds its sweeps at hand.
effect(() => {
  question.value;
  isCurrent.value;
  queueMicrotask(update);
});

async function keep(files: readonly File[]): Promise<Glance> {
  const glance = await job('glance', [files], { label: 'Reading the log' });
  batch(() => {
    logs.value = files.length > 0 ? { files, glance } : undefined;
    if (files.length > 0) return;
    request.value = {};
    if (tab.peek() === 'trial') tab.value = 'station';
  });
  return glance;
}

/** They join the logs that are open. If one fails, none is taken. */
export async function openLogs(files: readonly File[], station?: string): Promise<void> {
  const others = (logs.peek()?.files ?? []).filter(({ name }) => !files.some((file) => file.name === name));
  const { core } = await keep([...others, ...files]);
  batch(() => {
    if (station !== undefined) request.value = { ...request.peek(), station };
    tab.value = 'trial';
    showAll({ ...EMPTY_PLAN, routes: [{ name: '', extra: {}, rhumbLegs: [], lines: [core] }] });
  });
}

export const closeLog = (file?: File): Promise<unknown> =>
  keep(logs.peek()?.files.filter((other) => file && other !== file) ?? []);

/** One undo step, however many stations. */
export function applyCorrections(trials: readonly StationTrial[]): void {
  if (isTrialCurrent.peek()) edit((plan) => corrected(plan, trials));
}

/** For an export, which must not carry figures of an earlier plan. */
export async function currentTrials(): Promise<readonly StationTrial[] | undefined> {
  const now = question.peek();
  if (!now || isTrialCurrent.peek()) return trial.peek()?.stations;
  return (await job('trial', [now.scene, now.files, now.asked], { label: 'Judging the trial' })).stations;
}
