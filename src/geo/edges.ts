import Flatbush from 'flatbush';
import type { Box, Shape } from './shape.ts';

/** The edges of a shape, numbered ring after ring, with a spatial index. */
export class Edges {
  /** x0, y0, x1, y1 of each edge. */
  readonly ends: Float64Array;
  private readonly index: Flatbush | undefined;

  constructor(shape: Shape) {
    const count = shape.reduce((sum, ring) => sum + ring.length / 2, 0);
    this.ends = new Float64Array(4 * count);
    if (count === 0) return;
    this.index = new Flatbush(count, 8);
    let at = 0;
    for (const ring of shape) {
      for (let i = 0; i < ring.length; i += 2) {
        const j = (i + 2) % ring.length;
        this.ends[at++] = ring[i];
        this.ends[at++] = ring[i + 1];
        this.ends[at++] = ring[j];
        this.ends[at++] = ring[j + 1];
        this.index.add(
          Math.min(ring[i], ring[j]),
          Math.min(ring[i + 1], ring[j + 1]),
          Math.max(ring[i], ring[j]),
          Math.max(ring[i + 1], ring[j + 1]),
        );
      }
    }
    this.index.finish();
  }

  near(box: Box): number[] {
    return this.index?.search(box[0], box[1], box[2], box[3]) ?? [];
  }

  /** Whether the point is inside the shape. */
  hold(x: number, y: number): boolean {
    const { ends } = this;
    let inside = false;
    for (const edge of this.near([x, y, Infinity, y])) {
      const at = 4 * edge;
      if (ends[at + 1] >= y === ends[at + 3] >= y) continue;
      if (x <= ends[at] + ((ends[at + 2] - ends[at]) * (y - ends[at + 1])) / (ends[at + 3] - ends[at + 1]))
        inside = !inside;
    }
    return inside;
  }

  /** The fractions of a segment at which it crosses an edge, in order. */
  crossings(x0: number, y0: number, x1: number, y1: number): number[] {
    const { ends } = this;
    const fractions: number[] = [];
    for (const edge of this.near([Math.min(x0, x1), Math.min(y0, y1), Math.max(x0, x1), Math.max(y0, y1)])) {
      const [ax, ay, bx, by] = ends.subarray(4 * edge, 4 * edge + 4);
      const cross = (x1 - x0) * (by - ay) - (y1 - y0) * (bx - ax);
      const along = ((ax - x0) * (by - ay) - (ay - y0) * (bx - ax)) / cross;
      const onEdge = ((ax - x0) * (y1 - y0) - (ay - y0) * (x1 - x0)) / cross;
      if (along > 0 && along < 1 && onEdge >= 0 && onEdge <= 1) fractions.push(along);
    }
    return fractions.sort((a, b) => a - b);
  }
}
