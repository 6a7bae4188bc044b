import { bytesAt } from '../../../base/bytes.ts';
import { InputError } from '../../../base/input-error.ts';
import { message } from '../../../base/messages/message.ts';
import { CODECS, LERC, lerc, UNCOMPRESSED } from './codecs.ts';
import { type Directory, TAG } from './directory.ts';

const MAX_BLOCK_BYTES = 120e6;
const MAX_SIDE = 2 ** 24;
/** Uncompressed strips are read in pieces of about this many cells, however the file groups its rows. */
const PIECE_CELLS = 2 ** 14;
const [HORIZONTAL, FLOATING] = [2, 3];

type Samples =
  Uint8Array | Int8Array | Uint16Array | Int16Array | Uint32Array | Int32Array | Float32Array | Float64Array;

/** By sample format and bits. */
const ARRAYS: Record<string, (new (buffer: ArrayBuffer) => Samples) | undefined> = {
  '1 1': Uint8Array,
  '1 8': Uint8Array,
  '1 16': Uint16Array,
  '1 32': Uint32Array,
  '2 8': Int8Array,
  '2 16': Int16Array,
  '2 32': Int32Array,
  '3 32': Float32Array,
  '3 64': Float64Array,
};

export interface Image {
  readonly columns: number;
  readonly rows: number;
  readonly blockColumns: number;
  readonly blockRows: number;
  /** One band of a block, with LERC's mask if any. Undefined for a block that the file leaves out. */
  samples(across: number, down: number, band: number): Promise<{ values: Samples; mask?: Uint8Array } | undefined>;
}

function reverseEach(bytes: Uint8Array, size: number): void {
  for (let at = 0; at < bytes.length; at += size) {
    for (let low = at, high = at + size - 1; low < high; low++, high--) {
      const byte = bytes[low];
      bytes[low] = bytes[high];
      bytes[high] = byte;
    }
  }
}

/** Turns differences along each row back into values, which wrap as whole numbers of their size do. */
function accumulate(values: Uint8Array | Uint16Array | Uint32Array, rowLength: number, stride: number): void {
  for (let start = 0; start < values.length; start += rowLength) {
    for (let at = start + stride; at < start + rowLength; at++) values[at] += values[at - stride];
  }
}

function undoHorizontal({ buffer }: Uint8Array, size: number, rowLength: number, stride: number): void {
  if (size < 8)
    accumulate(
      new (size === 4 ? Uint32Array : size === 2 ? Uint16Array : Uint8Array)(buffer as ArrayBuffer),
      rowLength,
      stride,
    );
  else {
    const values = new BigUint64Array(buffer);
    for (let at = 0; at < values.length; at++) if (at % rowLength >= stride) values[at] += values[at - stride];
  }
}

/** Adobe's TIFF Technical Note 3: a row holds all its values' first bytes, then all their second bytes, and so on. */
function undoFloating(bytes: Uint8Array, size: number, rowLength: number, stride: number): void {
  accumulate(bytes, size * rowLength, stride);
  for (let start = 0; start < bytes.length; start += size * rowLength) {
    const row = bytes.slice(start, start + size * rowLength);
    for (let byte = 0; byte < size; byte++) {
      for (let i = 0; i < rowLength; i++) bytes[start + size * i + size - 1 - byte] = row[byte * rowLength + i];
    }
  }
}

function bitsOf(bytes: Uint8Array, columns: number): Uint8Array {
  const rowBytes = Math.ceil(columns / 8);
  return new Uint8Array((bytes.length / rowBytes) * columns).map(
    (_, i) => (bytes[Math.floor(i / columns) * rowBytes + ((i % columns) >> 3)] >> (7 - ((i % columns) & 7))) & 1,
  );
}

export const numberOf = async (directory: Directory, tag: number, usual = 0): Promise<number> =>
  (await directory.numbers(tag))[0] ?? usual;

/** With `isAsStored`, the blocks are the file's own strips or tiles even where smaller pieces could be read. */
export async function imageOf(directory: Directory, isAsStored: boolean): Promise<Image> {
  const { file, isLittleEndian } = directory;
  const tag = (code: number, usual?: number): Promise<number> => numberOf(directory, code, usual);
  const [columns, rows, bits, compression] = [
    await tag(TAG.width),
    await tag(TAG.height),
    await tag(TAG.bits, 1),
    await tag(TAG.compression, 1),
  ];
  const [predictor, packing] = [await tag(TAG.predictor), (await directory.numbers(TAG.lercParameters))[1] ?? 0];
  const stride = (await tag(TAG.planar)) === 2 ? 1 : await tag(TAG.bands, 1);
  const [Values, codec] = [ARRAYS[`${await tag(TAG.sampleFormat, 1)} ${bits}`], CODECS[compression]];
  const isTiled = directory.has(TAG.tileWidth);
  const storedColumns = isTiled ? await tag(TAG.tileWidth) : columns;
  const storedRows = isTiled ? await tag(TAG.tileHeight) : Math.min(rows, await tag(TAG.rowsPerStrip, rows));
  if (![columns, rows, storedColumns, storedRows, stride].every((n) => Number.isInteger(n) && n > 0 && n <= MAX_SIDE))
    throw new Error('its size is damaged');

  const isPieced = compression === UNCOMPRESSED && !isTiled && !isAsStored && bits >= 8;
  const blockColumns = isPieced ? Math.min(columns, PIECE_CELLS / 4) : storedColumns;
  const blockRows = !isPieced
    ? storedRows
    : blockColumns < columns
      ? 1
      : Math.min(storedRows, Math.floor(PIECE_CELLS / columns));
  const [size, rowBytes] = [bits / 8, Math.ceil((blockColumns * stride * bits) / 8)];
  const refusal = (cause: string): InputError =>
    new InputError(message('geotiff_unsupported', { name: file.name, cause }));
  if (!Values) throw refusal(`Offing does not read its kind of ${bits}-bit numbers`);
  if (!codec && compression !== LERC) throw refusal(`Offing does not read its compression, number ${compression}`);
  if (blockRows * Math.max(rowBytes, 4 * blockColumns) > MAX_BLOCK_BYTES)
    throw refusal('it is packed in pieces too large to be read one by one');

  const [storedAcross, storedDown] = [Math.ceil(columns / storedColumns), Math.ceil(rows / storedRows)];
  let index: Promise<Float64Array[]> | undefined;
  async function stored(across: number, down: number, plane: number): Promise<[offset: number, length: number]> {
    index ??= Promise.all(
      (isTiled ? [TAG.tileOffsets, TAG.tileSizes] : [TAG.stripOffsets, TAG.stripSizes]).map(directory.numbers),
    );
    const [offsets, lengths] = await index;
    const number = (plane * storedDown + down) * storedAcross + across;
    return [offsets[number], lengths[number]];
  }

  async function piece(across: number, down: number, plane: number, count: number): Promise<Uint8Array | undefined> {
    const bytes = new Uint8Array(count * rowBytes);
    const [cellBytes, left] = [stride * size, across * blockColumns];
    for (let done = 0, taken = 0; done < count; done += taken) {
      const row = down * blockRows + done;
      const [offset, length] = await stored(0, Math.floor(row / storedRows), plane);
      if (length === 0) return;
      taken = Math.min(count - done, storedRows - (row % storedRows));
      const start = offset + ((row % storedRows) * columns + left) * cellBytes;
      bytes.set(
        await bytesAt(file, start, taken * Math.min(blockColumns, columns - left) * cellBytes),
        done * rowBytes,
      );
    }
    return bytes;
  }

  async function unpacked(
    across: number,
    down: number,
    plane: number,
    count: number,
  ): Promise<{ bytes?: Uint8Array; mask?: Uint8Array | null }> {
    if (isPieced) return { bytes: await piece(across, down, plane, count) };
    const [offset, length] = await stored(across, down, plane);
    if (length === 0) return {};
    if (length > 2 * blockRows * rowBytes + 1024) throw new Error('its index is damaged');
    const packed = await bytesAt(file, offset, length);
    return codec ? { bytes: await codec(packed, blockRows * rowBytes) } : lerc(packed, blockRows * rowBytes, packing);
  }

  return {
    columns,
    rows,
    blockColumns,
    blockRows,
    async samples(across, down, band) {
      const count = Math.min(blockRows, rows - down * blockRows);
      const { bytes: given, mask } = await unpacked(across, down, stride === 1 ? band : 0, count);
      if (!given) return;
      if (given.length < count * rowBytes) throw new Error('some of its data is damaged');
      const bytes =
        given.buffer.byteLength === count * rowBytes
          ? given
          : Uint8Array.prototype.slice.call(given, 0, count * rowBytes);
      if (bits === 1) return { values: bitsOf(bytes, blockColumns) };
      const isPredicted = codec && compression !== UNCOMPRESSED;
      if (isPredicted && predictor === FLOATING) undoFloating(bytes, size, blockColumns * stride, stride);
      else if (!isLittleEndian) reverseEach(bytes, size);
      if (isPredicted && predictor === HORIZONTAL) undoHorizontal(bytes, size, blockColumns * stride, stride);
      const all = new Values(bytes.buffer as ArrayBuffer);
      const values = stride === 1 ? all : all.slice(0, all.length / stride).map((_, i) => all[i * stride + band]);
      return { values, mask: mask ?? undefined };
    },
  };
}
