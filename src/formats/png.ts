import { Zlib } from 'fflate';
import { viewOf } from '../base/bytes.ts';
import { checkpoint, type Work } from '../base/work.ts';
import { crc32 } from '../base/zip/crc.ts';

export interface Picture {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and opacity. Nothing is clear. */
  colourAt(column: number, row: number): readonly number[] | undefined;
}

const SIGNATURE = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a);
const EIGHT_BIT_RGBA = [8, 6, 0, 0, 0];
const ROWS_AT_ONCE = 32;

function chunk(type: string, data: Uint8Array): Uint8Array {
  const bytes = new Uint8Array(data.length + 12);
  bytes.set(new TextEncoder().encode(type), 4);
  bytes.set(data, 8);
  viewOf(bytes).setUint32(0, data.length);
  viewOf(bytes).setUint32(bytes.length - 4, crc32(bytes.subarray(4, -4)));
  return bytes;
}

/** Each row starts with a zero, for no filter. */
function rowsOf({ width, colourAt }: Picture, first: number, count: number): Uint8Array {
  const bytes = new Uint8Array(count * (1 + 4 * width));
  for (let row = 0; row < count; row++) {
    for (let column = 0; column < width; column++) {
      const colour = colourAt(column, first + row);
      if (colour) bytes.set(colour, row * (1 + 4 * width) + 1 + 4 * column);
    }
  }
  return bytes;
}

/** A few rows at a time, so that a large picture is never whole in memory and can be stopped, as fast-png's cannot. */
export async function* writePng(picture: Picture, work: Work): AsyncGenerator<Uint8Array> {
  const header = Uint8Array.of(...new Uint8Array(8), ...EIGHT_BIT_RGBA);
  viewOf(header).setUint32(0, picture.width);
  viewOf(header).setUint32(4, picture.height);
  const ready = [SIGNATURE.slice(), chunk('IHDR', header)] as Uint8Array[];
  const stream = new Zlib((data) => ready.push(chunk('IDAT', data)));
  for (let row = 0; row < picture.height; row += ROWS_AT_ONCE) {
    const count = Math.min(ROWS_AT_ONCE, picture.height - row);
    stream.push(rowsOf(picture, row, count), row + count === picture.height);
    yield* ready.splice(0);
    await checkpoint(work);
  }
  yield chunk('IEND', new Uint8Array());
}
