import { expect, test } from 'vitest';
import { cover } from '../../src/api/library.ts';
import { box, collection, feature, offset, ofKind, point } from '../helpers/data.ts';

const OCEAN = [-30, 30];
const VHF = { system: 'vhf', height_m: 100, power_w: 0.01 };
/** 2.5 (√100 + √4) = 30 nautical miles. */
const RADIUS_KM = 55.56;
const TARGETS = [feature('Polygon', [box(-30, 29, -29, 31)]), feature('LineString', [OCEAN, offset(OCEAN, 0, 100)])];

test("Sea Area A1 is the marked stations' circles, whatever their power, with each target's share", async () => {
  const plan = collection(
    point(OCEAN, { ...VHF, sea_area_a1: true }),
    point([-29.2, 30], VHF),
    point([-29.2, 30.5], { ...VHF, sea_area_a1: true, enabled: false }),
    point([-29.2, 29.5], { system: 'ais', sea_area_a1: true }),
    ...TARGETS,
  );
  const result = await cover(plan);
  const [a1, area, route] = ['sea_area_a1', 'area', 'route'].map((kind) => ofKind(result, kind)[0].properties);
  const discKm2 = Math.PI * RADIUS_KM ** 2;
  expect(a1.stations).toBe(1);
  expect(a1.sea_km2 / discKm2).toBeCloseTo(1, 3);
  expect(area.sea_area_a1_pct).toBeCloseTo((50 * discKm2) / area.sea_km2, 1);
  expect(route.sea_area_a1_pct).toBeCloseTo(RADIUS_KM, 1);
  expect(ofKind(await cover(result), 'area')).toHaveLength(1);
});

test('it is left out until it is asked for', async () => {
  const result = await cover(collection(point(OCEAN, VHF), ...TARGETS));
  expect(ofKind(result, 'sea_area_a1')).toEqual([]);
  expect(ofKind(result, 'area')[0].properties).not.toHaveProperty('sea_area_a1_pct');
});
