import { booleanPointInPolygon } from '@turf/turf';
import { zipSync } from 'fflate';
import { afterAll, describe, expect, test } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { worded } from '../../src/base/messages/message.ts';
import { Engine } from '../../src/coverage/engine.ts';
import { viewPath } from '../../src/coverage/path-view.ts';
import { bestServerAt } from '../../src/coverage/receiver.ts';
import { highGround } from '../../src/earth/ground.ts';
import { terrarium } from '../../src/earth/terrain/terrarium.ts';
import { Edges } from '../../src/geo/edges.ts';
import { cover } from '../../src/index.ts';
import { changeStations } from '../../src/plan/edits.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { scratch } from '../helpers/command.ts';
import { kmBetween, offset, ofKind, point } from '../helpers/data.ts';
import { BEHIND_HILL, HILL, heightAtM, hgt, IN_THE_OPEN, SITE, STATION } from '../helpers/hills.ts';
import { hostTerrain } from '../helpers/servers.ts';
import { hgtOf } from '../helpers/terrain.ts';

const { put, path } = scratch();
const tiles = await hostTerrain(heightAtM);
afterAll(tiles.close);
const station = point(SITE, STATION);

describe.each([
  ['Terrarium tiles', () => tiles.template],
  ['an .hgt file', () => put('N33E126.hgt', hgt(0))],
  ['a zipped .hgt file', () => put('tile.zip', zipSync({ 'N33E126.hgt': hgt(0) }))],
])('with %s', (_, terrain) => {
  test('the mast stands on the ground and a hill casts a shadow', async () => {
    const result = await cover(station, { terrain: terrain() });
    const [served] = ofKind(result, 'served');
    expect(result.features[0].properties).toMatchObject({ antenna_asl_m: expect.closeTo(80, 0), warnings: '' });
    expect([IN_THE_OPEN, BEHIND_HILL].map((spot) => booleanPointInPolygon(spot, served))).toEqual([true, false]);
    expect(result.offing.terrain).toBeDefined();
  });
});

test('with terrain "none" there is no shadow, and it says so', async () => {
  const result = await cover(station, { terrain: 'none' });
  expect(booleanPointInPolygon(BEHIND_HILL, ofKind(result, 'served')[0])).toBe(true);
  expect(result.features[0].properties.warnings).toContain('cast no shadow');
});

test('a sea that reads −1782 m, or no data, gives the same as one at 0 m', async () => {
  const served = async (seaM: number) =>
    ofKind(await cover(station, { terrain: [put('N33E126.hgt', hgt(seaM)), 'none'] }), 'served')[0].geometry;
  const level = await served(0);
  expect(await served(-1782)).toEqual(level);
  expect(await served(-32768)).toEqual(level);
});

test('terrain missing over land is a warning in the export', async () => {
  const { features } = await cover(station, { terrain: put('N10E010.hgt', hgt(0)) });
  expect(features[0].properties.warnings).toContain('Terrain is missing over some land');
});

test.each([
  ['heights.hgt', hgt(0), 'the name does not say where it lies'],
  ['N01E001.hgt', new Uint8Array(1001), 'it has 1001 bytes'],
  ['empty.zip', zipSync({ 'a.txt': new Uint8Array(1) }), 'there is no .hgt, GeoTIFF or ASCII grid in it'],
  ['not.tif', new Uint8Array(100), 'not a readable GeoTIFF'],
])('%s is refused with the cause', async (name, bytes, cause) => {
  await expect(cover(station, { terrain: put(name, bytes) })).rejects.toThrow(`${name}: ${cause}`);
  await expect(cover(station, { terrain: path('absent') })).rejects.toThrow('no such terrain file');
});

describe('the engine', () => {
  const plan = planFromGeoJson(station);
  const start = () => new Engine(openCoastline(), terrarium(tiles.template));

  test.each([404, 403, 500])('warns of a tile that answers %i, and recovers on a retry', async (status) => {
    const engine = start();
    tiles.state.status = status;
    const failed = await engine.analyse(plan).finally(() => Object.assign(tiles.state, { status: 200 }));
    expect(failed.stations[0].warnings.map((warning) => worded(warning)).join()).toContain(`HTTP ${status}`);
    const recovered = await engine.analyse(plan, { retry: true });
    expect(recovered.stations[0].warnings).toEqual([]);
    expect(recovered.network.km2).toBe((await start().analyse(plan)).network.km2);
  });

  test('fetches each tile once, a few at a time', async () => {
    Object.assign(tiles.state, { requests: [], mostOpen: 0, delayMs: 10 });
    await start().analyse(plan);
    expect(new Set(tiles.state.requests).size).toBe(tiles.state.requests.length);
    expect(tiles.state.mostOpen).toBeGreaterThan(1);
    expect(tiles.state.mostOpen).toBeLessThanOrEqual(4);
  });

  test('gives a coarse picture first, and reuses the losses when only power or threshold changes', async () => {
    const engine = start();
    expect((await engine.analyse(plan, { coarse: true })).stations[0].footprint.coarse).toBe(true);
    const sharp = await engine.analyse(plan);
    const stronger = await engine.analyse(changeStations(plan, ['Station 1'], { power_w: 400, threshold_dbm: -120 }), {
      coarse: true,
    });
    expect(engine.survey.sweeps).toBe(2);
    expect(stronger.stations[0].footprint.coarse).toBe(false);
    expect(stronger.network.km2).toBeGreaterThan(sharp.network.km2);
  });

  test.each([{ frequency_mhz: 700 }, { mobile_height_m: 20 }, { time_pct: 10 }, { delta_n: 90 }, { mast_m: 60 }])(
    'works the losses out afresh after %o',
    async (changes) => {
      const [engine, edited] = [start(), changeStations(plan, ['Station 1'], changes)];
      const before = await engine.analyse(plan, { coarse: true });
      const [after, fresh] = [
        await engine.analyse(edited, { coarse: true }),
        await start().analyse(edited, { coarse: true }),
      ];
      const lossDb = ({ stations }) => stations[0].footprint.signal.at(19, 260).lossDb;
      expect(lossDb(after)).toBe(lossDb(fresh));
      expect(lossDb(after)).not.toBe(lossDb(before));
    },
  );

  test("takes a sector's pattern off the level over terrain", async () => {
    const sector = { azimuth_deg: 200, beamwidth_deg: 60, front_to_back_db: 40 };
    const all = await start().analyse(plan, { coarse: true });
    const aimed = await start().analyse(changeStations(plan, ['Station 1'], sector), { coarse: true });
    const [round, off] = [all, aimed].map(({ stations }) => bestServerAt(stations, IN_THE_OPEN));
    // One beamwidth off the azimuth, the parabola gives 12 dB.
    expect(round.levelDbm - off.levelDbm).toBeCloseTo(12, 3);
    const holds = ({ network }, spot) => new Edges(network.shape).hold(1e7 * spot[0], 1e7 * spot[1]);
    const [front, back] = [offset(SITE, 200, 15), offset(SITE, 310, 15)];
    expect([holds(all, front), holds(all, back), holds(aimed, front), holds(aimed, back)]).toEqual([
      true,
      true,
      true,
      false,
    ]);
  });

  test('names the blocking hill, with a budget that adds up to the level on the map', async () => {
    const engine = start();
    const { stations } = await engine.analyse(plan);
    const { blocker, budget } = await viewPath(engine, stations[0].footprint.signal, BEHIND_HILL, {});
    expect(blocker.distanceKm).toBeCloseTo(kmBetween(SITE, HILL), 0);
    const total = budget.findIndex((line) => line.total);
    expect(budget.slice(0, total).reduce((sum, line) => sum + line.value, 0)).toBeCloseTo(budget[total].value, 9);
    const reception = bestServerAt(stations, BEHIND_HILL);
    expect(reception).toMatchObject({ failure: 'shadow', levelDbm: expect.closeTo(budget[total].value, 0) });
    expect((await viewPath(engine, stations[0].footprint.signal, IN_THE_OPEN, {})).blocker).toBeUndefined();
  });

  test('finds the summit nearby', async () => {
    const summit = await highGround(start(), [HILL[0] + 0.01, HILL[1]], 3, {});
    expect(kmBetween(summit.position, HILL)).toBeLessThan(0.1);
  });
});

test("a ripple in the terrain's sea does not carry Longley-Rice further", async () => {
  const mast = point([-30.5, 30.5], { system: 'lte700', model: 'itm', height_m: 30, preamble_format: 3 });
  const seaKm2 = async (heightM) =>
    (await cover(mast, { terrain: put('N30W031.hgt', hgtOf(1201, heightM)) })).features[0].properties.sea_km2;
  expect(await seaKm2((column, row) => (column * column + 7 * row) % 3)).toBe(await seaKm2(() => 0));
});
