import * as turf from '@turf/turf';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { difference, intersection, union } from '../../src/geo/booleans.ts';
import { disc } from '../../src/geo/disc.ts';
import { landIn } from '../../src/geo/land.ts';
import { boxOf, planeArea, rectangle, ringOf } from '../../src/geo/shape.ts';
import { cover } from '../../src/index.ts';
import { box, ofKind, point, polygonsIn } from '../helpers/data.ts';

const coastline = openCoastline();
const sizeOf = (shape) => shape.reduce((sum, ring) => sum + planeArea(ring), 0);
const ARCHIPELAGOS = [
  [126, 34.5],
  [21.5, 60],
  [-74.5, -50],
  [179.8, -16.8],
  [0, 50.7],
  [-81, 45.5],
];

test("the walk along the shore gives the area that Clipper's general difference does", async () => {
  const shift = fc.integer({ min: -60, max: 60 }).map((steps) => steps / 100);
  const agrees = async ([lon, lat], east: number, north: number, km: number, square: boolean) => {
    const round = disc([Math.min(180, lon + east), lat + north], km);
    // Whole hundredths of a degree fall on the shore's own lattice and on tile edges.
    const shape = square ? [rectangle(boxOf([round[0]]).map((units) => 1e5 * Math.round(units / 1e5)))] : round;
    const { tiles } = await coastline.shoreIn(shape.map((ring) => boxOf([ring])));
    const land = union(tiles.map((tile) => intersection(landIn(tile), shape)));
    expect(
      Math.abs(sizeOf(await coastline.seaIn(shape)) - sizeOf(difference(shape, land))) / sizeOf(shape),
    ).toBeLessThan(1e-5);
  };
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...ARCHIPELAGOS),
      shift,
      shift,
      fc.integer({ min: 3, max: 40 }),
      fc.boolean(),
      agrees,
    ),
    {
      seed: 2,
      numRuns: 60,
    },
  );
});

test('a shape that crosses itself over the shore still gives the sea in both its halves', async () => {
  const [a, , c, d] = box(126, 34.2, 126.6, 34.6);
  const [middle, east] = [
    [126.3, 34.4],
    [126.6, 34.3],
  ];
  const halves = [ringOf([a, middle, d]), ringOf([east, c, middle])];
  expect(
    sizeOf(await coastline.seaIn([ringOf([a, c, east, middle, d])])) / sizeOf(await coastline.seaIn(halves)),
  ).toBeCloseTo(1, 5);
});

test('beside such a shape, distant ones keep their sea, holes and islands in holes', async () => {
  const [a, , c, d] = box(126, 34.2, 126.6, 34.6);
  const crossed = [ringOf([a, c, [126.6, 34.3], [126.3, 34.4], d])];
  const nested = [
    ringOf(box(21, 59.8, 22, 60.4).slice(0, 4)),
    ringOf(box(21.2, 59.9, 21.8, 60.3).slice(0, 4).reverse()),
    ringOf(box(21.4, 60, 21.6, 60.2).slice(0, 4)),
  ];
  const sizes = await Promise.all(
    [crossed, nested, [nested[1], ...crossed, nested[2], nested[0]]].map(async (one) =>
      sizeOf(await coastline.seaIn(one)),
    ),
  );
  expect(sizes[2] / (sizes[0] + sizes[1])).toBeCloseTo(1, 9);
});

const servedAt = async (position, km: number) =>
  ofKind(await cover(point(position, { timing_km: km, power_w: 6 })), 'served')[0];

test('the Isle of Wight is cut out; outer rings run counter-clockwise and holes clockwise', async () => {
  const served = await servedAt([-1.3, 50.68], 30);
  expect(turf.booleanPointInPolygon([-1.3, 50.68], served)).toBe(false);
  expect(turf.booleanPointInPolygon([-1.3, 50.5], served)).toBe(true);
  expect(turf.booleanPointInPolygon([-1.25, 50.78], served)).toBe(true);
  expect(polygonsIn(served)[0].length).toBeGreaterThan(1);
  for (const polygon of polygonsIn(served))
    expect(polygon.map(turf.booleanClockwise)).toEqual(polygon.map((_, i) => i > 0));
});

test('there is no break along the meridian or a tile edge', async () => {
  const served = await servedAt([0.25, 50.74], 60);
  const onEdge = (deg: number) => Math.abs(deg - Math.round(deg)) < 1e-6;
  const seams = polygonsIn(served)
    .flat()
    .flatMap((ring) => ring.slice(1).filter((to, i) => to.some((deg, axis) => onEdge(deg) && onEdge(ring[i][axis]))));
  expect(seams).toEqual([]);
  expect(turf.area(turf.polygon(polygonsIn(served)[0])) / turf.area(served)).toBeGreaterThan(0.999);
});
