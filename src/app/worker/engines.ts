import { blobBytes } from '../../base/bytes.ts';
import { browserThread } from '../../base/threads.ts';
import { Crew } from '../../coverage/crew.ts';
import { Engine } from '../../coverage/engine.ts';
import type { Terrain } from '../../earth/terrain/terrain.ts';
import type { Plan } from '../../plan/plan.ts';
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

const crew = new Crew(
  coastline,
  () => browserThread(new Worker(new URL('../../api/crew-worker.ts', import.meta.url), { type: 'module' })),
  navigator.hardwareConcurrency,
);

export async function terrainOf(source: TerrainSource): Promise<Terrain> {
  if ('url' in source)
    return (await import('../../earth/terrain/terrarium.ts')).terrarium(source.url, browserTileStore());
  return (await import('../../earth/terrain/files.ts')).fileTerrain(source.files.map(blobBytes));
}

let opened: { key: string; terrain?: Terrain } = { key: '' };
let current: { hillsM?: number; engine: Engine } | undefined;

/** The last one is kept, with all that it has read. */
export async function terrainFor(source: TerrainSource | undefined): Promise<Terrain | undefined> {
  const key = !source
    ? ''
    : 'url' in source
      ? source.url
      : source.files.map((f) => [f.name, f.size, f.lastModified]).join();
  if (key !== opened.key) opened = { key, terrain: source && (await terrainOf(source)) };
  return opened.terrain;
}

/** The engine for a scene's land. The last one is kept, with all that it remembers. */
export async function engineFor({ plan: { hillsM }, terrain: source }: Scene): Promise<Engine> {
  const terrain = await terrainFor(source);
  if (!current || current.engine.terrain !== terrain || current.hillsM !== hillsM)
    current = { hillsM, engine: new Engine(coastline, terrain, { hillsM, crew }) };
  return current.engine;
}

let queue: Promise<unknown> = Promise.resolve();

/** An engine's memory serves one pass at a time, so passes take turns. */
export function inTurn<T>(pass: () => Promise<T>): Promise<T> {
  const result = queue.then(pass);
  queue = result.catch(() => undefined);
  return result;
}
