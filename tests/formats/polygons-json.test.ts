import fc from 'fast-check';
import { expect, test } from 'vitest';
import { polygonsJson } from '../../src/formats/polygons-json.ts';
import { geometryOf } from '../../src/geo/polygons.ts';

test('polygons parse to the very numbers that JSON.stringify would write', () => {
  const units = fc.oneof(
    fc.integer({ min: -18e8, max: 18e8 }),
    fc.integer({ min: -180, max: 180 }).map((deg) => deg * 1e7),
    fc.integer({ min: -20, max: 20 }),
    fc.double({ min: -18e8, max: 18e8, noNaN: true }),
  );
  const ring = fc.array(fc.tuple(units, units), { minLength: 3 }).map((xy) => Float64Array.from(xy.flat()));
  fc.assert(
    fc.property(fc.array(fc.array(ring, { minLength: 1 })), (polygons) => {
      expect(JSON.parse(polygonsJson(polygons))).toEqual(JSON.parse(JSON.stringify(geometryOf(polygons))));
    }),
    { seed: 1 },
  );
});
