import type { Ring, Shape } from './shape.ts';

const scratch = [new Float64Array(1024), new Float64Array(1024)];

/**
 * Splits a shape at x = `at` (axis 0) or y = `at` (axis 1), by Sutherland and Hodgman's method. Each half keeps the
 * winding number of every point, but may have edges that double back along the cut, which a boolean removes.
 */
export function halves(shape: Shape, axis: number, at: number): [low: Ring[], high: Ring[]] {
  const [lows, highs]: Ring[][] = [[], []];
  const other = 1 - axis;
  for (const ring of shape) {
    let [below, above] = [false, false];
    for (let i = axis; i < ring.length && !(below && above); i += 2) {
      if (ring[i] < at) below = true;
      else if (ring[i] > at) above = true;
    }
    if (below !== above) (below ? lows : highs).push(ring);
    if (!(below && above)) continue;
    if (scratch[0].length < 2 * ring.length)
      scratch.splice(0, 2, new Float64Array(4 * ring.length), new Float64Array(4 * ring.length));
    const [low, high] = scratch;
    let [lowSize, highSize] = [0, 0];
    for (let i = 0, before = ring.length - 2; i < ring.length; before = i, i += 2) {
      const from = ring[before + axis];
      const to = ring[i + axis];
      if (from < at !== to < at) {
        const across = Math.round(
          ring[before + other] + ((ring[i + other] - ring[before + other]) * (at - from)) / (to - from),
        );
        low[lowSize + axis] = high[highSize + axis] = at;
        low[lowSize + other] = high[highSize + other] = across;
        lowSize += 2;
        highSize += 2;
      }
      if (to < at) {
        low[lowSize++] = ring[i];
        low[lowSize++] = ring[i + 1];
      } else if (to > at || from >= at) {
        high[highSize++] = ring[i];
        high[highSize++] = ring[i + 1];
      }
    }
    lows.push(low.slice(0, lowSize));
    highs.push(high.slice(0, highSize));
  }
  return [lows, highs];
}
