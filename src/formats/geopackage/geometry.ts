import type { Geometry, Position } from 'geojson';
import { viewOf } from '../../base/bytes.ts';
import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import type { Tally } from '../size.ts';

// A geometry blob is a short header, then ISO's well-known binary: OGC 12-128r18, clause 2.1.3.

/** By the binary's type number, less one. */
const TYPES = [
  'Point',
  'LineString',
  'Polygon',
  'MultiPoint',
  'MultiLineString',
  'MultiPolygon',
  'GeometryCollection',
] as const;
/** Circular strings, compound curves and the shapes made of them. */
const CURVES = [8, 9, 10, 11, 12];
/** By the header's envelope code. */
const ENVELOPE_BYTES = [0, 32, 48, 48, 64];
const HEADER_BYTES = 8;
/** The byte order, then the type's number. */
const TYPE_BYTES = 5;
const TYPE_BITS = 0x3fffffff;
const FLAG = { littleEndian: 1, flatEnvelope: 2, empty: 16 };
const MAX_DEPTH = 16;
export const WGS84_ID = 4326;

/** West, east, south, north. */
type Envelope = [number, number, number, number];

const damaged = (): InputError => new InputError(message('geometry_damaged'));

class BinaryReader {
  private isLittle = true;
  private at = 0;

  constructor(
    private readonly view: DataView,
    private readonly tally: Tally,
  ) {}

  private take(bytes: number): number {
    this.at += bytes;
    if (this.at > this.view.byteLength) throw damaged();
    return this.at - bytes;
  }

  private list<T>(read: () => T): T[] {
    const count = this.view.getUint32(this.take(4), this.isLittle);
    if (4 * count > this.view.byteLength - this.at) throw damaged();
    this.tally.add('points', count);
    return Array.from({ length: count }, read);
  }

  /** Null if it is empty. */
  geometry(depth = 0): Geometry | null {
    this.isLittle = this.view.getUint8(this.take(1)) === 1;
    const code = this.view.getUint32(this.take(4), this.isLittle);
    // ISO adds 1000 for heights, 2000 for measures and 3000 for both. Older writers set the top two bits instead.
    const plain = code & TYPE_BITS;
    const dimensions = 2 + Math.ceil(Math.floor(plain / 1000) / 2) + (code >>> 31) + ((code >>> 30) & 1);
    const position = (): Position => {
      const at = this.take(8 * dimensions);
      return [this.view.getFloat64(at, this.isLittle), this.view.getFloat64(at + 8, this.isLittle)];
    };
    if (CURVES.includes(plain % 1000)) throw new InputError(message('geometry_curved'));
    const type = TYPES[(plain % 1000) - 1];
    if (!type || plain >= 4000 || depth > MAX_DEPTH) throw damaged();
    if (type === 'Point') {
      const coordinates = position();
      return coordinates.every(Number.isNaN) ? null : { type, coordinates };
    }
    if (type === 'LineString' || type === 'Polygon') {
      const coordinates = this.list<unknown>(type === 'Polygon' ? () => this.list(position) : position);
      return coordinates.length > 0 ? ({ type, coordinates } as Geometry) : null;
    }
    const parts = this.list(() => this.geometry(depth + 1)).filter((part) => part !== null);
    if (parts.length === 0) return null;
    if (type === 'GeometryCollection') return { type, geometries: parts };
    if (parts.some((part) => `Multi${part.type}` !== type)) throw damaged();
    return { type, coordinates: parts.map((part) => (part as { coordinates: unknown }).coordinates) } as Geometry;
  }
}

/** The well-known binary alone. Undefined for a missing or empty geometry. */
function binaryOf(blob: unknown): DataView | undefined {
  if (blob === null) return;
  if (!(blob instanceof Uint8Array) || blob[0] !== 0x47 || blob[1] !== 0x50) throw damaged();
  const start = HEADER_BYTES + ENVELOPE_BYTES[(blob[3] >> 1) & 7];
  if (!(start + TYPE_BYTES <= blob.length)) throw damaged();
  return blob[3] & FLAG.empty ? undefined : viewOf(blob.subarray(start));
}

/** As GeoJSON names it, without reading the coordinates. */
export function typeOfBlob(blob: unknown): string {
  const view = binaryOf(blob);
  return (view && TYPES[((view.getUint32(1, view.getUint8(0) === 1) & TYPE_BITS) % 1000) - 1]) ?? '';
}

/** Null for a missing or empty geometry. Heights and measures are left out. */
export function geometryOfBlob(blob: unknown, tally: Tally): Geometry | null {
  const view = binaryOf(blob);
  return view ? new BinaryReader(view, tally).geometry() : null;
}

/** Tells `sink` of each field of a geometry's well-known binary, in order. */
function walk(
  type: Geometry['type'],
  coordinates: unknown[],
  sink: { byte(value: number): void; count(value: number): void; position(value: Position): void },
): void {
  const line = (positions: Position[]): void => {
    sink.count(positions.length);
    for (const position of positions) sink.position(position);
  };
  sink.byte(1);
  sink.count(TYPES.indexOf(type) + 1);
  if (type === 'Point') sink.position(coordinates as Position);
  else if (type === 'LineString') line(coordinates as Position[]);
  else {
    sink.count(coordinates.length);
    for (const part of coordinates) {
      if (type === 'Polygon') line(part as Position[]);
      else walk(type.replace('Multi', '') as Geometry['type'], part as unknown[], sink);
    }
  }
}

/** Lines and polygons are written as multiple ones, so that a layer's features are of one type. */
export function blobOf(geometry: Geometry): { type: string; blob: Uint8Array; envelope: Envelope } {
  if (geometry.type === 'GeometryCollection') throw new Error('Offing makes no GeometryCollection');
  const isSingle = geometry.type === 'LineString' || geometry.type === 'Polygon';
  const type = (isSingle ? `Multi${geometry.type}` : geometry.type) as Geometry['type'];
  const coordinates = isSingle ? [geometry.coordinates] : geometry.coordinates;
  const envelope: Envelope = [Infinity, -Infinity, Infinity, -Infinity];
  let at = HEADER_BYTES + ENVELOPE_BYTES[1];
  const advance = (bytes: number): number => {
    at += bytes;
    return at - bytes;
  };
  walk(type, coordinates, { byte: () => advance(1), count: () => advance(4), position: () => advance(16) });
  const blob = new Uint8Array(at);
  const view = viewOf(blob);
  at = HEADER_BYTES + ENVELOPE_BYTES[1];
  walk(type, coordinates, {
    byte: (value) => view.setUint8(advance(1), value),
    count: (value) => view.setUint32(advance(4), value, true),
    position([x, y]) {
      view.setFloat64(advance(8), x, true);
      view.setFloat64(advance(8), y, true);
      envelope[0] = Math.min(envelope[0], x);
      envelope[1] = Math.max(envelope[1], x);
      envelope[2] = Math.min(envelope[2], y);
      envelope[3] = Math.max(envelope[3], y);
    },
  });
  blob.set([0x47, 0x50, 0, FLAG.littleEndian | FLAG.flatEnvelope]);
  view.setInt32(4, WGS84_ID, true);
  for (const [i, deg] of envelope.entries()) view.setFloat64(HEADER_BYTES + 8 * i, deg, true);
  return { type: type.toUpperCase(), blob, envelope };
}
