import { expose, transfer } from 'comlink';
import { once, oncePer } from '../../base/once.ts';
import { borderLines } from '../../earth/border-lines.ts';
import { type Found, placeSearch } from '../../earth/place-search.ts';
import { LAST_ZOOM_OF_PLACES, type Place } from '../../earth/places.ts';
import { landIn } from '../../geo/land.ts';
import { mapTileBounds } from '../../geo/mercator.ts';
import type { LonLat } from '../../geo/shape.ts';
import type { ShoreTile } from '../../geo/shore.ts';
import { levelForZoom } from './coast-level.ts';
import { TileCutter, type TileId } from './cut.ts';
import { firstGazetteer, wholeGazetteer } from './places.ts';
import { storedCoastline } from './stored.ts';

/** Draws the chart under the results, in a thread of its own so that it never waits for the engine. */

const coastline = storedCoastline();
const landOf = oncePer(landIn);
const searchOf = oncePer(placeSearch);
const boundaries = once(async () => borderLines((await import('../../earth/borders.ts')).allTerritories()));
/** A country's name stays for so many zooms. */
const COUNTRY_ZOOMS = 3;
const COARSEST = levelForZoom(0);

/** Offline, a coarser shore that was seen before is better than none. */
function shoreFor(cutter: TileCutter, level: number): Promise<ShoreTile[]> {
  const tiles = coastline.tilesIn(cutter.box, level);
  return level < COARSEST ? tiles.catch(() => shoreFor(cutter, level + 1)) : tiles;
}

/** A place is labelled by the one tile that holds it. */
function label(cutter: TileCutter, id: TileId, layer: string, places: readonly Place[]): void {
  const [west, south, east, north] = mapTileBounds(...id);
  for (const { name, lonDeg, latDeg, minZoom } of places) {
    if (minZoom > id[0]) break;
    if (lonDeg >= west && lonDeg < east && latDeg >= south && latDeg < north)
      cutter.point(layer, [lonDeg, latDeg], { name, rank: minZoom });
  }
}

function handedOver(cutter: TileCutter): ArrayBuffer {
  const bytes = cutter.bytes();
  return transfer(bytes, [bytes]);
}

const api = {
  async tile(id: TileId): Promise<ArrayBuffer> {
    const cutter = new TileCutter(id);
    const gazetteer = id[0] > LAST_ZOOM_OF_PLACES ? wholeGazetteer() : firstGazetteer();
    const [tiles, named] = await Promise.all([shoreFor(cutter, levelForZoom(id[0])), gazetteer.catch(() => undefined)]);
    for (const tile of tiles) {
      cutter.fill('land', landOf(tile));
      for (const closed of [true, false]) {
        const runs = tile.runs.filter((run) => run.closed === closed).map((run) => run.xy);
        cutter.stroke('shore', runs, closed);
      }
    }
    label(cutter, id, 'place', named?.places ?? []);
    label(cutter, id, 'country', named?.regions.filter(({ minZoom }) => id[0] < minZoom + COUNTRY_ZOOMS) ?? []);
    return handedOver(cutter);
  },

  async borderTile(id: TileId): Promise<ArrayBuffer> {
    const [cutter, { borders, limits }] = [new TileCutter(id), await boundaries()];
    cutter.stroke('border', borders, false);
    cutter.stroke('sea-limit', limits, false);
    return handedOver(cutter);
  },

  /**
   * Namesakes `near` a plan come first. With no plan yet, a whole name that the first screen knows does not wait for the
   * small towns. Nor does a position half typed.
   */
  async search(query: string, near?: LonLat): Promise<Found[]> {
    const found = searchOf(await firstGazetteer())(query, near);
    const isKnown = !near && found[0]?.isWhole && found[0].alias === undefined;
    return isKnown || !/^\s*\p{L}\D*$/u.test(query) ? found : searchOf(await wholeGazetteer())(query, near);
  },
};

// These arrive while the page is still loading the map's own code. A failure is met again when a tile needs them.
Promise.allSettled([firstGazetteer(), coastline.tilesIn([0, 0, 0, 0])]);

export type BaseApi = typeof api;
expose(api);
