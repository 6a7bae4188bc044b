import { type Endpoint, expose, type Remote, wrap } from 'comlink';
import nodeEndpoint from 'comlink/dist/esm/node-adapter.mjs';
import { inNode, packageFile } from '../earth/node-files.ts';

export interface Thread<Api> {
  readonly api: Remote<Api>;
  /** Rejects if the thread cannot start or dies. It never resolves. */
  readonly crashed: Promise<never>;
  stop(): void;
}

export type Spawn<Api> = () => Thread<Api>;

function thread<Api>(
  endpoint: Endpoint,
  onError: (listener: (error: unknown) => void) => void,
  stop: () => void,
): Thread<Api> {
  const crashed = new Promise<never>((_, reject) => onError(reject));
  crashed.catch(() => undefined);
  return { api: wrap<Api>(endpoint), crashed, stop };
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
