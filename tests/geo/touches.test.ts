import { expect, test } from 'vitest';
import { planeArea, rectangle } from '../../src/geo/shape.ts';
import { withoutTouches } from '../../src/geo/touches.ts';

const ring = (...steps: number[]) => Float64Array.from(steps, (step) => 1000 * step);
const square = (...box: number[]) => rectangle(box.map((step) => 1000 * step));
const sizesOf = (shape) => shape.map((one) => planeArea(one) / 1e6).sort((a, b) => b - a);

test.each([
  ['rings that share part of a meridian join', [square(0, 0, 2, 4), square(2, 1, 3, 3)], [10]],
  ['rings that share part of a parallel join', [square(0, 0, 4, 2), square(3, 2, 6, 3)], [11]],
  ['a slit into a ring closes', [ring(0, 0, 2, 0, 2, 1, 2, 3, 2, 0, 4, 0, 4, 4, 0, 4)], [16]],
  [
    'a hole on the end of a slit becomes a ring',
    [ring(0, 0, 2, 0, 2, 1, 1, 2, 3, 2, 2, 1, 2, 0, 4, 0, 4, 4, 0, 4)],
    [16, -1],
  ],
])('%s', (_, shape, sizes) => {
  const result = withoutTouches(shape);
  expect(sizesOf(result)).toEqual(sizes);
  const corners = result.flatMap((one) => [...one.keys()].filter((i) => i % 2).map((i) => `${one[i - 1]} ${one[i]}`));
  expect(new Set(corners).size).toBe(corners.length);
  // The slit's far end is gone.
  if (shape.length === 1) expect(corners).not.toContain('2000 3000');
});

test("a corner that rests on another ring's side is moved clear of it", () => {
  const [, triangle] = withoutTouches([square(0, 0, 2, 4), ring(2, 2, 4, 1, 4, 3)]);
  expect(Math.min(...triangle.filter((_, i) => i % 2 === 0))).toBeGreaterThan(2000);
  expect(planeArea(triangle) / 1e6).toBeCloseTo(2, 4);
});
