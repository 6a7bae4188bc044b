import { mkdirSync, writeFileSync } from 'node:fs';
import { booleanPointInPolygon, coordAll, distance } from '@turf/turf';
import { describe, expect, test } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { Engine } from '../../src/coverage/engine.ts';
import { viewPath } from '../../src/coverage/path-view.ts';
import { hillsOn } from '../../src/earth/hills.ts';
import { cover } from '../../src/index.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { scratch } from '../helpers/command.ts';
import { ofKind, point } from '../helpers/data.ts';
import { hgt, SITE, STATION } from '../helpers/hills.ts';

const { put, path, offing } = scratch();
/** On Jeju's north shore. The island is 30 km across. */
const JEJU = point([126.52, 33.515], { system: 'lte700', height_m: 200, timing_km: 45 });
const [NORTH, SOUTH] = [
  [126.52, 33.8],
  [126.52, 33.2],
];
const serves = (result, spot) => booleanPointInPolygon(spot, ofKind(result, 'served')[0]);
const stationOf = (result) => ofKind(result, 'station')[0].properties;

test('hills rise evenly from the shore to their height', () => {
  const columns = 40;
  const isSea = Uint8Array.from({ length: 9 * columns }, (_, i) => Number(i % columns < 5));
  const row = hillsOn(isSea, columns, [0.1, 0.1], 200).subarray(4 * columns);
  // 0.12 m a metre, from a shore half a cell short of column 5.
  expect([5, 6, 15, 21, 22].map((column) => Math.round(row[column]))).toEqual([6, 18, 126, 198, 200]);
});

describe('with no terrain', () => {
  test('an island shadows the sea behind it, and every layer says that this is an estimate', async () => {
    const result = await cover(JEJU);
    expect([serves(result, NORTH), serves(result, SOUTH)]).toEqual([true, false]);
    expect(stationOf(result)).toMatchObject({ antenna_asl_m: 200, warning_codes: 'hills_estimated' });
    for (const kind of ['station', 'served', 'network'])
      expect(ofKind(result, kind)[0].properties.terrain_used).toBe('estimated hills of 200 m');
  });

  test('estimated hills never carry a signal past its range over open sea', async () => {
    const result = await cover(point([126.12, 34.4], { system: 'lte700', height_m: 120, preamble_format: 3 }));
    const furthestKm = Math.max(...coordAll(ofKind(result, 'served')[0]).map((at) => distance([126.12, 34.4], at)));
    expect(furthestKm / stationOf(result).power_limit_km).toBeCloseTo(1, 2);
  });

  test('"none" leaves it open sea, and the plan remembers that until told otherwise', async () => {
    const result = await cover(JEJU, { terrain: 'none' });
    expect(serves(result, SOUTH)).toBe(true);
    expect(stationOf(result).terrain_used).toBe('none');
    expect(serves(await cover(result), SOUTH)).toBe(true);
    expect(serves(await cover(result, { terrain: 'estimated' }), SOUTH)).toBe(false);
  });

  test('mountains never lift, bury or wall in a low mast that stands inland', async () => {
    const inland = point([126.52, 33.48], { system: 'lte700', mast_m: 20, timing_km: 15 });
    const result = await cover(inland, { terrain: 'estimated:2000' });
    expect(stationOf(result).antenna_asl_m).toBe(20);
    expect(serves(result, [126.52, 33.56])).toBe(true);
    expect(result.offing.estimated_hills_m).toBe(2000);
  });

  test("a path's profile marks the hills as estimated", async () => {
    const engine = new Engine(openCoastline());
    const [{ footprint }] = (await engine.analyse(planFromGeoJson(JEJU))).stations;
    const { blocker, failure } = await viewPath(engine, footprint.signal, SOUTH, {});
    expect([failure, blocker.isEstimated, Math.round(blocker.groundM - blocker.seaM)]).toEqual(['shadow', true, 200]);
  });

  test("the paper's model is untouched", async () => {
    const paper = point([126.52, 33.515]);
    expect((await cover(paper)).features).toEqual((await cover(paper, { terrain: 'none' })).features);
  });
});

test.each([
  ['estimated:tall', 'the height of estimated hills'],
  ['estimated:-5', 'the height of estimated hills'],
  [['none', 'estimated'], 'both "none" and "estimated"'],
])('the terrain %s is refused', (terrain, cause) => expect(cover(JEJU, { terrain })).rejects.toThrow(cause));

test('a folder called "none" outranks the word', () => {
  mkdirSync(path('none'));
  writeFileSync(path('none/N33E126.hgt'), hgt(0));
  const { stdout } = offing('cover', put('a.geojson', point(SITE, STATION)), '--terrain', 'none');
  expect(stationOf(JSON.parse(stdout))).toMatchObject({ antenna_asl_m: 80, terrain_used: 'real (N33E126.hgt)' });
});
