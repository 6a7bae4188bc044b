import { httpBytes } from '../base/bytes.ts';
import { InputError } from '../base/input-error.ts';
import { fileBytes, inNode, packageFile } from '../base/node-files.ts';
import { nodeSpawn } from '../base/threads.ts';
import { Engine } from '../coverage/engine.ts';
import { Coastline } from '../earth/coastline.ts';
import type { Terrain } from '../earth/terrain/terrain.ts';
import type { Declaration } from '../plan/settings.ts';
import { Sweepers, usualThreads } from '../propagation/sweepers.ts';

export const THREADS: Declaration<number> = { label: 'Threads', unit: '', initial: 1, bounds: [1, 256], whole: true };

/** In Node a path or any URL, and by default the package's own file; in a browser a URL. */
export function openCoastline(source?: string | URL): Coastline {
  if (inNode && !/^https?:/i.test(String(source))) {
    const file = source ?? packageFile('data/coastline.bin');
    return new Coastline(fileBytes(String(file).startsWith('file:') ? new URL(file) : file));
  }
  if (!source) throw new InputError("in a browser, pass the URL of the package's data/coastline.bin as `coastline`");
  return new Coastline(httpBytes(String(source)));
}

/** Lends an engine for one job, and stops its threads afterwards. */
export async function withEngine<T>(
  { coastline, terrain, threads }: { coastline?: string | URL; terrain?: Terrain; threads?: number },
  use: (engine: Engine) => Promise<T>,
): Promise<T> {
  const cores = inNode ? process.getBuiltinModule('node:os').availableParallelism() : 1;
  const sweepers = new Sweepers(nodeSpawn('sweep-worker.js'), threads ?? usualThreads(cores));
  try {
    return await use(new Engine(openCoastline(coastline), terrain, sweepers));
  } finally {
    sweepers.stop();
  }
}
