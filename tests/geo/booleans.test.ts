import fc from 'fast-check';
import { expect, test } from 'vitest';
import { coveredTwice, difference, filled, intersection, untangled } from '../../src/geo/booleans.ts';
import { planeArea, rectangle } from '../../src/geo/shape.ts';

const sizeOf = (shape) => shape.reduce((sum, ring) => sum + planeArea(ring), 0);

test('an edge that doubles back along a parallel loses no area, wherever the ring starts', () => {
  // A triangle 600 wide and 1,000 high, with a spike along its top.
  const corners = [
    [1000, 0],
    [1000, 1000],
    [0, 1000],
    [400, 1000],
  ];
  const frame = [rectangle([-1000, -1000, 2000, 2000])];
  for (const start of corners.keys()) {
    const shape = [Float64Array.from([...corners.slice(start), ...corners.slice(0, start)].flat())];
    const results = [filled(shape), untangled(shape), intersection(shape, frame), coveredTwice([...shape, ...shape])];
    expect(results.map(sizeOf)).toEqual([300_000, 300_000, 300_000, 300_000]);
    expect(sizeOf(difference(frame, shape))).toBe(9e6 - 300_000);
  }
});

test('rings on a 3 × 3 grid, whose edges share lines in every way, are filled by their winding numbers', () => {
  const STEP = 1e6;
  const corner = fc.tuple(fc.nat(2), fc.nat(2));
  const rings = fc.array(fc.array(corner, { minLength: 3, maxLength: 9 }), { minLength: 1, maxLength: 3 });
  const winding = (shape, x: number, y: number) => {
    let turnsRad = 0;
    for (const ring of shape) {
      for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
        const [ax, ay, bx, by] = [ring[j] - x, ring[j + 1] - y, ring[i] - x, ring[i + 1] - y];
        turnsRad += Math.atan2(ax * by - ay * bx, ax * bx + ay * by);
      }
    }
    return Math.round(turnsRad / (2 * Math.PI)) + 0;
  };
  const spots = Array.from({ length: 64 }, (_, i) =>
    [0.0731 + (i % 8) / 4, 0.1173 + (i >> 3) / 4].map((v) => v * STEP),
  );
  fc.assert(
    fc.property(rings, (given) => {
      const shape = given.map((ring) => Float64Array.from(ring.flat(), (steps) => steps * STEP));
      const result = filled(shape);
      expect(spots.map(([x, y]) => winding(result, x, y))).toEqual(
        spots.map(([x, y]) => Number(winding(shape, x, y) > 0)),
      );
    }),
    { seed: 1, numRuns: 500 },
  );
});
