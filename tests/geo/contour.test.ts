import fc from 'fast-check';
import { expect, test } from 'vitest';
import { zeroContours } from '../../src/geo/contour.ts';
import { Edges } from '../../src/geo/edges.ts';
import { planeArea } from '../../src/geo/shape.ts';

test('a cone gives a circle, within 0.1 %', () => {
  const values = Float32Array.from(
    { length: 100 * 90 },
    (_, i) => 40 - Math.hypot((i % 100) - 50.3, Math.floor(i / 100) - 44.6),
  );
  const [ring, ...others] = zeroContours(values, 100, 90);
  expect([Math.abs(planeArea(ring)) / (Math.PI * 1600), others]).toEqual([expect.closeTo(1, 3), []]);
});

test('the outlines enclose just the cells that are not negative', () => {
  const grids = fc.array(fc.constantFrom(-3, -1, 1, 2), { minLength: 56, maxLength: 56 });
  const encloses = (values: number[]) => {
    const edges = new Edges(zeroContours(Float32Array.from(values), 8, 7));
    // A hair toward the middle, since cells on the border lie on the outline itself.
    const held = values.map((_, i) => edges.hold(0.999 * (i % 8) + 0.003, 0.999 * (i >> 3) + 0.002));
    expect(held).toEqual(values.map((value) => value >= 0));
  };
  fc.assert(fc.property(grids, encloses), { seed: 8, numRuns: 300 });
});
