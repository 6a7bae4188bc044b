import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { Engine } from '../../src/coverage/engine.ts';
import { highGround } from '../../src/earth/ground.ts';
import { seaMask } from '../../src/earth/sea-mask.ts';
import { UNKNOWN } from '../../src/earth/terrain/terrain.ts';
import { cover, readPlan } from '../../src/index.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { scratch } from '../helpers/command.ts';
import { ofKind, point } from '../helpers/data.ts';
import { hgt, SITE, STATION } from '../helpers/hills.ts';

const { put, path, offing } = scratch();
const stationOf = (result) => ofKind(result, 'station')[0].properties;
const only = { layers: ['station'] };

describe('on Lake Superior', () => {
  const coastline = openCoastline();
  const over = async (landM: number, lakeM: number, settings) => {
    const heightsOn = async (lattice, { floorM }) =>
      Int16Array.from(await seaMask(coastline, lattice), (isWater) => Math.max(floorM, isWater ? lakeM : landM));
    const engine = new Engine(coastline, { record: { files: ['flat'] }, heightsOn });
    const [result] = (await engine.analyse(planFromGeoJson(point([-87.75, 47.42], settings)))).stations;
    return [result.footprint.signal.heightM, result.served.km2];
  };

  // The areas are version 1's over flat terrain at 0 m, where there is no lake level to get wrong.
  test.each([
    ['lte700', 536.4],
    ['cdma800', 2391],
  ])('a ship of %s floats on the lake, whether the terrain holds its surface or its bed', async (system, km2) => {
    const level = await over(0, 0, { system, mast_m: 30 });
    expect(level[1] / km2).toBeCloseTo(1, 2);
    expect(await over(183, 183, { system, mast_m: 30 })).toEqual(level);
    expect(await over(183, -40, { system, mast_m: 30 })).toEqual(level);
    expect(await over(183, 183, { system, height_m: 213 })).toEqual(level);
  });

  test('with no terrain, a height above the sea gets a warning, and a mast needs none', async () => {
    const codes = async (settings) => stationOf(await cover(point([-87.75, 47.42], settings), only)).warning_codes;
    expect(await codes({ height_m: 213 })).toContain('lake_level_unknown');
    expect(await codes({ mast_m: 30 })).not.toContain('lake_level_unknown');
  });

  test.each([{ mast_m: 30 }, { height_m: 230 }])('of unknown level, %j counts from a stated ground', async (height) => {
    const station = stationOf(await cover(point([-87.75, 47.42], { ...height, ground_m: 200 }), only));
    expect(station).toMatchObject({ antenna_asl_m: 230, sea_km2: expect.closeTo(2391, -1.5) });
    expect(station.warning_codes).toContain('lake_level_unknown');
  });

  test('a guess at its level is not remembered as known', async () => {
    const mast = [-88.1, 47.38];
    const nearMast = (lonDeg: number, latDeg: number) => Math.hypot(lonDeg - mast[0], latDeg - mast[1]) < 0.01;
    const heightsOn = async ({ westDeg, stepDeg, columns, latsDeg }) =>
      Int16Array.from({ length: columns * latsDeg.length }, (_, i) =>
        nearMast(westDeg + stepDeg * (i % columns), latsDeg[Math.floor(i / columns)]) ? 400 : UNKNOWN,
      );
    const engine = new Engine(coastline, { record: { files: ['clip'] }, heightsOn });
    const { plan, stations } = await engine.analyse(planFromGeoJson(point(mast, { mast_m: 30 })));
    expect(stations[0].footprint.signal).toMatchObject({ antennaAslM: 430, heightM: 30 });
    expect(plan.stations[0].ground).toBeUndefined();
  });

  test('a level shore has no high ground to move to', async () => {
    const heightsOn = async ({ columns, latsDeg }) => new Int16Array(columns * latsDeg.length).fill(183);
    const terrain = { record: { files: ['flat'] }, heightsOn };
    expect(await highGround({ coastline, terrain }, [-88.1, 47.38], 3, {})).toBeUndefined();
  });
});

describe('the ground under a mast', () => {
  const terrain = put('N33E126.hgt', hgt(0));
  const mast = (settings = {}) => point(SITE, { ...STATION, timing_km: 10, ...settings });

  test('as stated outranks the terrain, and needs none', async () => {
    expect(stationOf(await cover(mast({ ground_m: 120 }), { ...only, terrain })).antenna_asl_m).toBe(150);
    expect(stationOf(await cover(mast({ ground_m: 120 }), only))).toMatchObject({
      antenna_asl_m: 150,
      warning_codes: 'hills_estimated',
    });
  });

  test.each(['geojson', 'csv', 'kml', 'gpkg'])('is remembered through %s, until the station moves', async (kind) => {
    offing('cover', put('a.geojson', mast()), '--terrain', terrain, '-o', `out.${kind}`);
    const { plan } = await readPlan([{ name: `out.${kind}`, bytes: readFileSync(path(`out.${kind}`)) }]);
    expect(stationOf(await cover(plan, only))).toMatchObject({ antenna_asl_m: 80, terrain_ground_m: 50 });
    plan.features[0].geometry.coordinates[0] += 0.001;
    const moved = stationOf(await cover(plan, only));
    expect([moved.antenna_asl_m, moved.terrain_ground_m]).toEqual([30, undefined]);
    expect(moved.warning_codes).toContain('ground_unknown');
  });
});
