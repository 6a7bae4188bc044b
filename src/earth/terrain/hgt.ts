import { unzipSync } from 'fflate';
import { InputError, messageOf } from '../../base/input-error.ts';
import type { Grid, Sheet } from './grid.ts';
import type { TerrainFile } from './terrain.ts';

/** A square of 1/3″ would be larger; SRTM's finest is 3601 a side. */
const MAX_SIDE = 7201;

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

function sheetOf(name: string, size: number, bytes: () => Promise<Uint8Array>): Sheet {
  const [, ns, lat, ew, lon] = /([NS])(\d\d)([EW])(\d{3})[^/]*$/i.exec(name) ?? [];
  if (!ns) throw new InputError(`${name}: the name does not say where it lies; wanted one like N34E126.hgt`);
  const side = Math.sqrt(size / 2);
  if (!Number.isInteger(side) || side < 2 || side > MAX_SIDE) {
    throw new InputError(
      `${name}: it has ${size} bytes; wanted a square of 16-bit heights, such as 1201 × 1201 (2,884,802 bytes)`,
    );
  }
  const south = Number(lat) * (/s/i.test(ns) ? -1 : 1);
  const west = Number(lon) * (/w/i.test(ew) ? -1 : 1);
  const grid: Grid = {
    bounds: [west, south, west + 1, south + 1],
    placing: {
      columnAt: (lonDeg) => (lonDeg - west) * (side - 1),
      rowAt: (latDeg) => (south + 1 - latDeg) * (side - 1),
    },
    columns: side,
    rows: side,
    blockColumns: side,
    blockRows: side,
    load: async () => heightsOf(await bytes()),
  };
  return { bounds: grid.bounds, gridFor: () => grid };
}

/** SRTM's format: big-endian heights, with the south-west corner in the name. */
export function hgtSheets(file: TerrainFile): Sheet[] {
  return [sheetOf(file.name, file.size, () => file.read(0, file.size))];
}

export async function zippedHgtSheets(file: TerrainFile): Promise<Sheet[]> {
  const unzip = async (wanted: (name: string, size: number) => boolean): Promise<Record<string, Uint8Array>> => {
    try {
      return unzipSync(await file.read(0, file.size), {
        filter: ({ name, originalSize }) => wanted(name, originalSize),
      });
    } catch (error) {
      throw new InputError(`${file.name}: not a readable zip file (${messageOf(error)})`);
    }
  };
  const entries: [string, number][] = [];
  await unzip((name, size) => {
    if (/\.hgt$/i.test(name) && !name.startsWith('__MACOSX')) entries.push([name, size]);
    return false;
  });
  if (entries.length === 0) throw new InputError(`${file.name}: there is no .hgt file in it`);
  return entries.map(([name, size]) => sheetOf(name, size, async () => (await unzip((entry) => entry === name))[name]));
}
