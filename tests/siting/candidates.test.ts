import { expect, test } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { Engine } from '../../src/coverage/engine.ts';
import { landKm2At } from '../../src/earth/islands.ts';
import { seaMask } from '../../src/earth/sea-mask.ts';
import { kmPerDegAt, roughKm } from '../../src/geo/geodesy.ts';
import { patternOf } from '../../src/model/antenna-pattern.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { changed, defaultSettings } from '../../src/plan/systems/index.ts';
import { generatePlaces } from '../../src/siting/candidates.ts';
import { typicalOf } from '../../src/siting/typical.ts';
import { box, collection, feature, point } from '../helpers/data.ts';

const engine = new Engine(openCoastline());
const area = (...edges: [number, number, number, number]) => feature('Polygon', [box(...edges)]);
const zone = (...edges: [number, number, number, number]) => planFromGeoJson(area(...edges)).areas;
const places = (features: object[], limits = {}) =>
  generatePlaces(
    engine,
    planFromGeoJson(collection(...features)),
    { settings: changed(defaultSettings(), { timing_km: 30 }) },
    limits,
    {},
  );
const near = (positions, to, km: number) => positions.filter((position) => roughKm(position, to) < km);

test('they stand on land, islands included', async () => {
  const { positions } = await places([area(126, 33.7, 126.6, 34.1)]);
  expect(positions.length).toBeGreaterThan(100);
  for (const position of positions) expect(await engine.coastline.isSea(position)).toBe(false);
  // The Chuja islands lie alone in the middle of the strait.
  expect(near(positions, [126.32, 33.95], 6)).not.toEqual([]);
});

test("they keep to the country of the plan's stations, or else to that with most shore in its targets", async () => {
  const strait = area(128.6, 34.6, 129.4, 35.1);
  const onTsushima = ([lon, lat]) => lon > 129.15 && lat < 34.75;
  const korean = await places([strait]);
  expect([korean.countries, korean.positions.some(onTsushima)]).toEqual([['KR'], false]);
  const japanese = await places([strait, point([129.35, 34.5])]);
  expect([japanese.countries, japanese.positions.length > 0, japanese.positions.every(onTsushima)]).toEqual([
    ['JP'],
    true,
    true,
  ]);
  const anywhere = await places([strait], { countries: [] });
  expect(new Set(anywhere.positions.map(onTsushima)).size).toBe(2);
});

test("a pattern's gain counts towards the range from which they are sought", async () => {
  const plan = planFromGeoJson(area(126.2, 33.7, 126.25, 33.75));
  const settings = changed(defaultSettings(), { power_w: 0.5 });
  const even = { anglesDeg: [0], lossDb: [0] };
  const data = { gainDbi: null, frequencyMhz: null, horizontal: even, vertical: null, lean: null, isTurned: false };
  const filed = { settings: { ...settings, antenna: 'even' }, pattern: patternOf('even', data) };
  const plain = await generatePlaces(engine, plan, { settings }, {}, {});
  expect(plain.positions.length).toBeGreaterThan(10);
  expect(await generatePlaces(engine, plan, filed, {}, {})).toEqual(plain);
});

test('rocks are left out unless asked for', async () => {
  // St Kilda: Hirta has 6.3 km², Soay 1.0 and Boreray 0.8.
  const [kilda, boreray] = [[area(-8.9, 57.7, -8.3, 58)], [-8.49, 57.87]];
  expect(near((await places(kilda, { minIslandKm2: 0 })).positions, boreray, 2)).not.toEqual([]);
  const { positions } = await places(kilda);
  expect([near(positions, boreray, 2), near(positions, [-8.58, 57.81], 3).length > 5]).toEqual([[], true]);
  expect((await places(kilda, { minIslandKm2: 20 })).positions).toEqual([]);
});

test.each([
  ['Jeju, across two tiles', 126.55, 33.38],
  ['Malta', 14.43, 35.88],
  ['Taveuni, across the date line', 179.97, -16.87],
])("an island's area is that of a flood fill of its cells, to 1 %: %s", async (_, lon, lat) => {
  const [side, stepDeg] = [601, 0.0015];
  const latsDeg = Float64Array.from({ length: side }, (_, row) => lat + (300 - row) * stepDeg);
  const isSea = await seaMask(engine.coastline, { westDeg: lon - 300 * stepDeg, stepDeg, columns: side, latsDeg });
  const land = new Set([300 * side + 300]);
  for (const cell of land) for (const step of [1, -1, side, -side]) if (isSea[cell + step] === 0) land.add(cell + step);
  const [perLon, perLat] = kmPerDegAt(lat);
  const km2 = land.size * perLon * perLat * stepDeg ** 2;
  expect(Math.abs((await landKm2At(engine.coastline, [lon, lat])) / km2 - 1)).toBeLessThan(0.01);
});

test('a mainland has no size, and the open sea no land', async () => {
  expect([await landKm2At(engine.coastline, [129.05, 35.2]), await landKm2At(engine.coastline, [-40, 20])]).toEqual([
    Infinity,
    0,
  ]);
});

test('keep-in and keep-out areas hold, even a plot with no shore, and a rejection moves no other candidate', async () => {
  const sea = [area(126.2, 33.5, 126.8, 33.7)];
  const { positions } = await places(sea, {
    keepIn: zone(126.3, 33.3, 126.7, 33.6),
    keepOut: zone(126.4, 33, 126.6, 34),
  });
  expect(new Set(positions.map(([lon]) => Math.floor(10 * lon)))).toEqual(new Set([1263, 1266]));
  expect((await places(sea, { keepIn: zone(126.53, 33.42, 126.531, 33.421) })).positions).toHaveLength(1);
  const all = (await places(sea)).positions;
  const district = await places(sea, { shunned: [{ position: all[0], withinKm: 20 }] });
  expect(district.positions).toEqual(all.filter((position) => roughKm(position, all[0]) > 20));
  expect(near(all, all[0], 20).length).toBeGreaterThan(near(all, all[0], 2).length);
  expect((await places(sea, { shunned: [{ position: all[0] }] })).positions).toEqual(
    all.filter((position) => roughKm(position, all[0]) > 2),
  );
});

test("a new site is like the plan's middle station, not its last, and has no hidden azimuth", () => {
  const vhf = (name: string, height_m: number, more = {}) =>
    point([0, height_m / 100], { name, system: 'vhf', height_m, ...more });
  const stations = [
    vhf('Low', 20),
    vhf('Middle', 90, { azimuth_deg: 200, correction_db: 4, scatter_db: 7 }),
    point([1, 1]),
    vhf('Peak', 700),
  ];
  expect(typicalOf(planFromGeoJson(collection(...stations)))).toMatchObject({
    like: 'Middle',
    settings: { system: 'vhf', height_m: 90, azimuth_deg: null, correction_db: 0, scatter_db: null },
  });
});
