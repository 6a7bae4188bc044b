import { noded, withoutSeams } from './seams.ts';
import type { Shape } from './shape.ts';

/** About 2 cm. */
const CHAMFER = 2;

/** For each x, every y at which there are two vertices or more. */
function sharedIn(shape: Shape): Map<number, number[]> {
  const [seen, shared] = [new Map<number, number[]>(), new Map<number, number[]>()];
  for (const ring of shape) {
    for (let i = 0; i < ring.length; i += 2) {
      const ys = seen.get(ring[i]);
      if (!ys) seen.set(ring[i], [ring[i + 1]]);
      else if (ys.includes(ring[i + 1])) shared.set(ring[i], [...(shared.get(ring[i]) ?? []), ring[i + 1]]);
      else ys.push(ring[i + 1]);
    }
  }
  return shared;
}

/**
 * Booleans can leave rings that meet at a vertex or along a cut, which GEOS refuses. This closes the cuts, and then cuts
 * each shared corner on one small circle, where the cuts cannot cross.
 */
export function withoutTouches(source: Shape): Shape {
  const whole = noded(source);
  let shared = sharedIn(whole);
  if (shared.size === 0) return source;
  const isShared = (x: number, y: number): boolean => shared.get(x)?.includes(y) ?? false;
  const shape = withoutSeams(whole, isShared);
  if (shape !== whole) shared = sharedIn(shape);
  return shape.map((ring) => {
    const cut: number[] = [];
    for (let i = 0; i < ring.length; i += 2) {
      const [x, y] = [ring[i], ring[i + 1]];
      if (!isShared(x, y)) {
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
