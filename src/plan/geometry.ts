import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { shown } from '../base/shown.ts';
import type { LonLat } from '../geo/shape.ts';
import type { Intake } from './intake.ts';
import { checkStationCount } from './plan.ts';
import type { Properties } from './versions.ts';

/** From a file's own coordinates, east then north, to WGS 84. */
export type ToLonLat = (position: LonLat) => LonLat;

export const GEOMETRY_TYPES: readonly unknown[] = [
  'Point',
  'MultiPoint',
  'LineString',
  'MultiLineString',
  'Polygon',
  'MultiPolygon',
  'GeometryCollection',
];
const MAX_NESTED_COLLECTIONS = 16;

export const isObject = (value: unknown): value is Properties =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

export const typeOf = (geometry: unknown): string => (isObject(geometry) ? String(geometry.type) : '');

export function positionOf(value: unknown, toLonLat?: ToLonLat): LonLat {
  if (!Array.isArray(value) || !Number.isFinite(value[0]) || !Number.isFinite(value[1]))
    throw new InputError(message('position_wrong', { found: shown(value) }));
  return toLonLat ? toLonLat([value[0], value[1]]) : [value[0], value[1]];
}

const listOf =
  <T>(read: (value: unknown) => T) =>
  (value: unknown): T[] => {
    if (!Array.isArray(value)) throw new InputError(message('coordinates_wrong', { found: shown(value) }));
    return value.map(read);
  };

/** Where the parts of a geometry go. */
export interface Taker extends Pick<Intake, 'station' | 'route' | 'area'> {}

/** Checks a GeoJSON geometry. Points become stations, lines routes and polygons areas. */
export function takeGeometry(
  taker: Taker,
  geometry: unknown,
  properties: Properties,
  toLonLat?: ToLonLat,
  depth = 0,
): void {
  if (!isObject(geometry))
    throw new InputError(message('member_wrong', { member: 'geometry', found: shown(geometry), wanted: 'geometry' }));
  const { type, coordinates, geometries } = geometry;
  const line = listOf((value) => positionOf(value, toLonLat));
  const lines = listOf(line);
  if (type === 'MultiPoint' && Array.isArray(coordinates)) checkStationCount(coordinates.length);
  if (type === 'Point') taker.station(positionOf(coordinates, toLonLat), properties);
  else if (type === 'MultiPoint') for (const point of line(coordinates)) taker.station(point, properties);
  else if (type === 'LineString') taker.route([line(coordinates)], properties);
  else if (type === 'MultiLineString') taker.route(lines(coordinates), properties);
  else if (type === 'Polygon') taker.area([lines(coordinates)], properties);
  else if (type === 'MultiPolygon') taker.area(listOf(lines)(coordinates), properties);
  else if (type !== 'GeometryCollection')
    throw new InputError(message('member_wrong', { member: 'type', found: shown(type), wanted: 'type' }));
  else if (!Array.isArray(geometries))
    throw new InputError(message('member_wrong', { member: 'geometries', found: shown(geometries), wanted: 'array' }));
  else if (depth >= MAX_NESTED_COLLECTIONS) throw new InputError(message('collections_too_deep'));
  else for (const part of geometries) takeGeometry(taker, part, properties, toLonLat, depth + 1);
}
