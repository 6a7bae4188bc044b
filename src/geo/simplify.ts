import type { Ring } from './shape.ts';

/** The vertex furthest from the segment between two others, or −1 if none is beyond the tolerance. */
function furthest(line: Ring, first: number, last: number, tolerance: number, xScale: number): number {
  const dx = (line[2 * last] - line[2 * first]) * xScale;
  const dy = line[2 * last + 1] - line[2 * first + 1];
  const lengthSq = dx * dx + dy * dy || 1;
  let worstSq = tolerance * tolerance;
  let worst = -1;
  for (let i = first + 1; i < last; i++) {
    const px = (line[2 * i] - line[2 * first]) * xScale;
    const py = line[2 * i + 1] - line[2 * first + 1];
    const along = Math.max(0, Math.min(1, (px * dx + py * dy) / lengthSq));
    const offSq = (px - along * dx) ** 2 + (py - along * dy) ** 2;
    if (offSq > worstSq) {
      worstSq = offSq;
      worst = i;
    }
  }
  return worst;
}

/**
 * Douglas-Peucker on x, y pairs; both ends stay. `xScale` shrinks x before distances are taken, which is the
 * cosine of the latitude on a longitude-latitude plane. Vertices that `pinned` names stay too.
 */
export function simplified(line: Ring, tolerance: number, xScale = 1, pinned?: (vertex: number) => boolean): Ring {
  const count = line.length / 2;
  const keep = new Uint8Array(count);
  keep[0] = keep[count - 1] = 1;
  const spans = [0];
  for (let i = 1; pinned && i < count - 1; i++) {
    if (!pinned(i)) continue;
    keep[i] = 1;
    spans.push(i, i);
  }
  spans.push(count - 1);
  while (spans.length > 0) {
    const last = spans.pop() as number;
    const first = spans.pop() as number;
    const worst = furthest(line, first, last, tolerance, xScale);
    if (worst < 0) continue;
    keep[worst] = 1;
    spans.push(first, worst, worst, last);
  }
  return line.filter((_, i) => keep[i >> 1] === 1);
}

/** As `simplified`, for a closed ring. */
export function simplifiedRing(ring: Ring, tolerance: number, xScale = 1, pinned?: (vertex: number) => boolean): Ring {
  const closed = new Float64Array(ring.length + 2);
  closed.set(ring);
  closed.set(ring.subarray(0, 2), ring.length);
  return simplified(closed, tolerance, xScale, pinned).slice(0, -2);
}
