import { createHash } from 'node:crypto';
import { mkdir, readFile, rename, writeFile } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { openTerrain } from '../earth/terrain/open.ts';
import type { Terrain } from '../earth/terrain/terrain.ts';
import type { TileStore } from '../earth/terrain/terrarium.ts';

function diskStore(): TileStore {
  const folder = join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'offing');
  const pathOf = (url: string): string => join(folder, `${createHash('sha256').update(url).digest('hex')}.png`);
  return {
    get: (url) => readFile(pathOf(url)),
    async put(url, bytes) {
      await mkdir(folder, { recursive: true });
      await writeFile(`${pathOf(url)}.${process.pid}`, bytes);
      await rename(`${pathOf(url)}.${process.pid}`, pathOf(url));
    },
  };
}

/** Tiles from the internet are kept on disk. A local server's are not: it is quick, and its content may change. */
export function terrainOf(sources: readonly string[]): Promise<Terrain> {
  const isRemote = /^https?:\/\/(?!localhost\b|127\.|\[::1\])/i.test(sources[0]);
  return openTerrain(sources, isRemote ? diskStore() : undefined);
}
