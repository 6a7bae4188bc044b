import type {
  Feature,
  FeatureCollection,
  LineString,
  MultiLineString,
  MultiPolygon,
  Point,
  Polygon,
  Position,
} from 'geojson';
import GeoJSON from 'geojson';
import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { shown } from '../base/shown.ts';
import type { LonLat } from '../geo/shape.ts';
import { cutRoute } from './date-line.ts';
import { detailsOf } from './details.ts';
import { groundProperties, rememberedGround } from './ground.ts';
import { patternJson } from './pattern-json.ts';
import { patternsIn } from './patterns.ts';
import { type Area, NOTICE, PLAN_VERSION, type Plan, type Route, type Station } from './plan.ts';

export const KINDS = [
  'station',
  'ring',
  'served',
  'network',
  'overlap',
  'area',
  'route',
  'gap',
  'gained',
  'lost',
  'sea_area_a1',
  'reading',
] as const;
export type Kind = (typeof KINDS)[number];
export type Properties = { readonly kind: Kind } & Record<string, unknown>;

/** Properties that Offing computes. They are ignored in our own features, and renamed in others'. */
export const RESULT_NAMES: ReadonlySet<string> = new Set(
  `kind plan_version antenna_asl_m timing_limit_km horizon_limit_km power_limit_km power_limited_by sea_area_a1_km sea_area_a1_pct range_km limited_by
   sea_km2 warnings warning_codes terrain_used terrain_ground_m terrain_ground_at water_level_m station limit radius_km binding stations cost_bound covered_pct length_km covered_km longest_gap_km of`.split(
    /\s+/,
  ),
);

/**
 * Whether a feature is one that Offing computed. Of those, only a gap is ever a line, and only a reading, which names its
 * station, a point. Any other line or point of such a kind is the user's own.
 */
export function isResult({ kind, station, sea_km2 }: Readonly<Record<string, unknown>>, geometryType: string): boolean {
  if (!KINDS.includes(kind as Kind) || kind === 'station' || kind === 'route' || kind === 'area') return false;
  // These are everyday words, and in a version 1 file they were the user's own.
  if ((kind === 'gained' || kind === 'lost') && sea_km2 === undefined) return false;
  if (/^point$/i.test(geometryType)) return kind === 'reading' && station !== undefined;
  if (kind === 'reading') return false;
  return !/linestring$/i.test(geometryType) || kind === 'gap';
}

export const COLOURS = {
  accent: '#b0186f',
  served: '#0f8b8d',
  overlap: '#16457a',
  timing: '#b0186f',
  horizon: '#1f5fae',
  power: '#a35200',
  target: '#4a3b8f',
  gap: '#d92b1c',
  gained: '#1560e8',
  lost: '#f08c00',
  a1: '#2f6b1f',
} as const;

const fill = (colour: string, opacity: number, width: number): Record<string, string | number> => ({
  fill: colour,
  'fill-opacity': opacity,
  stroke: colour,
  'stroke-width': width,
});

/** Simplestyle properties. */
export const STYLES: Record<Kind, Record<string, string | number>> = {
  station: { 'marker-color': COLOURS.accent },
  ring: fill(COLOURS.timing, 0, 1),
  served: fill(COLOURS.served, 0.3, 0),
  network: fill(COLOURS.served, 0.15, 1),
  overlap: fill(COLOURS.overlap, 0.25, 0),
  area: fill(COLOURS.target, 0.05, 2),
  route: { stroke: COLOURS.target, 'stroke-width': 2 },
  gap: fill(COLOURS.gap, 0.35, 3),
  gained: fill(COLOURS.gained, 0.4, 0),
  lost: fill(COLOURS.lost, 0.6, 0),
  sea_area_a1: fill(COLOURS.a1, 0.05, 2),
  reading: { 'marker-color': COLOURS.horizon },
};

export function checkedKinds(names: readonly string[]): Kind[] {
  const unknown = names.find((name) => !KINDS.includes(name as Kind));
  if (unknown !== undefined)
    throw new InputError(message('layer_unknown', { found: shown(unknown), known: KINDS.join(', ') }));
  return names as Kind[];
}

/** Leg numbers as text, with runs shortened: "1-4,7". */
function legsText(legs: readonly number[]): string {
  return legs
    .map((leg, i) => (legs[i - 1] !== leg - 1 ? `,${leg}` : legs[i + 1] === leg + 1 ? '' : `-${leg}`))
    .join('')
    .slice(1);
}

/** CSV, KML and QGIS drop a collection's own members, so each feature states the version too. */
const VERSIONED = { plan_version: PLAN_VERSION } as const;

export type OwnFeature = Feature<Point | LineString | MultiLineString | Polygon | MultiPolygon, Properties>;
const positions = (line: readonly LonLat[]): Position[] => line.map((position) => [...position]);

export function stationFeature(station: Station, results = {}): OwnFeature {
  const { name, position, settings, awaitsGain, extra } = station;
  const ground = groundProperties(rememberedGround(station));
  const own = awaitsGain ? { ...settings, gain_dbi: null } : settings;
  const { geometry } = GeoJSON.parse({ at: [...position] }, { Point: 'at' });
  return {
    type: 'Feature',
    geometry,
    properties: { kind: 'station', name, ...own, ...results, ...ground, ...VERSIONED, ...STYLES.station, ...extra },
  };
}

export function routeFeature(route: Route, results = {}): OwnFeature {
  const { name, lines, rhumbLegs, extra } = { ...route, ...cutRoute(route) };
  const coordinates = lines.map(positions);
  return {
    type: 'Feature',
    geometry:
      lines.length === 1
        ? { type: 'LineString', coordinates: coordinates[0] }
        : { type: 'MultiLineString', coordinates },
    properties: {
      kind: 'route',
      name,
      rhumb_legs: legsText(rhumbLegs) || null,
      ...results,
      ...VERSIONED,
      ...STYLES.route,
      ...extra,
    },
  };
}

export function areaFeature({ name, polygons, extra }: Area, results = {}): OwnFeature {
  const coordinates = polygons.map((polygon) => polygon.map(positions));
  return {
    type: 'Feature',
    geometry:
      polygons.length === 1 ? { type: 'Polygon', coordinates: coordinates[0] } : { type: 'MultiPolygon', coordinates },
    properties: { kind: 'area', name, ...results, ...VERSIONED, ...STYLES.area, ...extra },
  };
}

/** The members of a FeatureCollection other than its features. */
export function collectionHead(plan: Plan): {
  type: 'FeatureCollection';
  offing: object;
  description: string;
} {
  const { terrain, hillsM } = plan;
  const patterns = patternsIn(plan).map(patternJson);
  return {
    type: 'FeatureCollection',
    offing: {
      version: PLAN_VERSION,
      ...detailsOf(plan),
      ...(terrain && { terrain }),
      ...(hillsM !== undefined && { estimated_hills_m: hillsM }),
      ...(patterns.length > 0 && { patterns }),
    },
    description: NOTICE,
  };
}

/** The user's own features alone, as "Save plan", the browser's store and share links hold them. */
export function planToGeoJson(plan: Plan): FeatureCollection {
  const features = [
    ...plan.stations.map((station) => stationFeature(station)),
    ...plan.routes.map((route) => routeFeature(route)),
    ...plan.areas.map((area) => areaFeature(area)),
  ];
  return { ...collectionHead(plan), features: features.map((feature, i) => ({ ...feature, id: i + 1 })) };
}
