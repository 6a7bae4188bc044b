import type { Engine } from '../coverage/engine.ts';
import { withEngine } from '../coverage/open.ts';
import { type Emitter, emitterOf } from '../coverage/station.ts';
import type { Plan } from '../plan/plan.ts';
import { readValue } from '../plan/values.ts';
import { type InputFlags, readPlan } from './input.ts';
import { openOutput, toFile } from './output.ts';
import { say, showProgress } from './say.ts';
import { caution } from './summary.ts';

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

/** A map of levels needs no polygons, which would take about a fifth of the time. */
async function mapLevels(engine: Engine, { stations }: Plan, path: string, remarks: string[]): Promise<void> {
  const work = { onProgress: showProgress };
  const emitters: Emitter[] = [];
  for (const station of stations) emitters.push((await emitterOf(station, engine.fields, work)).emitter);
  await toFile(path, (await import('../formats/geotiff.ts')).writeLevels(engine, emitters, work));
  remarks.forEach(say);
  say(`Wrote the level at the ship, in dBm, to ${path}`);
  caution(stations.map((station, i) => ({ station, warnings: emitters[i].warnings })));
}

export async function cover(files: string[], flags: CoverFlags): Promise<void> {
  const finish = await openOutput(flags);
  const { plan, notes } = await readPlan(files, flags);
  const work = { onProgress: showProgress };
  const remarks = [...notes, ...terrainHint(plan, flags)];
  await withEngineFor(flags, async (engine) =>
    flags.output && /\.tiff?$/i.test(flags.output)
      ? mapLevels(engine, plan, flags.output, remarks)
      : finish({ engine, work, analysis: await engine.analyse(plan, work) }, remarks),
  );
}
