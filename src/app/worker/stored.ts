import coastlineUrl from '../../../data/coastline.bin?url';
import { httpBytes } from '../../base/bytes.ts';
import { Coastline } from '../../earth/coastline.ts';
import type { TileStore } from '../../earth/terrain/terrarium.ts';
import { COAST_CACHE } from '../caches.ts';

/** Keeps bytes in the Cache API. Where that is missing or full it rejects, and callers go without. */
function cacheStore(name: string): Omit<TileStore, 'drop'> {
  return {
    async get(url) {
      const response = await (await caches.open(name)).match(url);
      return response && new Uint8Array(await response.arrayBuffer());
    },
    put: async (url, bytes) => (await caches.open(name)).put(url, new Response(bytes.slice())),
  };
}

/** The coastline, with each part kept once seen. The Cache API refuses range replies, so the range goes in the key. */
export function storedCoastline(): Coastline {
  const url = new URL(coastlineUrl, import.meta.url).href;
  const [fetchPart, store] = [httpBytes(url), cacheStore(COAST_CACHE)];
  const keyOf = (offset: number, length: number): string => `${url}?${offset}+${length}`;
  return new Coastline(
    (offset, length, afresh) =>
      fetchPart(offset, length, afresh).catch((cause: unknown) => {
        throw new Error('this stretch of coast is not stored in the browser yet, and cannot be fetched now', { cause });
      }),
    {
      get: (offset, length) => store.get(keyOf(offset, length)),
      put: (offset, bytes) => store.put(keyOf(offset, bytes.length), bytes),
    },
  );
}
