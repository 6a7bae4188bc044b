import { proxy } from 'comlink';
import type { Spawn, Thread } from '../base/threads.ts';
import type { Work } from '../base/work.ts';
import type { Coastline } from '../earth/coastline.ts';
import type { Heights, HeightsRequest } from '../earth/heights.ts';
import type { HeightSource } from '../earth/relief.ts';
import type { Traced, Tracing } from './tracer.ts';

/** Files and services are opened once, in the engine's thread. A helper asks it for what it needs. */
export interface Supplies {
  read(offset: number, length: number, afresh?: boolean): Promise<Uint8Array>;
  stored(offset: number, length: number): Promise<Uint8Array | undefined>;
  store(offset: number, bytes: Uint8Array): Promise<void>;
  heights(task: number, request: HeightsRequest): Promise<Heights>;
}

export interface Helper {
  start(supplies: Supplies): void;
  trace(task: number, tracing: Tracing): Promise<Traced>;
  cancel(task: number): void;
}

const MAX_HELPERS = 8;
/** So that a helper has work in hand while it waits for the engine's thread. */
const TASKS_PER_HELPER = 2;
/** A helper holds some hundreds of MB of land and scratch, which the rest of the job can use. */
const IDLE_MS = 3000;

/** Threads that each trace whole stations. They start when needed, and stop when left idle. */
export class Crew {
  private helpers: { readonly thread: Thread<Helper>; tasks: number }[] = [];
  private readonly sources = new Map<number, (request: HeightsRequest) => Promise<Heights>>();
  private lastTask = 0;
  private idle: ReturnType<typeof setTimeout> | undefined;
  private readonly size: number;

  constructor(
    private readonly coastline: Coastline,
    private readonly spawn?: Spawn<Helper>,
    threads = 1,
  ) {
    this.size = spawn && threads > 1 ? Math.min(MAX_HELPERS, threads) : 0;
  }

  /** How many tasks keep it busy. At 0 there is no crew. */
  get capacity(): number {
    return this.size * TASKS_PER_HELPER;
  }

  private hire(spawn: Spawn<Helper>): Thread<Helper> {
    const { read, store } = this.coastline;
    const supplies: Supplies = {
      // A view would carry its whole buffer across.
      read: async (offset, length, afresh) => new Uint8Array(await read(offset, length, afresh)),
      stored: async (offset, length) => store?.get(offset, length),
      store: async (offset, bytes) => store?.put(offset, bytes),
      heights: async (task, request) => this.sources.get(task)?.(request) ?? Promise.reject(new Error('Cancelled')),
    };
    const thread = spawn();
    thread.api.start(proxy(supplies));
    return thread;
  }

  /** Undefined if a helper could not do it. The caller then does, and so meets any fault at first hand. */
  async trace(tracing: Tracing, heights: HeightSource, work: Work): Promise<Traced | undefined> {
    const { spawn } = this;
    if (!spawn) return;
    clearTimeout(this.idle);
    while (this.helpers.length < this.size) this.helpers.push({ thread: this.hire(spawn), tasks: 0 });
    const helper = this.helpers.reduce((best, one) => (one.tasks < best.tasks ? one : best));
    const [{ api, guard }, task] = [helper.thread, ++this.lastTask];
    const cancel = (): unknown => api.cancel(task);
    this.sources.set(task, (request) => heights(request, work));
    work.signal?.addEventListener('abort', cancel);
    helper.tasks++;
    try {
      return await guard(api.trace(task, tracing));
    } catch {
      work.signal?.throwIfAborted();
      return undefined;
    } finally {
      helper.tasks--;
      this.sources.delete(task);
      work.signal?.removeEventListener('abort', cancel);
      if (this.sources.size === 0 && this.helpers.length > 0) this.idle = setTimeout(() => this.stop(), IDLE_MS);
    }
  }

  stop(): void {
    clearTimeout(this.idle);
    for (const { thread } of this.helpers.splice(0)) thread.stop();
  }
}
