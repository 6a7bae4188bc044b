import { homedir } from 'node:os';
import { join } from 'node:path';
import { openTerrain } from '../earth/terrain/open.ts';
import type { Terrain } from '../earth/terrain/terrain.ts';
import { diskStore } from './tile-store.ts';

/** Tiles from the internet are kept on disk. A local server's are not: it is quick, and its content may change. */
export function terrainOf(sources: readonly string[]): Promise<Terrain> {
  const isRemote = /^https?:\/\/(?!localhost\b|127\.|\[::1\])/i.test(sources[0]);
  return openTerrain(
    sources,
    isRemote ? diskStore(join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'offing')) : undefined,
  );
}
