import { type Reliability, type ReliabilityFigures, reliabilityOf } from '../../api/reliability.ts';
import type { Work } from '../../base/work.ts';
import type { Analysis, Engine } from '../../coverage/engine.ts';
import type { Reception } from '../../coverage/receiver.ts';
import { timePctAt } from '../../coverage/reliability.ts';
import type { LonLat } from '../../geo/shape.ts';

/** Reliability is worked out only when the page asks, and is never shown for any analysis but its own. */
const known = new WeakMap<Analysis, Reliability>();

export const reliabilityKnownFor = (analysis: Analysis | undefined): Reliability | undefined =>
  analysis && known.get(analysis);

export async function workOutReliability(engine: Engine, analysis: Analysis, work: Work): Promise<ReliabilityFigures> {
  const reliability = known.get(analysis) ?? (await reliabilityOf(engine, analysis, work));
  known.set(analysis, reliability);
  return reliability.figures;
}

/** By the plan's stations, or by the one named. Undefined until it has been worked out. */
export function timePctIn(analysis: Analysis | undefined, position: LonLat, only?: string): number | undefined {
  const stations = reliabilityKnownFor(analysis)?.stations.filter(({ name }) => name === (only ?? name));
  return stations && timePctAt(stations, position);
}

export function withTimePct<Spot extends { position: LonLat; reception: Reception | undefined }>(
  analysis: Analysis | undefined,
  spot: Spot,
): Spot {
  return { ...spot, reception: spot.reception && { ...spot.reception, timePct: timePctIn(analysis, spot.position) } };
}
