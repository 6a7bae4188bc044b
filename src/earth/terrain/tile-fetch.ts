import { messageOf } from '../../base/input-error.ts';
import { Lanes, pause } from './loads.ts';

const AT_ONCE = 4;
const RETRY_DELAYS_MS = [200, 800];
/** After this many tiles fail in a row, the rest get one try each. */
const PATIENCE = 8;
/** How long a server may send nothing. A slow line that keeps sending is waited for, up to the next limit. */
const SILENCE_MS = 8000;
const SLOWEST_MS = 120_000;
/** How long a server that has fallen silent is left alone. */
const REST_MS = 120_000;
/** A server that asks for a longer wait than this is not waited for. */
const LONGEST_WAIT_MS = 30_000;
const MAX_TILE_BYTES = 2 ** 24;

/** A failure that another try at once would not mend. */
class Final extends Error {}

/** From a `Retry-After` header, which holds seconds or a date. */
function waitAskedMs(header: string | null): number {
  if (!header) return 0;
  return (/^\d+$/.test(header) ? 1000 * Number(header) : Date.parse(header) - Date.now()) || 0;
}

async function bodyOf({ body }: Response, onBytes: () => void): Promise<Uint8Array> {
  const reader = body?.getReader();
  const chunks: Uint8Array<ArrayBuffer>[] = [];
  let size = 0;
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    onBytes();
    chunks.push(part.value);
    size += part.value.length;
    if (size > MAX_TILE_BYTES) throw new Final('the answer is too large to be a tile');
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer());
}

/** Fetches one service's tiles politely: a few at a time, waiting when asked to, and leaving a dead server alone. */
export class TileFetcher {
  private readonly lanes = new Lanes(AT_ONCE);
  private failuresInARow = 0;
  private silencesInARow = 0;
  private restUntilMs = 0;
  private busyUntilMs = 0;

  constructor(private readonly silenceMs = SILENCE_MS) {}

  retry(): void {
    [this.failuresInARow, this.silencesInARow, this.restUntilMs] = [0, 0, 0];
  }

  bytesAt(url: string, signal: AbortSignal): Promise<Uint8Array> {
    return this.lanes.run(async () => {
      for (let tries = 0; ; tries++) {
        try {
          await this.whenWelcome(signal);
          const bytes = await this.fetchOnce(url, signal);
          this.retry();
          return bytes;
        } catch (error) {
          signal.throwIfAborted();
          if (error instanceof Final) throw error;
          if (tries === RETRY_DELAYS_MS.length || this.failuresInARow >= PATIENCE) {
            this.failuresInARow++;
            // Or a server that is always busy would be waited for once for every tile.
            if (this.busyUntilMs > Date.now()) this.restUntilMs = Date.now() + REST_MS;
            throw error;
          }
          await pause(RETRY_DELAYS_MS[tries], signal);
        }
      }
    }, signal);
  }

  private async whenWelcome(signal: AbortSignal): Promise<void> {
    for (;;) {
      const waitMs = this.busyUntilMs - Date.now();
      if (waitMs > LONGEST_WAIT_MS) throw new Final(`the server asks for a wait of ${Math.ceil(waitMs / 60_000)} min`);
      if (Date.now() < this.restUntilMs)
        throw new Final(this.silencesInARow > 0 ? 'the server does not answer' : 'the server is too busy');
      if (waitMs <= 0) return;
      await pause(waitMs, signal);
    }
  }

  private async fetchOnce(url: string, signal: AbortSignal): Promise<Uint8Array> {
    const control = new AbortController();
    const [startMs, stop] = [Date.now(), (): void => control.abort()];
    let timer = setTimeout(stop, this.silenceMs);
    const heard = (): void => {
      clearTimeout(timer);
      timer = setTimeout(stop, Math.min(this.silenceMs, startMs + SLOWEST_MS - Date.now()));
    };
    signal.addEventListener('abort', stop);
    try {
      const response = await fetch(url, { signal: control.signal });
      heard();
      const { ok, status, headers } = response;
      if (ok) return await bodyOf(response, heard);
      const mayPass = status >= 500 || status === 429 || status === 408;
      const askedMs = mayPass ? waitAskedMs(headers.get('Retry-After')) : 0;
      if (askedMs > 0) this.busyUntilMs = Math.max(this.busyUntilMs, Date.now() + askedMs);
      throw new (mayPass ? Error : Final)(`HTTP ${status}`);
    } catch (error) {
      if (signal.aborted) throw error;
      if (!control.signal.aborted)
        throw error instanceof TypeError ? new Error(`the server cannot be reached: ${messageOf(error)}`) : error;
      // One tile that hangs is not a dead server.
      if (++this.silencesInARow >= 2) this.restUntilMs = Date.now() + REST_MS;
      throw new Final('the server does not answer');
    } finally {
      clearTimeout(timer);
      signal.removeEventListener('abort', stop);
      stop();
    }
  }
}
