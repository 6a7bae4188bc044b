import { InputError } from '../../base/input-error.ts';
import { MAX_FILE_BYTES } from '../../plan/plan.ts';

/** Text, deflated and in URL-safe base 64, as share links and large stored plans hold it. */

export async function packed(text: string): Promise<string> {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream('deflate-raw'));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  let binary = '';
  for (let i = 0; i < bytes.length; i += 8192) binary += String.fromCharCode(...bytes.subarray(i, i + 8192));
  return btoa(binary).replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');
}

export async function unpacked(code: string): Promise<string> {
  const parts: BlobPart[] = [];
  let size = 0;
  const collect = (part: Uint8Array<ArrayBuffer>): void => {
    size += part.length;
    if (size > MAX_FILE_BYTES) throw new InputError('it unpacks to over 100 MB, the limit for a plan');
    parts.push(part);
  };
  try {
    const bytes = Uint8Array.from(atob(code.replaceAll('-', '+').replaceAll('_', '/')), (char) => char.charCodeAt(0));
    await new Blob([bytes])
      .stream()
      .pipeThrough(new DecompressionStream('deflate-raw'))
      .pipeTo(new WritableStream({ write: collect }));
  } catch (error) {
    throw error instanceof InputError ? error : new InputError('it is damaged or cut short');
  }
  return new Blob(parts).text();
}
