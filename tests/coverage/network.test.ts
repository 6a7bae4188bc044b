import { booleanPointInPolygon } from '@turf/turf';
import { describe, expect, test, vi } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { Engine } from '../../src/coverage/engine.ts';
import { levelsOn } from '../../src/coverage/levels.ts';
import { bestServerAt } from '../../src/coverage/receiver.ts';
import { latticeOf, windowAround } from '../../src/earth/lattice.ts';
import { cover } from '../../src/index.ts';
import { changeStations, moveStation } from '../../src/plan/edits.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { scratch } from '../helpers/command.ts';
import { collection, JINDO, offset, ofKind, point, seeded } from '../helpers/data.ts';
import { hgt, SITE, STATION } from '../helpers/hills.ts';

const { put, offing } = scratch();
const coastline = openCoastline();
const OCEAN = [-30, 30];
/** Of two discs of 10 km, 10 km apart. */
const LENS_KM2 = 10 ** 2 * ((2 * Math.PI) / 3 - Math.sqrt(3) / 2);
const analysed = (...features) => new Engine(coastline).analyse(planFromGeoJson(collection(...features)));
const disc = (position, settings = {}) => point(position, { timing_km: 10, ...settings });

describe('the sea served twice', () => {
  test('counts sites of one system, and a mix of systems on a target gets a note', async () => {
    const [ais, lte] = [disc(OCEAN, { system: 'ais' }), disc(offset(OCEAN, 90, 10), { system: 'lte700' })];
    expect((await analysed(ais, lte)).overlap.km2).toBe(0);
    const second = disc(offset(OCEAN, 270, 10), { system: 'ais' });
    expect((await analysed(ais, lte, second)).overlap.km2 / LENS_KM2).toBeCloseTo(1, 2);
    const route = {
      type: 'Feature',
      properties: {},
      geometry: { type: 'LineString', coordinates: [OCEAN, [-29, 30]] },
    };
    const onNote = vi.fn();
    await cover(collection(ais, lte, route), { onNote });
    expect(onNote.mock.calls.join()).toContain('a ship may carry only one');
  });

  test('begins past 30 m', async () => {
    const apart = async (km: number) => (await analysed(disc(OCEAN), disc(offset(OCEAN, 0, km)))).overlap.km2;
    expect(await apart(0.029)).toBe(0);
    expect((await apart(0.031)) / (100 * Math.PI)).toBeCloseTo(1, 2);
  });
});

test('a station that is off is listed, but serves and costs nothing', async () => {
  const features = [disc(OCEAN), disc(offset(OCEAN, 90, 10), { enabled: false })];
  const result = await cover(collection(...features));
  expect(ofKind(result, 'station')[1].properties).toMatchObject({ enabled: false, sea_km2: 0, warnings: '' });
  expect(ofKind(result, 'network')[0].properties).toMatchObject({
    stations: 1,
    cost: 1,
    sea_km2: expect.closeTo(314, 0),
  });
  const { stations } = await analysed(...features);
  expect(bestServerAt(stations, offset(OCEAN, 90, 15))).toMatchObject({ station: 'Station 1', failure: 'timing' });
  const lattice = latticeOf(windowAround(offset(OCEAN, 90, 15), 0.1));
  const wanted = new Uint8Array(lattice.columns * lattice.latsDeg.length).fill(1);
  expect((await levelsOn([stations[1].footprint.signal], lattice, wanted, {})).levelDbm.every(Number.isNaN)).toBe(true);
});

const amongIslands = Array.from({ length: 14 }, (_, i) =>
  point(offset(JINDO, 47 * i, 12 + 2 * i), { system: 'lte700', height_m: 30, timing_km: 30, name: `S${i}` }),
);

test("among islands, the network and the overlap are where one and two stations' own shapes are", async () => {
  const result = await cover(collection(...amongIslands));
  const [served, [network], [overlap]] = ['served', 'network', 'overlap'].map((kind) => ofKind(result, kind));
  const random = seeded(5);
  const found = Array.from({ length: 2500 }, () => {
    const spot = offset(JINDO, 360 * random(), 65 * Math.sqrt(random()));
    const count = (shapes) => shapes.filter((shape) => booleanPointInPolygon(spot, shape)).length;
    return { spot, own: Math.min(2, count(served)), joined: count([network, overlap]) };
  });
  expect(new Set(found.map(({ own }) => own)).size).toBe(3);
  expect(found.filter(({ own, joined }) => own !== joined)).toEqual([]);
});

test("a station's shadows do not depend on the station swept before it", async () => {
  const [first, second] = [JINDO, [126.9, 33.95]].map((at) => point(at, { system: 'vhf', height_m: 60 }));
  const [alone, after] = [await analysed(second), await analysed(first, second)];
  expect(after.stations[1].served.km2).toBe(alone.stations[0].served.km2);
});

describe('a network of 40 with shadows', () => {
  const features = Array.from({ length: 40 }, (_, i) =>
    point(offset(JINDO, 9 * i, 20 + i), { system: 'lte700', height_m: 60, timing_km: 4, name: `S${i}` }),
  );
  const plan = planFromGeoJson(collection(...features));

  test('is swept once, and an edit redoes only its own station and patches', async () => {
    const engine = new Engine(coastline);
    const first = await engine.analyse(plan, { seamed: true });
    const names = plan.stations.map(({ name }) => name);
    const moved = await engine.analyse(moveStation(plan, 'S3', offset(JINDO, 27, 24)), { seamed: true });
    expect(engine.survey.sweeps).toBe(41);
    const [before, after] = [await first.patches({}), await moved.patches({})];
    expect([...after].filter(([square, patch]) => before.get(square) !== patch).length).toBeLessThan(after.size);
    await engine.analyse(changeStations(plan, names, { azimuth_deg: 90, power_w: 3 }));
    expect(engine.survey.sweeps).toBe(41);
    expect((await engine.analyse(plan)).network.km2).toBeCloseTo(first.network.km2, 2);
  });

  test('is the same from one thread and from two, with or without terrain', () => {
    const onJeju = [0, 1, 2, 3, 4].map((i) => point(offset(SITE, 70 * i, 1), { ...STATION, timing_km: 5 }));
    for (const args of [
      [put('a.geojson', collection(...features.slice(0, 12)))],
      [put('b.geojson', collection(...onJeju)), '--terrain', put('N33E126.hgt', hgt(0))],
    ]) {
      const [one, two] = ['1', '2'].map((threads) => offing('cover', ...args, '--threads', threads).stdout);
      expect(one).toContain('"served"');
      expect(two === one).toBe(true);
    }
  });
});
