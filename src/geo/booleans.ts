import { booleanOp, ClipType, FillRule, type Path64, type Paths64 } from 'clipper2-ts';
import { boxesMeet, boxOf, type Ring, rectangle, reversed, type Shape, UNITS_PER_DEG } from './shape.ts';

/**
 * Leaves out each vertex that lies level with both its neighbours, which changes no area. Clipper can lose a whole ring
 * whose edge doubles back along a parallel, and cutting a shape leaves many such.
 */
function toPath(ring: Ring): Path64 {
  const path: Path64 = [];
  for (let i = 0; i < ring.length; i += 2) {
    const point = { x: Math.round(ring[i]), y: Math.round(ring[i + 1]) };
    const last = path.length - 1;
    if (last > 0 && path[last].y === point.y && path[last - 1].y === point.y) path[last] = point;
    else path.push(point);
  }
  const isLevel = (from: number): boolean =>
    path.length > 2 && [1, 2].every((step) => path.at(from + step)?.y === path.at(from)?.y);
  while (isLevel(-2)) path.pop();
  while (isLevel(-1)) path.shift();
  return path;
}

function toShape(paths: Paths64): Shape {
  return paths.map((path) => {
    const ring = new Float64Array(path.length * 2);
    for (let i = 0; i < path.length; i++) {
      ring[2 * i] = path[i].x;
      ring[2 * i + 1] = path[i].y;
    }
    return ring;
  });
}

function clip(type: ClipType, subject: Shape, other: Shape, rule = FillRule.NonZero): Shape {
  return toShape(booleanOp(type, subject.map(toPath), other.map(toPath), rule));
}

/** The rings whose boxes meet that of `other`, then the rest, which no boolean with `other` can change. */
function byReach(shape: Shape, other: Shape): [near: Shape, far: Shape] {
  const box = boxOf(other);
  const near = shape.map((ring) => boxesMeet(boxOf([ring]), box));
  return [shape.filter((_, i) => near[i]), shape.filter((_, i) => !near[i])];
}

export function union(shapes: readonly Shape[]): Shape {
  const present = shapes.filter((shape) => shape.length > 0);
  if (present.length < 2) return present[0] ?? [];
  if (present.length > 2) {
    const half = present.length >> 1;
    return union([union(present.slice(0, half)), union(present.slice(half))]);
  }
  const [nearA, farA] = byReach(present[0], present[1]);
  const [nearB, farB] = byReach(present[1], nearA);
  return [...(nearB.length > 0 ? clip(ClipType.Union, nearA, nearB) : nearA), ...farA, ...farB];
}

export function intersection(a: Shape, b: Shape): Shape {
  const [nearA] = byReach(a, b);
  const [nearB] = byReach(b, nearA);
  return nearB.length > 0 ? clip(ClipType.Intersection, nearA, nearB) : [];
}

export function difference(a: Shape, b: Shape): Shape {
  const [nearB] = byReach(b, a);
  return nearB.length > 0 ? clip(ClipType.Difference, a, nearB) : a;
}

/** A proper shape from rings of any winding that may cross: inside is what an odd number of them enclose. */
export function untangled(rings: Shape): Shape {
  return clip(ClipType.Union, rings, [], FillRule.EvenOdd);
}

/** A proper shape from rings that may cross and overlap: inside is wherever they wind round counter-clockwise. */
export function filled(rings: Shape): Shape {
  return rings.length > 0 ? clip(ClipType.Union, rings, [], FillRule.Positive) : [];
}

/** Where they wind round twice or more. A clockwise frame takes one turn off everything. */
export function coveredTwice(rings: Shape): Shape {
  const [west, south, east, north] = boxOf(rings);
  return filled([...rings, reversed(rectangle([west - 9, south - 9, east + 9, north + 9]))]);
}

/** Brings a shape that runs past ±180° back into the world, cut at the date line. */
export function cutAtDateLine(shape: Shape): Shape {
  const half = 180 * UNITS_PER_DEG;
  const [west, south, east, north] = boxOf(shape);
  if (west >= -half && east <= half) return shape;
  const parts: Shape[] = [];
  for (let turn = Math.round(west / (2 * half)); turn <= Math.round(east / (2 * half)); turn++) {
    const shifted = shape.map((ring) => ring.map((value, i) => (i % 2 ? value : value - 2 * half * turn)));
    parts.push(intersection(shifted, [rectangle([-half, south - 1, half, north + 1])]));
  }
  return union(parts);
}
