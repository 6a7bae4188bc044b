import { type Message, message } from '../base/messages/message.ts';
import { checkpoint, type Work } from '../base/work.ts';
import type { Analysis, Engine } from '../coverage/engine.ts';
import { type StationOverTime, stationsOverTime } from '../coverage/reliability.ts';
import { checkArea, checkRoute, seaOf } from '../coverage/targets.ts';
import { union } from '../geo/booleans.ts';
import { Edges } from '../geo/edges.ts';
import type { Shape } from '../geo/shape.ts';
import { RELIABILITY_PCT, reliabilityNotes } from '../plan/time-share.ts';

/** Every list of figures here follows `RELIABILITY_PCT`. It is plain data. */
export interface ReliabilityFigures {
  readonly seaKm2: readonly number[];
  /** Areas, then routes. A share is null for an area that holds no sea. */
  readonly targets: readonly { readonly name: string; readonly coveredPct: readonly (number | null)[] }[];
  /** What must be said beside the figures. */
  readonly notes: readonly Message[];
}

export interface Reliability {
  readonly figures: ReliabilityFigures;
  /** The sea served for each of `RELIABILITY_PCT`, the largest first. */
  readonly shapes: readonly Shape[];
  readonly stations: readonly StationOverTime[];
}

/**
 * How much is served 50, 90, 95 and 99 % of the time? Each is the plan's coverage at that `time_pct`, fade margins and
 * all. A station whose model knows only the median is worked out with one that knows more.
 */
export async function reliabilityOf(engine: Engine, analysis: Analysis, work: Work = {}): Promise<Reliability> {
  const { coastline } = engine;
  const { areas, routes } = analysis.plan;
  const working = analysis.stations.filter(({ station }) => station.settings.enabled);
  const stations = await stationsOverTime(engine, working, work);
  const targets = [...areas, ...routes].map(({ name }) => ({ name, coveredPct: [] as (number | null)[] }));
  const seas = [];
  for (const level of RELIABILITY_PCT.keys()) {
    const covered = union(stations.map(({ footprints }) => footprints[level].shape));
    seas.push(await seaOf(coastline, covered));
    for (const [i, area] of areas.entries()) {
      targets[i].coveredPct.push((await checkArea(coastline, area, covered)).coveredPct);
      await checkpoint(work);
    }
    const edges = new Edges(routes.length > 0 ? covered : []);
    for (const [i, route] of routes.entries()) {
      const { coveredKm, lengthKm } = checkRoute(route, edges);
      targets[areas.length + i].coveredPct.push((100 * coveredKm) / (lengthKm || 1));
    }
    await checkpoint(work, { stage: 'Joining the network', done: level + 1, total: RELIABILITY_PCT.length });
  }
  const lacksTerrain = stations.some(({ footprints }) => footprints.some(({ retryable }) => retryable));
  const notes = [
    ...reliabilityNotes(working.map(({ station }) => station.settings)),
    ...(lacksTerrain ? [message('reliability_lacks_terrain')] : []),
  ];
  return {
    figures: { seaKm2: seas.map(({ km2 }) => km2), targets, notes },
    shapes: seas.map(({ shape }) => shape),
    stations,
  };
}
