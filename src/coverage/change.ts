import Flatbush from 'flatbush';
import { Memo } from '../base/memo.ts';
import { oncePer } from '../base/once.ts';
import { checkpoint, type Work } from '../base/work.ts';
import type { Coastline } from '../earth/coastline.ts';
import { difference, union } from '../geo/booleans.ts';
import { boxOf, type Shape } from '../geo/shape.ts';
import { type Sea, seaOf } from './targets.ts';

/** The sea that one plan serves and another does not, each way round. */
export interface Change {
  readonly gained: Sea;
  readonly lost: Sea;
}

/** The same for equal shapes, so that a station cancels itself even if it was worked out twice. */
const keyOf = oncePer((shape: Shape): string => {
  let [a, b, count] = [0, 0, 0];
  for (const ring of shape) {
    for (const value of ring) {
      a = Math.imul(a ^ value, 0x9e3779b1) ^ (a >>> 15);
      b = Math.imul(b ^ value, 0x85ebca6b) ^ (b >>> 13);
    }
    count += ring.length;
  }
  return `${count} ${a} ${b}`;
});
const extentOf = oncePer((shape: Shape) => boxOf(shape));

/** Finds the shapes whose boxes meet that of a given one. */
function finder(shapes: readonly Shape[]): (shape: Shape) => Shape[] {
  if (shapes.length === 0) return () => [];
  const index = new Flatbush(shapes.length);
  for (const shape of shapes) index.add(...extentOf(shape));
  index.finish();
  return (shape) => index.search(...extentOf(shape)).map((i) => shapes[i]);
}

/** Groups shapes so that no two groups can meet. */
function clustersOf(shapes: readonly Shape[]): Set<Shape>[] {
  const [near, left] = [finder(shapes), new Set(shapes)];
  return Array.from(left, (first) => {
    const cluster = new Set([first]);
    for (const member of cluster) for (const other of near(member)) if (left.delete(other)) cluster.add(other);
    return cluster;
  });
}

/** How unlike two shapes' boxes are. */
const apart = (a: Shape, b: Shape): number =>
  extentOf(a).reduce((sum, edge, i) => sum + Math.abs(edge - extentOf(b)[i]), 0);

/**
 * The sea inside some footprints and outside some others. Those in both lists cancel. Each of the rest has its neighbours
 * taken away, and what is left is joined cluster by cluster. Both steps are remembered, so an edit redoes only its own.
 */
export class Excess {
  private readonly remainders = new Memo<string, Shape>();
  private readonly seas = new Memo<string, Sea>();

  constructor(private readonly coastline: Coastline) {}

  async of(inside: readonly Shape[], outside: readonly Shape[], work: Work): Promise<Sea> {
    const cancelled = new Set(outside.map(keyOf));
    const own = inside.filter((shape) => shape.length > 0 && !cancelled.has(keyOf(shape)));
    const near = finder(outside.filter((shape) => shape.length > 0));
    const remainders: Shape[] = [];
    for (const [done, shape] of own.entries()) {
      await checkpoint(work, { stage: 'Comparing', done, total: own.length });
      // The likest neighbour leaves least for the others to clip.
      const others = near(shape).sort((a, b) => apart(shape, a) - apart(shape, b));
      const rest = await this.remainders.get([shape, ...others].map(keyOf).join(), () =>
        others.reduce((left, other) => (left.length > 0 ? difference(left, other) : left), shape),
      );
      if (rest.length > 0) remainders.push(rest);
    }
    const seas: Sea[] = [];
    for (const cluster of clustersOf(remainders)) {
      const key = Array.from(cluster, keyOf).sort().join();
      seas.push(await this.seas.get(key, () => seaOf(this.coastline, union([...cluster]))));
      await checkpoint(work);
    }
    this.remainders.endPass();
    this.seas.endPass();
    return { shape: seas.flatMap(({ shape }) => shape), km2: seas.reduce((sum, { km2 }) => sum + km2, 0) };
  }
}
