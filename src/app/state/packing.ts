import { Deflate } from 'fflate';
import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { MAX_FILE_BYTES } from '../../plan/plan.ts';
import type { Steps } from './steps.ts';

/** Text, deflated and in URL-safe base 64, as share links and large stored plans hold it. */

const STEP_BYTES = 65_536;
/** A stored block of no bytes, which is not the last (RFC 1951, 3.2.4). */
const EMPTY_BLOCK = [0, 0, 0, 255, 255];

function base64Of(bytes: Uint8Array): string {
  let binary = '';
  for (let i = 0; i < bytes.length; i += 8192) binary += String.fromCharCode(...bytes.subarray(i, i + 8192));
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
}

export async function packed(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream('deflate-raw'));
  return base64Of(new Uint8Array(await new Response(stream).arrayBuffer()));
}

/** An empty last block. */
export const PACKED_END = base64Of(Uint8Array.of(3, 0));

/**
 * Pieces can be joined in any order; with PACKED_END after them, they unpack to their texts joined. For that, each
 * refers to nothing before it, and is padded to a multiple of the three bytes that base 64 takes at a time.
 */
export function* packedPiece(text: string): Steps<string> {
  const bytes = new TextEncoder().encode(text);
  let code = '';
  for (let start = 0; start < bytes.length; start += STEP_BYTES) {
    const blocks: number[] = [];
    const deflate = new Deflate({ level: 3 }, (chunk) => {
      for (const byte of chunk) blocks.push(byte);
    });
    deflate.push(bytes.subarray(start, start + STEP_BYTES));
    deflate.flush(true);
    while (blocks.length % 3 !== 0) blocks.push(...EMPTY_BLOCK);
    code += base64Of(Uint8Array.from(blocks));
    yield;
  }
  return code;
}

export async function unpacked(code: string): Promise<string> {
  const parts: BlobPart[] = [];
  let size = 0;
  const collect = (part: Uint8Array<ArrayBuffer>): void => {
    size += part.length;
    if (size > MAX_FILE_BYTES) throw new InputError(message('link_too_large'));
    parts.push(part);
  };
  try {
    const bytes = Uint8Array.from(atob(code.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
    await new Blob([bytes])
      .stream()
      .pipeThrough(new DecompressionStream('deflate-raw'))
      .pipeTo(new WritableStream({ write: collect }));
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(message('link_damaged'));
  }
  return new Blob(parts).text();
}
