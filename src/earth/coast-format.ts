import type { Box } from '../geo/shape.ts';
import { UNITS_PER_DEG } from '../geo/shape.ts';
import { makeRun, type Run } from '../geo/shore.ts';

/** The layout of data/coastline.bin, which docs/data.md describes. */
export const MAGIC = 'OFFCOAST';
export const HEADER_BYTES = MAGIC.length + 4;
const MAX_INDEX_BYTES = 1e6;

export interface Level {
  readonly tileDeg: number;
  /** Most vertices lie on a lattice of this pitch, in plane units. */
  readonly lattice: number;
}

/** Level 0 is the full shore. The others are simplified, for drawing only. */
export const LEVELS: readonly Level[] = [
  { tileDeg: 1, lattice: 1000 },
  { tileDeg: 2, lattice: 10_000 },
  { tileDeg: 10, lattice: 50_000 },
  { tileDeg: 30, lattice: 200_000 },
  { tileDeg: 90, lattice: 1_000_000 },
];

export function tileCount({ tileDeg }: Level): number {
  return (360 / tileDeg) * (180 / tileDeg);
}

/** Tiles are numbered eastward from 180°W, row by row from the South Pole. */
export function tileIdAt({ tileDeg }: Level, x: number, y: number): number {
  const columns = 360 / tileDeg;
  const size = tileDeg * UNITS_PER_DEG;
  const column = Math.max(0, Math.min(columns - 1, Math.floor((x + 180 * UNITS_PER_DEG) / size)));
  const row = Math.max(0, Math.min(columns / 2 - 1, Math.floor((y + 90 * UNITS_PER_DEG) / size)));
  return row * columns + column;
}

export function tileIdsIn(level: Level, [west, south, east, north]: Box): number[] {
  const columns = 360 / level.tileDeg;
  const first = tileIdAt(level, west, south);
  const width = tileIdAt(level, east, south) - first;
  const ids: number[] = [];
  for (let start = first; start <= tileIdAt(level, west, north); start += columns) {
    for (let column = 0; column <= width; column++) ids.push(start + column);
  }
  return ids;
}

export function tileBox({ tileDeg }: Level, id: number): Box {
  const columns = 360 / tileDeg;
  const west = ((id % columns) * tileDeg - 180) * UNITS_PER_DEG;
  const south = (Math.floor(id / columns) * tileDeg - 90) * UNITS_PER_DEG;
  return [west, south, west + tileDeg * UNITS_PER_DEG, south + tileDeg * UNITS_PER_DEG];
}

/** Each call of the result gives the next unsigned base-128 number. */
function varintReader(bytes: Uint8Array): () => number {
  let offset = 0;
  return () => {
    let value = 0;
    for (let shift = 0; ; shift += 7) {
      if (offset === bytes.length) throw new Error('The numbers break off');
      const byte = bytes[offset++];
      value |= (byte & 127) << shift;
      if (!(byte & 128)) return value;
    }
  };
}

/** The index's length in bytes. Undefined if this is not a coastline's header. */
export function indexLengthIn(header: Uint8Array): number | undefined {
  if (header.length < HEADER_BYTES || String.fromCharCode(...header.subarray(0, MAGIC.length)) !== MAGIC) return;
  const length = new DataView(header.buffer, header.byteOffset).getUint32(MAGIC.length, true);
  return length <= MAX_INDEX_BYTES ? length : undefined;
}

/** For every tile of every level, in order. A tile ends at the next one's offset. */
export interface Index {
  readonly offsets: Uint32Array;
  readonly southWestIsSea: Uint8Array;
  /** How many earlier tiles have a shore. */
  readonly ranks: Uint32Array;
}

export function decodeIndex(bytes: Uint8Array, firstOffset: number): Index {
  const next = varintReader(bytes);
  const count = LEVELS.reduce((sum, level) => sum + tileCount(level), 0);
  const [offsets, southWestIsSea, ranks] = [new Uint32Array(count + 1), new Uint8Array(count), new Uint32Array(count)];
  offsets[0] = firstOffset;
  for (let i = 0, rank = 0; i < count; i++) {
    const entry = next();
    offsets[i + 1] = offsets[i] + (entry >> 1);
    southWestIsSea[i] = entry & 1;
    ranks[i] = entry > 1 ? rank++ : rank;
  }
  return { offsets, southWestIsSea, ranks };
}

const signed = (zigzag: number): number => (zigzag >>> 1) ^ -(zigzag & 1);

export function decodeRuns(bytes: Uint8Array, { lattice }: Level, box: Box): Run[] {
  const next = varintReader(bytes);
  const heads = Array.from({ length: next() }, next);
  let x = box[0];
  let y = box[1];
  return heads.map((head) => {
    const xy = new Float64Array(2 * (head >> 1));
    for (let i = 0; i < xy.length; i += 2) {
      const first = next();
      x += signed(first >> 1) * lattice;
      y += signed(next()) * lattice;
      xy[i] = first & 1 ? x + signed(next()) : x;
      xy[i + 1] = first & 1 ? y + signed(next()) : y;
    }
    const run = makeRun(xy, (head & 1) === 1);
    if (run.box[0] < box[0] || run.box[1] < box[1] || run.box[2] > box[2] || run.box[3] > box[3])
      throw new Error('A shore leaves its tile');
    return run;
  });
}
