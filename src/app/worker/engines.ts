import { blobBytes } from '../../base/bytes.ts';
import { browserThread } from '../../base/threads.ts';
import { Engine } from '../../coverage/engine.ts';
import type { Terrain } from '../../earth/terrain/terrain.ts';
import type { Plan } from '../../plan/plan.ts';
import { Sweepers } from '../../propagation/sweepers.ts';
import { storedCoastline } from './stored.ts';
import { browserTileStore } from './tile-store.ts';

export type TerrainSource = { readonly url: string } | { readonly files: readonly File[] };

/** All that a result depends on. */
export interface Scene {
  readonly plan: Plan;
  readonly terrain: TerrainSource | undefined;
  /** The plan to compare with. Its `id` changes when it does. */
  readonly baseline?: { readonly id: number; readonly plan: Plan };
}

export const coastline = storedCoastline();

const sweepers = new Sweepers(
  () => browserThread(new Worker(new URL('../../propagation/sweep-worker.ts', import.meta.url), { type: 'module' })),
  navigator.hardwareConcurrency,
);

async function terrainOf(source: TerrainSource): Promise<Terrain> {
  if ('url' in source)
    return (await import('../../earth/terrain/terrarium.ts')).terrarium(source.url, browserTileStore());
  return (await import('../../earth/terrain/files.ts')).fileTerrain(source.files.map(blobBytes));
}

let current = { key: '', engine: new Engine(coastline) };

/** The engine for a terrain. The last one is kept, with all that it remembers. */
export async function engineFor(source: TerrainSource | undefined): Promise<Engine> {
  const key =
    source && ('url' in source ? source.url : source.files.map((f) => [f.name, f.size, f.lastModified]).join());
  if ((key ?? '') !== current.key)
    current = { key: key ?? '', engine: new Engine(coastline, source && (await terrainOf(source)), sweepers) };
  return current.engine;
}

let queue: Promise<unknown> = Promise.resolve();

/** An engine's memory serves one pass at a time, so passes take turns. */
export function inTurn<T>(pass: () => Promise<T>): Promise<T> {
  const result = queue.then(pass);
  queue = result.catch(() => undefined);
  return result;
}
