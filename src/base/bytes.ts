/** Random access to a file, wherever it lies. The bytes are the caller's to keep; past the end there are fewer. */
export type ByteSource = (offset: number, length: number) => Promise<Uint8Array>;

export interface NamedBytes {
  readonly name: string;
  readonly size: number;
  readonly read: ByteSource;
}

/** Reads by range requests. From a host that ignores ranges it takes the whole file, once. */
export function httpBytes(url: string): ByteSource {
  let whole: Promise<ArrayBuffer> | undefined;
  return async (offset, length) => {
    if (!whole) {
      const response = await fetch(url, { headers: { Range: `bytes=${offset}-${offset + length - 1}` } });
      if (!response.ok) throw new Error(`${url} answered ${response.status}`);
      if (response.status === 206) return new Uint8Array(await response.arrayBuffer());
      whole ??= response.arrayBuffer();
      whole.catch(() => {
        whole = undefined;
      });
    }
    return new Uint8Array((await whole).slice(offset, offset + length));
  };
}
