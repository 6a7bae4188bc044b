import decode, { init } from '@jsquash/webp/decode.js';

let ready: Promise<void> | undefined;

/** A browser fetches the decoder by itself. Node cannot fetch a file, so there it is part of the bundle. */
async function start(): Promise<void> {
  if (!import.meta.env.SSR) return init();
  const { default: url } = await import('@jsquash/webp/codec/dec/webp_dec.wasm?url&inline');
  return init({ wasmBinary: await (await fetch(url)).arrayBuffer() } as Parameters<typeof init>[0]);
}

/** RGBA, exactly as stored. */
export async function webpPixels(bytes: Uint8Array): Promise<Uint8ClampedArray> {
  ready ??= start();
  await ready;
  return (await decode(new Uint8Array(bytes).buffer)).data;
}
