import { readdirSync, readFileSync } from 'node:fs';
import { booleanPointInPolygon } from '@turf/turf';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { levelCurves } from '../../src/coverage/curves.ts';
import { Engine } from '../../src/coverage/engine.ts';
import { viewPath } from '../../src/coverage/path-view.ts';
import { openTerrain } from '../../src/earth/terrain/open.ts';
import { cover } from '../../src/index.ts';
import { formFor } from '../../src/plan/form.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { SETTINGS } from '../../src/plan/settings.ts';
import { MODELS } from '../../src/propagation/models.ts';
import { scratch } from '../helpers/command.ts';
import { offset, ofKind, point } from '../helpers/data.ts';
import { BEHIND_HILL, hgt, IN_THE_OPEN, SITE } from '../helpers/hills.ts';

const { put } = scratch();

/** Heard to 10 km and again from 14 to 20 km, but never behind ground over 100 m high. */
const lossDb = (km: number) => (km < 10 || (km > 14 && km < 20) ? 100 : 200);
const toy = {
  id: 'toy',
  label: 'Toy',
  assumes: '',
  settings: ['n0'],
  horizonBinds: false,
  kFactor: () => 1,
  warnings: () => [],
  overOpenSea: () => lossDb,
  alongRadial(_, points: number, stepKm: number) {
    const [groundM, zone] = [new Float32Array(points), new Uint8Array(points)];
    const lossDbAt = (end: number) => (groundM.subarray(1, end).some((m) => m > 100) ? 200 : lossDb(end * stepKm));
    return { groundM, zone, restart() {}, lossDbAt };
  },
};

describe('a model that is only put on the list', () => {
  beforeAll(() => void MODELS.push(toy));
  afterAll(() => void MODELS.pop());
  const settings = { model: 'toy', mast_m: 30, timing_km: 25 };
  const servedAt = (result, spots) => spots.map((spot) => booleanPointInPolygon(spot, ofKind(result, 'served')[0]));

  test('gets rings, and a served sea with its gap', async () => {
    const result = await cover(point([-30, 30], settings));
    expect(result.features[0].properties).toMatchObject({
      power_limit_km: 20,
      limited_by: 'power',
      sea_km2: expect.toSatisfy((km2) => Math.abs(km2 / (Math.PI * (10 ** 2 + 20 ** 2 - 14 ** 2)) - 1) < 0.001),
    });
    expect(ofKind(result, 'ring').map(({ properties }) => properties.limit)).toEqual(['timing', 'horizon', 'power']);
    const spots = [5, 12, 17, 22].map((km) => offset([-30, 30], 80, km));
    expect(servedAt(result, spots)).toEqual([true, false, true, false]);
  });

  test('keeps the gap in a sector, and ends its range at the gap if timing ends there', async () => {
    const sector = await cover(point([-30, 30], { ...settings, azimuth_deg: 90, front_to_back_db: 60 }));
    const spots = [5, 12, 17].map((km) => offset([-30, 30], 90, km));
    expect(servedAt(sector, [...spots, offset([-30, 30], 270, 5)])).toEqual([true, false, true, false]);
    const { features } = await cover(point([-30, 30], { ...settings, timing_km: 12 }));
    expect(features[0].properties).toMatchObject({ power_limit_km: 20, range_km: 10, limited_by: 'power' });
  });

  test('gets shadows and a path', async () => {
    const terrain = put('N33E126.hgt', hgt(0));
    const [open, hidden] = [offset(SITE, 260, 17), offset(SITE, 0, 17)];
    const result = await cover(point(SITE, settings), { terrain });
    expect(servedAt(result, [open, offset(SITE, 260, 12), hidden])).toEqual([true, false, false]);
    const engine = new Engine(openCoastline(), await openTerrain([terrain]));
    const [{ footprint }] = (await engine.analyse(planFromGeoJson(point(SITE, settings)))).stations;
    expect(await viewPath(engine, footprint.signal, BEHIND_HILL, {})).toMatchObject({
      sight: 'hill',
      failure: 'shadow',
    });
    // 4 W, 19 and 2 dBi, and −94 dBm bear 151.02 dB.
    expect((await viewPath(engine, footprint.signal, IN_THE_OPEN, {})).marginDb).toBeCloseTo(51.02, 2);
    expect(levelCurves(footprint.signal).some(({ model }) => model === 'toy')).toBe(true);
  });

  test("gets the form's fields", () => {
    const keys = formFor([planFromGeoJson(point(SITE, settings)).stations[0].settings]).flatMap((group) => group.keys);
    expect([keys.includes('n0'), keys.includes('delta_n')]).toEqual([true, false]);
    expect(SETTINGS.model.choiceLabels).toMatchObject({ toy: 'Toy' });
  });
});

test("no source names a model but its own folder, the list and the systems' defaults", () => {
  const files = readdirSync('src', { recursive: true, encoding: 'utf8' }).filter((name) => /\.tsx?$/.test(name));
  for (const { id } of MODELS) {
    const naming = files.filter((name) => readFileSync(`src/${name}`, 'utf8').includes(`'${id}'`));
    expect(naming.filter((name) => !name.replaceAll('\\', '/').startsWith('plan/systems/'))).toHaveLength(1);
  }
});
