import type { Spawn, Thread } from '../base/threads.ts';
import type { Solve } from './program.ts';
import type { SolverApi } from './solver-worker.ts';

/** HiGHS looks at its clock only now and then, so it is stopped outright this long after its time is up. */
const GRACE_S = 2;

/** Lends HiGHS in a thread of its own, since ending the thread is the only way to interrupt it. */
export async function withSolver<T>(
  spawn: Spawn<SolverApi>,
  wasmUrl: string,
  signal: AbortSignal | undefined,
  use: (solve: Solve) => Promise<T>,
): Promise<T> {
  let thread: Thread<SolverApi> | undefined = spawn();
  const stop = (): void => {
    thread?.stop();
    thread = undefined;
  };
  const solve: Solve = (problem, start, seconds) =>
    new Promise((resolve, reject) => {
      thread ??= spawn();
      const giveUp = (): void => {
        stop();
        tidyUp();
        resolve({ proven: false });
      };
      const timer = setTimeout(giveUp, 1000 * (seconds + GRACE_S));
      const tidyUp = (): void => {
        clearTimeout(timer);
        signal?.removeEventListener('abort', giveUp);
      };
      signal?.addEventListener('abort', giveUp);
      thread
        .guard(thread.api.solve(wasmUrl, problem, start, seconds))
        .then(resolve, reject)
        .finally(tidyUp);
    });
  try {
    return await use(solve);
  } finally {
    stop();
  }
}
