import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { inNode } from '../../base/node-files.ts';
import { terrainFilesAt } from './on-disk.ts';
import type { Terrain } from './terrain.ts';
import type { TileStore } from './terrarium.ts';

/** Terrain from a tile service's URL template or, in Node, from files and folders. */
export async function openTerrain(sources: readonly string[], store?: TileStore): Promise<Terrain> {
  const url = sources.find((source) => !inNode || /^https?:\/\//i.test(source));
  if (url && sources.length > 1) throw new InputError(message('terrain_url_and_files'));
  if (url) return (await import('./terrarium.ts')).terrarium(url, store);
  return (await import('./files.ts')).fileTerrain(sources.flatMap(terrainFilesAt));
}
