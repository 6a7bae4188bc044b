import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { checkpoint, type Work } from '../base/work.ts';
import type { Coastline } from '../earth/coastline.ts';
import { cutAtDateLine, union, untangled } from '../geo/booleans.ts';
import { destination, KM_PER_DEG, RAD_PER_DEG } from '../geo/geodesy.ts';
import { type Box, type LonLat, planeArea, reversed, ringOf, type Shape, UNITS_PER_DEG } from '../geo/shape.ts';
import { segmentCount } from '../geo/shore.ts';
import { simplifiedRing } from '../geo/simplify.ts';

/**
 * The shore is sorted into cells a fifth as wide as the band. Each cell keeps its furthest point on every bearing, and
 * those are pushed out by the band's width. That rounds off the shore within a cell, which moves the band's edge by at
 * most 1 % of its width in the mouth of a bay, and not at all off a cape.
 */
const CELLS_PER_WIDTH = 5;
const BEARINGS = 64;
/** Makes up for the area that a polygon of so many sides lacks of its circle. */
const OUTSET = 1 + ((2 * Math.PI) / BEARINGS) ** 2 / 12;
const MOST_CELLS = 60_000;
/** The outline is simplified to this share of the width. */
const TOLERANCE = 1 / 1000;
const UNITS = Array.from({ length: BEARINGS }, (_, i) => (-2 * Math.PI * i) / BEARINGS).map((rad) => [
  Math.sin(rad),
  Math.cos(rad),
]);

async function shoreCells(
  coastline: Coastline,
  boxes: readonly Box[],
  cellKm: number,
  isWanted: (shore: LonLat) => boolean,
  work: Work,
): Promise<Map<number, number[]>> {
  const cells = new Map<number, number[]>();
  const side = (cellKm / KM_PER_DEG) * UNITS_PER_DEG;
  const add = (x: number, y: number): void => {
    if (!isWanted([x / UNITS_PER_DEG, y / UNITS_PER_DEG])) return;
    const row = Math.floor(y / side);
    const key = row * 1e7 + Math.floor((x * Math.cos((((row + 0.5) * side) / UNITS_PER_DEG) * RAD_PER_DEG)) / side);
    cells.get(key)?.push(x, y) ?? cells.set(key, [x, y]);
  };
  const { tiles } = await coastline.shoreIn(boxes);
  for (const [done, { runs }] of tiles.entries()) {
    for (const run of runs) {
      const { xy } = run;
      for (let i = 0; i < 2 * segmentCount(run); i += 2) {
        const [dx, dy] = [xy[(i + 2) % xy.length] - xy[i], xy[(i + 3) % xy.length] - xy[i + 1]];
        const pieces = Math.ceil(Math.hypot(dx, dy) / side);
        for (let piece = 0; piece < pieces; piece++)
          add(xy[i] + (dx * piece) / pieces, xy[i + 1] + (dy * piece) / pieces);
      }
    }
    if (cells.size > MOST_CELLS) throw new InputError(message('shore_too_long'));
    await checkpoint(work, { stage: 'Following the shore', done: done + 1, total: tiles.length });
  }
  return cells;
}

function pushedOut(xy: readonly number[], distanceKm: number): Shape {
  const stretch = Math.cos((xy[1] / UNITS_PER_DEG) * RAD_PER_DEG);
  const outline = UNITS.map(([east, north], bearing) => {
    let [best, furthest] = [0, -Infinity];
    for (let i = 0; i < xy.length; i += 2) {
      const out = xy[i] * stretch * east + xy[i + 1] * north;
      if (out > furthest) [best, furthest] = [i, out];
    }
    return destination(
      [xy[best] / UNITS_PER_DEG, xy[best + 1] / UNITS_PER_DEG],
      (-360 * bearing) / BEARINGS,
      OUTSET * distanceKm,
    );
  });
  return cutAtDateLine([ringOf(outline)]);
}

/** Interleaves a cell's row and column, so that cells which are near in the order are near on the map. */
function zOrder(key: number): number {
  const row = Math.round(key / 1e7);
  let order = 0;
  for (let bit = 21; bit >= 0; bit--)
    order = 4 * order + 2 * (((row + 2 ** 21) >> bit) & 1) + (((key - 1e7 * row + 2 ** 21) >> bit) & 1);
  return order;
}

/**
 * All that is within a distance of the shore that `isWanted` accepts in some boxes, islands included. It takes in the
 * land too, which keeps the outline simple and costs nothing, since only an area's sea counts.
 */
export async function shoreBand(
  coastline: Coastline,
  boxes: readonly Box[],
  distanceKm: number,
  isWanted: (shore: LonLat) => boolean,
  work: Work,
): Promise<Shape> {
  const cells = [...(await shoreCells(coastline, boxes, distanceKm / CELLS_PER_WIDTH, isWanted, work))]
    .map(([key, xy]) => ({ order: zOrder(key), xy }))
    .sort((a, b) => a.order - b.order);
  const parts: Shape[] = [];
  for (let done = 0; done < cells.length; done += 64) {
    parts.push(union(cells.slice(done, done + 64).map(({ xy }) => pushedOut(xy, distanceKm))));
    await checkpoint(work, { stage: 'Measuring from the shore', done, total: cells.length });
  }
  const band = union(parts);
  const inland: Shape[] = [];
  for (const hole of band.filter((ring) => planeArea(ring) < 0).map(reversed))
    if ((await coastline.seaIn([hole])).length === 0) inland.push([hole]);
  const tolerance = ((TOLERANCE * distanceKm) / KM_PER_DEG) * UNITS_PER_DEG;
  const rounded = (units: number): number => 100 * Math.round(units / 100);
  const onDateLine = (ring: Float64Array) => (vertex: number) => Math.abs(ring[2 * vertex]) === 180 * UNITS_PER_DEG;
  return untangled(
    union([band, ...inland]).map((ring) => simplifiedRing(ring, tolerance, 1, onDateLine(ring)).map(rounded)),
  );
}
