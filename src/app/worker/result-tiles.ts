import { oncePer } from '../../base/once.ts';
import type { Change } from '../../coverage/change.ts';
import type { Analysis } from '../../coverage/engine.ts';
import type { Footprint } from '../../coverage/footprint.ts';
import { type LimitRing, mainLobeOf, ringKey, ringsOf } from '../../coverage/rings.ts';
import { LIMITS } from '../../coverage/signal.ts';
import type { AreaResult, RouteResult } from '../../coverage/targets.ts';
import { linesOf } from '../../coverage/track.ts';
import { ringOf } from '../../geo/shape.ts';
import { shapeOfOutline } from '../../plan/outline.ts';
import { siteIndexes } from '../../plan/sites.ts';
import { FEW_STATIONS } from '../palette.ts';
import { TileCutter, type TileId } from './cut.ts';
import { reliabilityKnownFor } from './reliability.ts';

const allRings = oncePer(({ signal }: Footprint) => ringsOf(signal, LIMITS));
const bindingRing = oncePer(({ signal }: Footprint): LimitRing[] => ringsOf(signal, [signal.limitedBy]));
const outlineOf = oncePer(({ area }: AreaResult) => shapeOfOutline(area.polygons));
const linesOfRoute = oncePer(({ steps, gaps }: RouteResult) => ({
  whole: linesOf(steps).map(ringOf),
  gaps: gaps.flatMap(linesOf).map(ringOf),
}));

/** The results as a vector tile. The page draws the rings of the `selected` stations itself. */
export function resultTile(
  analysis: Analysis | undefined,
  id: TileId,
  selected: readonly string[],
  change?: Change,
): ArrayBuffer {
  const cutter = new TileCutter(id);
  if (!analysis) return cutter.bytes();
  const { stations, network, overlap, areas, routes } = analysis;
  cutter.fill('network', network.shape);
  cutter.fill('overlap', overlap.shape);
  cutter.fill('gained', change?.gained.shape ?? []);
  cutter.fill('lost', change?.lost.shape ?? []);
  cutter.stroke('a1', analysis.seaAreaA1?.shape ?? [], true);
  for (const [level, shape] of reliabilityKnownFor(analysis)?.shapes.entries() ?? [])
    cutter.fill(`reliability-${level}`, shape);
  const sites = new Set(siteIndexes(analysis.plan.stations)).size;
  const isFew = stations.length <= FEW_STATIONS;
  const drawn = new Set<string>();
  for (const { station, footprint, served } of stations) {
    if (!station.settings.enabled) continue;
    if (selected.includes(station.name)) {
      if (selected.length === 1 && stations.length > 1) cutter.fill('served', served.shape);
      continue;
    }
    for (const ring of (isFew ? allRings : bindingRing)(footprint)) {
      const { limit, radiusKm, binding, shape } = ring;
      const tags = { limit, binding, radius_km: radiusKm, stations: sites };
      const key = ringKey(footprint.signal, ring);
      if (!drawn.has(key)) cutter.stroke('ring', shape, true, tags);
      drawn.add(key);
      if (sites > FEW_STATIONS) continue;
      const lobe = mainLobeOf(footprint.signal, ring);
      cutter.stroke('ring-label', lobe ? [ringOf(lobe)] : shape, !lobe, tags);
    }
  }
  for (const result of areas) {
    const { name } = result.area;
    cutter.fill('gap', result.gap.shape);
    cutter.stroke('area', outlineOf(result), true, { name, selected: selected.includes(name) });
  }
  for (const result of routes) {
    const { name } = result.route;
    cutter.stroke('route', linesOfRoute(result).whole, false, { name, selected: selected.includes(name) });
    cutter.stroke('route-gap', linesOfRoute(result).gaps, false);
  }
  return cutter.bytes();
}
