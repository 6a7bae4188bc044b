import type { Spawn, Thread } from '../base/threads.ts';
import { checkpoint, nextTurn, type Work } from '../base/work.ts';
import { type SweepJob, type Swept, sweep } from './sweep.ts';
import type { SweepApi } from './sweep-worker.ts';

const RADIALS_PER_SHARE = 24;
const MAX_HELPERS = 7;

/** A short run leaves one core to the compiler: on two cores, a helper measured slower than none. */
export const usualThreads = (cores: number): number => Math.max(1, cores - 1);

/** Shares the radials of a sweep between this thread and helpers. */
export class Sweepers {
  private helpers: Thread<SweepApi>[] | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  /** `threads` counts this one. */
  constructor(
    private readonly spawn?: Spawn<SweepApi>,
    private readonly threads = 1,
  ) {}

  /** Starts the helpers ahead of need, since they take a moment. */
  warm(): Thread<SweepApi>[] {
    const { spawn } = this;
    this.helpers ??= spawn ? Array.from({ length: Math.min(MAX_HELPERS, this.threads - 1) }, spawn) : [];
    return this.helpers;
  }

  stop(): void {
    for (const helper of this.helpers ?? []) helper.stop();
    this.helpers = undefined;
  }

  /** A helper holds one job at a time, so sweeps take turns. */
  run(job: SweepJob, work: Work): Promise<Swept> {
    const result = this.queue.then(() => this.share(job, work));
    this.queue = result.catch(() => undefined);
    return result;
  }

  private async share(job: SweepJob, work: Work): Promise<Swept> {
    const lossDb = new Float32Array(job.radials * job.cells);
    let [next, done, unknownKm] = [0, 0, Infinity];
    const lane = async (take: (first: number, count: number) => Promise<Swept>): Promise<void> => {
      while (next < job.radials) {
        const [first, count] = [next, Math.min(RADIALS_PER_SHARE, job.radials - next)];
        next += count;
        const swept = await take(first, count);
        lossDb.set(swept.lossDb, first * job.cells);
        unknownKm = Math.min(unknownKm, swept.unknownKm);
        done += count;
        await checkpoint(work, { stage: 'Tracing shadows', done, total: job.radials });
      }
    };
    const own = async (first: number, count: number): Promise<Swept> => {
      await nextTurn();
      return sweep(job, first, count);
    };
    const helped = this.warm().flatMap(({ api, guard }) => {
      api.load(job);
      // Two lanes a helper, so that it has a share in hand while this thread is busy.
      return [0, 1].map(() => lane((first, count) => guard(api.sweep(first, count)).catch(() => own(first, count))));
    });
    await Promise.all([lane(own), ...helped]);
    return { lossDb, unknownKm };
  }
}
