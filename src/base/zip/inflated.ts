import { inflateSync } from 'fflate';

/** Raw DEFLATE, all at once. The build for Node takes Node's own, which spares a short command a tenth of its time. */
export function inflated(bytes: Uint8Array): Uint8Array {
  return import.meta.env?.SSR ? process.getBuiltinModule('node:zlib').inflateRawSync(bytes) : inflateSync(bytes);
}
