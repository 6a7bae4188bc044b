import { Gunzip, Inflate } from 'fflate';
import { type ByteSource, bytesAt, viewOf } from '../../base/bytes.ts';
import { InputError, messageOf } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { Recent } from '../../base/recent.ts';
import { checkpoint } from '../../base/work.ts';
import { Lanes } from './loads.ts';
import type { TerrainFile } from './terrain.ts';
import { type ZipEntry, zipEntries } from './zip-index.ts';

const [STORED, DEFLATED] = [0, 8];
const PAGE_BYTES = 2 ** 18;
const CACHED_PAGES = 400;
/** Deflate expands at most about a thousandfold, so one slice never fills the memory. */
const SLICE_BYTES = 2 ** 14;
const READ_BYTES = 2 ** 18;
/** Going back in packed data means starting again, which beyond this size takes too long. */
const MAX_UNPACKED_BYTES = 2 ** 30;

const CRC_TABLE = new Int32Array(256).map((_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  return crc;
});

function crcAfter(before: number, bytes: Uint8Array): number {
  let crc = ~before;
  for (let i = 0; i < bytes.length; i++) crc = (crc >>> 8) ^ CRC_TABLE[(crc ^ bytes[i]) & 255];
  return ~crc >>> 0;
}

interface Packed {
  readonly name: string;
  readonly Stream: typeof Inflate | typeof Gunzip;
  readonly read: ByteSource;
  readonly packedSize: number;
  readonly size: number;
  readonly crc: number;
}

/** The unpacked bytes from the start, a page at a time. The last page comes only if the checksum holds. */
async function* pagesOf({ Stream, read, packedSize, size, crc }: Packed): AsyncGenerator<Uint8Array> {
  const chunks: Uint8Array[] = [];
  const stream = new Stream((chunk) => void chunks.push(chunk));
  let [page, total, sum] = [new Uint8Array(Math.min(PAGE_BYTES, size)), 0, 0];
  for (let offset = 0; offset < packedSize; offset += READ_BYTES) {
    const packed = await read(offset, Math.min(READ_BYTES, packedSize - offset));
    for (let at = 0; at < packed.length; at += SLICE_BYTES) {
      stream.push(packed.subarray(at, at + SLICE_BYTES), offset + at + SLICE_BYTES >= packedSize);
      for (let chunk of chunks.splice(0)) {
        if (total + chunk.length > size) throw new Error('it holds more than it says');
        sum = crcAfter(sum, chunk);
        while (chunk.length > 0) {
          const part = chunk.subarray(0, PAGE_BYTES - (total % PAGE_BYTES));
          page.set(part, total % PAGE_BYTES);
          [total, chunk] = [total + part.length, chunk.subarray(part.length)];
          if (total % PAGE_BYTES > 0 || total === size) continue;
          yield page;
          page = new Uint8Array(Math.min(PAGE_BYTES, size - total));
        }
      }
    }
    await checkpoint({});
  }
  if (total < size || sum !== crc) throw new Error('it is damaged or cut short');
  yield page;
}

/** Opens zipped and gzipped files so that they can be read by window, unpacking only when read. */
export class Unpacker {
  private readonly pages = new Recent<string, Uint8Array>(CACHED_PAGES);
  /** Where unpacking stands in the files read last. */
  private readonly cursors = new Recent<number, { next: number; pages: AsyncGenerator<Uint8Array> }>(4);
  private opened = 0;

  async unzip(zip: TerrainFile): Promise<TerrainFile[]> {
    const entries = await zipEntries(zip).catch((error: unknown) => {
      throw error instanceof InputError
        ? error
        : new InputError(message('terrain_zip_unreadable', { name: zip.name, cause: messageOf(error) }));
    });
    return entries.map((entry) => {
      const cut = entry.path.lastIndexOf('/') + 1;
      const [name, folder] = [entry.path.slice(cut), `${zip.folder ?? ''}/${zip.name}/${entry.path.slice(0, cut)}`];
      return { name, folder, size: entry.size, read: this.entryBytes(zip, entry, name), isFound: true };
    });
  }

  async gunzip(file: TerrainFile): Promise<TerrainFile> {
    if (file.size < 18) throw new InputError(message('terrain_cut_short', { name: file.name }));
    const tail = viewOf(await bytesAt(file, file.size - 8, 8));
    const [crc, size] = [tail.getUint32(0, true), tail.getUint32(4, true)];
    const read = this.inflated({ name: file.name, Stream: Gunzip, read: file.read, packedSize: file.size, size, crc });
    return { ...file, name: file.name.replace(/\.gz$/i, ''), size, read };
  }

  private entryBytes(zip: TerrainFile, entry: ZipEntry, name: string): ByteSource {
    let start: Promise<number> | undefined;
    const read: ByteSource = async (offset, length) => {
      if (entry.isEncrypted || (entry.method !== STORED && entry.method !== DEFLATED))
        throw new InputError(message('terrain_zip_locked', { name: zip.name }));
      try {
        start ??= bytesAt(zip, entry.headerOffset, 30)
          .then(viewOf)
          .then((header) => entry.headerOffset + 30 + header.getUint16(26, true) + header.getUint16(28, true));
        return await bytesAt(zip, (await start) + offset, length);
      } catch (error) {
        throw new InputError(message('terrain_zip_unreadable', { name: zip.name, cause: messageOf(error) }));
      }
    };
    if (entry.method === DEFLATED)
      return this.inflated({ ...entry, name: `${zip.name}: ${name}`, Stream: Inflate, read });
    return (offset, length) => read(offset, Math.max(0, Math.min(length, entry.size - offset)));
  }

  private inflated(packed: Packed): ByteSource {
    const [id, turns] = [this.opened++, new Lanes(1)];
    const pageAt = async (number: number): Promise<Uint8Array> => {
      const known = this.pages.peek(`${id} ${number}`);
      if (known) return this.pages.get(`${id} ${number}`, () => known);
      if (((await this.cursors.peek(id))?.next ?? 0) > number) this.cursors.forget(id);
      const cursor = await this.cursors.get(id, async () => ({ next: 0, pages: pagesOf(packed) }));
      for (;;) {
        const { value } = await cursor.pages.next().catch((error: unknown) => {
          this.cursors.forget(id);
          throw error instanceof InputError
            ? error
            : new InputError(message('terrain_unpack_failed', { name: packed.name, cause: messageOf(error) }));
        });
        const page = await this.pages.get(`${id} ${cursor.next}`, async () => value);
        if (cursor.next++ === number) return page;
      }
    };
    return (offset, length) =>
      turns.run(async () => {
        if (packed.size > MAX_UNPACKED_BYTES)
          throw new InputError(message('terrain_unpacks_badly', { name: packed.name }));
        const bytes = new Uint8Array(Math.max(0, Math.min(length, packed.size - offset)));
        for (let done = 0; done < bytes.length; ) {
          const [page, from] = [await pageAt(Math.floor((offset + done) / PAGE_BYTES)), (offset + done) % PAGE_BYTES];
          const part = page.subarray(from, from + bytes.length - done);
          bytes.set(part, done);
          done += part.length;
        }
        return bytes;
      });
  }
}
