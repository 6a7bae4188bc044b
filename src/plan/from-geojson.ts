import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { shown } from '../base/shown.ts';
import type { LonLat } from '../geo/shape.ts';
import { type Imported, Intake } from './intake.ts';
import { checkStationCount, namesIn, PLAN_VERSION, type Plan } from './plan.ts';

type Json = Readonly<Record<string, unknown>>;

const COMPUTED_KINDS: unknown[] = ['ring', 'served', 'network', 'overlap', 'gap'];
const GEOMETRY_TYPES: unknown[] = [
  'Point',
  'MultiPoint',
  'LineString',
  'MultiLineString',
  'Polygon',
  'MultiPolygon',
  'GeometryCollection',
];
const MAX_NESTED_COLLECTIONS = 16;

const isObject = (value: unknown): value is Json =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Of Offing's results, only a gap is ever a line, so another line of such a kind is the user's own. */
export const isResult = (kind: unknown, isLine: boolean): boolean =>
  isLine ? kind === 'gap' : COMPUTED_KINDS.includes(kind);

function position(value: unknown): LonLat {
  if (Array.isArray(value) && Number.isFinite(value[0]) && Number.isFinite(value[1])) return [value[0], value[1]];
  throw new InputError(`a position is ${shown(value)}; wanted two numbers, [longitude, latitude]`);
}

const listOf =
  <T>(read: (value: unknown) => T) =>
  (value: unknown): T[] => {
    if (!Array.isArray(value)) throw new InputError(`found ${shown(value)} in "coordinates" where an array was wanted`);
    return value.map(read);
  };
const line = listOf(position);
const lines = listOf(line);

/** Points become stations, lines routes and polygons areas. */
export function takeGeometry(intake: Intake, geometry: unknown, properties: Json, depth = 0): void {
  if (!isObject(geometry))
    throw new InputError(`"geometry" is ${shown(geometry)}; wanted a point, a line or a polygon`);
  const { type, coordinates, geometries } = geometry;
  if (type === 'MultiPoint' && Array.isArray(coordinates)) checkStationCount(coordinates.length);
  if (type === 'Point') intake.station(position(coordinates), properties);
  else if (type === 'MultiPoint') for (const point of line(coordinates)) intake.station(point, properties);
  else if (type === 'LineString') intake.route([line(coordinates)], properties);
  else if (type === 'MultiLineString') intake.route(lines(coordinates), properties);
  else if (type === 'Polygon') intake.area([lines(coordinates)], properties);
  else if (type === 'MultiPolygon') intake.area(listOf(lines)(coordinates), properties);
  else if (type !== 'GeometryCollection')
    throw new InputError(`the geometry's "type" is ${shown(type)}; wanted one of ${GEOMETRY_TYPES.join(', ')}`);
  else if (!Array.isArray(geometries)) throw new InputError(`"geometries" is ${shown(geometries)}; wanted an array`);
  else if (depth >= MAX_NESTED_COLLECTIONS) throw new InputError('geometry collections are nested too deeply');
  else for (const part of geometries) takeGeometry(intake, part, properties, depth + 1);
}

export function takeFeature(intake: Intake, feature: unknown, place: string): void {
  const properties = isObject(feature) ? (feature.properties ?? {}) : {};
  const name = isObject(properties) && typeof properties.name === 'string' ? ` (${shown(properties.name)})` : '';
  intake.row(place + name, () => {
    if (!isObject(feature) || feature.type !== 'Feature')
      throw new InputError(`found ${shown(feature)}; wanted a Feature`);
    if (!isObject(properties)) throw new InputError(`"properties" is ${shown(properties)}; wanted an object`);
    // A ring, a served sea and the like are never points, so a point of such a kind is somebody else's.
    const type = isObject(feature.geometry) ? String(feature.geometry.type) : '';
    if (type !== 'Point' && isResult(properties.kind, type.endsWith('LineString'))) return;
    if (feature.geometry === null) intake.note(`Left out ${place}${name}, which has no geometry`);
    else takeGeometry(intake, feature.geometry, properties);
  });
}

function takeHeader(intake: Intake, { offing, crs }: Json): void {
  if (offing !== undefined && offing !== null) {
    const { version, terrain } = isObject(offing) ? offing : ({} as Json);
    if (typeof version === 'number' && version > PLAN_VERSION) {
      throw new InputError(
        `the plan is of version ${version}, from a newer Offing; this one reads version ${PLAN_VERSION}`,
      );
    }
    if (version !== PLAN_VERSION)
      throw new InputError(`"offing" is ${shown(offing)}; wanted {"version": ${PLAN_VERSION}}`);
    if (isObject(terrain) && typeof terrain.url === 'string') intake.terrain = { url: terrain.url };
    else if (isObject(terrain) && Array.isArray(terrain.files)) intake.terrain = { files: terrain.files.map(String) };
  }
  if (crs === undefined || crs === null) return;
  const named = isObject(crs) && isObject(crs.properties) ? (crs.properties.name ?? crs.properties.code) : undefined;
  if (!/(CRS:?84|\b4326|\b4979|WGS ?84)$/i.test(String(named))) {
    throw new InputError(
      `"crs" is ${shown(named ?? crs)}; wanted WGS 84 longitudes and latitudes, so convert the file to EPSG:4326`,
    );
  }
  intake.note('Ignored an old "crs" member that names WGS 84');
}

/** Reads parsed GeoJSON. Results in it are ignored. */
export function importGeoJson(json: unknown): Imported {
  if (!isObject(json)) throw new InputError(`found ${shown(json)}; wanted a GeoJSON object`);
  const intake = new Intake();
  takeHeader(intake, json);
  if (json.type === 'FeatureCollection') {
    if (!Array.isArray(json.features)) throw new InputError(`"features" is ${shown(json.features)}; wanted an array`);
    for (const [i, feature] of json.features.entries()) takeFeature(intake, feature, `feature ${i + 1}`);
  } else if (json.type === 'Feature') {
    takeFeature(intake, json, 'feature 1');
  } else if (GEOMETRY_TYPES.includes(json.type)) {
    intake.row('the geometry', () => takeGeometry(intake, json, {}));
  } else {
    throw new InputError(`"type" is ${shown(json.type)}; wanted "FeatureCollection", "Feature" or a geometry`);
  }
  const imported = intake.finish();
  const hadFeatures = Array.isArray(json.features) && json.features.length > 0;
  const isBare = hadFeatures && namesIn(imported.plan).length + imported.notes.length + imported.badRows.length === 0;
  return isBare ? { ...imported, notes: [message('only_results')] } : imported;
}

/** As `importGeoJson`, but any bad feature is an error. */
export function planFromGeoJson(json: unknown): Plan {
  const { plan, badRows } = importGeoJson(json);
  if (badRows.length > 0) throw new InputError(badRows[0]);
  return plan;
}
