import { expect, test, vi } from 'vitest';
import { Baseline, compareResult } from '../../src/api/compare.ts';
import { withEngine } from '../../src/api/open.ts';
import { compare, cover, readPlan } from '../../src/index.ts';
import { differences } from '../../src/plan/differences.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { EMPTY_PLAN } from '../../src/plan/plan.ts';
import { box, collection, crowd, feature, offset, ofKind, point } from '../helpers/data.ts';

const OCEAN = [-30.5, 29.5];
const disc = (at, km: number, more = {}) => point(at, { timing_km: km, ...more });
const route = (km: number, name = 'Route') => feature('LineString', [OCEAN, offset(OCEAN, 90, km)], { name });
const near = (value: number, wanted: number) => expect(Math.abs(value / wanted - 1)).toBeLessThan(1e-3);

test.each([[OCEAN], [[179.9, 10]]])('a disc that moves gains and loses a lune, at %j', async (at) => {
  const result = await compare(disc(at, 30), disc(offset(at, 90, 20), 30));
  const lensKm2 = 2 * 900 * Math.acos(20 / 60) - 10 * Math.sqrt(3600 - 400);
  near(result.gained_km2, Math.PI * 900 - lensKm2);
  near(result.lost_km2, Math.PI * 900 - lensKm2);
});

test('both plans are judged on the targets of either, as the later one draws them', async () => {
  const notes = [];
  const land = feature('Polygon', [box(10, 20, 11, 21)], { name: 'Sahara' });
  const result = await compare(
    collection(disc(OCEAN, 20, { cost: 3 }), route(25), route(80, 'Old')),
    collection(disc(OCEAN, 30, { cost: 5 }), route(50), land),
    { onNote: (note) => notes.push(note) },
  );
  expect(result).toEqual({
    before: { stations: 1, cost: 3, sea_km2: expect.closeTo(400 * Math.PI, -0.5) },
    after: { stations: 1, cost: 5, sea_km2: expect.closeTo(900 * Math.PI, -0.5) },
    gained_km2: expect.closeTo(500 * Math.PI, -0.5),
    lost_km2: 0,
    targets: [
      { name: 'Sahara', before_pct: null, after_pct: null },
      { name: 'Route', before_pct: expect.closeTo(40, 1), after_pct: expect.closeTo(60, 1) },
      { name: 'Old', before_pct: expect.closeTo(25, 1), after_pct: expect.closeTo(37.5, 1) },
    ],
  });
  expect(notes.join()).toMatch(/draw "Route" differently.*Only the earlier plan has "Old"/);
});

test.each([1, 2, 3, 4, 8])('on a ragged coast, gain and loss agree with the union of both plans (%i)', async (seed) => {
  const { features } = crowd(seed);
  const stations = features.slice(0, -1);
  const [before, after] = [0, 1].map((side) => collection(...stations.filter((_, i) => i % 3 !== side)));
  const bothKm2 = ofKind(await cover(collection(...stations)), 'network')[0].properties.sea_km2;
  const result = await compare(before, after);
  expect(result.gained_km2).toBeCloseTo(bothKm2 - result.before.sea_km2, 1);
  expect(result.lost_km2).toBeCloseTo(bothKm2 - result.after.sea_km2, 1);
});

test('the features are given when asked for, and are not read back as areas', async () => {
  const { coverage, gained_km2 } = await compare(disc(OCEAN, 30), disc(offset(OCEAN, 0, 9), 35), {
    layers: ['station', 'gained', 'lost'],
  });
  expect(coverage.features.map(({ properties }) => properties.kind)).toEqual(['station', 'gained', 'lost']);
  expect(ofKind(coverage, 'gained')[0].properties.sea_km2).toBe(gained_km2);
  const own = feature('Polygon', [box(1, 1, 2, 2)], { kind: 'lost', name: 'Lost gear' });
  const bytes = Buffer.from(JSON.stringify(collection(...coverage.features, own)));
  const { plan } = await readPlan([{ name: 'a.geojson', bytes }]);
  expect(ofKind(plan, 'area').map(({ properties }) => properties.name)).toEqual(['Lost gear']);
});

test('an error says which plan is at fault', async () => {
  await expect(compare(disc(OCEAN, 30), point([0, 99]))).rejects.toThrow(/^after: .*latitude/);
});

test('an edit redoes only its own part, and a target drawn later is judged on the baseline too', () =>
  withEngine({}, EMPTY_PLAN, async (engine) => {
    const planOf = (nearKm: number, farKm: number, ...more) =>
      planFromGeoJson(collection(disc(OCEAN, nearKm), disc([-40, 20], farKm), ...more));
    const baseline = new Baseline(engine, await engine.analyse(planOf(20, 20)));
    await baseline.comparedWith(await engine.analyse(planOf(30, 30)), {});
    const edited = await engine.analyse(planOf(30, 35, route(50)));
    const clips = vi.spyOn(engine.coastline, 'seaIn');
    const result = compareResult(await baseline.comparedWith(edited, {}), edited);
    expect(clips).toHaveBeenCalledTimes(1);
    near(result.gained_km2, Math.PI * (900 + 1225 - 800));
    expect(result.targets[0].before_pct).toBeCloseTo(40, 1);
  }));

test('stations are paired by place before name', () => {
  const planOf = (...features) => planFromGeoJson(collection(...features));
  const found = differences(
    planOf(point([1, 0]), point([2, 0], { name: 'Moved' }), point([3, 0], { name: 'Gone' }), point([4, 0])),
    planOf(point([9, 0]), point([1, 0]), point([2, 1], { name: 'Moved' }), point([4, 0], { power_w: 6 })),
  );
  expect(found.map((one) => [one.before?.name, one.after?.name, Math.round(one.movedKm), ...one.settings])).toEqual([
    [undefined, 'Station 1', 0],
    ['Moved', 'Moved', 111],
    ['Station 2', 'Station 3', 0, 'power_w'],
    ['Gone', undefined, 0],
  ]);
});

async function notesOn(before, after): Promise<string> {
  const notes = [];
  await compare(before, after, { onNote: (note) => notes.push(note) });
  return notes.join('\n');
}

test('a lost pattern is told of, though the figures have no stations to carry the warning', async () => {
  expect(await notesOn(disc(OCEAN, 5, { antenna: 'panel' }), disc(OCEAN, 5))).toContain('"panel" is missing');
});

test('a cost that each sector repeats is told of', async () => {
  const site = (...costs: number[]) =>
    collection(...costs.map((cost, i) => disc(OCEAN, 5, { name: `Rock ${i}`, azimuth_deg: 120 * i, cost })));
  expect(await notesOn(site(50, 0, 0), site(50, 50, 50))).toContain('"Rock" costs 50 for each of its 3 sectors');
  expect(await notesOn(site(50, 0, 0), site(50, 5, 5))).not.toContain('for each of its');
});

test('plans with unlike hills are told which were used, compared or merged', async () => {
  const [flat, hilly] = [0, 800].map((hillsM) => ({
    ...collection(disc(OCEAN, 20)),
    offing: { version: 2, estimated_hills_m: hillsM },
  }));
  const notes = [];
  await compare(flat, hilly, { onNote: (note) => notes.push(note) });
  expect(notes.join()).toContain('hills of 0 m, and the later of 800 m. Both are judged with 800 m');
  const files = [flat, hilly].map((plan) => ({ name: 'a.geojson', bytes: Buffer.from(JSON.stringify(plan)) }));
  expect((await readPlan(files)).notes.join()).toContain('hills of 0 m and 800 m. The plan keeps the first');
});
