import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import type { Grid, Sheet } from './grid.ts';
import type { TerrainFile } from './terrain.ts';

/** A square of 1/3″ would be larger; SRTM's finest is 3601 a side. */
const MAX_SIDE = 7201;
/** Tiles of 1″ beyond 50° may have half the columns. */
const [NARROW_COLUMNS, NARROW_ROWS] = [1801, 3601];
const BLOCK_ROWS = 121;

function swapPairs(pairs: Int32Array): void {
  for (let i = 0; i < pairs.length; i++) pairs[i] = ((pairs[i] & 0xff00ff) << 8) | ((pairs[i] >>> 8) & 0xff00ff);
}

/** Swaps the bytes of each height in place, two heights at a time. */
function heightsOf(source: Uint8Array): Int16Array {
  const bytes = source.byteOffset === 0 ? source : source.slice();
  swapPairs(new Int32Array(bytes.buffer, 0, bytes.length >> 2));
  bytes.subarray(bytes.length & ~3).reverse();
  return new Int16Array(bytes.buffer, 0, bytes.length >> 1);
}

/** SRTM's format: big-endian heights, with the south-west corner in the name. */
export function hgtSheet({ name, size, read }: TerrainFile): Sheet {
  const [, ns, lat, ew, lon] = /([NS])(\d\d)([EW])(\d{3})/i.exec(name) ?? [];
  if (!ns || Number(lat) > 90 || Number(lon) > 360) throw new InputError(message('hgt_name_wrong', { name }));
  const side = Math.sqrt(size / 2);
  const [columns, rows] = size === 2 * NARROW_COLUMNS * NARROW_ROWS ? [NARROW_COLUMNS, NARROW_ROWS] : [side, side];
  if (!Number.isInteger(rows) || rows < 2 || rows > MAX_SIDE) {
    throw new InputError(message('hgt_size_wrong', { name, bytes: size }));
  }
  const south = Number(lat) * (/s/i.test(ns) ? -1 : 1);
  const west = Number(lon) * (/w/i.test(ew) ? -1 : 1);
  const grid: Grid = {
    placing: {
      columnAt: (lonDeg) => (lonDeg - west) * (columns - 1),
      rowAt: (latDeg) => (south + 1 - latDeg) * (rows - 1),
    },
    columns,
    rows,
    blockColumns: columns,
    blockRows: BLOCK_ROWS,
    async load(_, down) {
      const start = 2 * columns * BLOCK_ROWS * down;
      return heightsOf(await read(start, Math.min(size - start, 2 * columns * BLOCK_ROWS)));
    },
  };
  return { bounds: [west, south, west + 1, south + 1], gridFor: () => grid };
}
