import { identityOf } from '../base/memo.ts';
import { Recent } from '../base/recent.ts';
import { checkpoint, type Work } from '../base/work.ts';
import type { Analysis, Engine, StationResult } from '../coverage/engine.ts';
import { seaOf } from '../coverage/targets.ts';
import { union } from '../geo/booleans.ts';
import { sitesOf } from '../plan/sites.ts';

const SITES_KEPT = 5000;
const seas = new Recent<string, number>(SITES_KEPT);

/** The results of the sites that have several stations. */
function sharedSites({ stations }: Analysis): StationResult[][] {
  return sitesOf(stations.map((result) => ({ position: result.station.position, result })))
    .filter((site) => site.length > 1)
    .map((site) => site.map(({ result }) => result));
}

/** The sea that a site's stations serve between them, by the name of its first. With `name`, for that site only. */
export async function siteSeasKm2(
  { coastline }: Engine,
  analysis: Analysis,
  work: Work,
  name?: string,
): Promise<Map<string, number>> {
  const found = new Map<string, number>();
  for (const site of sharedSites(analysis).filter(([{ station }]) => name === undefined || station.name === name)) {
    const shapes = site.map(({ footprint }) => footprint.shape);
    const km2 = await seas.get(shapes.map(identityOf).join(), async () => (await seaOf(coastline, union(shapes))).km2);
    found.set(site[0].station.name, km2);
    await checkpoint(work);
  }
  return found;
}

/** The sea that no other site of the same system serves. */
export interface AloneKm2 {
  readonly stations: ReadonlyMap<string, number>;
  /** For each site of several stations, by the name of its first. */
  readonly sites: ReadonlyMap<string, number>;
}

export async function aloneKm2(engine: Engine, analysis: Analysis, work: Work): Promise<AloneKm2> {
  const groups = [...analysis.stations.map((one) => [one]), ...sharedSites(analysis)];
  const named = (await engine.aloneKm2(analysis, work, groups)).map(
    (km2, i) => [groups[i][0].station.name, km2] as const,
  );
  const count = analysis.stations.length;
  return { stations: new Map(named.slice(0, count)), sites: new Map(named.slice(count)) };
}
