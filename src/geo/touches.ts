import type { Shape } from './shape.ts';

/** About 2 cm. */
const CHAMFER = 2;

/**
 * Booleans can leave rings that meet at a vertex, which GEOS refuses. This cuts each such corner on one small circle,
 * where the cuts cannot cross.
 */
export function withoutTouches(shape: Shape): Shape {
  const seen = new Map<number, number[]>();
  const shared = new Set<string>();
  for (const ring of shape) {
    for (let i = 0; i < ring.length; i += 2) {
      const ys = seen.get(ring[i]);
      if (!ys) seen.set(ring[i], [ring[i + 1]]);
      else if (ys.includes(ring[i + 1])) shared.add(`${ring[i]},${ring[i + 1]}`);
      else ys.push(ring[i + 1]);
    }
  }
  if (shared.size === 0) return shape;
  return shape.map((ring) => {
    const cut: number[] = [];
    for (let i = 0; i < ring.length; i += 2) {
      const [x, y] = [ring[i], ring[i + 1]];
      if (!shared.has(`${x},${y}`)) {
        cut.push(x, y);
        continue;
      }
      for (const j of [(i + ring.length - 2) % ring.length, (i + 2) % ring.length]) {
        const share = Math.min(0.4, CHAMFER / Math.hypot(ring[j] - x, ring[j + 1] - y));
        cut.push(x + share * (ring[j] - x), y + share * (ring[j + 1] - y));
      }
    }
    return Float64Array.from(cut);
  });
}
