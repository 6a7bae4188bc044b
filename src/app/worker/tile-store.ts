import type { TileStore } from '../../earth/terrain/terrarium.ts';
import { limited } from '../../earth/terrain/tile-store.ts';
import { TERRAIN_CACHE } from '../caches.ts';

const LIMIT_BYTES = 200e6;

/** Keeps terrain tiles in the Cache API, which lists the oldest first. Where it is missing or full, calls reject. */
export function browserTileStore(limitBytes = LIMIT_BYTES): TileStore {
  const open = async (): Promise<Cache> => caches.open(TERRAIN_CACHE);
  const shelf: TileStore = {
    async get(url) {
      const response = await (await open()).match(url);
      return response && new Uint8Array(await response.arrayBuffer());
    },
    put: async (url, bytes) =>
      (await open()).put(url, new Response(bytes.slice(), { headers: { 'Content-Length': String(bytes.length) } })),
    drop: async (url) => void (await (await open()).delete(url)),
  };
  return limited(shelf, limitBytes, async () => {
    const cache = await open();
    const tiles = [];
    for (const request of await cache.keys()) {
      const response = await cache.match(request);
      const size = Number(response?.headers.get('Content-Length') ?? (await response?.blob())?.size ?? 0);
      tiles.push({ size, remove: () => cache.delete(request) });
    }
    return tiles;
  });
}
