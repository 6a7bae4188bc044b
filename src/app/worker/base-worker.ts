import { expose, transfer } from 'comlink';
import { oncePer } from '../../base/once.ts';
import { type Place, placeSearch } from '../../earth/places.ts';
import { landIn } from '../../geo/land.ts';
import { mapTileBounds } from '../../geo/mercator.ts';
import type { ShoreTile } from '../../geo/shore.ts';
import { levelForZoom } from './coast-level.ts';
import { TileCutter, type TileId } from './cut.ts';
import { places } from './places.ts';
import { storedCoastline } from './stored.ts';

/** Draws the chart under the results, in a thread of its own so that it never waits for the engine. */

const coastline = storedCoastline();
const landOf = oncePer(landIn);
const searchOf = oncePer(placeSearch);
const COARSEST = levelForZoom(0);

/** Offline, a coarser shore that was seen before is better than none. */
function shoreFor(cutter: TileCutter, level: number): Promise<ShoreTile[]> {
  const tiles = coastline.tilesIn(cutter.box, level);
  return level < COARSEST ? tiles.catch(() => shoreFor(cutter, level + 1)) : tiles;
}

const api = {
  async tile(id: TileId): Promise<ArrayBuffer> {
    const cutter = new TileCutter(id);
    const [tiles, named] = await Promise.all([shoreFor(cutter, levelForZoom(id[0])), places().catch(() => [])]);
    for (const tile of tiles) {
      cutter.fill('land', landOf(tile));
      for (const closed of [true, false]) {
        const runs = tile.runs.filter((run) => run.closed === closed).map((run) => run.xy);
        cutter.stroke('shore', runs, closed);
      }
    }
    const [west, south, east, north] = mapTileBounds(...id);
    for (const { name, lonDeg, latDeg, minZoom } of named) {
      if (minZoom > id[0]) break;
      if (lonDeg >= west && lonDeg < east && latDeg >= south && latDeg < north)
        cutter.point('place', [lonDeg, latDeg], { name, rank: minZoom });
    }
    const bytes = cutter.bytes();
    return transfer(bytes, [bytes]);
  },

  async search(query: string): Promise<Place[]> {
    return searchOf(await places())(query);
  },
};

// These arrive while the page is still loading the map's own code. A failure is met again when a tile needs them.
Promise.allSettled([places(), coastline.tilesIn([0, 0, 0, 0])]);

export type BaseApi = typeof api;
expose(api);
