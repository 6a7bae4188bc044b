import { boxOf, type LonLat, type Shape, UNITS_PER_DEG } from './shape.ts';

/** The x at which each of `count` evenly spaced parallels crosses the rings, in order. */
export function crossingsOn(shape: Shape, firstY: number, stepY: number, count: number): number[][] {
  const rows: number[][] = Array.from({ length: count }, () => []);
  for (const ring of shape) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const [from, to] = [(ring[j + 1] - firstY) / stepY, (ring[i + 1] - firstY) / stepY];
      for (let row = Math.max(0, Math.ceil(Math.min(from, to))); row < Math.min(count, Math.max(from, to)); row++) {
        rows[row].push(ring[j] + ((ring[i] - ring[j]) * (row - from)) / (to - from));
      }
    }
  }
  return rows.map((xs) => xs.sort((a, b) => a - b));
}

const PARALLELS = 15;

/** A point well inside a polygon: the middle of its widest crossing, with a liking for crossings near its own middle. */
export function pointInside(polygon: Shape): LonLat {
  const [, south, , north] = boxOf(polygon);
  const stepY = (north - south) / (PARALLELS + 1);
  let best = { merit: 0, x: polygon[0][0], y: polygon[0][1] };
  crossingsOn(polygon, south + stepY, stepY, PARALLELS).forEach((xs, row) => {
    for (let i = 0; i + 1 < xs.length; i += 2) {
      const merit = (xs[i + 1] - xs[i]) * (row + 1) * (PARALLELS - row);
      if (merit > best.merit) best = { merit, x: (xs[i] + xs[i + 1]) / 2, y: south + (row + 1) * stepY };
    }
  });
  return [best.x / UNITS_PER_DEG, best.y / UNITS_PER_DEG];
}
