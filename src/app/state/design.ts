import { batch, signal } from '@preact/signals';
import type { CoverDesign } from '../../api/design-cover.ts';
import { changeStations } from '../../plan/edits.ts';
import type { Plan } from '../../plan/plan.ts';
import { edit, settledPlan } from './history.ts';
import { job } from './jobs.ts';
import { terrainSource } from './terrain.ts';

/** A design holds for one plan. */
export const coverDesign = signal<
  { readonly design: CoverDesign; readonly of: Plan; readonly isApplied?: true } | undefined
>(undefined);
export const isDesigning = signal(false);

export async function findLeastHeight(name: string, coverPct: number): Promise<void> {
  const of = settledPlan.peek();
  const controller = new AbortController();
  const stopWatching = settledPlan.subscribe((now) => now === of || controller.abort());
  batch(() => {
    isDesigning.value = true;
    coverDesign.value = undefined;
  });
  try {
    const options = { label: 'Finding the least height', signal: controller.signal };
    coverDesign.value = {
      design: await job('design', [{ plan: of, terrain: terrainSource.peek() }, name, coverPct], options),
      of,
    };
  } finally {
    stopWatching();
    isDesigning.value = false;
  }
}

export function applyDesign(design: CoverDesign): void {
  batch(() => {
    edit((plan) =>
      design.sectors.reduce((next, { name, changes = {} }) => changeStations(next, [name], changes), plan),
    );
    coverDesign.value = { design, of: settledPlan.peek(), isApplied: true };
  });
}
