import { type NamedBytes, viewOf } from '../bytes.ts';
import { InputError } from '../input-error.ts';
import type { ZipFault } from '../messages/files.ts';
import { message } from '../messages/message.ts';
import { crc32 } from './crc.ts';

// The layouts are those of PKWARE's APPNOTE.TXT, sections 4.3.12 to 4.3.16, 4.5.3 and 4.6.9.

export type Archive = Pick<NamedBytes, 'size' | 'read'>;

/** What the central directory says of one file. */
export interface Listing {
  readonly rawName: Uint8Array;
  readonly isLocked: boolean;
  readonly method: number;
  readonly crc: number;
  readonly packedSize: number;
  readonly size: number;
  readonly headerOffset: number;
}

const SIGNATURE = { listing: 0x02014b50, end: 0x06054b50, end64: 0x06064b50, locator64: 0x07064b50 };
const BYTES = { listing: 46, end: 22, end64: 56, locator64: 20, comment: 0xffff };
const EXTRA = { zip64: 0x0001, unicodeName: 0x7075 };
const SEE_ZIP64 = 0xffffffff;
const MAX_ENTRIES = 10_000;
const MAX_DIRECTORY_BYTES = 16e6;

export const damaged = (fault: ZipFault, name?: string): InputError =>
  new InputError(message('zip_damaged', { fault, name }));
const uint64 = (view: DataView, at: number): number => Number(view.getBigUint64(at, true));

/** Where the directory lies, and by how much the stated offsets fall short because something precedes the zip. */
async function findDirectory({ size, read }: Archive): Promise<{ offset: number; length: number; shift: number }> {
  const start = Math.max(0, size - BYTES.comment - BYTES.end - BYTES.locator64 - BYTES.end64);
  const tail = viewOf(await read(start, size - start));
  for (let at = tail.byteLength - BYTES.end; at >= 0; at--) {
    if (tail.getUint32(at, true) !== SIGNATURE.end) continue;
    const at64 = at - BYTES.locator64 - BYTES.end64;
    const is64 =
      at64 >= 0 &&
      tail.getUint32(at - BYTES.locator64, true) === SIGNATURE.locator64 &&
      tail.getUint32(at64, true) === SIGNATURE.end64;
    if ((is64 ? tail.getUint32(at64 + 16, true) : tail.getUint16(at + 4, true)) > 0)
      throw new InputError(message('zip_split'));
    const length = is64 ? uint64(tail, at64 + 40) : tail.getUint32(at + 12, true);
    const stated = is64 ? uint64(tail, at64 + 48) : tail.getUint32(at + 16, true);
    const offset = start + (is64 ? at64 : at) - length;
    if (offset >= stated) return { offset, length, shift: offset - stated };
  }
  throw damaged('no_directory');
}

function extraField(extras: Uint8Array, id: number): Uint8Array | undefined {
  const view = viewOf(extras);
  for (let at = 0; at + 4 <= extras.length; at += 4 + view.getUint16(at + 2, true)) {
    if (view.getUint16(at, true) === id) return extras.subarray(at + 4, at + 4 + view.getUint16(at + 2, true));
  }
}

function listingOf(head: DataView, name: Uint8Array, extras: Uint8Array, shift: number): Listing {
  const wide = viewOf(extraField(extras, EXTRA.zip64) ?? new Uint8Array());
  let used = 0;
  const [size, packedSize, headerOffset] = [24, 20, 42].map((at) => {
    const value = head.getUint32(at, true);
    return value === SEE_ZIP64 && 8 * used + 8 <= wide.byteLength ? uint64(wide, 8 * used++) : value;
  });
  const unicode = extraField(extras, EXTRA.unicodeName);
  const isCurrent = unicode && unicode.length > 5 && viewOf(unicode).getUint32(1, true) === crc32(name);
  return {
    rawName: isCurrent ? unicode.subarray(5) : name,
    isLocked: (head.getUint16(8, true) & 1) === 1,
    method: head.getUint16(10, true),
    crc: head.getUint32(16, true),
    packedSize,
    size,
    headerOffset: headerOffset + shift,
  };
}

export async function readDirectory(archive: Archive): Promise<Listing[]> {
  const { offset, length, shift } = await findDirectory(archive);
  const tooMany = (): InputError => new InputError(message('too_many', { what: 'entries', most: MAX_ENTRIES }));
  if (length > MAX_DIRECTORY_BYTES) throw tooMany();
  const bytes = await archive.read(offset, length);
  const listings: Listing[] = [];
  for (let at = 0; at < length; ) {
    const head = viewOf(bytes.subarray(at, at + BYTES.listing));
    if (head.byteLength < BYTES.listing || head.getUint32(0, true) !== SIGNATURE.listing)
      throw damaged('bad_directory');
    const nameEnd = at + BYTES.listing + head.getUint16(28, true);
    const extrasEnd = nameEnd + head.getUint16(30, true);
    const name = bytes.subarray(at + BYTES.listing, nameEnd);
    if (listings.push(listingOf(head, name, bytes.subarray(nameEnd, extrasEnd), shift)) > MAX_ENTRIES) throw tooMany();
    at = extrasEnd + head.getUint16(32, true);
  }
  // A bomb lists the same packed bytes many times over.
  if (listings.reduce((sum, { packedSize }) => sum + packedSize, 0) > offset) throw damaged('overlap');
  return listings;
}
