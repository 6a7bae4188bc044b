import { batch, signal } from '@preact/signals';
import type { CoverDesign } from '../../api/design-cover.ts';
import { changeStations } from '../../plan/edits.ts';
import type { Plan } from '../../plan/plan.ts';
import type { Changes } from '../../plan/settings.ts';
import { edit, settledPlan } from './history.ts';
import { job } from './jobs.ts';
import { terrainSource } from './terrain.ts';

export interface Question {
  readonly station: string;
  /** The one area or route to cover, or blank for all. */
  readonly target: string;
  readonly coverPct: number;
}

/** A design holds for one question on one plan and its terrain. */
const made = signal<
  { design: CoverDesign; question: Question; plan: Plan; terrain: unknown; isApplied?: true } | undefined
>(undefined);
export const isDesigning = signal(false);

export function designFor(question: Question): { design: CoverDesign; isApplied?: true } | undefined {
  const last = made.value;
  const isFresh = last?.plan === settledPlan.value && last.terrain === terrainSource.value;
  return isFresh && JSON.stringify(last.question) === JSON.stringify(question) ? last : undefined;
}

export async function findLeastHeight(question: Question): Promise<void> {
  const [plan, terrain, controller] = [settledPlan.peek(), terrainSource.peek(), new AbortController()];
  const stopWatching = settledPlan.subscribe((now) => now === plan || controller.abort());
  const isAsked = ({ name }: { name: string }): boolean => !question.target || name === question.target;
  const scene = { plan: { ...plan, areas: plan.areas.filter(isAsked), routes: plan.routes.filter(isAsked) }, terrain };
  isDesigning.value = true;
  try {
    const options = { label: 'Finding the least height', signal: controller.signal };
    const design = await job('design', [scene, question.station, question.coverPct], options);
    made.value = { design, question, plan, terrain };
  } finally {
    stopWatching();
    isDesigning.value = false;
  }
}

function changeSectors({ sectors }: CoverDesign, changes: readonly (Changes | undefined)[]): void {
  edit((plan) => sectors.reduce((next, { name }, i) => changeStations(next, [name], changes[i] ?? {}), plan));
}

export function applyDesign(): void {
  const last = made.peek();
  if (!last) return;
  const { design } = last;
  batch(() => {
    changeSectors(
      design,
      design.sectors.map(({ changes }) => changes),
    );
    made.value = { ...last, plan: settledPlan.peek(), isApplied: true };
  });
}

/** Gives every sector the timing that the design asks for, and asks again. */
export function liftTiming(design: CoverDesign, question: Question): Promise<void> {
  changeSectors(design, design.lift?.changes ?? []);
  return findLeastHeight(question);
}
