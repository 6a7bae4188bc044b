import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import type { LonLat } from '../../geo/shape.ts';
import { parseJson } from '../json.ts';

const TYPES = ['Point', 'MultiPoint', 'LineString', 'MultiLineString', 'Polygon', 'MultiPolygon'];

export const isWkt = (text: string): boolean => /^(multi)?(point|linestring|polygon) ?(ZM?|M)? ?\(/i.test(text);

export function firstPointIn(text: string): LonLat | undefined {
  const [, x, y] = (isWkt(text) && /\( ?([^\s(),]+) +([^\s(),]+)/.exec(text.slice(0, 200))) || [];
  return Number.isFinite(Number(x) + Number(y)) ? [Number(x), Number(y)] : undefined;
}

/** Well-known text, as QGIS and ogr2ogr put it in tables, turned into a GeoJSON geometry that is still to be checked. */
export function geometryOfWkt(text: string): object {
  const [, word = '', body] = /^([a-z]+?) ?(?:ZM?|M)? ?(\([\d\s(),.eE+-]*\))$/i.exec(text) ?? [];
  const type = TYPES.find((candidate) => candidate.toLowerCase() === word.toLowerCase());
  if (!type) throw new InputError(message('not_wkt', { text: text.slice(0, 100) }));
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
