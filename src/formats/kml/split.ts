import type { Position } from 'geojson';
import { intersection } from '../../geo/booleans.ts';
import { geometryOf, polygonsOf } from '../../geo/polygons.ts';
import { type Box, boxOf, type Ring, rectangle, ringOf } from '../../geo/shape.ts';
import { withoutTouches } from '../../geo/touches.ts';

/** Google Earth's users report that polygons of more than about this many vertices are not drawn. */
const MAX_VERTICES = 30_000;

export const isTooLarge = (polygon: readonly Position[][]): boolean =>
  polygon.reduce((sum, ring) => sum + ring.length, 0) > MAX_VERTICES;

/** Cuts across the longer side, with half the vertices on each. Only the rings that the cut meets are clipped. */
function halves(polygon: readonly Ring[]): Ring[][] {
  const box = boxOf([polygon[0]]);
  const axis = box[2] - box[0] > box[3] - box[1] ? 0 : 1;
  const along = Float64Array.from(polygon.flatMap((ring) => Array.from(ring).filter((_, i) => i % 2 === axis))).sort();
  const median = along[along.length >> 1];
  const cut = median > box[axis] && median < box[axis + 2] ? median : Math.round((box[axis] + box[axis + 2]) / 2);
  const sides = polygon.map((ring) => {
    const own = boxOf([ring]);
    return own[axis + 2] < cut ? -1 : own[axis] > cut ? 1 : 0;
  });
  const on = (side: number): Ring[] => polygon.filter((_, i) => sides[i] === side);
  return [-1, 1].flatMap((side) => {
    const half = rectangle(box.with(side < 0 ? axis + 2 : axis, cut) as unknown as Box);
    return polygonsOf([...withoutTouches(intersection(on(0), [half])), ...on(side)]);
  });
}

/** A polygon in pieces that Google Earth can draw. Null marks the end of a long step, at which to pause. */
export function* piecesOf(polygon: Position[][]): Generator<Position[][] | null> {
  if (!isTooLarge(polygon)) return yield polygon;
  const waiting = [polygon.map((ring) => ringOf(ring.slice(0, -1)))];
  for (let piece = waiting.pop(); piece; piece = waiting.pop()) {
    if (piece.reduce((sum, ring) => sum + ring.length / 2 + 1, 0) <= MAX_VERTICES) {
      yield geometryOf([piece]).coordinates as Position[][];
    } else {
      for (const half of halves(piece)) waiting.push(half);
      yield null;
    }
  }
}
