import { unzlibSync } from 'fflate';
import { viewOf } from '../../../base/bytes.ts';

/** Gives at most `size` bytes, whatever the input holds. */
type Codec = (packed: Uint8Array, size: number) => Uint8Array | Promise<Uint8Array>;

export const UNCOMPRESSED = 1;
export const LERC = 34887;
const [CLEAR, END, FIRST_FREE, MOST_CODES] = [256, 257, 258, 4096];

/** TIFF 6.0, section 13. Each code stands for bytes already written, so the table holds only where, and how many. */
function lzw(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  const [starts, lengths] = [new Uint32Array(MOST_CODES), new Uint32Array(MOST_CODES)];
  let [written, free, width, lastLength] = [0, FIRST_FREE, 9, 0];
  for (let bit = 0; bit + width <= 8 * packed.length && written < size; ) {
    const at = bit >>> 3;
    const code =
      (((packed[at] << 16) | (packed[at + 1] << 8) | packed[at + 2]) >> (24 - width - (bit & 7))) & ((1 << width) - 1);
    bit += width;
    if (code === END) break;
    if (code === CLEAR) {
      [free, width, lastLength] = [FIRST_FREE, 9, 0];
      continue;
    }
    if (lastLength > 0 && free < MOST_CODES) {
      starts[free] = written - lastLength;
      lengths[free++] = lastLength + 1;
    }
    if (code >= free) throw new Error('its LZW data is damaged');
    lastLength = code < CLEAR ? 1 : lengths[code];
    if (code < CLEAR) bytes[written++] = code;
    else for (let from = starts[code], end = from + lastLength; from < end; ) bytes[written++] = bytes[from++];
    if (free + 1 >= 1 << width && width < 12) width++;
  }
  return bytes.subarray(0, written);
}

function packBits(packed: Uint8Array, size: number): Uint8Array {
  const bytes = new Uint8Array(size);
  let written = 0;
  for (let at = 0; at < packed.length && written < size; ) {
    const header = packed[at++];
    if (header < 128) for (let i = 0; i <= header && at < packed.length; i++) bytes[written++] = packed[at++];
    else if (header > 128) for (let i = 0, value = packed[at++]; i < 257 - header; i++) bytes[written++] = value;
  }
  return bytes.subarray(0, written);
}

/** RFC 1950. The sums are reduced often enough to stay small integers. */
function adler32(bytes: Uint8Array): number {
  let [low, high] = [1, 0];
  for (let at = 0; at < bytes.length; low %= 65_521, high %= 65_521) {
    for (const end = Math.min(bytes.length, at + 2048); at < end; at++) {
      low += bytes[at];
      high += low;
    }
  }
  return high * 65_536 + low;
}

/** fflate does not look at the checksum, which some writers follow with padding. */
function deflate(packed: Uint8Array, size: number): Uint8Array {
  const bytes = unzlibSync(packed, { out: new Uint8Array(size) });
  const [view, sum] = [viewOf(packed), adler32(bytes)];
  for (let at = packed.length - 4; at >= 0; at--) if (view.getUint32(at) === sum) return bytes;
  throw new Error('some of its data fails its checksum');
}

async function zstd(packed: Uint8Array, size: number): Promise<Uint8Array> {
  const decoder = new (await import('zstddec')).ZSTDDecoder();
  await decoder.init();
  return decoder.decode(packed, size);
}

const unchanged: Codec = (packed) => packed;

export const CODECS: Record<number, Codec | undefined> = {
  [UNCOMPRESSED]: unchanged,
  5: lzw,
  8: deflate,
  32773: packBits,
  32946: deflate,
  50000: zstd,
};

/** A LERC block, itself perhaps packed again. `mask` is 0 at voids. */
export async function lerc(
  packed: Uint8Array,
  size: number,
  packing: number,
): Promise<{ bytes: Uint8Array; mask: Uint8Array | null }> {
  const blob = (await ([unchanged, deflate, zstd][packing] ?? unchanged)(packed, 2 * size + 1024)).slice();
  // The decoder trusts the header's sizes.
  const view = viewOf(blob);
  const version = view.getInt32(6, true);
  const word = (i: number): number => view.getUint32((version >= 3 ? 14 : 10) + 4 * i, true);
  const [depth, blobBytes] = version >= 4 ? [word(2), word(5)] : [1, word(4)];
  if (blob[0] !== 0x4c || word(0) * word(1) * depth > size || blobBytes < 30 || blobBytes > blob.length)
    throw new Error('its LERC data is damaged');
  const { default: Lerc } = await import('lerc');
  const { pixels, mask } = Lerc.decode(blob.buffer.slice(0, blobBytes), { returnPixelInterleavedDims: true });
  return { bytes: new Uint8Array(pixels[0].buffer, pixels[0].byteOffset, pixels[0].byteLength), mask };
}
