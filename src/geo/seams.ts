import type { Ring, Shape } from './shape.ts';

/** Puts a vertex on each meridian (axis 0) or parallel (axis 1) edge wherever another vertex lies on it. */
function withJunctions(shape: Shape, axis: number): Shape {
  const along = 1 - axis;
  const lines = new Map<number, number[]>();
  for (const ring of shape)
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2)
      if (ring[i + axis] === ring[j + axis]) lines.set(ring[i + axis], []);
  if (lines.size === 0) return shape;
  for (const ring of shape) for (let i = 0; i < ring.length; i += 2) lines.get(ring[i + axis])?.push(ring[i + along]);
  return shape.map((ring) => {
    let longer: number[] | undefined;
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const line = ring[i + axis];
      if (line === ring[j + axis]) {
        const [from, to] = [ring[j + along], ring[i + along]];
        const between = (lines.get(line) ?? []).filter((at) => (at - from) * (to - at) > 0);
        for (const at of new Set(between.sort((a, b) => (a - b) * (to - from)))) {
          longer ??= Array.from(ring.subarray(0, i));
          longer.push(axis ? at : line, axis ? line : at);
        }
      }
      longer?.push(ring[i], ring[i + 1]);
    }
    return longer ? Float64Array.from(longer) : ring;
  });
}

/** Wherever rings meet along a meridian or a parallel, makes them meet vertex to vertex. */
export const noded = (shape: Shape): Shape => withJunctions(withJunctions(shape, 0), 1);

/**
 * Drops each pair of edges that run between the same two points in opposite ways, and joins up the ends. No area changes.
 * Only edges with an end at which `isShared` are looked at.
 */
export function withoutSeams(shape: Shape, isShared: (x: number, y: number) => boolean): Shape {
  const [kept, touched]: Ring[][] = [[], []];
  for (const ring of shape) (ring.some((x, i) => i % 2 === 0 && isShared(x, ring[i + 1])) ? touched : kept).push(ring);
  // Edge `e` starts at vertex `e`.
  const [xy, next, previous]: number[][] = [[], [], []];
  const link = (from: number, to: number): void => {
    [next[from], previous[to]] = [to, from];
  };
  for (const ring of touched) {
    const [first, count] = [xy.length / 2, ring.length / 2];
    for (const value of ring) xy.push(value);
    for (let i = 0; i < count; i++) link(first + i, first + ((i + 1) % count));
  }
  const isDone = new Uint8Array(next.length);
  const waiting = new Map<string, number>();
  const placeOf = (vertex: number): string => `${xy[2 * vertex]},${xy[2 * vertex + 1]}`;
  for (let edge = 0; edge < next.length; edge++) {
    if (![edge, next[edge]].some((vertex) => isShared(xy[2 * vertex], xy[2 * vertex + 1]))) continue;
    const [from, to] = [placeOf(edge), placeOf(next[edge])];
    const back = waiting.get(`${to} ${from}`);
    if (back === undefined) waiting.set(`${from} ${to}`, edge);
    else {
      waiting.delete(`${to} ${from}`);
      const ends = [previous[edge], next[back], previous[back], next[edge]];
      link(ends[0], ends[1]);
      link(ends[2], ends[3]);
      isDone[edge] = isDone[back] = 1;
    }
  }
  if (!isDone.includes(1)) return shape;
  for (let first = 0; first < next.length; first++) {
    const ring: number[] = [];
    for (let vertex = first; !isDone[vertex]; vertex = next[vertex]) {
      isDone[vertex] = 1;
      ring.push(xy[2 * vertex], xy[2 * vertex + 1]);
    }
    if (ring.length >= 6) kept.push(Float64Array.from(ring));
  }
  return kept;
}
