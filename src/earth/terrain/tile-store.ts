import { Lanes } from './loads.ts';
import type { TileStore } from './terrarium.ts';

/** A full store is emptied to this share of its limit, so that it is not listed again for every tile. */
const TRIMMED_SHARE = 0.8;

export interface StoredTile {
  readonly size: number;
  remove(): Promise<unknown>;
}

/** Holds a store to a size. `list` gives what it holds, with the first to go first. */
export function limited(store: TileStore, limitBytes: number, list: () => Promise<StoredTile[]>): TileStore {
  const turns = new Lanes(1);
  let heldBytes = Infinity;
  async function trim(): Promise<void> {
    const tiles = await list();
    heldBytes = tiles.reduce((sum, { size }) => sum + size, 0);
    for (const tile of heldBytes > limitBytes ? tiles : []) {
      if (heldBytes <= TRIMMED_SHARE * limitBytes) return;
      await tile.remove();
      heldBytes -= tile.size;
    }
  }
  return {
    ...store,
    put: (url, bytes) =>
      turns.run(async () => {
        await store.put(url, bytes);
        heldBytes += bytes.length;
        if (heldBytes > limitBytes) await trim();
      }),
  };
}
