import { expect, test } from 'vitest';
import { cover } from '../../src/index.ts';
import { box, collection, feature, kmBetween, offset, ofKind, point, WGS84 } from '../helpers/data.ts';

const properties = (result, kind: string) => ofKind(result, kind).map((found) => found.properties);

test('an area reports its sea, the share covered and its gap', async () => {
  const outline = box(-31, 29, -29, 31);
  const exact = WGS84.Polygon(false);
  for (const side of [0, 1, 2, 3]) {
    for (let i = 0; i < 200; i++) {
      const [lon, lat] = outline[side].map((deg, axis) => deg + ((outline[side + 1][axis] - deg) * i) / 200);
      exact.AddPoint(lat, lon);
    }
  }
  const wholeKm2 = exact.Compute().area / 1e6;
  const result = await cover(collection(point([-30, 30]), feature('Polygon', [outline], { name: 'Box' })));
  const [area] = properties(result, 'area');
  expect(area.sea_km2).toBeCloseTo(wholeKm2, 1);
  expect(area.covered_pct).toBeCloseTo((100 * Math.PI * 1600) / wholeKm2, 1);
  expect(properties(result, 'gap')).toMatchObject([
    { of: 'Box', sea_km2: expect.closeTo(wholeKm2 - Math.PI * 1600, -1) },
  ]);
});

test.each([
  [[-30, 30], 60],
  [[179.5, -40], 100],
])(
  "a route from %o reports its length, the length covered and its gaps, within a ring's 10 m at each crossing",
  async (start, bearingDeg) => {
    const along = (km: number) => offset(start, bearingDeg, km);
    const result = await cover(
      collection(point(along(50)), point(along(200)), feature('LineString', [start, along(300)])),
    );
    const near = (km: number, crossings: number) =>
      expect.toSatisfy((found) => Math.abs(found - km) < 0.01 * crossings);
    expect(properties(result, 'route')).toMatchObject([
      { length_km: 300, covered_km: near(160, 4), longest_gap_km: near(70, 2) },
    ]);
    expect(properties(result, 'gap').map((gap) => gap.length_km)).toEqual([near(10, 1), near(70, 2), near(60, 1)]);
  },
);

test.each([180, -180])('a route along %i° is covered', async (lon) => {
  const route = feature('LineString', [
    [lon, -21],
    [lon, -19],
  ]);
  const chordKm = 2 * Math.sqrt(40 ** 2 - kmBetween([179.9, -20], [180, -20]) ** 2);
  expect(properties(await cover(collection(point([179.9, -20]), route)), 'route')[0].covered_km).toBeCloseTo(
    chordKm,
    1,
  );
});

test('a leg is a geodesic unless it is listed as a rhumb line', async () => {
  const line = [
    [-50, 50],
    [-20, 50],
  ];
  const routeWith = async (given) =>
    properties(await cover(collection(point([-35, 50]), feature('LineString', line, given))), 'route')[0];
  expect(await routeWith({})).toMatchObject({ length_km: expect.closeTo(kmBetween(...line), 2), covered_km: 0 });
  // A degree of longitude at 50° is 71.6958 km on WGS 84.
  expect(await routeWith({ rhumb_legs: '1' })).toMatchObject({
    length_km: expect.closeTo(30 * 71.6958, 1),
    covered_km: expect.closeTo(80, 1),
    rhumb_legs: '1',
  });
});

test('the sea within 50 km of a lone rock is a disc', async () => {
  // The coastline has Sofugan 600 m across, at 29.81°N. Its southern half-disc is clear of the next island's.
  const within = feature('Polygon', [box(139.7, 29.2, 141, 29.81)]);
  const [area] = properties(await cover(point([140.356, 29.81]), { targetShore: 'JP:50km', within }), 'area');
  expect(Math.abs(area.sea_km2 / ((Math.PI * 50 ** 2) / 2) - 1)).toBeLessThan(0.03);
});
