import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { shown } from '../base/shown.ts';
import type { SourceFile } from '../formats/format.ts';

/** A program's file as the readers take it. It stands apart so that the published types need none of the readers'. */
export function sourceOf(file: { readonly name: string; readonly bytes: Uint8Array | ArrayBuffer }): SourceFile {
  const { name, bytes } = file ?? {};
  if (typeof name === 'string' && bytes instanceof ArrayBuffer) return { name, bytes: new Uint8Array(bytes) };
  if (typeof name === 'string' && ArrayBuffer.isView(bytes))
    return { name, bytes: new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength) };
  throw new InputError(message('file_needs_bytes', { name: shown(name) }));
}
