import { Inflate } from 'fflate';
import { viewOf } from '../bytes.ts';
import { InputError } from '../input-error.ts';
import { message } from '../messages/message.ts';
import { checkpoint, type Work } from '../work.ts';
import { crc32 } from './crc.ts';
import { type Archive, damaged, type Listing, readDirectory } from './directory.ts';

export interface ZipEntry {
  /** Its path in the zip, with forward slashes. */
  readonly name: string;
  /** Once unpacked. `bytes` gives exactly so many, or throws. */
  readonly size: number;
  /** Unpacks the file afresh, and checks it against its CRC. */
  bytes(work?: Work): Promise<Uint8Array>;
}

export interface ZipOptions {
  /** The most that one file may unpack to. */
  readonly maxEntryBytes: number;
  /** The most that all the files asked for may unpack to, each counted once. */
  readonly maxTotalBytes?: number;
  /** Decodes names that are not UTF-8, given one to a line. Where it gives nothing, they are DOS's code page 437. */
  readonly decodeNames?: (lines: Uint8Array) => Promise<string | undefined>;
}

const METHOD = { stored: 0, deflated: 8 };
const LOCAL_HEADER = { signature: 0x04034b50, bytes: 30 };
/** Deflate expands at most so much, so a slice cannot overshoot a file's stated size by more than 17 MB. */
const MAX_RATIO = 1032;
const SLICE_BYTES = 16_384;
const NEW_LINE = 10;
const CP437 =
  'ÇüéâäàåçêëèïîìÄÅÉæÆôöòûùÿÖÜ¢£¥₧ƒáíóúñÑªº¿⌐¬½¼¡«»░▒▓│┤╡╢╖╕╣║╗╝╜╛┐└┴┬├─┼╞╟╚╔╩╦╠═╬╧╨╤╥╙╘╒╓╫╪┘┌█▄▌▐▀' +
  'αßΓπΣσµτΦΘΩδ∞φε∩≡±≥≤⌠⌡÷≈°∙·√ⁿ²■\u00a0';
/** Folders, and what a Mac adds beside each file. */
const NOT_A_FILE = /\/$|^$|(^|\/)(__MACOSX\/|\._|\.DS_Store$)/;

/** Bytes that are already in memory, as `openZip` takes them. */
export const archiveOf = (bytes: Uint8Array): Archive => ({
  size: bytes.length,
  // A copy, which a Buffer's own `slice` is not.
  read: async (offset, length) => new Uint8Array(bytes.subarray(offset, offset + length)),
});

function utf8(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

async function namesOf(listings: readonly Listing[], { decodeNames }: ZipOptions): Promise<string[]> {
  const names = listings.map(({ rawName }) => utf8(rawName));
  const legacy = listings.filter((_, i) => names[i] === undefined).map(({ rawName }) => rawName);
  const lines = Uint8Array.from(legacy.flatMap((raw) => [...raw.filter((byte) => byte !== NEW_LINE), NEW_LINE]));
  const guessed = legacy.length > 0 ? (await decodeNames?.(lines))?.split('\n') : undefined;
  const dos = (raw: Uint8Array): string =>
    Array.from(raw, (byte) => (byte < 128 ? String.fromCharCode(byte) : CP437[byte - 128])).join('');
  return names.map((name, i) =>
    (name ?? guessed?.shift() ?? dos(listings[i].rawName))
      .normalize()
      .replaceAll('\\', '/')
      .replace(/^(\.?\/)+/, ''),
  );
}

/** Undefined unless `packed` inflates to exactly `size` bytes. */
async function inflated(packed: Uint8Array, size: number, work: Work): Promise<Uint8Array | undefined> {
  if (size > packed.length * MAX_RATIO) return;
  const bytes = new Uint8Array(size);
  let filled = 0;
  const stream = new Inflate((chunk) => {
    bytes.set(chunk, filled);
    filled += chunk.length;
  });
  for (let at = 0; at < packed.length; at += SLICE_BYTES) {
    try {
      stream.push(packed.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= packed.length);
    } catch {
      return;
    }
    await checkpoint(work);
  }
  return filled === size ? bytes : undefined;
}

async function unpack({ read }: Archive, listing: Listing, name: string, work: Work): Promise<Uint8Array> {
  const { headerOffset, packedSize, size, method } = listing;
  if (listing.isLocked) throw new InputError(message('zip_locked', { name }));
  if (method !== METHOD.stored && method !== METHOD.deflated)
    throw new InputError(message('zip_method_unknown', { name }));
  const header = viewOf(await read(headerOffset, LOCAL_HEADER.bytes));
  if (header.byteLength < LOCAL_HEADER.bytes || header.getUint32(0, true) !== LOCAL_HEADER.signature)
    throw damaged('misplaced', name);
  const start = headerOffset + LOCAL_HEADER.bytes + header.getUint16(26, true) + header.getUint16(28, true);
  // No deflater doubles a file, so this keeps a false packed size from filling the memory.
  const packed = await read(start, Math.min(packedSize, 2 * size + SLICE_BYTES));
  const bytes = method === METHOD.stored ? packed : await inflated(packed, size, work);
  if (bytes?.length !== size || crc32(bytes) !== listing.crc) throw damaged('checksum', name);
  return bytes;
}

/** The files that a zip's central directory lists. Nothing is unpacked until it is asked for. */
export async function openZip(archive: Archive, options: ZipOptions): Promise<ZipEntry[]> {
  const { maxEntryBytes, maxTotalBytes = Infinity } = options;
  const listings = await readDirectory(archive);
  const names = await namesOf(listings, options);
  const counted = new Set<Listing>();
  let totalBytes = 0;
  const entries = listings.map((listing, i): ZipEntry => {
    const bytes = async (work: Work = {}): Promise<Uint8Array> => {
      if (listing.headerOffset > archive.size) throw damaged('misplaced', names[i]);
      if (listing.size > maxEntryBytes) throw new InputError(message('zip_too_large', { maxBytes: maxEntryBytes }));
      if (!counted.has(listing)) totalBytes += listing.size;
      counted.add(listing);
      if (totalBytes > maxTotalBytes) throw new InputError(message('zip_too_large', { maxBytes: maxTotalBytes }));
      return unpack(archive, listing, names[i], work);
    };
    return { name: names[i], size: listing.size, bytes };
  });
  // A tool that updates a file may leave its old entry in the list. The last one counts.
  return [...new Map(entries.map((entry) => [entry.name, entry])).values()].filter(
    ({ name }) => !NOT_A_FILE.test(name),
  );
}
