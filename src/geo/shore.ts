import { type Box, boxOf, type Ring } from './shape.ts';

/** Segments that share one bounding box in a run's index. */
export const CHUNK_SEGMENTS = 24;

/** A stretch of shore inside one tile, with the sea on its left. An open run starts and ends on the tile's border. */
export interface Run {
  readonly xy: Ring;
  readonly closed: boolean;
  readonly box: Box;
  readonly chunkBoxes: readonly Box[];
}

/** A square of the world. Its runs neither cross nor touch, and none meets a corner. */
export interface ShoreTile {
  readonly box: Box;
  readonly runs: readonly Run[];
  readonly southWestIsSea: boolean;
}

export function segmentCount(run: Pick<Run, 'xy' | 'closed'>): number {
  return run.xy.length / 2 - (run.closed ? 0 : 1);
}

export function makeRun(xy: Ring, closed: boolean): Run {
  const box = boxOf([xy]);
  const segments = segmentCount({ xy, closed });
  if (segments <= CHUNK_SEGMENTS) return { xy, closed, box, chunkBoxes: [box] };
  const chunkBoxes: Box[] = [];
  for (let first = 0; first < segments; first += CHUNK_SEGMENTS) {
    const end = 2 * (first + CHUNK_SEGMENTS + 1);
    const chunk = xy.subarray(2 * first, end);
    chunkBoxes.push(boxOf(closed && end > xy.length ? [chunk, xy.subarray(0, 2)] : [chunk]));
  }
  return { xy, closed, box, chunkBoxes };
}

/** Where the parallel `y` enters the tile from the west: whether that is sea, then each x at which it meets the shore. */
function shoreAlong(tile: ShoreTile, y: number): { startsAtSea: boolean; xs: number[] } {
  let startsAtSea = tile.southWestIsSea;
  const xs: number[] = [];
  for (const run of tile.runs) {
    const { xy, box } = run;
    if (!run.closed) {
      for (const i of [0, xy.length - 2]) if (xy[i] === tile.box[0] && xy[i + 1] <= y) startsAtSea = !startsAtSea;
    }
    if (y < box[1] || y > box[3]) continue;
    const segments = segmentCount(run);
    for (let chunk = 0; chunk < run.chunkBoxes.length; chunk++) {
      if (y < run.chunkBoxes[chunk][1] || y > run.chunkBoxes[chunk][3]) continue;
      const end = 2 * Math.min(segments, (chunk + 1) * CHUNK_SEGMENTS);
      for (let i = 2 * chunk * CHUNK_SEGMENTS; i < end; i += 2) {
        const j = (i + 2) % xy.length;
        if (xy[i + 1] > y === xy[j + 1] > y) continue;
        xs.push(xy[i] + ((xy[j] - xy[i]) * (y - xy[i + 1])) / (xy[j + 1] - xy[i + 1]));
      }
    }
  }
  return { startsAtSea, xs };
}

export function isSeaIn(tile: ShoreTile, x: number, y: number): boolean {
  const { startsAtSea, xs } = shoreAlong(tile, y);
  return xs.reduce((sea, shoreX) => sea !== shoreX < x, startsAtSea);
}
