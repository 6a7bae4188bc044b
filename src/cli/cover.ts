import type { Engine } from '../coverage/engine.ts';
import { withEngine } from '../coverage/open.ts';
import type { Plan } from '../plan/plan.ts';
import { readValue } from '../plan/values.ts';
import { type InputFlags, readPlan } from './input.ts';
import { openOutput } from './output.ts';
import { showProgress } from './say.ts';

export interface CoverFlags extends InputFlags {
  readonly output?: string;
  readonly layers?: string;
  readonly terrain?: string[];
  readonly threads?: string;
}

export async function withEngineFor(flags: CoverFlags, use: (engine: Engine) => Promise<void>): Promise<void> {
  const threads =
    flags.threads === undefined
      ? undefined
      : readValue('--threads', { label: '', unit: '', initial: 1, bounds: [1, 256], whole: true }, flags.threads);
  const terrain = flags.terrain && (await (await import('./terrain.ts')).terrainOf(flags.terrain));
  return withEngine({ terrain, threads }, use);
}

/** A plan's own terrain is never fetched unasked. */
export function terrainHint({ terrain }: Plan, flags: CoverFlags): string[] {
  if (!terrain || flags.terrain) return [];
  return [
    `warning: The plan was made with terrain (${'url' in terrain ? terrain.url : terrain.files.join(', ')}). Give --terrain to use it.`,
  ];
}

export async function cover(files: string[], flags: CoverFlags): Promise<void> {
  const finish = await openOutput(flags);
  const { plan, notes } = await readPlan(files, flags);
  const work = { onProgress: showProgress };
  await withEngineFor(flags, async (engine) =>
    finish({ engine, work, analysis: await engine.analyse(plan, work) }, [...notes, ...terrainHint(plan, flags)]),
  );
}
