import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { archiveOf, openZip, type ZipEntry } from '../base/zip/zip.ts';
import { MAX_FILE_BYTES } from '../plan/plan.ts';
import { decodeText } from './text.ts';

const MAX_ZIPS = 200;

/** Asian Windows writes names in its own code page. In the West they are DOS's, which the zip reader falls back on. */
async function decodeNames(lines: Uint8Array): Promise<string | undefined> {
  const decoded = await decodeText(lines).catch(() => undefined);
  return decoded && decoded.text.length < lines.length ? decoded.text : undefined;
}

/** Opens a zip and the zips within it, under one limit for them all. */
export class Unpacker {
  private unpackedBytes = 0;
  private zips = 0;

  /** Throws once a limit is passed, and from then on. */
  check(): void {
    if (this.unpackedBytes > MAX_FILE_BYTES)
      throw new InputError(message('zip_too_large', { maxBytes: MAX_FILE_BYTES }));
    if (this.zips > MAX_ZIPS) throw new InputError(message('too_many', { what: 'zips', most: MAX_ZIPS }));
  }

  open(bytes: Uint8Array): Promise<ZipEntry[]> {
    this.zips++;
    this.check();
    return openZip(archiveOf(bytes), { maxEntryBytes: MAX_FILE_BYTES, decodeNames });
  }

  bytes(entry: ZipEntry): Promise<Uint8Array> {
    this.unpackedBytes += entry.size;
    this.check();
    return entry.bytes();
  }
}
