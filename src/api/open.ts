import { httpBytes } from '../base/bytes.ts';
import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { fileBytes, inNode, packageFile } from '../base/node-files.ts';
import { nodeSpawn } from '../base/threads.ts';
import { Crew } from '../coverage/crew.ts';
import { Engine } from '../coverage/engine.ts';
import { Coastline } from '../earth/coastline.ts';
import type { Plan } from '../plan/plan.ts';
import type { Declaration } from '../plan/settings.ts';
import type { Land } from './terrain.ts';

export const THREADS: Declaration<number> = { label: 'Threads', unit: '', initial: 1, bounds: [1, 256], whole: true };

/** In Node a path or any URL, and by default the package's own file; in a browser a URL. */
export function openCoastline(source?: string | URL): Coastline {
  if (inNode && !/^https?:/i.test(String(source))) {
    const file = source ?? packageFile('data/coastline.bin');
    return new Coastline(fileBytes(String(file).startsWith('file:') ? new URL(file) : file));
  }
  if (!source) throw new InputError(message('coastline_not_given'));
  return new Coastline(httpBytes(String(source)));
}

/** Lends an engine for one job on a plan, and stops its threads afterwards. */
export async function withEngine<T>(
  { coastline: source, terrain, hillsM: asked, threads }: Land & { coastline?: string | URL; threads?: number },
  plan: Pick<Plan, 'hillsM'>,
  use: (engine: Engine) => Promise<T>,
): Promise<T> {
  const cores = inNode ? process.getBuiltinModule('node:os').availableParallelism() : 1;
  const coastline = openCoastline(source);
  const crew = new Crew(coastline, nodeSpawn('crew-worker.js'), threads ?? cores);
  const hillsM = asked === 'some' ? plan.hillsM || undefined : (asked ?? plan.hillsM);
  try {
    return await use(new Engine(coastline, terrain, { hillsM, crew }));
  } finally {
    crew.stop();
  }
}
