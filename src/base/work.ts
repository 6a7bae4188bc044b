export interface Progress {
  /** What is being done, in words fit to show. */
  readonly stage: string;
  readonly done: number;
  readonly total: number;
}

/** The means to watch and to stop a long task. */
export interface Work {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

const SLICE_MS = 25;
let lastTurnMs = 0;

/** Lets waiting messages in. A timer would do, but browsers slow timers down. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(0);
  });
}

/** Call between steps of a long task: it reports progress, and throws once the task is cancelled. */
export async function checkpoint(work: Work, progress?: Progress): Promise<void> {
  const due = performance.now() - lastTurnMs > SLICE_MS;
  if (progress && (due || progress.done === progress.total)) work.onProgress?.(progress);
  if (due) {
    await nextTurn();
    lastTurnMs = performance.now();
  }
  work.signal?.throwIfAborted();
}
