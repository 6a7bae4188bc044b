import { coverPlan } from '../api/cover.ts';
import { THREADS, withEngine } from '../api/open.ts';
import { landOf } from '../api/terrain.ts';
import type { Engine } from '../coverage/engine.ts';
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

export async function withEngineFor<T>(flags: CoverFlags, plan: Plan, use: (engine: Engine) => Promise<T>): Promise<T> {
  const threads = flags.threads === undefined ? undefined : readValue('--threads', THREADS, flags.threads);
  const land = await landOf(flags.terrain ?? [], async (sources) => (await import('./terrain.ts')).terrainOf(sources));
  return withEngine({ ...land, threads }, plan, use);
}

export async function cover(files: string[], flags: CoverFlags): Promise<void> {
  const finish = await openOutput(files, flags);
  const { plan, notes } = await readPlan(files, flags);
  const work = { onProgress: showProgress };
  await withEngineFor(flags, plan, async (engine) =>
    finish({ engine, work, ...(await coverPlan(engine, plan, work)) }, notes),
  );
}
