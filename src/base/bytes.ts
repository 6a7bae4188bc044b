/**
 * Random access to a file, wherever it lies. The bytes are the caller's to keep; past the end there are fewer.
 * A caller that was given wrong bytes asks `afresh`, which passes by whatever is remembered on the way.
 */
export type ByteSource = (offset: number, length: number, afresh?: boolean) => Promise<Uint8Array>;

export interface NamedBytes {
  readonly name: string;
  readonly size: number;
  readonly read: ByteSource;
}

const SILENCE_MS = 20_000;
const TICKS = 20;

interface Reply {
  readonly response: Response;
  bytes(): Promise<ArrayBuffer>;
}

/** Requests to one URL. They queue behind each other, so they are given up only when none of them hears anything. */
class Requests {
  private stop = new AbortController();
  private timer: ReturnType<typeof setInterval> | undefined;
  private waiting = 0;
  private silentTicks = 0;

  constructor(
    private readonly url: string,
    private readonly silenceMs: number,
  ) {}

  /** Ticks are counted, and not time, so that a busy or sleeping thread does not blame the host. */
  private tick(): void {
    if (++this.silentTicks < TICKS) return;
    this.stop.abort(new Error(`${this.url} does not answer`));
    [this.stop, this.silentTicks] = [new AbortController(), 0];
  }

  private async heard<T>(news: Promise<T>): Promise<T> {
    if (this.waiting++ === 0) this.timer = setInterval(() => this.tick(), this.silenceMs / TICKS);
    try {
      return await news;
    } finally {
      this.silentTicks = 0;
      if (--this.waiting === 0) clearInterval(this.timer);
    }
  }

  async send(init: RequestInit): Promise<Reply> {
    const response = await this.heard(fetch(this.url, { ...init, signal: this.stop.signal }));
    const bytes = async (): Promise<ArrayBuffer> => {
      const [reader, parts] = [response.body?.getReader(), [] as BlobPart[]];
      while (reader) {
        const { value } = await this.heard(reader.read());
        if (!value) break;
        parts.push(value);
      }
      return new Blob(parts).arrayBuffer();
    };
    return { response, bytes };
  }
}

/** Exactly these bytes, or an error. */
export async function bytesAt(file: NamedBytes, offset: number, length: number): Promise<Uint8Array> {
  const isWithin = offset >= 0 && length >= 0 && offset + length <= file.size;
  const bytes = isWithin ? await file.read(offset, length) : undefined;
  if (bytes?.length !== length) throw new Error('it is cut short');
  return bytes;
}

export const viewOf = (bytes: Uint8Array): DataView => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** A browser's file, read by window. */
export const blobBytes = (file: File): NamedBytes => ({
  name: file.name,
  size: file.size,
  read: async (offset, length) => new Uint8Array(await file.slice(offset, offset + length).arrayBuffer()),
});

/** Reads by range requests. From a host that ignores ranges it takes the whole file, once. */
export function httpBytes(url: string, silenceMs = SILENCE_MS): ByteSource {
  const requests = new Requests(url, silenceMs);
  let whole: Promise<ArrayBuffer> | undefined;
  return async (offset, length, afresh = false) => {
    if (afresh) whole = undefined;
    if (!whole) {
      const { response, bytes } = await requests.send({
        headers: { Range: `bytes=${offset}-${offset + length - 1}` },
        ...(afresh && { cache: 'reload' }),
      });
      if (response.status === 206) return new Uint8Array(await bytes());
      if (whole || !response.ok) response.body?.cancel().catch(() => undefined);
      if (response.status === 416) return new Uint8Array();
      if (!response.ok) throw new Error(`${url} answered ${response.status}`);
      whole ??= bytes();
      whole.catch(() => {
        whole = undefined;
      });
    }
    return new Uint8Array((await whole).slice(offset, offset + length));
  };
}
