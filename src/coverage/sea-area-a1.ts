import { checkpoint, type Work } from '../base/work.ts';
import type { Coastline } from '../earth/coastline.ts';
import { union } from '../geo/booleans.ts';
import { disc } from '../geo/disc.ts';
import { Edges } from '../geo/edges.ts';
import type { Shape } from '../geo/shape.ts';
import { seaAreaA1Km } from '../model/horizon.ts';
import type { Plan } from '../plan/plan.ts';
import type { Signal } from './signal.ts';
import { checkArea, checkRoute, type Sea, seaOf } from './targets.ts';

/** GMDSS Sea Area A1. Its formula knows only the antenna's height: no power, pattern or shadow. */
export interface SeaAreaA1 {
  /** The union of the stations' circles, land and sea alike. */
  readonly shape: Shape;
  readonly sea: Sea;
  readonly stations: number;
  /** Each target's share inside it, by name. Null for an area that holds no sea. */
  readonly sharesPct: ReadonlyMap<string, number | null>;
}

/** Undefined unless some station is marked as keeping watch for it. */
export async function seaAreaA1Of(
  coastline: Coastline,
  signals: readonly Signal[],
  { areas, routes }: Pick<Plan, 'areas' | 'routes'>,
  work: Work,
): Promise<SeaAreaA1 | undefined> {
  const watching = signals.filter(
    ({ settings }) => settings.sea_area_a1 && settings.system === 'vhf' && settings.enabled,
  );
  if (watching.length === 0) return;
  const shape = union(watching.map(({ position, heightM }) => disc(position, seaAreaA1Km(heightM))));
  const sharesPct = new Map<string, number | null>();
  for (const area of areas) {
    sharesPct.set(area.name, (await checkArea(coastline, area, shape)).coveredPct);
    await checkpoint(work);
  }
  const edges = new Edges(routes.length > 0 ? shape : []);
  for (const route of routes) {
    const { coveredKm, lengthKm } = checkRoute(route, edges);
    sharesPct.set(route.name, (100 * coveredKm) / (lengthKm || 1));
  }
  return { shape, sea: await seaOf(coastline, shape), stations: watching.length, sharesPct };
}
