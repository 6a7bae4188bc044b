import { convertIndexedToRgb, decode } from 'fast-png';
import { InputError, messageOf } from '../../base/input-error.ts';
import { Recent } from '../../base/recent.ts';
import { shown } from '../../base/shown.ts';
import { checkpoint } from '../../base/work.ts';
import { RAD_PER_DEG } from '../../geo/geodesy.ts';
import { mapTileBounds, mercatorY } from '../../geo/mercator.ts';
import type { Raster, Terrain, TerrainRequest } from './terrain.ts';

const EQUATOR_M = 40_075_017;
const AT_ONCE = 4;
const RETRY_DELAYS_MS = [200, 800];
/** After this many tiles fail, the service is taken to be down and the rest get one try each. */
const PATIENCE = 8;
const TIMEOUT_MS = 20_000;
const CACHED_TILES = 600;

/** Keeps tiles between runs. */
export interface TileStore {
  get(url: string): Promise<Uint8Array | undefined>;
  put(url: string, bytes: Uint8Array): Promise<void>;
}

/** The PNG is decoded here, not by a canvas, whose reads some browsers blur. */
function rasterOf(bytes: Uint8Array, zoom: number, x: number, y: number): Raster {
  const png = decode(bytes);
  const { width, height } = png;
  const data = png.palette && png.channels === 1 ? convertIndexedToRgb(png) : png.data;
  const channels = data.length / (width * height);
  if (channels < 3) throw new Error('not a Terrarium tile');
  const heightsM = new Float32Array(width * height);
  for (let i = 0, at = 0; i < heightsM.length; i++, at += channels) {
    heightsM[i] = data[at] * 256 + data[at + 1] + data[at + 2] / 256 - 32768;
  }
  return {
    columns: width,
    rows: height,
    heightsM,
    columnAt: (lonDeg) => (((lonDeg + 180) / 360) * 2 ** zoom - x) * width - 0.5,
    rowAt: (latDeg) => (mercatorY(latDeg) * 2 ** zoom - y) * height - 0.5,
  };
}

function tilesFor({ bounds: [west, south, east, north], cellM, isWanted }: TerrainRequest): [number, number, number][] {
  const parallelM = EQUATOR_M * Math.cos(((south + north) / 2) * RAD_PER_DEG);
  const zoom = Math.max(7, Math.ceil(Math.log2(parallelM / 256 / (1.1 * cellM))));
  const index = (share: number): number => Math.max(0, Math.min(2 ** zoom - 1, Math.floor(share * 2 ** zoom)));
  const tiles: [number, number, number][] = [];
  for (let y = index(mercatorY(north)); y <= index(mercatorY(south)); y++) {
    for (let x = index((west + 180) / 360); x <= index((east + 180) / 360); x++) {
      if (isWanted(mapTileBounds(zoom, x, y))) tiles.push([zoom, x, y]);
    }
  }
  return tiles;
}

/** Terrain from a Terrarium tile service. A tile that fails is reported and asked for again next time. */
export function terrarium(template: string, store?: TileStore): Terrain {
  if (!['{z}', '{x}', '{y}'].every((field) => template.includes(field))) {
    throw new InputError(`the terrain URL is ${shown(template)}; wanted a template with {z}, {x} and {y}`);
  }
  const cache = new Recent<string, Raster>(CACHED_TILES);

  async function load(url: string, tile: [number, number, number]): Promise<Raster> {
    const stored = await store?.get(url).catch(() => undefined);
    if (stored) return rasterOf(stored, ...tile);
    const response = await fetch(url, { signal: AbortSignal.timeout(TIMEOUT_MS) });
    const bytes = new Uint8Array(await response.arrayBuffer());
    if (!response.ok) throw new Error(`HTTP ${response.status}`);
    const raster = rasterOf(bytes, ...tile);
    // A full store only means fetching the tile again another day.
    await store?.put(url, bytes).catch(() => undefined);
    return raster;
  }

  return {
    record: { url: template },
    async read(request, work) {
      const tiles = tilesFor(request);
      let [next, done, failures] = [0, 0, 0];
      const fetchOne = async (tile: [number, number, number], delaysMs: number[]): Promise<void> => {
        const url = template.replace(/\{([zxy])\}/g, (_, field: string) => String(tile['zxy'.indexOf(field)]));
        try {
          request.use(await cache.get(url, () => load(url, tile)));
        } catch (error) {
          if (delaysMs.length > 0 && failures < PATIENCE && !work.signal?.aborted) {
            await new Promise((resolve) => setTimeout(resolve, delaysMs[0]));
            return fetchOne(tile, delaysMs.slice(1));
          }
          failures++;
          request.failed(messageOf(error));
        }
      };
      const lane = async (): Promise<void> => {
        while (next < tiles.length) {
          await fetchOne(tiles[next++], RETRY_DELAYS_MS);
          await checkpoint(work, { stage: 'Fetching terrain', done: ++done, total: tiles.length });
        }
      };
      await Promise.all(Array.from({ length: AT_ONCE }, lane));
    },
  };
}
