import { oncePer } from '../../base/once.ts';
import type { Change } from '../../coverage/change.ts';
import type { Analysis } from '../../coverage/engine.ts';
import type { Footprint } from '../../coverage/footprint.ts';
import { type LimitRing, ringsOf } from '../../coverage/rings.ts';
import { LIMITS } from '../../coverage/signal.ts';
import type { AreaResult, RouteResult } from '../../coverage/targets.ts';
import { linesOf } from '../../coverage/track.ts';
import { ringOf } from '../../geo/shape.ts';
import { shapeOfOutline } from '../../plan/outline.ts';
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

/** The results as a vector tile. The page draws the rings of the `selected` station itself. */
export function resultTile(
  analysis: Analysis | undefined,
  id: TileId,
  selected: string | undefined,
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
  for (const { station, footprint, served } of stations) {
    if (!station.settings.enabled) continue;
    if (station.name === selected) {
      if (stations.length > 1) cutter.fill('served', served.shape);
      continue;
    }
    for (const { limit, radiusKm, binding, shape } of (stations.length > FEW_STATIONS ? bindingRing : allRings)(
      footprint,
    ))
      cutter.stroke('ring', shape, true, { limit, binding, radius_km: radiusKm, stations: stations.length });
  }
  for (const result of areas) {
    const { name } = result.area;
    cutter.fill('gap', result.gap.shape);
    cutter.stroke('area', outlineOf(result), true, { name, selected: name === selected });
  }
  for (const result of routes) {
    const { name } = result.route;
    cutter.stroke('route', linesOfRoute(result).whole, false, { name, selected: name === selected });
    cutter.stroke('route-gap', linesOfRoute(result).gaps, false);
  }
  return cutter.bytes();
}
