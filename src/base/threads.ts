import { type Endpoint, expose, type Remote, wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { inNode, packageFile } from './node-files.ts';

export interface Thread<Api> {
  readonly api: Remote<Api>;
  /** A call's answer, or a rejection if the thread cannot start or dies. */
  guard<T>(call: Promise<T>): Promise<T>;
  stop(): void;
}

export type Spawn<Api> = () => Thread<Api>;

function thread<Api>(
  endpoint: Endpoint,
  onError: (listener: (error: unknown) => void) => void,
  stop: () => void,
): Thread<Api> {
  // Racing each call with a promise that never settles would keep every answer alive.
  const waiting = new Set<(error: unknown) => void>();
  let crash: unknown;
  onError((error) => {
    crash = error;
    for (const reject of waiting) reject(error);
  });
  const guard = <T>(call: Promise<T>): Promise<T> =>
    new Promise((resolve, reject) => {
      if (crash) reject(crash);
      waiting.add(reject);
      call.then(resolve, reject).finally(() => waiting.delete(reject));
    });
  return { api: wrap<Api>(endpoint), guard, stop };
}

export function browserThread<Api>(worker: Worker): Thread<Api> {
  return thread(
    worker,
    (listener) =>
      worker.addEventListener('error', (event) => listener(new Error(event.message || 'A worker could not be loaded'))),
    () => worker.terminate(),
  );
}

/** Starts one of the build's worker scripts. Undefined outside Node's build of the package. */
export function nodeSpawn<Api>(script: string): Spawn<Api> | undefined {
  const built = packageFile('dist/node/');
  if (!inNode || !import.meta.url.startsWith(built.href)) return;
  return () => {
    const worker = new (process.getBuiltinModule('node:worker_threads').Worker)(new URL(script, built), {
      execArgv: [],
      // Outlining makes many short-lived objects, which a larger nursery spares the full collector.
      resourceLimits: { maxYoungGenerationSizeMb: 96 },
    });
    return thread(
      nodeEndpoint(worker),
      (listener) => worker.on('error', listener),
      () => worker.terminate(),
    );
  };
}

/** Called by a worker script, in Node or a browser, to offer its functions. */
export function serve(api: object): void {
  const port = inNode ? process.getBuiltinModule('node:worker_threads').parentPort : null;
  expose(api, port ? nodeEndpoint(port) : undefined);
}
