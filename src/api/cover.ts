import { type Message, message } from '../base/messages/message.ts';
import type { Analysis, Engine, Pass } from '../coverage/engine.ts';
import { seaAreaA1Of } from '../coverage/sea-area-a1.ts';
import type { Plan } from '../plan/plan.ts';
import { SYSTEMS } from '../plan/systems/index.ts';
import { MEDIAN_PCT, marginOnTop } from '../plan/time-share.ts';
import { MODELS, modelOf } from '../propagation/models.ts';

export interface Coverage {
  readonly analysis: Analysis;
  /** What holds for the plan as a whole. Each station has warnings of its own. */
  readonly notes: readonly Message[];
}

function* notesOn(engine: Engine, { stations: all, terrain, areas, routes }: Plan): Generator<Message> {
  const stations = all.filter(({ settings }) => settings.enabled);
  yield* engine.terrain?.notes ?? [];
  // A plan's own terrain is never fetched unasked.
  if (terrain && !engine.terrain)
    yield message('terrain_unused', { source: 'url' in terrain ? terrain.url : terrain.files.join(', ') });
  const systems = [...new Set(stations.map(({ settings }) => SYSTEMS[settings.system].label))];
  if (systems.length > 1 && areas.length + routes.length > 0) yield message('mixed_systems', { systems });
  const others = MODELS.filter(({ alongRadial }) => alongRadial).map(({ id }) => id);
  for (const { label, alongRadial } of new Set(stations.map(({ settings }) => modelOf(settings))))
    if (!alongRadial) yield message('open_sea_model', { label, others });
  const asking = stations.map(({ settings }) => settings).filter((one) => one.enabled && one.time_pct > MEDIAN_PCT);
  if (asking.length > 0) yield* [...marginOnTop(asking), message('no_waves')];
}

/** What does this plan cover? */
export async function coverPlan(engine: Engine, plan: Plan, pass: Pass): Promise<Coverage> {
  const analysis = await engine.analyse(plan, pass);
  const signals = analysis.stations.map(({ footprint }) => footprint.signal);
  const seaAreaA1 = await seaAreaA1Of(engine.coastline, signals, plan, pass);
  return { analysis: { ...analysis, seaAreaA1 }, notes: [...notesOn(engine, plan)] };
}
