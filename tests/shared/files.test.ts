import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/base/input-error.ts';
import { cover } from '../../src/index.ts';
import { planToGeoJson } from '../../src/plan/properties.ts';
import { read, WGS84 } from '../helpers/data.ts';
import { shared } from '../helpers/shared.ts';

const open = (path: string) => read(path, readFileSync(shared(path)));
const closeToPct = (wanted: number, pct: number) =>
  expect.toSatisfy((found) => Math.abs(found / wanted - 1) < pct / 100);

test.each([
  ['stations/NAVTEX_Stations.csv', 204, 38.533333, -28.633333, 'Horta'],
  ['stations/kma_marine_buoys_cp949.csv', 51, 37.4554, 131.1144, '울릉도'],
  ['stations/japan_lighthouses.csv', 99, 45.5222, 141.9367, '宗谷岬灯台'],
  ['stations/uk_lighthouses.geojson', 259, 58.4390491, -3.0788798, ''],
  ['stations/opencellid_cell_towers.csv', 999, 52.521711, 13.28527, ''],
  ['stations/wnju-dt.qth', 1, 40.802222, -74.246389, 'WNJU'],
])('%s has %i stations', async (path, count, lat, lon, name) => {
  const { plan, badRows } = await open(path);
  expect([plan.stations.length, badRows]).toEqual([count, []]);
  expect(plan.stations[0]).toMatchObject({
    name: expect.stringContaining(name),
    position: [expect.closeTo(lon, 4), expect.closeTo(lat, 4)],
  });
});

test("a light's height is no ground, in any list", async () => {
  const grounds = async (path: string) =>
    (await open(path)).plan.stations.flatMap(({ name, settings }) =>
      settings.ground_m === null ? [] : [[name, settings.ground_m]],
    );
  // It alone has the tag "ele".
  expect(await grounds('stations/uk_lighthouses.geojson')).toEqual([['The Gantocks', 13]]);
  expect(await grounds('stations/kma_marine_buoys_cp949.csv')).toEqual([]);
});

test("California's one broken cell is named", async () => {
  const { plan, badRows } = await open('stations/california_lighthouses.csv');
  expect([plan.stations.length, plan.stations[0].position]).toEqual([50, [-122.422213, 37.826305]]);
  expect(badRows).toEqual([expect.stringContaining('line 11')]);
});

test.each([
  ['routes/mokpo_yeosu_line.kml', [37], 590.1],
  ['routes/NCA_Bergen_Skudefjorden_In_20250731.rtz', [48], 168.4],
  ['routes/opencpn_route.gpx', [13], 18.6],
  ['routes/JPNGO_STLAW_BASIC_RTZ.rtz', [6], undefined],
  ['routes/ais_suez_3_ships.csv', [216, 116, 186], undefined],
])('%s has routes of %j points', async (path, counts, sphereKm) => {
  const { plan } = await open(path);
  expect([plan.stations, plan.routes.map(({ lines }) => lines.flat().length)]).toEqual([[], counts]);
  const [{ properties }] = (await cover(planToGeoJson(plan))).features;
  // The lengths given are on a sphere, which is up to 0.6 % from WGS 84.
  if (sphereKm) expect(properties.length_km).toEqual(closeToPct(sphereKm, 0.6));
});

test('a KML of points only gives stations', async () => {
  expect((await open('routes/mokpo_yeosu_waypoints.kml')).plan.stations).toHaveLength(37);
});

test.each([
  ['areas/korea_osm_maritime_border.geojson', 187_486],
  ['areas/vhfinfo_NOR_12Nm.json', 56_132],
  ['areas/gfw_eez_prk.json', 121_214],
])('%s encloses %i km², within 0.3 percent', async (path, km2) => {
  const rings = (await open(path)).plan.areas.flatMap(({ polygons }) => polygons.flat());
  const ringKm2 = (ring) => {
    const polygon = WGS84.Polygon(false);
    for (const [lon, lat] of ring) polygon.AddPoint(lat, lon);
    return polygon.Compute(false, true).area / 1e6;
  };
  expect(rings.reduce((sum, ring) => sum + ringKm2(ring), 0)).toEqual(closeToPct(km2, 0.3));
});

test('the invalid area names its cause', async () => {
  await expect(open('areas/vhfinfo_KOR_map.json')).rejects.toThrow(/"features" is .*wanted an array/);
});

describe('the GeoJSON samples', () => {
  const paths = readFileSync(shared('geojson/EXPECTED.tsv'), 'utf8').match(/^\S+\.geojson/gm);
  /** Faults that do not touch a position or a setting, or that are mended with a note. */
  const HARMLESS = /not_ccw|not_cw|unclosed|_bbox_|feature_id_type|feature_no_properties/;

  test('are 74', () => expect(paths).toHaveLength(74));

  test.each(paths)('%s', async (path) => {
    const outcome = await open(`geojson/${path}`).catch((error) => error);
    if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
    const refusal = outcome instanceof Error ? outcome.message : outcome.badRows.join();
    if (path.startsWith('invalid') && !HARMLESS.test(path)) {
      expect(refusal).toMatch(/wanted|convert/);
    } else {
      expect(refusal).toBe('');
      expect((await cover(planToGeoJson(outcome.plan), { layers: ['station'] })).features).toHaveLength(
        outcome.plan.stations.length,
      );
    }
  });
});
