import { bytesAt, type NamedBytes, viewOf } from '../../../base/bytes.ts';

// geotiff.js is not used: it misreads big-endian offsets and predictors, and drops the voids of LERC blocks.

const MAX_IMAGES = 64;
const MAX_ENTRIES = 1000;
const MAX_TAG_BYTES = 2 ** 25;

export const TAG = {
  subfileType: 254,
  width: 256,
  height: 257,
  bits: 258,
  compression: 259,
  photometric: 262,
  description: 270,
  stripOffsets: 273,
  bands: 277,
  rowsPerStrip: 278,
  stripSizes: 279,
  planar: 284,
  predictor: 317,
  tileWidth: 322,
  tileHeight: 323,
  tileOffsets: 324,
  tileSizes: 325,
  extraSamples: 338,
  sampleFormat: 339,
  pixelScale: 33550,
  tiePoints: 33922,
  transformation: 34264,
  geoKeys: 34735,
  geoNumbers: 34736,
  geoTexts: 34737,
  gdalMetadata: 42112,
  gdalNoData: 42113,
  lercParameters: 50674,
};

type Reader = (view: DataView, at: number, isLittleEndian: boolean) => number;

const uint16: Reader = (view, at, little) => view.getUint16(at, little);
const uint32: Reader = (view, at, little) => view.getUint32(at, little);
const uint64: Reader = (view, at, little) => Number(view.getBigUint64(at, little));
const uint8: Reader = (view, at) => view.getUint8(at);

/** The types of field that our tags have. */
const TYPES: Record<number, [bytes: number, read: Reader]> = {
  1: [1, uint8],
  2: [1, uint8],
  3: [2, uint16],
  4: [4, uint32],
  11: [4, (view, at, little) => view.getFloat32(at, little)],
  12: [8, (view, at, little) => view.getFloat64(at, little)],
  16: [8, uint64],
};

/** The tags of one image in a TIFF or BigTIFF file. Long values are read only when asked for. */
export interface Directory {
  readonly file: NamedBytes;
  readonly isLittleEndian: boolean;
  has(tag: number): boolean;
  /** Both are empty for a tag that is absent. */
  numbers(tag: number): Promise<Float64Array>;
  text(tag: number): Promise<string>;
}

/** The file's images, in order: the main one, then any overviews and masks. */
export async function directoriesOf(file: NamedBytes): Promise<Directory[]> {
  const header = viewOf(await bytesAt(file, 0, 16));
  const isLittleEndian = header.getUint16(0) === 0x4949;
  const version = header.getUint16(2, isLittleEndian);
  if (version !== 42 && version !== 43) throw new Error('it does not start as one');
  const [wordBytes, word, countBytes, count] = version === 43 ? [8, uint64, 8, uint64] : [4, uint32, 2, uint16];
  const entryBytes = 4 + 2 * wordBytes;
  const directories: Directory[] = [];
  for (let start = word(header, wordBytes, isLittleEndian); start > 0 && directories.length < MAX_IMAGES; ) {
    const entries = count(viewOf(await bytesAt(file, start, countBytes)), 0, isLittleEndian);
    if (entries > MAX_ENTRIES) throw new Error('its directory is damaged');
    const table = await bytesAt(file, start + countBytes, entries * entryBytes + wordBytes);
    const view = viewOf(table);
    const places = new Map(
      Array.from({ length: entries }, (_, i) => [uint16(view, i * entryBytes, isLittleEndian), i * entryBytes]),
    );
    const field = async (tag: number): Promise<[bytes: Uint8Array, size: number, read: Reader]> => {
      const at = places.get(tag);
      if (at === undefined) return [new Uint8Array(), 1, uint8];
      const [size, read] = TYPES[uint16(view, at + 2, isLittleEndian)] ?? [];
      const [length, valueAt] = [size * word(view, at + 4, isLittleEndian), at + 4 + wordBytes];
      if (!(length <= MAX_TAG_BYTES)) throw new Error(`its tag ${tag} is damaged`);
      if (length <= wordBytes) return [table.subarray(valueAt, valueAt + length), size, read];
      return [await bytesAt(file, word(view, valueAt, isLittleEndian), length), size, read];
    };
    directories.push({
      file,
      isLittleEndian,
      has: (tag) => places.has(tag),
      async numbers(tag) {
        const [bytes, size, read] = await field(tag);
        const values = viewOf(bytes);
        return new Float64Array(bytes.length / size).map((_, i) => read(values, i * size, isLittleEndian));
      },
      text: async (tag) => new TextDecoder('latin1').decode((await field(tag))[0]).replace(/\0$/, ''),
    });
    start = word(view, entries * entryBytes, isLittleEndian);
  }
  if (directories.length === 0) throw new Error('it holds no image');
  return directories;
}
