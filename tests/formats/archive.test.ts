import { expect, test } from 'vitest';
import { placesIn, read } from '../helpers/data.ts';
import { CHART, caseFile, GEOPACKAGE, readCase, routeKm, SHAPEFILES, zipOf } from '../helpers/gis.ts';
import { SAMPLES } from '../helpers/samples.ts';

const namesIn = ({ plan }) => plan.stations.map(({ name }) => name);

test.each(['zip.rtzp', 'route.zip', 'route.kmz', 'route'])('a zip called %s is read by what it holds', async (name) => {
  const { routes } = (await read(name, caseFile('zip.rtzp'))).plan;
  expect(routes.map(routeKm)).toEqual([expect.closeTo(19.8, 1)]);
});

test.each(['nested.kmz', 'xl-name.kmz', 'links.kmz'])('%s holds stations A and B, by any name', async (name) => {
  expect(namesIn(await readCase(name))).toEqual(['A', 'B']);
  expect(namesIn(await read('a.dat', zipOf({ [name]: caseFile(name) })))).toEqual(['A', 'B']);
});

test('a wrong checksum or a missing end is refused as damage', async () => {
  await expect(readCase('bad-crc.kmz')).rejects.toThrow('damaged');
  await expect(read('a.zip', zipOf({ 'a.kmz': caseFile('bad-crc.kmz'), 'a.csv': SAMPLES['a.csv'] }))).rejects.toThrow(
    'damaged',
  );
  await expect(read('a.kmz', caseFile('links.kmz').subarray(0, -30))).rejects.toThrow('damaged');
});

test.each(Object.keys(SAMPLES))('%s reads the same from a folder in a zip, among other things', async (name) => {
  const others = { 'README.txt': 'Sites, 2024\n1,2', 'logo.png': 'x', [`__MACOSX/d/._${name}`]: 'x' };
  const { plan, notes, badRows } = await read('a.zip', zipOf({ ...others, [`d/${name}`]: SAMPLES[name] }));
  expect([plan, badRows]).toEqual([(await read(name, SAMPLES[name])).plan, []]);
  expect(notes).toContain('a.zip: Did not read "README.txt", "logo.png".');
});

test('several files merge, and one that fails is named as a bad row', async () => {
  const result = await read('a.zip', zipOf({ ...SHAPEFILES, 'broken.gpx': '<gpx><wpt' }));
  expect(result.plan).toMatchObject(CHART);
  expect(result.badRows).toEqual([expect.stringMatching(/^a\.zip: broken\.gpx: .*XML/)]);
});

test('a zipped GeoPackage and a zipped log are read', async () => {
  expect((await read('a.zip', zipOf({ 'a.gpkg': GEOPACKAGE }))).plan).toMatchObject(CHART);
  expect((await read('a.zip', zipOf({ 'day.log': caseFile('nmea.txt') }))).plan.routes).toMatchObject([
    { name: 'day' },
  ]);
});

test.each([
  [{}, 'the zip is empty'],
  [{ 'a.pdf': 'x' }, 'only "a.pdf"'],
  [{ 'N34E126.hgt': 'x' }, '--terrain'],
  [{ 'content.xml': '<a/>' }, 'save it as .xlsx'],
])('a zip of %j is refused with its cause', async (files, cause) => {
  await expect(read('a.zip', zipOf(files))).rejects.toThrow(cause);
});

test('zips within zips are read, but only so deep, and under one limit of size', async () => {
  const nested = (depth: number) => (depth ? zipOf({ 'a.zip': nested(depth - 1) }) : SAMPLES['a.kmz']);
  expect(placesIn(await read('a.zip', nested(2)))).toEqual([['Jindo', 126.3228, 34.4724]]);
  await expect(read('a.zip', nested(5))).rejects.toThrow('deep');
  const padded = zipOf({ 'a.shp': new Uint8Array(6e6) });
  const many = Object.fromEntries(Array.from({ length: 20 }, (_, i) => [`${i}.zip`, padded]));
  await expect(read('a.zip', zipOf(many))).rejects.toThrow('over 100 MB once unpacked');
});

test('a station finds the antenna pattern that is zipped with it', async () => {
  const cut = '0 0\n90 12\n180 25\n270 12';
  const { plan } = await read(
    'a.zip',
    zipOf({
      'sites.csv': 'name,lat,lon,antenna,azimuth_deg\nA,34,126,panel,90',
      'antennas/panel.msi': `GAIN 15 dBi\nHORIZONTAL 4\n${cut}\nVERTICAL 4\n${cut}\n`,
    }),
  );
  expect(plan.stations).toMatchObject([{ pattern: { name: 'panel' }, settings: { gain_dbi: 15 } }]);
});
