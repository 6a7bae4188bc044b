import { InputError } from '../../base/input-error.ts';
import { shown } from '../../base/shown.ts';
import { parseJson } from '../json.ts';

const TYPES = ['Point', 'MultiPoint', 'LineString', 'MultiLineString', 'Polygon', 'MultiPolygon'];

/** Well-known text, as QGIS and ogr2ogr put it in tables, turned into a GeoJSON geometry that is still to be checked. */
export function geometryOfWkt(text: string): object {
  const [, word = '', body] = /^([a-z]+?) ?(?:ZM?|M)? ?(\([\d\s(),.eE+-]*\))$/i.exec(text) ?? [];
  const type = TYPES.find((candidate) => candidate.toLowerCase() === word.toLowerCase());
  if (!type) throw new InputError(`the geometry is ${shown(text)}; wanted well-known text such as POINT (126.3 34.5)`);
  const nested = body.replace(/[^\s(),][^(),]*/g, (numbers) => `[${numbers.trim().split(/\s+/).map(Number)}]`);
  const coordinates = parseJson(nested.replaceAll('(', '[').replaceAll(')', ']')) as unknown[][];
  return {
    type,
    coordinates:
      type === 'Point'
        ? coordinates[0]
        : type === 'MultiPoint'
          ? coordinates.map((point) => point.flat())
          : coordinates,
  };
}
