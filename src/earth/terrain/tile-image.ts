import { convertIndexedToRgb, decode } from 'fast-png';
import { viewOf } from '../../base/bytes.ts';
import { isHeight } from './grid.ts';

const MAX_SIDE = 2048;
/** Real tiles have a few wild pixels, and a few cliffs. */
const MOST_WILD = 0.02;
const MOST_CLIFFS = 0.1;

/** A tile that is a sound image, but not of heights. */
export class NotHeights extends Error {}

export interface Tile {
  readonly side: number;
  readonly heightsM: Float32Array;
}

interface Image {
  readonly side: number;
  /** RGB or RGBA. */
  readonly data: ArrayLike<number>;
}

function checkedSide(width: number, height: number): number {
  if (width !== height || width < 2 || width > MAX_SIDE) throw new Error(`a tile is ${width} × ${height} pixels`);
  return width;
}

/** From the lossless chunk's header, which may follow others. */
function webpSide(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  for (let at = 12; at + 13 <= bytes.length; at += 8 + 2 * Math.ceil(view.getUint32(at + 4, true) / 2)) {
    const chunk = String.fromCharCode(...bytes.subarray(at, at + 4));
    if (chunk === 'VP8 ') throw new NotHeights('its WebP tiles are lossy, as pictures are');
    const sizes = view.getUint32(at + 9, true);
    if (chunk === 'VP8L') return checkedSide((sizes & 0x3fff) + 1, ((sizes >> 14) & 0x3fff) + 1);
  }
  throw new Error('a WebP tile is damaged');
}

/** Decoded here, not by a canvas, whose reads some browsers blur. */
async function imageOf(bytes: Uint8Array): Promise<Image> {
  const start = String.fromCharCode(...bytes.subarray(0, 16));
  if (start.startsWith('\xff\xd8\xff')) throw new NotHeights('its tiles are JPEG pictures');
  if (/^RIFF.{4}WEBP/s.test(start))
    return { side: webpSide(bytes), data: await (await import('./webp.ts')).webpPixels(bytes) };
  if (!start.startsWith('\x89PNG') || bytes.length < 24) throw new Error('the answer is not a PNG or WebP tile');
  const header = viewOf(bytes);
  const side = checkedSide(header.getUint32(16), header.getUint32(20));
  const png = decode(bytes, { checkCrc: true });
  if (png.palette && png.channels === 1) return { side, data: convertIndexedToRgb(png) };
  if (png.channels < 3 || png.depth !== 8) throw new NotHeights('its tiles are not in 8-bit colour');
  return { side, data: png.data };
}

/** Red tells the encodings apart: on Earth it is 0 to 2 in Mapbox's Terrain-RGB, and 81 to 163 in Terrarium. */
function heightsOf({ side, data }: Image): Float32Array {
  const heightsM = new Float32Array(side * side);
  const channels = data.length / heightsM.length;
  let [mapbox, terrarium, grey, blank] = [0, 0, 0, 0];
  for (let at = 0; at < data.length; at += channels) {
    const red = data[at];
    if ((channels === 4 && data[at + 3] === 0) || red + data[at + 1] + data[at + 2] === 0) blank++;
    else if (red <= 2) mapbox++;
    else if (red >= 81 && red <= 163) terrarium++;
    if (red > 2 && red === data[at + 1] && red === data[at + 2]) grey++;
  }
  const count = heightsM.length;
  if (Math.max(mapbox, terrarium) + blank < (1 - MOST_WILD) * count || grey > count / 2)
    throw new NotHeights('its tiles are pictures');
  const [stepM, baseM] = mapbox > terrarium ? [0.1, -10_000] : [1 / 256, -32_768];
  for (let i = 0, at = 0; i < count; i++, at += channels) {
    const code = channels === 4 && data[at + 3] === 0 ? 0 : (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
    heightsM[i] = code === 0 ? Number.NaN : code * stepM + baseM;
  }
  return heightsM;
}

/** The heights in a tile that spans `widthM`. A picture whose colours pass for heights gives itself away by its cliffs. */
export async function decodeTile(bytes: Uint8Array, widthM: number): Promise<Tile> {
  const image = await imageOf(bytes);
  const heightsM = heightsOf(image);
  const cliffM = Math.max(200, (2 * widthM) / image.side);
  let cliffs = 0;
  for (let i = 1; i < heightsM.length; i++) {
    if (Math.abs(heightsM[i] - heightsM[i - 1]) > cliffM && isHeight(heightsM[i])) cliffs++;
  }
  if (cliffs > MOST_CLIFFS * heightsM.length) throw new NotHeights('its tiles are pictures');
  return { side: image.side, heightsM };
}
