import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { Engine } from '../../src/coverage/engine.ts';
import { collectionOf } from '../../src/coverage/features.ts';
import { bestServerAt } from '../../src/coverage/receiver.ts';
import { cover } from '../../src/index.ts';
import { changeStations, moveStation, remove } from '../../src/plan/edits.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { sitesOf } from '../../src/plan/sites.ts';
import {
  box,
  collection,
  crowd,
  feature,
  JINDO,
  offset,
  ofKind,
  point,
  polygonsIn,
  reference,
  seeded,
} from '../helpers/data.ts';

const seaKm2 = (result, kind: string) => ofKind(result, kind)[0].properties.sea_km2;
const networkOf = (...positions) => cover(collection(...positions.map((position) => point(position))));
const ATLANTIC = [-30, 30];

test.each(reference('sea-areas'))('$name matches the reference: limits to 1 m, sea to 0.5 %', async (row) => {
  const { height_m, power_w, extra_chips } = row;
  const [{ properties }] = (await cover(point([row.lon, row.lat], { height_m, power_w, extra_chips }))).features;
  expect(properties).toMatchObject({
    timing_limit_km: row.want_timing_km,
    horizon_limit_km: row.want_horizon_km,
    power_limit_km: row.want_power_km,
    limited_by: row.want_limited_by,
  });
  expect(Math.abs(properties.sea_km2 - row.want_sea_km2)).toBeLessThanOrEqual(0.005 * row.want_sea_km2);
});

describe('the network', () => {
  test('of three stations serves 8,940 km², within 0.5 %', async () => {
    expect(Math.abs(seaKm2(await networkOf(JINDO, [126.7, 34.33], [126.3, 33.95]), 'network') / 8940 - 1)).toBeLessThan(
      0.005,
    );
  });

  test('across the date line is counted once, 5,511 km² within 0.5 %, and stays within ±180°', async () => {
    const result = await networkOf([179.9, -16.8], [-179.9, -16.8]);
    expect(Math.abs(seaKm2(result, 'network') / 5511 - 1)).toBeLessThan(0.005);
    const rings = result.features
      .filter(({ geometry }) => geometry.type !== 'Point')
      .flatMap(polygonsIn)
      .flat();
    for (const lons of rings.map((ring) => ring.map(([lon]) => lon))) {
      expect(Math.max(...lons.map(Math.abs))).toBeLessThanOrEqual(180);
      expect(Math.max(...lons) - Math.min(...lons)).toBeLessThan(2);
    }
  });

  test.each([0, 1e-6])('of two stations %f km apart equals one of them', async (km) => {
    const result = await networkOf(JINDO, offset(JINDO, 45, km));
    expect(seaKm2(result, 'network')).toBeCloseTo(seaKm2(result, 'served'), 1);
    expect(ofKind(result, 'overlap'), 'a site is no backup for itself').toEqual([]);
  });

  test('overlaps in a lens, and each station alone serves the rest of its disc, within 0.1 %', async () => {
    const engine = new Engine(openCoastline());
    const analysis = await engine.analyse(
      planFromGeoJson(collection(point(ATLANTIC), point(offset(ATLANTIC, 70, 40)))),
    );
    const lensKm2 = 40 ** 2 * ((2 * Math.PI) / 3 - Math.sqrt(3) / 2);
    expect(Math.abs(analysis.overlap.km2 / lensKm2 - 1)).toBeLessThan(0.001);
    const alone = await engine.aloneKm2(analysis);
    expect(alone.map((km2) => Math.abs(km2 / (Math.PI * 40 ** 2 - lensKm2) - 1) < 0.001)).toEqual([true, true]);
  });
});

test('in a crowd, the sea served alone and the sea served twice make up the network', async () => {
  const engine = new Engine(openCoastline());
  for (let seed = 0; seed < 60; seed++) {
    const analysis = await engine.analyse(planFromGeoJson(crowd(seed)));
    const sites = sitesOf(analysis.plan.stations).map((site) =>
      analysis.stations.filter(({ station }) => site.includes(station)),
    );
    const km2 = (await engine.aloneKm2(analysis, {}, sites)).reduce((sum, alone) => sum + alone, analysis.overlap.km2);
    expect(km2, `seed ${seed}`).toBeCloseTo(analysis.network.km2, 1);
  }
});

test('a station far inland is listed with no sea, a warning and no empty geometry', async () => {
  const { features } = await networkOf([-3.7, 40.4]);
  expect(features.map(({ properties }) => properties.kind)).toEqual(['station', 'ring', 'ring', 'ring']);
  expect(features[0].properties).toMatchObject({ sea_km2: 0, warnings: expect.stringContaining('serves no sea') });
});

test('a station near the pole is refused, naming the limit', async () => {
  await expect(networkOf([0, 89.5])).rejects.toThrow('±84°');
});

describe('the features', () => {
  const plan = collection(
    point(JINDO, { owner: 'A&B' }),
    point([126.7, 34.33], { system: 'vhf' }),
    point([126.2, 34.4]),
    feature('Polygon', [box(125, 33.5, 126.5, 34.5)]),
    feature('LineString', box(124, 33.5, 126.5, 34.3).slice(2, 4)),
  );

  test('have unique ids and flat properties of one type each', async () => {
    const { features, offing } = await cover(plan);
    expect(offing).toEqual({ version: 2 });
    expect(new Set(features.map(({ id }) => id)).size).toBe(features.length);
    expect(new Set(features.map(({ properties }) => properties.kind)).size).toBe(8);
    const types = {};
    for (const [key, value] of features.flatMap(({ properties }) => Object.entries(properties))) {
      if (value === null) continue;
      types[key] ??= typeof value;
      expect([key, typeof value]).toEqual([key, types[key]]);
    }
    expect(Object.values(types)).not.toContain('object');
  });

  test('open again as the same plan, and give the same bytes', async () => {
    const text = JSON.stringify(await cover(plan));
    expect(JSON.stringify(await cover(JSON.parse(text)))).toBe(text);
  });

  test('can be chosen by kind', async () => {
    const { features } = await cover(plan, { layers: ['network'] });
    expect(features.map(({ properties }) => properties)).toMatchObject([{ kind: 'network', stations: 3, cost: 3 }]);
    await expect(cover(plan, { layers: ['rings'] })).rejects.toThrow('the layer "rings" is unknown');
  });

  test('report progress, and stop when cancelled', async () => {
    const stop = new AbortController();
    await expect(cover(plan, { signal: stop.signal, onProgress: () => stop.abort() })).rejects.toMatchObject({
      name: 'AbortError',
    });
  });
});

test('an edit recomputes one station, and gives what a fresh start would', async () => {
  const random = seeded(3);
  const somewhere = () => [125.5 + 2.5 * random(), 33.5 + 2 * random()];
  const engine = new Engine(openCoastline());
  let plan = planFromGeoJson(collection(...Array.from({ length: 12 }, () => point(somewhere()))));
  let before = await engine.analyse(plan);
  for (const edit of [
    () => moveStation(plan, 'Station 3', somewhere()),
    () => changeStations(plan, ['Station 7'], { extra_chips: 100 }),
    () => moveStation(remove(plan, ['Station 1']), 'Station 12', [140, 35]),
  ]) {
    plan = edit();
    const after = await engine.analyse(plan);
    expect(after.stations.filter(({ served }) => !before.stations.some((old) => old.served === served))).toHaveLength(
      1,
    );
    const fresh = await new Engine(openCoastline()).analyse(plan);
    expect(JSON.stringify(collectionOf({ analysis: after }))).toBe(JSON.stringify(collectionOf({ analysis: fresh })));
    before = after;
  }
});

test('a spot has its best server, level by (4-1) and margin, or the reason that it is not served', async () => {
  const engine = new Engine(openCoastline());
  const plan = planFromGeoJson(
    collection(point(ATLANTIC), point(offset(ATLANTIC, 90, 50), { timing_km: 99, name: 'Far' })),
  );
  const { stations } = await engine.analyse(plan);
  const near = bestServerAt(stations, offset(ATLANTIC, 90, 20));
  const wantedDbm = -43.37 * Math.log10(20) - 42 + 10 * Math.log10(8) + 12 + 4.5;
  expect(near).toMatchObject({ station: 'Station 1', failure: undefined, bearingDeg: expect.closeTo(90, 3) });
  expect([near.levelDbm, near.marginDb]).toEqual([expect.closeTo(wantedDbm, 2), expect.closeTo(wantedDbm + 94, 2)]);
  expect(bestServerAt(stations, offset(ATLANTIC, 270, 45)).failure).toBe('timing');
  expect(bestServerAt(stations, offset(ATLANTIC, 90, 113)).failure).toBe('power');
  expect(bestServerAt(stations, offset(ATLANTIC, 90, 120)).failure).toBe('horizon');
});

test.each(readdirSync('data/examples').filter((name) => name.endsWith('.geojson')))(
  'the example %s has its stations on land',
  async (name) => {
    const plan = planFromGeoJson(JSON.parse(readFileSync(`data/examples/${name}`, 'utf8')));
    expect(plan.stations.length + plan.areas.length).toBeGreaterThan(0);
    for (const station of plan.stations)
      expect(await openCoastline().isSea(station.position), station.name).toBe(false);
  },
);
