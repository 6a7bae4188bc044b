import { LEVELS, type Level, tileBox, tileCount, tileIdAt } from '../../src/earth/coast-format.ts';
import { boxOf, concatenated, planeArea, type Ring } from '../../src/geo/shape.ts';
import { simplified, simplifiedRing } from '../../src/geo/simplify.ts';
import type { Piece } from './cut.ts';

export type Tiles = Map<number, Piece[]>;

/** Whether each tile's south-west corner is sea: going north from the pole, it changes at every shore on the meridian. */
export function seaCorners(tiles: Tiles, level: Level): boolean[] {
  const columns = 360 / level.tileDeg;
  const isSea: boolean[] = new Array(tileCount(level)).fill(false);
  for (let id = 0; id + columns < isSea.length; id++) {
    const [west] = tileBox(level, id);
    const ends = (tiles.get(id) ?? []).flatMap(({ xy, closed }) => (closed ? [] : [xy[0], xy[xy.length - 2]]));
    isSea[id + columns] = isSea[id] !== (ends.filter((x) => x === west).length % 2 === 1);
  }
  return isSea;
}

function joined(pieces: Piece[]): Piece[] {
  const open = pieces.filter(({ closed }) => !closed).map(({ xy }) => xy);
  const endKey = (xy: Ring): string => `${xy.at(-2)},${xy.at(-1)}`;
  const startKey = (xy: Ring): string => `${xy[0]},${xy[1]}`;
  const starting = new Map(open.map((xy) => [startKey(xy), xy]));
  const ending = new Set(open.map(endKey));
  const result = pieces.filter(({ closed }) => closed);
  for (const first of [...open.filter((xy) => !ending.has(startKey(xy))), ...open]) {
    const parts: Ring[] = [];
    for (let xy = starting.get(startKey(first)); xy; xy = starting.get(endKey(xy))) {
      starting.delete(startKey(xy));
      parts.push(parts.length > 0 ? xy.subarray(2) : xy);
    }
    if (parts.length === 0) continue;
    const xy = concatenated(parts);
    result.push(endKey(xy) === startKey(xy) ? { xy: xy.slice(0, -2), closed: true } : { xy, closed: false });
  }
  return result;
}

function generalised({ xy, closed }: Piece, level: Level, id: number): Piece[] {
  const { lattice } = level;
  const box = tileBox(level, id);
  const [west, south, east, north] = boxOf([xy]);
  if (closed && Math.max(east - west, north - south) < 2.5 * lattice) return [];
  const xScale = Math.cos(((south + north) / 2e7) * (Math.PI / 180));
  const thin = (closed ? simplifiedRing : simplified)(xy, 0.8 * lattice * xScale, xScale);
  const snapped = thin.map((value, i) =>
    !closed && (i < 2 || i >= thin.length - 2)
      ? value
      : Math.max(box[i % 2] + lattice, Math.min(box[(i % 2) + 2] - lattice, Math.round(value / lattice) * lattice)),
  );
  return closed && !(planeArea(snapped) / planeArea(xy) > 0.2) ? [] : [{ xy: snapped, closed }];
}

/** A drawing level: the full shore joined into larger tiles and simplified, with ends on the borders left alone. */
export function overview(full: Tiles, level: Level): Tiles {
  const gathered: Tiles = new Map();
  for (const [fullId, pieces] of full) {
    const [west, south] = tileBox(LEVELS[0], fullId);
    const id = tileIdAt(level, west, south);
    gathered.set(id, (gathered.get(id) ?? []).concat(pieces));
  }
  return new Map(
    [...gathered].map(([id, pieces]) => [id, joined(pieces).flatMap((piece) => generalised(piece, level, id))]),
  );
}
