import { bytesAt, type NamedBytes, viewOf } from '../../base/bytes.ts';

const [END, END_64_LOCATOR, ENTRY] = [0x06054b50, 0x07064b50, 0x02014b50];
/** The closing record, with the longest comment and ZIP64's locator. */
const TAIL_BYTES = 22 + 65_535 + 20;
const MAX_INDEX_BYTES = 2 ** 24;
/** Stands for a number that is in the ZIP64 field. */
const ELSEWHERE = 0xffffffff;

export interface ZipEntry {
  readonly path: string;
  readonly size: number;
  readonly packedSize: number;
  readonly headerOffset: number;
  readonly method: number;
  readonly crc: number;
  readonly isEncrypted: boolean;
}

const uint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

async function indexPlace(file: NamedBytes): Promise<[offset: number, length: number]> {
  const length = Math.min(file.size, TAIL_BYTES);
  const tail = viewOf(await bytesAt(file, file.size - length, length));
  let at = length - 22;
  while (at >= 0 && tail.getUint32(at, true) !== END) at--;
  if (at < 0) throw new Error('it is cut short, or is no zip at all');
  if (at < 20 || tail.getUint32(at - 20, true) !== END_64_LOCATOR)
    return [tail.getUint32(at + 16, true), tail.getUint32(at + 12, true)];
  const end = viewOf(await bytesAt(file, uint64(tail, at - 12), 56));
  return [uint64(end, 48), uint64(end, 40)];
}

/** What a zip holds, from the index at its end. Nothing is unpacked, so a zip of any size is listed at once. */
export async function zipEntries(file: NamedBytes): Promise<ZipEntry[]> {
  const [offset, length] = await indexPlace(file);
  if (length > MAX_INDEX_BYTES) throw new Error('it has too many entries');
  const bytes = await bytesAt(file, offset, length);
  const view = viewOf(bytes);
  const [short, long] = [(at: number) => view.getUint16(at, true), (at: number) => view.getUint32(at, true)];
  const entries: ZipEntry[] = [];
  for (let at = 0; at < length; ) {
    if (at + 46 > length || long(at) !== ENTRY) throw new Error('its index is damaged');
    const nameEnd = at + 46 + short(at + 28);
    const extraEnd = nameEnd + short(at + 30);
    let wide = nameEnd;
    while (wide < extraEnd && short(wide) !== 1) wide += 4 + short(wide + 2);
    let taken = 0;
    const [size, packedSize, headerOffset] = [24, 20, 42].map((field) =>
      long(at + field) === ELSEWHERE ? uint64(view, wide + 4 + 8 * taken++) : long(at + field),
    );
    const path = new TextDecoder().decode(bytes.subarray(at + 46, nameEnd)).replaceAll('\\', '/');
    const isEncrypted = (short(at + 8) & 1) === 1;
    entries.push({ path, size, packedSize, headerOffset, method: short(at + 10), crc: long(at + 16), isEncrypted });
    at = extraEnd + short(at + 32);
  }
  return entries;
}
