import { expect, test } from 'vitest';
import { gapsOf } from '../../src/api/gaps.ts';
import { openCoastline } from '../../src/api/open.ts';
import { Engine } from '../../src/coverage/engine.ts';
import { course } from '../../src/geo/geodesy.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { box, collection, feature, offset, point } from '../helpers/data.ts';

const engine = new Engine(openCoastline());
const gapsIn = async (most: number, ...features: object[]) =>
  gapsOf(await engine.analyse(planFromGeoJson(collection(...features))), most);

test("a route's gaps come longest first, each with its middle, and the rest are summed", async () => {
  const along = (km: number) => offset([-40, 20], 90, km);
  const stations = [15, 60].map((km) => point(along(km), { timing_km: 10 }));
  const [{ gaps, rest, unit }] = await gapsIn(2, feature('LineString', [along(0), along(120)]), ...stations);
  expect(gaps).toMatchObject([
    { size: expect.closeTo(50, 1), fromKm: expect.closeTo(70, 1) },
    { size: expect.closeTo(25, 1), fromKm: expect.closeTo(25, 1) },
  ]);
  expect(course(gaps[0].position, along(95)).distanceKm).toBeLessThan(0.05);
  expect([unit, rest]).toEqual(['km', { count: 1, size: expect.closeTo(5, 1) }]);
});

test("an area's gaps are its separate pieces, and a position lies in its gap even if that is a ring", async () => {
  const [strip, ring] = await gapsIn(
    5,
    feature('Polygon', [box(-40, 0, -39, 0.01)]),
    point([-39.7, 0.005], { timing_km: 11.132 }),
    feature('Polygon', [box(-31, 29, -30, 30)]),
    point([-30.5, 29.5], { timing_km: 34 }),
  );
  // 0.6° and 0.2° of the equator, by 0.01° of latitude.
  expect(strip.gaps.map(({ size }) => size)).toEqual([0.6, 0.2].map((deg) => expect.closeTo(deg * 111.32 * 1.1057, 1)));
  expect(strip.gaps[0].bounds).toEqual([-39.6, 0, -39, 0.01].map((deg) => expect.closeTo(deg, 3)));
  expect(ring.gaps).toHaveLength(1);
  expect(course(ring.gaps[0].position, [-30.5, 29.5]).distanceKm).toBeGreaterThan(34);
});

test('a gap across the date line is one gap', async () => {
  const [{ gaps }] = await gapsIn(5, feature('Polygon', [box(179.5, 10, -179.5, 11)]));
  expect(gaps).toMatchObject([{ bounds: [179.5, 10, 180.5, 11].map((deg) => expect.closeTo(deg, 5)) }]);
});
