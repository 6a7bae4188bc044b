import Flatbush from 'flatbush';
import { boxOf, type Shape } from './shape.ts';

/** A shape in parts that cannot touch: rings stay together if a chain of meeting boxes joins them. */
export function clustersOf(shape: Shape): Shape[] {
  if (shape.length < 2) return [shape];
  const boxes = shape.map((ring) => boxOf([ring]));
  const index = new Flatbush(boxes.length);
  for (const box of boxes) index.add(...box);
  index.finish();
  const taken = new Uint8Array(shape.length);
  const clusters: Shape[] = [];
  for (let first = 0; first < shape.length; first++) {
    if (taken[first]) continue;
    taken[first] = 1;
    const members = [first];
    for (const member of members) {
      for (const near of index.search(...boxes[member], (i) => !taken[i])) {
        taken[near] = 1;
        members.push(near);
      }
    }
    clusters.push(members.sort((a, b) => a - b).map((i) => shape[i]));
  }
  return clusters;
}
