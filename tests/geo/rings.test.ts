import { expect, test } from 'vitest';
import { cover } from '../../src/index.ts';
import { JINDO, kmBetween, offset, ofKind, point, polygonsIn } from '../helpers/data.ts';

const ringsAt = async (position, settings) => ofKind(await cover(point(position, settings)), 'ring');

test.each([0, 34, -60, 78, 84])('a 100 km ring at latitude %i is true to 5 m, and no chord sags 10 m', async (lat) => {
  const [ring] = (await ringsAt([20, lat], { timing_km: 100 }))[0].geometry.coordinates;
  ring.slice(1).forEach((to, i) => {
    expect(Math.abs(kmBetween([20, lat], to) - 100)).toBeLessThan(0.005);
    const middle = to.map((deg, axis) => (deg + ring[i][axis]) / 2);
    expect(Math.abs(kmBetween([20, lat], middle) - 100)).toBeLessThan(0.01);
  });
});

test('a ring is cut at the date line', async () => {
  const parts = polygonsIn((await ringsAt([179.9, -16.8], {}))[0]);
  const lons = parts.map(([ring]) => ring.map(([lon]) => lon));
  expect(lons).toHaveLength(2);
  expect([Math.max(...lons[0]), Math.min(...lons[1])]).toEqual([180, -180]);
});

test('a station that reaches nowhere has no empty ring', async () => {
  const rings = await ringsAt(JINDO, { system: 'lte700', power_w: 0.001, gain_dbi: -30, threshold_dbm: 0 });
  expect(rings.map((ring) => polygonsIn(ring).length)).toEqual([1, 1, 1]);
});

test('no limit has no ring, and one past 500 km is reported but not drawn', async () => {
  const limits = async (settings) => (await ringsAt(JINDO, settings)).map(({ properties }) => properties.limit);
  expect(await limits({ system: 'vhf' })).toEqual(['horizon', 'power']);
  expect(await limits({ timing_km: 600 })).toEqual(['horizon', 'power']);
});

test("a sector's power ring follows its pattern, with the radius on boresight", async () => {
  const { geometry, properties } = (
    await ringsAt(JINDO, { azimuth_deg: 200, beamwidth_deg: 60, front_to_back_db: 20 })
  )[2];
  expect(properties.radius_km).toBe(61.328);
  for (const [bearingDeg, downDb] of [
    [200, 0],
    [230, 3],
    [170, 3],
    [20, 20],
  ]) {
    const wanted = offset(JINDO, bearingDeg, 61.328 * 10 ** (-downDb / 43.37));
    expect(Math.min(...geometry.coordinates[0].map((vertex) => kmBetween(vertex, wanted)))).toBeLessThan(0.005);
  }
});
