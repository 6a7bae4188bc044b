import { InputError, messageOf } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { shown } from '../../base/shown.ts';
import type { Work } from '../../base/work.ts';
import { RAD_PER_DEG } from '../../geo/geodesy.ts';
import { mapTileBounds, mercatorY } from '../../geo/mercator.ts';
import type { Lattice } from '../sea-mask.ts';
import { type Grid, spacingM } from './grid.ts';
import { Lanes, SharedLoads } from './loads.ts';
import { paint } from './paint.ts';
import { patchesIn } from './patch.ts';
import { creditFor, type Terrain, type TerrainRequest, UNKNOWN } from './terrain.ts';
import { TileFetcher } from './tile-fetch.ts';
import { decodeTile, NotHeights, type Tile } from './tile-image.ts';

const EQUATOR_M = 40_075_017;
const WORLD = mapTileBounds(0, 0, 0);
const USUAL_SIDE = 256;
/** Below the first, the default service has no SRTM. Above the second, some services have nothing. */
const [LEAST_ZOOM, MOST_ZOOM] = [7, 12];
const CACHED_BYTES = 96e6;
const LATTICES_AT_ONCE = 6;

/** Keeps tiles between runs. Any call may reject, and the tile is then fetched. */
export interface TileStore {
  get(url: string): Promise<Uint8Array | undefined>;
  put(url: string, bytes: Uint8Array): Promise<void>;
  drop(url: string): Promise<void>;
}

function zoomFor(lattice: Lattice, side: number): number {
  const parallelM = EQUATOR_M * Math.cos(lattice.latsDeg[0] * RAD_PER_DEG);
  const zoom = Math.ceil(Math.log2(parallelM / side / (1.1 * spacingM(lattice))));
  return Math.max(LEAST_ZOOM, Math.min(MOST_ZOOM, zoom));
}

/** All the tiles of a zoom as one grid, so that heights blend across their edges. */
function worldGrid(zoom: number, side: number, load: Grid['load']): Grid {
  const pixels = side * 2 ** zoom;
  return {
    placing: {
      columnAt: (lonDeg) => ((lonDeg + 180) / 360) * pixels - 0.5,
      rowAt: (latDeg) => mercatorY(latDeg) * pixels - 0.5,
    },
    columns: pixels,
    rows: pixels,
    blockColumns: side,
    blockRows: side,
    load,
  };
}

/** Terrain from a service of Terrarium or Terrain-RGB tiles. A tile that fails is reported, and asked for again next time. */
export function terrarium(template: string, store?: TileStore, fetcher = new TileFetcher()): Terrain {
  if (!['{z}', '{x}', '{y}'].every((field) => template.includes(field))) {
    throw new InputError(message('terrain_url_wrong', { found: shown(template) }));
  }
  const credit = creditFor(template);
  const tiles = new SharedLoads<Tile>(CACHED_BYTES, ({ heightsM }) => heightsM.byteLength);
  const lanes = new Lanes(LATTICES_AT_ONCE);
  /** In pixels, once a tile has shown it. */
  let knownSide: number | undefined;

  async function load(url: string, zoom: number, signal: AbortSignal): Promise<Tile> {
    const decoded = (bytes: Uint8Array): Promise<Tile> => decodeTile(bytes, EQUATOR_M / 2 ** zoom);
    const stored = await store?.get(url).catch(() => undefined);
    const kept = stored && (await decoded(stored).catch(() => store?.drop(url).catch(() => undefined)));
    if (kept) return kept;
    const bytes = await fetcher.bytesAt(url, signal);
    const tile = await decoded(bytes);
    // A full store only means fetching the tile again another day.
    await store?.put(url, bytes).catch(() => undefined);
    return tile;
  }

  async function tileAt(id: number[], request: TerrainRequest, signal?: AbortSignal): Promise<Tile | undefined> {
    const url = template.replace(/\{([zxy])\}/g, (_, field: string) => String(id['zxy'.indexOf(field)]));
    try {
      const tile = await tiles.get(url, (shared) => load(url, id[0], shared), signal);
      knownSide ??= tile.side;
      if (tile.side === knownSide) return tile;
      request.failed('the tiles are not all of one size');
    } catch (error) {
      signal?.throwIfAborted();
      if (error instanceof NotHeights && !knownSide)
        throw new InputError(message('service_not_terrain', { service: credit.text, cause: error.message }));
      request.failed(messageOf(error));
    }
  }

  async function heightsOn(lattice: Lattice, request: TerrainRequest, work: Work): Promise<Int16Array> {
    const side = knownSide ?? USUAL_SIDE;
    const isMisjudged = (): boolean => (knownSide ?? side) !== side;
    const zoom = zoomFor(lattice, side);
    const heightsM = new Int16Array(lattice.columns * lattice.latsDeg.length).fill(UNKNOWN);
    for (const patch of patchesIn(lattice, WORLD)) {
      const grid = worldGrid(zoom, side, async (x, y, signal) => {
        const [west, south, east, north] = mapTileBounds(zoom, x, y);
        if (isMisjudged() || !request.isWanted([west + patch.shiftDeg, south, east + patch.shiftDeg, north])) return;
        return (await tileAt([zoom, x, y], request, signal))?.heightsM;
      });
      await paint({ heightsM, floorM: request.floorM }, patch, grid, work);
    }
    return isMisjudged() ? heightsOn(lattice, request, work) : heightsM;
  }

  return {
    record: { url: template },
    credit,
    heightsOn: (lattice, request, work) => lanes.run(() => heightsOn(lattice, request, work), work.signal),
    retry: () => fetcher.retry(),
  };
}
