import { deflateRawSync } from 'node:zlib';
import { HEADER_BYTES, LEVELS, type Level, MAGIC, tileBox } from '../../src/earth/coast-format.ts';
import type { Box } from '../../src/geo/shape.ts';
import type { Piece } from './cut.ts';
import { seaCorners, type Tiles } from './levels.ts';

const zigzag = (value: number): number => (value << 1) ^ (value >> 31);

function packed(numbers: number[]): Buffer {
  const bytes: number[] = [];
  for (let value of numbers) {
    for (; value > 127; value >>>= 7) bytes.push((value & 127) | 128);
    bytes.push(value);
  }
  return deflateRawSync(Uint8Array.from(bytes), { level: 9 });
}

function encodeRuns(pieces: Piece[], { lattice }: Level, box: Box): Buffer {
  const numbers = [pieces.length, ...pieces.map(({ xy, closed }) => xy.length + Number(closed))];
  let [x, y] = box;
  for (const { xy } of pieces) {
    for (let i = 0; i < xy.length; i += 2) {
      const [dx, dy] = [Math.round((xy[i] - x) / lattice), Math.round((xy[i + 1] - y) / lattice)];
      x += dx * lattice;
      y += dy * lattice;
      const offLattice = xy[i] !== x || xy[i + 1] !== y;
      numbers.push(2 * zigzag(dx) + Number(offLattice), zigzag(dy));
      if (offLattice) numbers.push(zigzag(xy[i] - x), zigzag(xy[i + 1] - y));
    }
  }
  return packed(numbers);
}

/** The whole file, from the tiles of each of LEVELS. */
export function encodeCoastline(levels: Tiles[]): Buffer {
  const entries: number[] = [];
  const bodies: Buffer[] = [];
  LEVELS.forEach((level, i) => {
    seaCorners(levels[i], level).forEach((isSea, id) => {
      const pieces = levels[i].get(id) ?? [];
      const body = pieces.length > 0 ? encodeRuns(pieces, level, tileBox(level, id)) : Buffer.alloc(0);
      entries.push(2 * body.length + Number(isSea));
      bodies.push(body);
    });
  });
  const index = packed(entries);
  const header = Buffer.alloc(HEADER_BYTES, MAGIC);
  header.writeUInt32LE(index.length, MAGIC.length);
  return Buffer.concat([header, index, ...bodies]);
}
