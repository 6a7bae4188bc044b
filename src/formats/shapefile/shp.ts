import type { Geometry, Position } from 'geojson';
import { viewOf } from '../../base/bytes.ts';
import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { polygonsOf } from '../../geo/polygons.ts';
import { planeArea, type Ring, reversed } from '../../geo/shape.ts';
import type { Tally } from '../size.ts';

// The layouts are those of ESRI's Shapefile Technical Description, 1998. They are read here because shpjs drops
// the end of a cut file and any ring that is wound the wrong way without a word.

const HEADER_BYTES = 100;
const RECORD_HEADER_BYTES = 8;
const POINT_BYTES = 16;
/** A type's last digit. Those with heights or measures add 10 or 20, and keep them after the positions. */
const TYPE = { none: 0, point: 1, line: 3, polygon: 5, points: 8, multipatch: 31 };
/** Rings are scaled to about this size, so that degrees and metres alike suit the plane's whole numbers. */
const PLANE_SIZE = 1e9;

const damaged = (): InputError => new InputError(message('shapefile_damaged'));

/** Each shape's bytes. The index comes first where there is one, since an edit can leave dead records behind. */
export function* shapeRecords(shp: Uint8Array, shx?: Uint8Array): Generator<DataView> {
  const view = viewOf(shp);
  if (shp.length < HEADER_BYTES || view.getInt32(0) !== 9994) throw new InputError(message('not_a_shapefile'));
  const recordAt = (at: number): DataView => {
    const start = at + RECORD_HEADER_BYTES;
    const end = start > shp.length ? Infinity : start + 2 * view.getUint32(at + 4);
    if (at < HEADER_BYTES || end > shp.length) throw damaged();
    return viewOf(shp.subarray(start, end));
  };
  if (shx) {
    const index = viewOf(shx);
    if (shx.length < HEADER_BYTES || shx.length < 2 * index.getUint32(24)) throw damaged();
    for (let at = HEADER_BYTES; at + 8 <= 2 * index.getUint32(24); at += 8) yield recordAt(2 * index.getUint32(at));
    return;
  }
  for (let at = HEADER_BYTES; at < 2 * view.getUint32(24); ) {
    const record = recordAt(at);
    yield record;
    at += RECORD_HEADER_BYTES + record.byteLength;
  }
}

function pointsAt(record: DataView, at: number, count: number, tally: Tally): Position[] {
  if (at + POINT_BYTES * count > record.byteLength) throw damaged();
  tally.add('points', count);
  return Array.from({ length: count }, (_, i) => {
    const start = at + POINT_BYTES * i;
    const position = [record.getFloat64(start, true), record.getFloat64(start + 8, true)];
    if (!position.every(Number.isFinite)) throw damaged();
    return position;
  });
}

function partsOf(record: DataView, tally: Tally): Position[][] {
  const [partCount, count] = [record.getUint32(36, true), record.getUint32(40, true)];
  const all = pointsAt(record, 44 + 4 * partCount, count, tally);
  tally.add('points', partCount);
  const starts = Array.from({ length: partCount }, (_, i) => record.getUint32(44 + 4 * i, true));
  if (count > 0 && (starts[0] !== 0 || starts.some((start, i) => start > (starts[i + 1] ?? count)))) throw damaged();
  return starts.map((start, i) => all.slice(start, starts[i + 1]));
}

/** Holes are the rings that turn against the largest. One that lies in no outer ring is an outer ring itself. */
function grouped(rings: Position[][]): Position[][][] {
  const size = rings.flat().reduce((most, [x, y]) => Math.max(most, Math.abs(x), Math.abs(y)), 1);
  const scaled = rings.map((ring) => Float64Array.from(ring.flat(), (value) => (value / size) * PLANE_SIZE));
  const areas = scaled.map(planeArea);
  const largest = areas.reduce((most, area) => (Math.abs(area) > Math.abs(most) ? area : most), 0);
  const sources = new Map<Ring, number>(scaled.map((ring, i) => [largest < 0 ? reversed(ring) : ring, i]));
  const polygons = polygonsOf([...sources.keys()]).map((polygon) => polygon.map((ring) => sources.get(ring) ?? 0));
  const placed = new Set(polygons.flat());
  const strays = rings.flatMap((_, i) => (placed.has(i) ? [] : [[i]]));
  // GeoJSON winds the other way, so a shapefile's winding is no fault to report.
  return [...polygons, ...strays].map((polygon) =>
    polygon.map((i, place) => (areas[i] > 0 === (place === 0) ? rings[i] : rings[i].toReversed())),
  );
}

/** Null for a record with no shape. Heights and measures are left out. */
export function geometryOfShape(record: DataView, tally: Tally): Geometry | null {
  const code = record.byteLength < 4 ? TYPE.none : record.getUint32(0, true);
  if (code === TYPE.none) return null;
  if (code === TYPE.multipatch) throw new InputError(message('multipatch'));
  const type = code < 30 ? code % 10 : undefined;
  if (type === TYPE.point) return { type: 'Point', coordinates: pointsAt(record, 4, 1, tally)[0] };
  if (type === TYPE.points && record.byteLength >= 40) {
    const coordinates = pointsAt(record, 40, record.getUint32(36, true), tally);
    return coordinates.length > 0 ? { type: 'MultiPoint', coordinates } : null;
  }
  if ((type !== TYPE.line && type !== TYPE.polygon) || record.byteLength < 44) throw damaged();
  const parts = partsOf(record, tally).filter((part) => part.length > 0);
  if (parts.length === 0) return null;
  return type === TYPE.line
    ? { type: 'MultiLineString', coordinates: parts }
    : { type: 'MultiPolygon', coordinates: grouped(parts) };
}
