import { expect, test } from 'vitest';
import { cover, design } from '../../src/index.ts';
import { box, collection, feature, JINDO, offset, point } from '../helpers/data.ts';

const OCEAN = [-30.5, 29.5];
const route = (fromKm: number, toKm: number, bearingDeg = 90, from = OCEAN) =>
  feature('LineString', [offset(from, bearingDeg, fromKm), offset(from, bearingDeg, toKm)], { name: 'Crew' });
/** Only the horizon holds this back. */
const STRONG = { name: 'A', power_w: 100_000, timing_km: 400, mobile_height_m: 0 };
/** The height from which the sea is in sight so far off, over an Earth of 4/3 its radius. */
const inSightM = (km: number) => (1000 * km ** 2) / (2 * (4 / 3) * 6371);
const shareAt = async (plan, heightM: number) => {
  const result = await cover(plan, { set: { height_m: heightM }, layers: ['route', 'area'] });
  return Math.min(...result.features.map(({ properties: p }) => p.covered_pct ?? (100 * p.covered_km) / p.length_km));
};

test.each([
  [undefined, 45],
  [50, 25],
])('for a share of %s, the horizon must reach %i km', async (pct, km) => {
  const answer = await design(collection(point(OCEAN, STRONG), route(5, 45)), { cover: pct });
  expect(answer).toMatchObject({ reachable: true, stations: ['A'], cover_pct: pct ?? 100, reason: null });
  expect(Math.abs(answer.height_m - inSightM(km))).toBeLessThan(0.3);
});

test('what other sites cover is left to them', async () => {
  const other = point(offset(OCEAN, 90, 45), { name: 'B', timing_km: 15 });
  const answer = await design(collection(point(OCEAN, STRONG), other, route(5, 45)), { station: 'A' });
  expect(Math.abs(answer.height_m - inSightM(30))).toBeLessThan(0.3);
  const notes = [];
  await design(collection(point(OCEAN, STRONG), other, route(35, 45)), {
    station: 'A',
    onNote: (note) => notes.push(note),
  });
  expect(notes).toContainEqual(expect.stringContaining('cover enough by themselves'));
});

test("a site's sectors rise together and keep their spacing, above their ground", async () => {
  const sector = (name: string, azimuth_deg: number, mast_m: number) =>
    point(OCEAN, { ...STRONG, name, azimuth_deg, mast_m, ground_m: 20, front_to_back_db: 100 });
  const plan = collection(
    sector('West', 270, 10),
    sector('East', 90, 15),
    point(OCEAN, { name: 'AIS', system: 'ais', height_m: 1, power_w: 0.001 }),
    route(5, 45),
  );
  const answer = await design(plan, { station: 'West' });
  expect(answer.stations).toEqual(['West', 'East']);
  expect(Math.abs(answer.height_m + 5 - inSightM(45))).toBeLessThan(0.3);
  expect(answer.mast_m).toBeCloseTo(answer.height_m - 20, 5);
});

test("a site's name will do, unless its stations differ in a way that matters", async () => {
  const sector = (name: string, more: object) => point(OCEAN, { ...STRONG, name, ...more });
  const site = [sector('Ness A', { azimuth_deg: 270 }), sector('Ness B', { azimuth_deg: 90, height_m: 35 })];
  const far = point(offset(OCEAN, 270, 100), { name: 'Far' });
  const plan = collection(far, ...site, route(5, 45));
  expect(await design(plan, { station: 'Ness' })).toEqual(await design(plan, { station: 'Ness A' }));
  const differ = /Ness.* differ, so name one of them: .*Ness A.*Ness B/;
  await expect(design(plan, { station: 'Ness', rangeKm: 50 })).rejects.toThrow(differ);
  const mixed = collection(...site, sector('Ness AIS', { system: 'ais' }), route(5, 45));
  await expect(design(mixed, { station: 'Ness' })).rejects.toThrow(differ);
  await expect(design(plan, { station: 'Nes' })).rejects.toThrow('there is no station');
});

test('in a duct a low antenna covers what a higher one does not', async () => {
  const plan = collection(point([-30.5, 45], { system: 'vhf', time_pct: 1 }), route(355, 360, 0, [-30.5, 45]));
  const { height_m: heightM } = await design(plan);
  expect(heightM).toBeLessThanOrEqual(20);
  expect([await shareAt(plan, heightM), (await shareAt(plan, 1000)) < 100]).toEqual([100, true]);
});

test('among islands, the height is the least at which the plan itself says so', async () => {
  const area = feature('Polygon', [box(126.0, 34.3, 126.1, 34.4)]);
  const plan = collection(point(JINDO, { system: 'lte700', timing_km: 36 }), area);
  const { height_m: heightM } = await design(plan, { cover: 90 });
  expect(await shareAt(plan, heightM)).toBeGreaterThanOrEqual(90);
  expect(await shareAt(plan, heightM - 0.1)).toBeLessThan(90);
});

test('when no height will do, it says why', async () => {
  expect(await design(collection(point(OCEAN), route(5, 45)))).toMatchObject({
    reachable: false,
    height_m: null,
    reason: expect.stringContaining('timing stops the station at 40.0 km'),
    targets: [{ name: 'Crew', covered_pct: expect.closeTo(87.5, 0) }],
  });
  const far = await design(collection(point(OCEAN, STRONG), route(100, 300)));
  expect(far.reason).toMatch(/No height up to 4,000 m will do\. The best one tried, 4000 m, covers 80\.\d % of "Crew"/);
});

test('where timing is in the way, it names the least setting that is not', async () => {
  const reasonFor = async (km: number) =>
    (await design(collection(point(OCEAN, { system: 'lte700' }), route(5, km)))).reason;
  // LTE's formats 0, 2 and 1 reach 14.5, 29.5 and 77.3 km.
  expect(await reasonFor(25)).toMatch(/14\.5 km.*preamble_format=2/);
  expect(await reasonFor(45)).toMatch(/preamble_format=1/);
});

test.each([
  [[point(OCEAN)], {}, 'an area or a route to cover'],
  [[point(OCEAN, { enabled: false }), route(1, 2)], {}, 'switched off'],
  [[point(OCEAN), feature('Polygon', [box(10, 20, 11, 21)])], {}, 'no sea'],
  [[point(OCEAN), route(1, 2)], { cover: 101 }, 'cover'],
  [[point(OCEAN), route(1, 2)], { cover: 50, rangeKm: 9 }, 'does not go with a range'],
])('a question that has no answer is refused (%#)', (features, options, cause) =>
  expect(design(collection(...features), options)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringContaining(cause),
  }),
);

test('a mast that would stand among the trees is warned of', async () => {
  const on = (ground_m: number) => design(collection(point(OCEAN, { ...STRONG, ground_m, mast_m: 30 }), route(5, 45)));
  const [high, low] = [await on(300), await on(100)];
  expect([high.height_m, high.warnings[0]]).toEqual([300.1, expect.stringContaining('mast is only 0.1 m')]);
  expect(low.warnings.join()).not.toContain('mast is only');
});
