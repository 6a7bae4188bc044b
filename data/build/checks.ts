import { inflateRawSync } from 'node:zlib';
import { crc32 } from '../../src/base/zip/crc.ts';
import { decodeIndex, HEADER_BYTES, indexLengthIn } from '../../src/earth/coast-format.ts';

/** The text of coastline-checks.json for a coastline.bin. */
export function checksOf(file: Uint8Array): string {
  const indexBytes = indexLengthIn(file) ?? 0;
  const entries = inflateRawSync(file.subarray(HEADER_BYTES, HEADER_BYTES + indexBytes));
  const { offsets } = decodeIndex(entries, HEADER_BYTES + indexBytes);
  const tiles = Array.from(offsets.subarray(1), (end, i) => file.subarray(offsets[i], end)).filter(
    (tile) => tile.length > 0,
  );
  const table = Buffer.alloc(4 * tiles.length);
  for (const [i, tile] of tiles.entries()) table.writeUInt32LE(crc32(tile), 4 * i);
  return `${JSON.stringify({ indexBytes, indexCrc: crc32(entries), tileCrcs: table.toString('base64') }, null, 2)}\n`;
}
