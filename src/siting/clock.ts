import { checkpoint, type Work } from '../base/work.ts';

/** The time that a search has for improving its answer. */
export class Clock {
  constructor(
    private readonly startMs: number,
    readonly limitS: number,
    readonly work: Work,
  ) {}

  get leftS(): number {
    return this.limitS - (performance.now() - this.startMs) / 1000;
  }

  private get progress(): { stage: string; done: number; total: number } {
    const done = Math.min(this.limitS, Math.round(this.limitS - this.leftS));
    return { stage: 'Improving the answer', done, total: this.limitS };
  }

  /** Gives a check to call between steps. It throws once cancelled, and says no once `share` of the time now left is used. */
  allow(share: number): () => Promise<boolean> {
    const floorS = Math.max(0, this.leftS) * (1 - share);
    return async () => {
      await checkpoint(this.work, this.progress);
      return this.leftS > floorS;
    };
  }

  /** Waits for another thread, and reports the time as it passes. */
  async awaiting<T>(start: () => Promise<T>): Promise<T> {
    const { signal, onProgress } = this.work;
    const report = (): void => onProgress?.(this.progress);
    signal?.throwIfAborted();
    report();
    const timer = setInterval(report, 1000);
    const result = await start().finally(() => clearInterval(timer));
    signal?.throwIfAborted();
    return result;
  }
}
