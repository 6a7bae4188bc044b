import { Unzip, UnzipInflate } from 'fflate';
import { InputError, messageOf } from '../base/input-error.ts';
import { MAX_FILE_BYTES } from '../plan/plan.ts';

/** Deflate expands at most about a thousandfold, so a slice cannot overshoot the limit by much. */
const SLICE_BYTES = 8192;
const MAX_ENTRIES = 10_000;

function joined(chunks: Uint8Array[]): Uint8Array {
  const bytes = new Uint8Array(chunks.reduce((sum, chunk) => sum + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}

/** The entries whose names match. What comes out is counted, since the sizes that a zip states can lie. */
export function unzip(bytes: Uint8Array, wanted: RegExp): Map<string, Uint8Array> {
  const entries = new Map<string, Uint8Array>();
  let [total, count] = [0, 0];
  let failure: unknown;
  const tooLarge = new InputError('it is over 100 MB once unpacked, the limit for a plan file');
  const stream = new Unzip((entry) => {
    if (++count > MAX_ENTRIES) failure ??= new InputError('the zip has more than 10,000 entries');
    if (!wanted.test(entry.name) || entry.name.startsWith('__MACOSX')) return;
    if ((entry.originalSize ?? 0) > MAX_FILE_BYTES) failure ??= tooLarge;
    if (failure) return;
    const chunks: Uint8Array[] = [];
    entry.ondata = (error, chunk, final) => {
      total += chunk?.length ?? 0;
      failure ??= error ?? (total > MAX_FILE_BYTES ? tooLarge : undefined);
      if (failure) return;
      chunks.push(chunk);
      if (final) entries.set(entry.name, joined(chunks));
    };
    entry.start();
  });
  stream.register(UnzipInflate);
  try {
    if (bytes[0] !== 0x50 || bytes[1] !== 0x4b) throw new Error('it does not start as one');
    for (let at = 0; at < bytes.length && !failure; at += SLICE_BYTES) {
      stream.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
    }
  } catch (error) {
    failure ??= error;
  }
  if (failure)
    throw failure instanceof InputError ? failure : new InputError(`not a readable zip file (${messageOf(failure)})`);
  return entries;
}
