import wasmUrl from 'highs/runtime?url';
import type { SolverHost } from '../../api/site.ts';
import { browserThread } from '../../base/threads.ts';

export const browserSolver: SolverHost = {
  spawn: () => browserThread(new Worker(new URL('../../siting/solver-worker.ts', import.meta.url), { type: 'module' })),
  wasmUrl: new URL(wasmUrl, import.meta.url).href,
};
