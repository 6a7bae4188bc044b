import { InputError } from '../../base/input-error.ts';
import { filesAt, inNode } from '../../base/node-files.ts';
import { fileTerrain } from './files.ts';
import { TERRAIN_FILE, type Terrain } from './terrain.ts';
import type { TileStore } from './terrarium.ts';

/** Terrain from a Terrarium URL template or, in Node, from files and folders. */
export async function openTerrain(sources: readonly string[], store?: TileStore): Promise<Terrain> {
  const url = sources.find((source) => !inNode || /^https?:\/\//i.test(source));
  if (url && sources.length > 1) throw new InputError('terrain comes either from one URL or from files, not both');
  if (url) return (await import('./terrarium.ts')).terrarium(url, store);
  return fileTerrain(
    sources.flatMap((path) => {
      const files = filesAt(path, TERRAIN_FILE);
      if (!files) throw new InputError(`${path}: there is no such terrain file or folder`);
      if (files.length === 0) throw new InputError(`${path}: the folder holds no .hgt, zipped .hgt or GeoTIFF file`);
      return files;
    }),
  );
}
