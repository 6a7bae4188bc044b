import { coveredTwice, filled } from './booleans.ts';
import { halves } from './halves.ts';
import { type Box, planeArea, type Ring, rectangle, type Shape } from './shape.ts';

/** What some shapes cover at least once, and at least twice. */
export interface Depths {
  readonly once: Shape;
  readonly twice: Shape;
}

/** Shapes that count as one, however many of them cover a point. */
type Layer = readonly Shape[];

/** A box with more vertices than this is halved. Clipping takes more than linear time, and most small boxes are full. */
const MOST_VERTICES = 250;
const LEAST_SIDE = 20_000;

const verticesIn = (shape: Shape): number => shape.reduce((sum, ring) => sum + ring.length / 2, 0);

/** A piece that only runs along the box's border fills the box or none of it. Undefined for any other. */
function fills(piece: Shape, [west, south, east, north]: Box): boolean | undefined {
  for (const ring of piece) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const onSide = ring[i] === ring[j] && (ring[i] === west || ring[i] === east);
      if (!onSide && !(ring[i + 1] === ring[j + 1] && (ring[i + 1] === south || ring[i + 1] === north)))
        return undefined;
    }
  }
  return piece.reduce((sum, ring) => sum + planeArea(ring), 0) > ((east - west) * (north - south)) / 2;
}

/** The part of a shape in a box, as `halves` leaves it. */
export function cropped(shape: Shape, box: Box): Shape {
  return [0, 1].reduce((part, axis) => halves(halves(part, axis, box[axis])[1], axis, box[axis + 2])[0], shape);
}

/** Joins the shapes on the two sides of a cut. Only the rings that reach it need the clipper. */
export function stitched(low: Shape, high: Shape, axis: number, at: number): Shape {
  const rest: Ring[] = [];
  const [lows, highs] = [low, high].map((side) =>
    side.filter((ring) => {
      for (let i = axis; i < ring.length; i += 2) if (ring[i] === at) return true;
      rest.push(ring);
      return false;
    }),
  );
  return rest.concat(lows.length > 0 && highs.length > 0 ? filled(lows.concat(highs)) : lows.concat(highs));
}

function within(given: readonly Shape[], box: Box, fullBefore: number, depth: 1 | 2): Depths {
  const verdicts = given.map((piece) => fills(piece, box));
  const full = fullBefore + verdicts.filter(Boolean).length;
  const pieces = given.filter((_, i) => verdicts[i] === undefined);
  const whole = [rectangle(box)];
  if (full >= depth) return { once: whole, twice: depth === 2 ? whole : [] };
  const axis = Number(box[3] - box[1] > box[2] - box[0]);
  const vertices = pieces.reduce((sum, piece) => sum + verticesIn(piece), 0);
  if (pieces.length < 2 || vertices <= MOST_VERTICES || box[axis + 2] - box[axis] < LEAST_SIDE) {
    const any = filled(pieces.flat());
    if (full > 0) return { once: whole, twice: any };
    return { once: any, twice: depth === 2 && pieces.length > 1 ? coveredTwice(pieces.flat()) : [] };
  }
  const middle = Math.round((box[axis] + box[axis + 2]) / 2);
  const split = pieces.map((piece) => halves(piece, axis, middle));
  const [low, high] = [0, 1].map((side) =>
    within(
      split.map((two) => two[side]),
      box.with(side ? axis : axis + 2, middle) as unknown as Box,
      full,
      depth,
    ),
  );
  return {
    once: full > 0 ? whole : stitched(low.once, high.once, axis, middle),
    twice: stitched(low.twice, high.twice, axis, middle),
  };
}

/** The depths of some layers in a box. Their shapes must have been cropped to it. With `depth` 1, `twice` is left empty. */
export function depthsIn(layers: readonly Layer[], box: Box, depth: 1 | 2): Depths {
  const pieces = layers.map((shapes) => (shapes.length === 1 ? shapes[0] : filled(shapes.flat())));
  return within(pieces, box, 0, depth);
}
