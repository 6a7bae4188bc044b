import { readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { scratch } from '../helpers/command.ts';
import { box, collection, crowd, feature, JINDO, offset, point, read, reference } from '../helpers/data.ts';
import { BEHIND_HILL, hgt, IN_THE_OPEN, SITE, STATION } from '../helpers/hills.ts';

const { put, offing, run, path } = scratch();

function gdal(tool: string, ...args: string[]) {
  const { status, stdout, stderr, error } = run(tool, ...args);
  expect(error, `${tool} is needed: install GDAL`).toBeUndefined();
  expect(status, stderr).toBe(0);
  return stdout;
}

function invalidIn(plan: object, ...flags: string[]) {
  expect(offing('cover', put('in.geojson', plan), '-o', 'out.geojson', ...flags).status).toBe(0);
  const sql = 'SELECT COUNT(*) AS n, SUM(ST_IsValid(geometry) <> 1) AS bad FROM out';
  const text = gdal(
    'ogrinfo',
    '--config',
    'OGR_GEOJSON_MAX_OBJ_SIZE',
    '0',
    '-q',
    '-dialect',
    'sqlite',
    '-sql',
    sql,
    'out.geojson',
  );
  const [count, bad] = text.match(/(?<== )\d+/g).map(Number);
  expect(count).toBeGreaterThan(3);
  return bad;
}

test('GEOS finds every feature valid: reference sites, the date line, twins, sectors and gaps', () => {
  const plan = collection(
    ...reference('sea-areas').map(({ lon, lat, ...settings }) => point([lon, lat], settings)),
    ...[
      [179.9, -16.8],
      [-179.9, -16.8],
      [180, 66],
      [-1.3, 50.68],
      JINDO,
      JINDO,
      offset(JINDO, 10, 1e-6),
      [-60, 83.9],
      [166, -77.8],
    ].map((at) => point(at)),
    point([5, 60], { azimuth_deg: 270, beamwidth_deg: 30 }),
    feature('Polygon', [box(125, 33, 127, 35)]),
    feature('Polygon', [box(179, -18, -179, -16)]),
    feature('LineString', box(178, -17, -178, -16).slice(0, 3)),
  );
  expect(invalidIn(plan)).toBe(0);
});

test.each([0, 1, 2, 3, 4, 38, 95])('and in crowd %i', (seed) => {
  expect(invalidIn(crowd(seed))).toBe(0);
});

test('and with shadows', () => {
  const stations = [SITE, offset(SITE, 20, 6)].map((at) => point(at, STATION));
  expect(invalidIn(collection(...stations), '--terrain', put('N33E126.hgt', hgt(0)))).toBe(0);
});

const plan = collection(
  point(JINDO, { name: 'A&B <Utö>', height_m: 485, extra_chips: 80 }),
  point([126.7, 34.33], { name: '진도', system: 'gsm900', mast_m: 45, extended_cell: true, azimuth_deg: 180 }),
);
const stationsIn = async (name: string) =>
  (await read(name, readFileSync(path(name)))).plan.stations.map((station) => [
    station.name,
    station.position,
    station.settings,
  ]);

beforeAll(() => {
  put('plan.geojson', plan);
  for (const format of ['geojson', 'kml', 'kmz', 'csv']) offing('cover', 'plan.geojson', '-o', `all.${format}`);
});

test.each(['geojson', 'kml', 'kmz', 'csv'])('GDAL opens the %s', (format) => {
  const options = format === 'csv' ? ['-oo', 'X_POSSIBLE_NAMES=lon', '-oo', 'Y_POSSIBLE_NAMES=lat'] : [];
  const text = gdal('ogrinfo', '-al', ...options, `all.${format}`);
  for (const wanted of ['= A&B <Utö>', '= 진도', '126.3228 34.4724']) expect(text).toContain(wanted);
  expect(/POLYGON/.test(text)).toBe(format !== 'csv');
});

test.each([
  ['again.geojson', []],
  ['again.csv', ['-lco', 'GEOMETRY=AS_WKT']],
  ['again.kml', ['-f', 'KML']],
])('a plan that ogr2ogr saved as %s opens with the same stations', async (name, options) => {
  gdal('ogr2ogr', '-overwrite', 'between.gpkg', 'all.geojson');
  gdal('ogr2ogr', ...options, name, 'between.gpkg');
  expect(await stationsIn(name)).toEqual(
    (await stationsIn('plan.geojson')).map(([name, at, settings]) => [
      name,
      at,
      { ...settings, k_factor: expect.closeTo(4 / 3, 12) },
    ]),
  );
});

test('a workbook that GDAL wrote gives the same stations', async () => {
  gdal(
    'ogr2ogr',
    '-oo',
    'AUTODETECT_TYPE=YES',
    'book.xlsx',
    put('sheet.csv', 'Name,Lat,Lon,Height (ft)\n진도,34.4724,126.3228,1000\n'),
  );
  expect(await stationsIn('book.xlsx')).toEqual(await stationsIn('sheet.csv'));
});

const levelAt = (name: string, [lon, lat]: number[]) =>
  Number(gdal('gdallocationinfo', '-valonly', '-wgs84', name, `${lon}`, `${lat}`));

test('GDAL reads (4-1) from the GeoTIFF within 0.1 dB, and no data on land', () => {
  offing('cover', put('one.geojson', point(JINDO)), '-o', 'levels.tif');
  expect(gdal('gdalinfo', 'levels.tif')).toMatch(/EPSG",4326[\s\S]*Float32[\s\S]*NoData Value=-9999/);
  const wantedDbm = -43.37 * Math.log10(30) - 42 + 10 * Math.log10(8) + 12 + 4.5;
  expect(Math.abs(levelAt('levels.tif', offset(JINDO, 200, 30)) - wantedDbm)).toBeLessThan(0.1);
  expect(levelAt('levels.tif', JINDO)).toBe(-9999);
});

test.each(['EPSG:4326', 'EPSG:3857'])('terrain that GDAL wrote in %s casts the same shadow, within 1 dB', (crs) => {
  put('site.geojson', point(SITE, STATION));
  gdal(
    'gdalwarp',
    '-overwrite',
    '-t_srs',
    crs,
    '-r',
    'bilinear',
    '-ot',
    'Float32',
    '-co',
    'COMPRESS=DEFLATE',
    '-co',
    'TILED=YES',
    put('N33E126.hgt', hgt(0)),
    'ground.tif',
  );
  offing('cover', 'site.geojson', '--terrain', 'N33E126.hgt', '-o', 'a.tif');
  offing('cover', 'site.geojson', '--terrain', 'ground.tif', '-o', 'b.tif');
  for (const spot of [BEHIND_HILL, IN_THE_OPEN])
    expect(Math.abs(levelAt('a.tif', spot) - levelAt('b.tif', spot))).toBeLessThan(1);
  expect(levelAt('b.tif', IN_THE_OPEN) - levelAt('b.tif', BEHIND_HILL)).toBeGreaterThan(20);
});
