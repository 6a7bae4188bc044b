import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { readPlan } from '../../src/index.ts';
import { scratch } from '../helpers/command.ts';
import { box, collection, feature, JINDO, kmBetween, point } from '../helpers/data.ts';

const { put, offing, run, path, folder } = scratch();

function tool(name: string, ...args: string[]) {
  const { status, stdout, stderr, error } = run(name, ...args);
  expect(error, `${name} is needed: install GDAL`).toBeUndefined();
  expect(status, stdout + stderr).toBe(0);
  return stdout + stderr;
}

/** The files of that name, whatever their extensions. */
const open = (stem: string) =>
  readPlan(
    readdirSync(folder)
      .filter((name) => name.startsWith(`${stem}.`))
      .map((name) => ({ name, bytes: readFileSync(path(name)) })),
  );

test.each([
  [32652, JINDO, 1],
  [5179, JINDO, 1],
  [5186, JINDO, 1],
  [25832, [8.7, 53.87], 1],
  [2154, [-4.77, 48.33], 1],
  [27700, [-4.15, 50.3], 10],
  [5174, JINDO, 10],
  [4301, [139.85, 34.9], 10],
])('what GDAL projected to EPSG:%i at %j comes back within %i m', async (code, position, mostM) => {
  put('source.geojson', point(position));
  for (const extension of ['shp', 'gpkg']) {
    tool('ogr2ogr', '-t_srs', `EPSG:${code}`, `${extension}${code}.${extension}`, 'source.geojson');
    const [{ geometry }] = (await open(`${extension}${code}`)).plan.features;
    expect(1000 * kmBetween(geometry.type === 'Point' && geometry.coordinates, position)).toBeLessThan(mostM);
  }
});

const plan = collection(
  point(JINDO, { name: 'A&B <Utö>', height_m: 485, extra_chips: 80, owner: 'Port' }),
  point([126.7, 34.33], { name: '진도', system: 'lte700', mast_m: 45, azimuth_deg: 180, enabled: false }),
  point([126.1, 34.3], { name: 'Third' }),
  feature('Polygon', [box(125, 33, 126.2, 34.2)], { name: 'Bank' }),
  feature('LineString', box(125, 33, 126.2, 34.2).slice(0, 3), { name: 'Ferry', rhumb_legs: '2' }),
);

beforeAll(() => {
  put('plan.geojson', plan);
  for (const name of ['all.gpkg', 'all.kmz']) expect(offing('cover', 'plan.geojson', '-o', name).status).toBe(0);
});

test.each([[[]], [['--layers', 'station']], [['--layers', 'overlap', '--set', 'enabled=false']]])(
  'GDAL validates the GeoPackage, with the flags %j',
  (flags) => {
    expect(offing('cover', 'plan.geojson', '-o', 'checked.gpkg', ...flags).status).toBe(0);
    // Debian's own Python is the one that has GDAL.
    const script = ['-m', 'osgeo_utils.samples.validate_gpkg', '--extra', '--warning-as-error'];
    expect(tool('/usr/bin/python3', ...script, 'checked.gpkg')).toBe('');
  },
);

test('GDAL finds a layer for each kind, with valid shapes', () => {
  const layers = tool('ogrinfo', '-q', 'all.gpkg').match(/(?<=: )\w+/g);
  expect(layers.toSorted()).toEqual(['area', 'gap', 'network', 'overlap', 'ring', 'route', 'served', 'station']);
  const sql = layers.map((layer) => `SELECT MIN(ST_IsValid(geom)) AS ok FROM ${layer}`).join(' UNION ');
  expect(tool('ogrinfo', '-q', '-sql', sql, 'all.gpkg').match(/(?<== )\S+/g)).toEqual(['1']);
});

test.each([
  ['copy.gpkg', []],
  ['grid.gpkg', ['-t_srs', 'EPSG:5179']],
  ['cut.shp', ['-lco', 'ENCODING=UTF-8', 'station']],
])('the plan survives being saved by GDAL as %s', async (name, flags) => {
  tool('ogr2ogr', name, 'all.gpkg', ...flags);
  const own = ({ features }) =>
    features.filter(({ properties }) => !name.endsWith('shp') || properties.kind === 'station');
  const loosely = (value: unknown) =>
    JSON.parse(JSON.stringify(value), (_, one) => (typeof one === 'number' ? Number(one.toFixed(6)) : one));
  expect(loosely(own((await open(name.split('.')[0])).plan))).toEqual(loosely(own((await open('plan')).plan)));
});

test("GDAL finds the KMZ's overlay, where the stations are", () => {
  const text = tool('ogrinfo', '-q', '-spat', ...[...JINDO, 126.33, 34.48].map(String), 'all.kmz', 'Signal level');
  expect(text).toMatch(/icon \(String\) = files\/levels.png\s+POLYGON/);
});

test("the GeoTIFF records the plan's name and the terrain used", () => {
  put('named.geojson', {
    ...collection(point(JINDO, { model: 'p1812', timing_km: 10 })),
    offing: { version: 2, name: '진도 <A&B>' },
  });
  expect(offing('cover', 'named.geojson', '--terrain', 'estimated:80', '-o', 'named.tif').status).toBe(0);
  const items = JSON.parse(tool('gdalinfo', '-json', 'named.tif')).metadata[''];
  expect(JSON.parse(items.offing)).toEqual({
    version: 2,
    name: '진도 <A&B>',
    estimated_hills_m: 80,
    terrain_used: 'estimated hills of 80 m',
  });
});
