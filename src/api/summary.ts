import { worded } from '../base/messages/message.ts';
import type { Analysis } from '../coverage/engine.ts';
import { groundToRemember } from '../coverage/land-used.ts';
import type { Limit } from '../coverage/signal.ts';
import type { RouteResult } from '../coverage/targets.ts';
import { lengthKm } from '../coverage/track.ts';
import type { Warning } from '../coverage/warnings.ts';
import type { Ground } from '../earth/ground.ts';
import type { LonLat } from '../geo/shape.ts';
import type { RememberedGround } from '../plan/plan.ts';
import type { CompareResult } from './types.ts';

export interface StationSummary {
  readonly name: string;
  readonly position: LonLat;
  readonly ground: Ground;
  readonly antennaAslM: number;
  readonly rangeKm: number;
  readonly limitedBy: Limit;
  readonly seaKm2: number;
  readonly warnings: readonly Warning[];
}

interface AreaSummary {
  readonly name: string;
  readonly seaKm2: number;
  readonly coveredPct: number | null;
  readonly gapKm2: number;
}

export interface RouteSummary extends Pick<RouteResult, 'lengthKm' | 'coveredKm' | 'longestGapKm'> {
  readonly name: string;
  readonly gaps: readonly { readonly fromKm: number; readonly toKm: number }[];
}

/** An analysis without its shapes, which stay in the worker. */
export interface Summary {
  readonly stations: readonly StationSummary[];
  readonly areas: readonly AreaSummary[];
  readonly routes: readonly RouteSummary[];
  readonly networkKm2: number;
  readonly overlapKm2: number;
  readonly seaAreaA1?: { readonly seaKm2: number; readonly sharesPct: ReadonlyMap<string, number | null> };
  /** Some shadows are still a first rough picture. */
  readonly coarse: boolean;
  /** Some terrain failed to load. */
  readonly retryable: boolean;
  /** Some shadows are those of estimated hills. */
  readonly estimated?: boolean;
  /** What the terrain shows under the masts. */
  readonly grounds?: readonly RememberedGround[];
  /** Against the baseline, if there is one. */
  readonly comparison?: CompareResult;
}

export function summaryOf({ stations, areas, routes, network, overlap, seaAreaA1 }: Analysis): Summary {
  return {
    stations: stations.map(({ station, footprint: { signal }, served, warnings }) => ({
      name: station.name,
      position: station.position,
      ground: signal.ground,
      antennaAslM: signal.antennaAslM,
      rangeKm: signal.rangeKm,
      limitedBy: signal.limitedBy,
      seaKm2: served.km2,
      warnings,
    })),
    areas: areas.map(({ area, seaKm2, coveredPct, gap }) => ({ name: area.name, seaKm2, coveredPct, gapKm2: gap.km2 })),
    routes: routes.map((result) => ({
      name: result.route.name,
      lengthKm: result.lengthKm,
      coveredKm: result.coveredKm,
      longestGapKm: result.longestGapKm,
      gaps: result.gaps.map((gap) => ({ fromKm: gap[0].startKm, toKm: gap[0].startKm + lengthKm(gap) })),
    })),
    networkKm2: network.km2,
    overlapKm2: overlap.km2,
    seaAreaA1: seaAreaA1 && { seaKm2: seaAreaA1.sea.km2, sharesPct: seaAreaA1.sharesPct },
    coarse: stations.some(({ footprint }) => footprint.coarse),
    estimated: stations.some(({ footprint }) => footprint.land.includes('estimated')),
    grounds: stations.flatMap(({ footprint }) => groundToRemember(footprint.signal) ?? []),
    retryable: stations.some(({ footprint }) => footprint.retryable),
  };
}

const missingKm = ({ code, values }: Warning): number =>
  code === 'terrain_missing' ? (values as { km: number }).km : 0;

/** Each distinct warning once, with the stations that have it. */
export function warningGroups(stations: readonly StationSummary[]): { warning: Warning; names: string[] }[] {
  const groups = new Map<string, { warning: Warning; names: string[] }>();
  for (const { name, warnings } of stations) {
    for (const warning of warnings) {
      // Missing terrain is one matter, however far from each station it starts. The nearest is told.
      const key = warning.code === 'terrain_missing' ? warning.code : worded(warning);
      const group = groups.get(key);
      if (!group) groups.set(key, { warning, names: [name] });
      else if (missingKm(warning) < missingKm(group.warning))
        groups.set(key, { warning, names: [name, ...group.names] });
      else group.names.push(name);
    }
  }
  return [...groups.values()];
}
