import { expect, test } from 'vitest';
import { readFile } from '../../../src/formats/index.ts';
import { readPlan } from '../../../src/index.ts';
import { inWords, read } from '../../helpers/data.ts';
import { CHART, SHAPEFILES } from '../../helpers/gis.ts';

/** A layer with some of its parts changed, or taken away by null. */
function open(layer: string, changes: Record<string, string | Uint8Array | null> = {}, options = {}) {
  const [file, ...parts] = ['shp', 'shx', 'dbf', 'prj', 'cpg'].flatMap((extension) => {
    const name = `${layer}.${extension}`;
    const content = extension in changes ? changes[extension] : SHAPEFILES[name];
    return content ? [{ name, bytes: Buffer.from(content) }] : [];
  });
  return readFile({ ...file, parts }, options).then(inWords);
}

test.each([{}, { shx: null }])('points, lines and polygons with holes are read and converted: %j', async (changes) => {
  const [sites, ferry, bank] = await Promise.all(['sites', 'ferry', 'bank'].map((layer) => open(layer, changes)));
  expect({ stations: sites.plan.stations, routes: ferry.plan.routes, areas: bank.plan.areas }).toMatchObject(CHART);
  expect(sites.plan.stations.map(({ extra }) => extra)).toEqual([{ built: '2020-05-01' }, {}]);
  expect([ferry.notes, bank.notes]).toEqual([[], [expect.stringMatching(/Converted .*52N/)]]);
});

test('the library gathers loose parts, in any order and case', async () => {
  const files = Object.entries(SHAPEFILES).map(([name, bytes], i) => ({
    name: i % 2 ? name.toUpperCase() : name,
    bytes,
  }));
  const { plan } = await readPlan(files.toReversed());
  expect(plan.features.map(({ properties }) => properties.name)).toEqual(['진도', '완도 타워', 'Ferry', 'Bank']);
});

test.each(['949', 'ANSI 949', 'EUC-KR\r\n', 'UTF-8', 'nonsense', null])('Korean survives a .cpg of %j', async (cpg) => {
  expect((await open('sites', { cpg })).plan.stations).toMatchObject(CHART.stations);
});

test('with no .prj, degrees are taken with a note, and metres refused with advice that works', async () => {
  expect((await open('ferry', { prj: null })).notes.join()).toContain('no coordinate system is stated');
  await expect(open('sites', { prj: null })).rejects.toThrow('--crs EPSG:5179');
  expect((await open('sites', { prj: null }, { crs: 'EPSG:5179' })).plan.stations).toMatchObject(CHART.stations);
});

test("a .prj that is broken, unknown or another file's never gives positions", async () => {
  const prj = Buffer.from(SHAPEFILES['sites.prj']).toString();
  await expect(open('sites', { prj: prj.slice(0, 60) })).rejects.toThrow(/coordinate system/);
  await expect(open('sites', { prj: prj.replace('Transverse_Mercator', 'Peirce') })).rejects.toThrow(/Korea/);
  await expect(open('ferry', { prj })).rejects.toThrow('look like degrees');
  await expect(open('sites', { prj: SHAPEFILES['ferry.prj'] })).rejects.toThrow('not in degrees');
});

test('a missing .dbf is a note, and a part alone says what it needs', async () => {
  expect((await open('ferry', { dbf: null })).notes.join()).toContain('no .dbf file');
  await expect(read('a.dbf', SHAPEFILES['sites.dbf'])).rejects.toThrow('name the .shp file');
});

test('a deleted record is left out', async () => {
  const dbf = Buffer.from(SHAPEFILES['sites.dbf']);
  dbf.write('*', dbf.readUInt16LE(8));
  expect((await open('sites', { dbf })).plan.stations).toMatchObject([CHART.stations[1]]);
});

test.each(['shp', 'shx', 'dbf'])('a .%s that is cut short is refused, not read in part', async (part) => {
  await expect(open('sites', { [part]: SHAPEFILES[`sites.${part}`].subarray(0, -8) })).rejects.toThrow('cut short');
});

test("another layer's .dbf is refused", async () => {
  await expect(open('sites', { dbf: SHAPEFILES['bank.dbf'] })).rejects.toThrow('one row for each');
});

test("attributes are judged as a table's columns are", async () => {
  const dbf = Buffer.from(SHAPEFILES['sites.dbf']);
  dbf.write('MAST_FT\0', dbf.indexOf('height_m'));
  expect((await open('sites', { dbf })).plan.stations[1].settings.mast_m).toBeCloseTo(80 * 0.3048, 6);
});
