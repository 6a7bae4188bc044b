import { oncePer } from '../../base/once.ts';
import { Recent } from '../../base/recent.ts';

/** What to call when a signal aborts. They share one listener, since Node warns of a leak at a dozen. */
const watchersOf = oncePer((signal: AbortSignal) => {
  const watchers = new Set<(reason: unknown) => void>();
  signal.addEventListener('abort', () => {
    for (const watcher of watchers) watcher(signal.reason);
  });
  return watchers;
});

/** Settles as `promise` does, or rejects as soon as the signal aborts. */
function unlessAborted<T>(promise: Promise<T>, signal: AbortSignal | undefined): Promise<T> {
  if (!signal) return promise;
  return new Promise((resolve, reject) => {
    if (signal.aborted) reject(signal.reason);
    watchersOf(signal).add(reject);
    promise.then(resolve, reject).finally(() => watchersOf(signal).delete(reject));
  });
}

export function pause(delayMs: number, signal: AbortSignal): Promise<void> {
  let timer: ReturnType<typeof setTimeout>;
  const over = new Promise<void>((resolve) => {
    timer = setTimeout(resolve, delayMs);
  });
  return unlessAborted(over, signal).finally(() => clearTimeout(timer));
}

/** Runs a few tasks at a time, in the order given. */
export class Lanes {
  private readonly waiting: (() => void)[] = [];

  constructor(private free: number) {}

  /** A task that is cancelled while it waits never starts. */
  run<T>(task: () => Promise<T>, signal?: AbortSignal): Promise<T> {
    const inTurn = async (): Promise<T> => {
      if (this.free > 0) this.free--;
      else await new Promise<void>((resolve) => this.waiting.push(resolve));
      try {
        signal?.throwIfAborted();
        return await task();
      } finally {
        const next = this.waiting.shift();
        if (next) next();
        else this.free++;
      }
    };
    return unlessAborted(inTurn(), signal);
  }
}

/** A cache whose loads are shared by all who ask meanwhile. A load is aborted only once all of them have cancelled. */
export class SharedLoads<Value> {
  private readonly loaded: Recent<string, Value>;
  private readonly pending = new Map<string, { value: Promise<Value>; control: AbortController; askers: number }>();

  constructor(capacity: number, weigh: (value: Value) => number) {
    this.loaded = new Recent(capacity, weigh);
  }

  async get(key: string, load: (signal: AbortSignal) => Promise<Value>, signal?: AbortSignal): Promise<Value> {
    signal?.throwIfAborted();
    const known = this.loaded.peek(key);
    if (known) return this.loaded.get(key, () => known);
    let entry = this.pending.get(key);
    if (!entry) {
      const control = new AbortController();
      const value = load(control.signal).then((result) => this.loaded.get(key, async () => result));
      entry = { value, control, askers: 0 };
      this.pending.set(key, entry);
    }
    entry.askers++;
    try {
      return await unlessAborted(entry.value, signal);
    } finally {
      if (--entry.askers === 0) {
        this.pending.delete(key);
        if (signal?.aborted) entry.control.abort();
      }
    }
  }
}
