import { mkdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { gzipSync, strToU8, zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../../src/base/input-error.ts';
import { fileTerrain } from '../../../src/earth/terrain/files.ts';
import { areTerrain } from '../../../src/earth/terrain/names.ts';
import { openTerrain } from '../../../src/earth/terrain/open.ts';
import { UNKNOWN } from '../../../src/earth/terrain/terrain.ts';
import { scratch } from '../../helpers/command.ts';
import { heightAt, hgtOf, lattice, memoryFile, REQUEST } from '../../helpers/terrain.ts';

const { put, path } = scratch();
/** In each fixture, the ground here is 300 m. */
const PINE_HILL = [126.25, 34.45] as const;
const fixture = (name: string) => new Uint8Array(readFileSync(`tests/fixtures/terrain/${name}`));
const open = (files: Record<string, Uint8Array | string>) =>
  fileTerrain(Object.entries(files).map(([name, content]) => memoryFile(name, content)));
const LEVEL = hgtOf(3, () => 300);
const NUM = fixture('folder/ASTGTMV003_N34E126_num.tif');

test.each(['folder', 'scale.tif', 'feet.tif', 'bigendian.tif', 'southup.tif', 'datum.tif'])(
  '%s is read',
  async (name) => {
    expect(await heightAt(await openTerrain([`tests/fixtures/terrain/${name}`]), ...PINE_HILL)).toBe(300);
  },
);

test.each([
  ['N34E126.hgt.gz', gzipSync(LEVEL)],
  ['N34E126.hgt.gz', LEVEL],
  ['dem.tif.gz', gzipSync(fixture('feet.tif'))],
  ['dem.zip', zipSync({ 'a/dem.TIF': fixture('scale.tif'), 'a/dem_num.tif': NUM, '__MACOSX/a/._dem.TIF': LEVEL })],
  ['stored.zip', zipSync({ 'dem.tif': fixture('scale.tif'), 'z.tif': fixture('picture.tif') }, { level: 0 })],
  ['nested.zip', zipSync({ 'N34E126.SRTMGL3.hgt.zip': zipSync({ 'N34E126.hgt': LEVEL }) })],
  ['download', fixture('feet.tif')],
])('%s is read', async (name, bytes) => {
  expect(await heightAt(await open({ [name]: bytes }), ...PINE_HILL)).toBe(300);
});

test('junk in a folder is passed over', async () => {
  mkdirSync(path('tiles/N34E126.hgt'), { recursive: true });
  put('tiles/N34E126.hgt/N34E126.hgt', LEVEL);
  put('tiles/._N34E126.hgt', 'junk');
  put('tiles/roads.zip', zipSync({ 'roads.shp': LEVEL, 'roads.prj': LEVEL }));
  put('tiles/z_slope.tif', fixture('southup.tif'));
  const terrain = await openTerrain([path('tiles')]);
  expect(terrain.record).toEqual({ files: ['N34E126.hgt'] });
  expect(terrain.notes).toEqual([{ code: 'terrain_left_out', values: { name: 'z_slope.tif' } }]);
});

test.each([
  [{ 'picture.tif': fixture('picture.tif'), 'N34E126.hgt': LEVEL }, 'picture.tif: this is a picture'],
  [{ 'a_num.tif': NUM }, 'a_num.tif: by its name'],
  [{ 'cut.zip': zipSync({ 'N34E126.hgt': LEVEL }).slice(0, 60) }, 'cut.zip: not a readable zip'],
  [{ 'cut.tif': fixture('scale.tif').slice(0, 100) }, 'cut.tif: not a readable GeoTIFF (it is cut short)'],
  [{ 'a.tif': fixture('scale.tif'), 'a.tif.aux.xml': '<UnitType>dB</UnitType>' }, 'its values are in "dB"'],
])('case %# is refused by its cause', (files, words) => expect(open(files)).rejects.toThrow(words));

test('packed heights that fail their checksum are refused', async () => {
  const bytes = gzipSync(LEVEL, { level: 0 });
  bytes[20] ^= 1;
  await expect(heightAt(await open({ 'N34E126.hgt.gz': bytes }), ...PINE_HILL)).rejects.toThrow('damaged');
});

describe('blending', () => {
  /** Cells half a degree apart, with a void in the middle and the sea floor at the south. */
  const CELLS = [400, 480, 0, 440, UNKNOWN, 0, -2000, 100, 0];
  const terrain = open({ 'N34E126.hgt': hgtOf(3, (column, row) => CELLS[3 * row + column]) });

  test('a void takes no part', async () => {
    // Weights of 9, 3 and 3 sixteenths; the void's sixteenth is left out.
    expect(await heightAt(await terrain, 126.125, 34.875)).toBe((9 * 400 + 3 * 480 + 3 * 440) / 15);
    expect(await heightAt(await terrain, 126.4, 34.6)).toBe(UNKNOWN);
  });

  test('depths are raised to the floor first', async () => {
    expect(await heightAt(await terrain, 126.25, 34)).toBe(50);
    expect(await heightAt(await terrain, 126.25, 34, { floorM: -30 })).toBe(35);
  });

  test('the later file wins, and the earlier fills its voids', async () => {
    const both = await open({ 'N34E126.hgt': LEVEL, 'N34E126.new.hgt': hgtOf(3, (x, y) => CELLS[3 * y + x]) });
    expect([await heightAt(both, 126, 35), await heightAt(both, 126.5, 34.5)]).toEqual([400, 300]);
  });

  test('a lattice runs on across the date line', async () => {
    const both = await open({ 'S17E179.hgt': hgtOf(3, (x) => 10 + x), 'S17W180.hgt': hgtOf(3, (x) => 12 + x) });
    for (const westDeg of [179, -181]) {
      const heightsM = await both.heightsOn(lattice(westDeg, -16, 6, 0.5), REQUEST, {});
      expect([...heightsM.subarray(0, 6)]).toEqual([10, 11, 12, 13, 14, UNKNOWN]);
    }
  });
});

test.each([
  ['N34E126.hgt', (bytes: Uint8Array) => bytes],
  ['N34E126.zip', (bytes: Uint8Array) => zipSync({ 'N34E126.hgt': bytes }, { level: 1 })],
])('%s is copied exactly, and read once for all who ask and not at all when far', async (name, packed) => {
  const heightM = (column: number, row: number) => (7 * column + 13 * row) % 2000;
  const [near, far] = [memoryFile(name, packed(hgtOf(1201, heightM))), memoryFile('N10E010.hgt', LEVEL)];
  const terrain = await fileTerrain([near, far]);
  near.bytesRead = 0;
  const ask = () => terrain.heightsOn(lattice(126.1, 34.9, 300), REQUEST, {});
  for (const heightsM of await Promise.all([ask(), ask(), ask()]))
    expect(heightsM.every((value, i) => value === heightM(120 + (i % 300), 120 + Math.floor(i / 300)))).toBe(true);
  expect(near.bytesRead).toBeLessThan(near.size + 100);
  expect(far.bytesRead).toBe(0);
});

const HEADER = 'ncols 3\nnrows 2\nxllcorner 126.1\nyllcorner 34.42\ncellsize 0.06\nNODATA_value -1\n';
const GRID = `${HEADER}-1 2 3\n4 5 300\n`;

describe('an ASCII grid', () => {
  test.each([
    ['plain', GRID],
    ['from Windows', `\ufeff${GRID.toUpperCase().replaceAll('\n', '\r\n')}`],
    ['with decimal commas', GRID.replaceAll('.', ',').replace('300', '300,2')],
    ['with rows that are not lines', `${HEADER}-1 2\n3\t4 5\n\n300`],
    [
      'placed by its middles',
      GRID.replace('xllcorner 126.1', 'xllcenter 126.13').replace('yllcorner 34.42', 'yllcenter 34.45'),
    ],
  ])('%s is read, in degrees', async (_, text) => {
    const terrain = await open({ 'a.asc': text });
    expect([await heightAt(terrain, ...PINE_HILL), await heightAt(terrain, 126.13, 34.51)]).toEqual([300, UNKNOWN]);
    expect(terrain.notes?.map(({ code }) => code)).toEqual(['terrain_in_degrees']);
  });

  // PROJ puts 126.3228 E, 34.4724 N at 254,111 E, 3,817,790 N in UTM zone 52.
  const UTM = 'ncols 2\nnrows 1\nxllcenter 254011\nyllcenter 3817790\ncellsize 400\n1000 2000';

  test('in metres needs its .prj, which may be of the older kind', async () => {
    await expect(open({ 'a.asc': UTM, 'b.prj': 'EPSG:32652' })).rejects.toThrow('put its .prj file beside it');
    const prj = 'Projection UTM\nZone 52\nDatum WGS84\nZunits FEET\nUnits METERS\nParameters';
    expect(await heightAt(await open({ 'a.asc': UTM, 'A.PRJ': prj }), 126.3228, 34.4724)).toBe(0.3048 * 1250);
  });

  test('finds the .prj of its own folder', async () => {
    const entries = {
      'a/g.asc': UTM,
      'a/g.prj': 'EPSG:32652',
      'b/g.asc': UTM.replace('1000', '0'),
      'b/g.prj': 'EPSG:32651',
    };
    const zip = zipSync(Object.fromEntries(Object.entries(entries).map(([name, text]) => [name, strToU8(text)])));
    const terrain = await open({ 'two.zip': zip });
    expect([await heightAt(terrain, 126.3228, 34.4724), await heightAt(terrain, 120.3228, 34.4724)]).toEqual([
      1250, 500,
    ]);
  });

  test.each([
    [`${HEADER}1 2 3 4 5`, 'promises 6 heights, and it holds 5'],
    [`${GRID}7`, 'and it holds more'],
    [GRID.replace('300', 'high'), '"high" is not a height'],
    [GRID.replace('nrows 2', 'nrows 2.5'), 'nrows is "2.5"'],
  ])('that is faulty is refused: %#', (text, words) =>
    expect(open({ 'a.asc': text }).then((terrain) => heightAt(terrain, ...PINE_HILL))).rejects.toThrow(words),
  );
});

test('of dropped files, terrain and its sidecars are told from plans and theirs', async () => {
  const files = {
    'dem.asc': true,
    'dem.prj': true,
    'sites.shp': false,
    'sites.prj': false,
    'N34E126.hgt.gz': true,
    'sites.csv': false,
  };
  expect(await areTerrain(Object.keys(files).map((name) => memoryFile(name, '')))).toEqual(Object.values(files));
  const texts = [memoryFile('dem.txt', GRID), memoryFile('dem.prj', ''), memoryFile('sites.txt', 'name lat lon')];
  expect(await areTerrain(texts)).toEqual([true, true, false]);
  const zips = [{ 'dem.tif': fixture('scale.tif'), 'outline.kml': LEVEL }, { 'sites.shp': LEVEL }];
  expect(await areTerrain(zips.map((entries) => memoryFile('a.zip', zipSync(entries))))).toEqual([true, false]);
});

test.each([
  ...['bigendian.tif', 'datum.tif', 'feet.tif', 'southup.tif', 'lerc.tif', 'projected-lzw.tif', 'zstd.tif'].map(
    (name) => [name, fixture(name)],
  ),
  ['a.asc', strToU8(GRID)],
  ['a.zip', zipSync({ 'a.tif': fixture('feet.tif'), 'N34E126.hgt': LEVEL }, { mtime: '2020-01-01' })],
  ['N34E126.hgt.gz', gzipSync(LEVEL, { mtime: 0 })],
])('any damage to %s gives heights or an error that names it', async (name, sound) => {
  expect(await heightAt(await open({ [name]: sound }), ...PINE_HILL)).toBe(300);
  const place = fc.oneof(
    fc.nat(500),
    fc.nat(sound.length),
    fc.nat(150).map((back) => Math.max(0, sound.length - back)),
  );
  const edits = fc.array(fc.tuple(place, fc.nat(255)), { minLength: 1, maxLength: 4 });
  await fc.assert(
    fc.asyncProperty(edits, fc.option(fc.nat(sound.length), { freq: 2 }), async (changes, cut) => {
      const bytes = sound.slice(0, cut && cut % 3 === 0 ? cut : undefined);
      for (const [at, value] of changes) bytes[at] = value;
      const result = await open({ [name]: bytes })
        .then((terrain) => heightAt(terrain, ...PINE_HILL))
        .catch((error) => error);
      if (result instanceof InputError) expect(result.message).toMatch(/\.(tif|asc|zip|hgt)/);
      else expect(result === UNKNOWN || (result >= 0 && result <= 9000), String(result)).toBe(true);
    }),
    { seed: 1, numRuns: Number(process.env.RUNS ?? 150) },
  );
});
