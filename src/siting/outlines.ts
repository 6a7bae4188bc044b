import { checkpoint } from '../base/work.ts';
import type { Engine, Pass } from '../coverage/engine.ts';
import type { Station } from '../plan/plan.ts';
import { type Outline, outlineOf } from './servers.ts';

/** Only the shapes are kept, since the losses of hundreds of stations would fill the memory. */
export async function outlinesOf(
  engine: Engine,
  stations: readonly Station[],
  pass: Pass,
  stage: string,
  onOutline?: (index: number, outline: Outline) => void,
): Promise<Outline[]> {
  const outlines: Outline[] = [];
  let done = 0;
  await engine.survey.each(stations, pass, async (i, footprint) => {
    outlines[i] = outlineOf(footprint);
    onOutline?.(i, outlines[i]);
    await checkpoint(pass, { stage, done: ++done, total: stations.length });
  });
  return outlines;
}

/** The shadows of each engine's last candidates. */
const lastTraced = new WeakMap<Engine, Map<string, Outline>>();

/** Tracing is most of a search, so one that follows a rejection, a pin or a stop traces only what is new. */
export async function candidateOutlines(engine: Engine, stations: readonly Station[], pass: Pass): Promise<Outline[]> {
  const { landscape } = engine.survey;
  const keys = stations.map(({ position, settings, ground, pattern }) =>
    JSON.stringify([position, settings, ground, pattern?.id, landscape, pass.coarse]),
  );
  const earlier = lastTraced.get(engine);
  const traced = new Map<string, Outline>();
  for (const key of keys) {
    const outline = earlier?.get(key);
    if (outline) traced.set(key, outline);
  }
  lastTraced.set(engine, traced);
  const fresh = [...keys.keys()].filter((i) => !traced.has(keys[i]));
  await outlinesOf(
    engine,
    fresh.map((i) => stations[i]),
    pass,
    'Working out candidates',
    (k, outline) => traced.set(keys[fresh[k]], outline),
  );
  return keys.map((key) => traced.get(key) as Outline);
}
