import type { Feature, FeatureCollection, Geometry } from 'geojson';
import { worded } from '../base/messages/message.ts';
import { geometryOf, polygonsOf } from '../geo/polygons.ts';
import type { LonLat, Shape } from '../geo/shape.ts';
import { seaAreaA1Km } from '../model/horizon.ts';
import { totalCost } from '../plan/plan.ts';
import {
  areaFeature,
  COLOURS,
  collectionHead,
  KINDS,
  type Kind,
  type Properties,
  routeFeature,
  STYLES,
  stationFeature,
} from '../plan/properties.ts';
import type { Change } from './change.ts';
import type { Analysis, StationResult } from './engine.ts';
import { ringsOf } from './rings.ts';
import { coloursOfResults } from './server-colours.ts';
import type { Signal } from './signal.ts';
import type { AreaResult, RouteResult } from './targets.ts';
import { lengthKm, linesOf } from './track.ts';

/** A feature whose coordinates are made only when asked for, since those of a large network would not fit in memory. */
export interface Item {
  readonly id: number;
  readonly properties: Properties;
  readonly vertices: number;
  /** What the geometry is made from, if it was computed. */
  readonly shape?: Shape;
  geometry(): Geometry;
}

type Draft = Omit<Item, 'id'>;

/** A place where something was measured. */
export interface PointResult {
  readonly position: LonLat;
  readonly properties: object;
}

export interface Results {
  readonly analysis: Analysis;
  /** The proven least cost, after siting. */
  readonly costBound?: number;
  /** Against an earlier plan. */
  readonly comparison?: Change;
  /** From a trial. */
  readonly readings?: readonly PointResult[];
}

const rounded = (value: number, digits = 3): number => Number(value.toFixed(digits));

function shaped(kind: Kind, shape: Shape, properties: object): Draft[] {
  if (shape.length === 0) return [];
  const vertices = shape.reduce((sum, ring) => sum + ring.length / 2, 0);
  return [
    {
      properties: { kind, ...STYLES[kind], ...properties },
      vertices,
      shape,
      geometry: () => geometryOf(polygonsOf(shape)),
    },
  ];
}

function plain({ geometry, properties }: { geometry: Geometry; properties: Properties }): Draft {
  return { properties, vertices: 1, geometry: () => geometry };
}

function ringDrafts(name: string, signal: Signal): Draft[] {
  return ringsOf(signal).flatMap(({ limit, radiusKm, binding, shape }) =>
    shaped('ring', shape, {
      station: name,
      limit,
      radius_km: rounded(radiusKm),
      binding,
      stroke: COLOURS[limit],
      'stroke-width': binding ? 3 : 1,
    }),
  );
}

export function stationResults({
  footprint,
  served,
  warnings,
  terrainUsed,
}: StationResult): Record<string, string | number | null> {
  const { signal } = footprint;
  const { limitsKm, settings } = signal;
  return {
    antenna_asl_m: rounded(signal.antennaAslM, 2),
    timing_limit_km: limitsKm.timing === null ? null : rounded(limitsKm.timing),
    horizon_limit_km: rounded(limitsKm.horizon),
    power_limit_km: rounded(limitsKm.power),
    power_limited_by: signal.budget.weaker,
    sea_area_a1_km: settings.system === 'vhf' ? rounded(seaAreaA1Km(signal.heightM)) : null,
    range_km: rounded(signal.rangeKm),
    limited_by: signal.limitedBy,
    sea_km2: rounded(served.km2),
    terrain_used: terrainUsed,
    warnings: warnings.map((warning) => worded(warning)).join(' '),
    warning_codes: [...new Set(warnings.map(({ code }) => code))].join(),
  };
}

function* stationDrafts(result: StationResult, wanted: ReadonlySet<Kind>, colour?: string): Generator<Draft> {
  const { station, footprint, served } = result;
  const results = stationResults(result);
  yield plain(stationFeature(station, results));
  if (wanted.has('ring') && station.settings.enabled) yield* ringDrafts(station.name, footprint.signal);
  yield* shaped('served', served.shape, {
    station: station.name,
    range_km: results.range_km,
    limited_by: results.limited_by,
    sea_km2: results.sea_km2,
    terrain_used: results.terrain_used,
    server_colour: colour,
  });
}

function* areaDrafts({ area, seaKm2, coveredPct, gap }: AreaResult, more: object): Generator<Draft> {
  yield plain(
    areaFeature(area, {
      sea_km2: rounded(seaKm2),
      covered_pct: coveredPct === null ? null : rounded(coveredPct),
      ...more,
    }),
  );
  yield* shaped('gap', gap.shape, { of: area.name, sea_km2: rounded(gap.km2) });
}

function* routeDrafts(result: RouteResult, more: object): Generator<Draft> {
  const { route, gaps } = result;
  const lengths = {
    length_km: rounded(result.lengthKm),
    covered_km: rounded(result.coveredKm),
    longest_gap_km: rounded(result.longestGapKm),
  };
  yield plain(routeFeature(route, { ...lengths, ...more }));
  for (const gap of gaps) {
    const lines = linesOf(gap);
    const { stroke, 'stroke-width': width } = STYLES.gap;
    yield plain({
      geometry:
        lines.length === 1
          ? { type: 'LineString', coordinates: lines[0] }
          : { type: 'MultiLineString', coordinates: lines },
      properties: { kind: 'gap', of: route.name, length_km: rounded(lengthKm(gap)), stroke, 'stroke-width': width },
    });
  }
}

function* drafts(
  { analysis, comparison, costBound, readings = [] }: Results,
  wanted: ReadonlySet<Kind>,
): Generator<Draft> {
  const { stations, network, overlap, seaAreaA1: a1 } = analysis;
  const colours = wanted.has('served') ? coloursOfResults(stations) : [];
  for (const [i, station] of stations.entries()) yield* stationDrafts(station, wanted, colours[i]);
  yield* shaped('network', network.shape, {
    stations: stations.filter(({ station }) => station.settings.enabled).length,
    sea_km2: rounded(network.km2),
    cost: rounded(totalCost(analysis.plan), 6),
    ...(costBound !== undefined && { cost_bound: rounded(costBound, 6) }),
  });
  yield* shaped('overlap', overlap.shape, { sea_km2: rounded(overlap.km2) });
  for (const kind of ['gained', 'lost'] as const)
    if (comparison) yield* shaped(kind, comparison[kind].shape, { sea_km2: rounded(comparison[kind].km2) });
  if (a1) yield* shaped('sea_area_a1', a1.sea.shape, { stations: a1.stations, sea_km2: rounded(a1.sea.km2) });
  const a1Share = (name: string): object => {
    const pct = a1?.sharesPct.get(name);
    return pct === undefined ? {} : { sea_area_a1_pct: pct && rounded(pct) };
  };
  for (const result of analysis.areas) yield* areaDrafts(result, a1Share(result.area.name));
  for (const result of analysis.routes) yield* routeDrafts(result, a1Share(result.route.name));
  for (const { position, properties } of readings) {
    const geometry: Geometry = { type: 'Point', coordinates: position.map((deg) => rounded(deg, 7)) };
    yield plain({ geometry, properties: { kind: 'reading', ...properties, ...STYLES.reading } });
  }
}

/** The features of the chosen kinds, numbered from 1. */
export function* itemsOf(results: Results, layers: readonly Kind[] = KINDS): Generator<Item> {
  const wanted = new Set(layers);
  let id = 0;
  for (const draft of drafts(results, wanted)) {
    if (!wanted.has(draft.properties.kind)) continue;
    // Any layer may be exported alone, and each says what land it allowed for.
    const { properties } = draft;
    const isOfAll = properties.kind !== 'ring' && !('terrain_used' in properties);
    yield {
      ...draft,
      id: ++id,
      properties: isOfAll ? { ...properties, terrain_used: results.analysis.terrainUsed } : properties,
    };
  }
}

function featureOf({ id, properties, geometry }: Item): Feature {
  return { type: 'Feature', id, properties, geometry: geometry() };
}

/** Past this many vertices, which take some 150 MB as arrays, the rest of a collection's are made when first read. */
const EAGER_VERTICES = 2e6;

function lazyFeature({ id, properties, geometry }: Item): Feature {
  let made: Geometry | undefined;
  return {
    type: 'Feature',
    id,
    properties,
    get geometry(): Geometry {
      made ??= geometry();
      return made;
    },
    set geometry(value: Geometry) {
      made = value;
    },
  };
}

export function collectionOf(results: Results, layers?: readonly Kind[]): FeatureCollection {
  let vertices = 0;
  const features = Array.from(itemsOf(results, layers), (item) => {
    vertices += item.vertices;
    return vertices > EAGER_VERTICES ? lazyFeature(item) : featureOf(item);
  });
  return { ...collectionHead(results.analysis.plan), features };
}
