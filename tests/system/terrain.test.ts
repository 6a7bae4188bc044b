import { mkdirSync, readFileSync } from 'node:fs';
import { beforeAll, expect, test } from 'vitest';
import { fileTerrain } from '../../src/earth/terrain/files.ts';
import { openTerrain } from '../../src/earth/terrain/open.ts';
import { UNKNOWN } from '../../src/earth/terrain/terrain.ts';
import { scratch } from '../helpers/command.ts';
import { heightAt, lattice, memoryFile, REQUEST } from '../helpers/terrain.ts';

const { put, path, run } = scratch();
const [WEST, NORTH, SIDE, STEP] = [126.2, 34.55, 132, 1 / 1200];

function sh(command: string): void {
  const { status, stderr } = run('sh', '-c', command);
  expect(status, stderr).toBe(0);
}

/** Hills of up to 700 m with a void, in cells of about 30 m. */
beforeAll(() => {
  const heightM = (x: number, y: number) =>
    Math.hypot(x - 200, y - 90) < 15 ? -9999 : Math.round(400 + 200 * Math.sin(x / 17) * Math.cos(y / 23) + x / 3);
  const rows = Array.from({ length: 300 }, (_, y) => Array.from({ length: 310 }, (_, x) => heightM(x, y)).join(' '));
  put(
    'hills.asc',
    `ncols 310\nnrows 300\nxllcorner 126.2103\nyllcorner 34.4502\ncellsize 0.0003\nNODATA_value -9999\n${rows.join('\n')}`,
  );
  sh('gdal_translate -q -ot Int16 -a_srs EPSG:4326 hills.asc hills.tif');
});

/** Compares every point with GDAL's own bilinear reading of `oracle`. */
async function expectAsGdal(name: string, oracle = name, scale = 1): Promise<void> {
  const [west, north] = [WEST - STEP / 2, NORTH + STEP / 2];
  sh(
    `gdalwarp -q -overwrite -of ENVI -ot Float32 -dstnodata ${UNKNOWN} -t_srs EPSG:4326 -novshift -r bilinear -et 0 -ovr NONE ` +
      `-wo XSCALE=1 -wo YSCALE=1 -te ${west} ${north - SIDE * STEP} ${west + SIDE * STEP} ${north} -ts ${SIDE} ${SIDE} ${oracle} oracle.raw`,
  );
  const expected = new Float32Array(new Uint8Array(readFileSync(path('oracle.raw'))).buffer, 0, SIDE * SIDE);
  const heightsM = await (await openTerrain([path(name)])).heightsOn(lattice(WEST, NORTH, SIDE), REQUEST, {});
  const both = [...expected.keys()].filter((i) => expected[i] !== UNKNOWN && heightsM[i] !== UNKNOWN);
  expect(both.length).toBeGreaterThan(8000);
  expect(expected.filter((value, i) => (value === UNKNOWN) !== (heightsM[i] === UNKNOWN)).length).toBeLessThan(10);
  expect(Math.max(...both.map((i) => Math.abs(heightsM[i] - scale * expected[i])))).toBeLessThan(1);
}

test.each([
  '-co COMPRESS=LZW -co PREDICTOR=2 -co ENDIANNESS=BIG -co BLOCKYSIZE=1',
  '-co COMPRESS=LZW -co BLOCKYSIZE=300 -ot Float32',
  '-co COMPRESS=DEFLATE -co PREDICTOR=3 -ot Float32 -co TILED=YES',
  '-co COMPRESS=ZSTD -co PREDICTOR=3 -ot Float64 -co BIGTIFF=YES',
  '-co COMPRESS=PACKBITS -ot Int32',
  '-co BIGTIFF=YES -co ENDIANNESS=BIG -ot Float64 -co BLOCKYSIZE=7',
  '-co COMPRESS=LERC_ZSTD -co TILED=YES -ot Float32',
  '-co COMPRESS=LERC_DEFLATE',
  '-of COG -co BLOCKSIZE=128',
  '-mo AREA_OR_POINT=Point -outsize 5000 300',
  '-b 1 -b 1 -co COMPRESS=DEFLATE -co PREDICTOR=2',
  '-a_nodata none -mask mask,1 --config GDAL_TIFF_INTERNAL_MASK YES',
  '-co PROFILE=BASELINE -co TFW=YES',
  '-a_ullr 126.2103 34.4502 126.3003 34.5402',
])('a GeoTIFF made with %s reads as in GDAL', async (options) => {
  sh(`rm -f made.*; gdal_translate -q ${options} hills.tif made.tif`);
  await expectAsGdal('made.tif');
});

test.each([
  '-t_srs EPSG:32652',
  '-t_srs EPSG:5174',
  '-t_srs EPSG:4301',
  '-t_srs EPSG:3857',
  '-t_srs EPSG:5179 -co GEOTIFF_KEYS_FLAVOR=ESRI_PE',
  '-t_srs "+proj=lcc +lat_1=33 +lat_2=37 +lat_0=35 +lon_0=127 +x_0=1000 +datum=WGS84 +units=us-ft"',
  '-t_srs "+proj=tmerc +lat_0=38 +lon_0=125 +y_0=500000 +ellps=bessel +towgs84=-115.8,474.99,674.11,1.16,-2.31,-1.63,6.43"',
  '-t_srs "+proj=utm +zone=52 +ellps=GRS80"',
  '-t_srs "+proj=stere +lat_0=90 +lat_ts=70 +lon_0=100 +datum=WGS84"',
  '-t_srs EPSG:32651 -dstalpha -dstnodata None -co INTERLEAVE=BAND',
  '-t_srs EPSG:5186 -ot Float32 -dstnodata nan -co COMPRESS=LERC',
])('a GeoTIFF warped with %s reads as in GDAL', async (options) => {
  sh(`rm -f made.*; gdalwarp -q -r bilinear ${options} hills.tif made.tif`);
  await expectAsGdal('made.tif');
});

test('an ASCII grid on a national grid reads as in GDAL', async () => {
  sh('gdalwarp -q -t_srs EPSG:5174 -tr 30 30 hills.tif grid.tif && gdal_translate -q -of AAIGrid grid.tif grid.asc');
  await expectAsGdal('grid.asc', 'grid.tif');
});

test('heights in the feet of a vertical system become metres', async () => {
  sh('gdal_translate -q -a_srs EPSG:4326+6360 hills.tif feet.tif');
  await expectAsGdal('feet.tif', 'hills.tif', 1200 / 3937);
});

test.each(['', '-alt 25', '-multidirectional', '-z 4', '-combined', '-s 1'])(
  'hill shading %s is refused',
  async (options) => {
    sh(`gdaldem hillshade -q -s 111120 ${options} hills.tif grey.tif`);
    await expect(openTerrain([path('grey.tif')])).rejects.toThrow('grey.tif: this looks like hill shading');
  },
);

test('a colour picture is refused, and left out of a folder with a note', async () => {
  mkdirSync(path('folder'));
  sh('gdal_translate -q -ot Byte -a_nodata none -b 1 -b 1 -b 1 hills.tif folder/z.tif && cp hills.tif folder');
  await expect(openTerrain([path('folder/z.tif')])).rejects.toThrow('this is a picture');
  expect((await openTerrain([path('folder')])).notes).toEqual([
    { code: 'terrain_left_out', values: { name: 'z.tif' } },
  ]);
  await expectAsGdal('folder', 'hills.tif');
});

test('low land stored as bytes is read, with a note', async () => {
  sh('gdal_translate -q -ot Byte -scale 200 700 1 90 -a_nodata 0 hills.tif low.tif');
  await expectAsGdal('low.tif');
  expect((await openTerrain([path('low.tif')])).notes?.[0].code).toBe('terrain_in_bytes');
});

test('only the window or the overview that is needed is read', async () => {
  sh('gdal_translate -q -of COG -co COMPRESS=NONE -co BLOCKSIZE=128 -outsize 2000 2000 hills.tif fine.tif');
  const file = memoryFile('fine.tif', readFileSync(path('fine.tif')));
  const terrain = await fileTerrain([file]);
  expect(await heightAt(terrain, 10, 10)).toBe(UNKNOWN);
  expect(file.bytesRead).toBeLessThan(5000);
  const coarse = await terrain.heightsOn(lattice(WEST, NORTH, SIDE), REQUEST, {});
  expect(file.bytesRead).toBeLessThan(file.size / 30);
  const exact = await (await openTerrain([path('hills.tif')])).heightsOn(lattice(WEST, NORTH, SIDE), REQUEST, {});
  const errorsM = [...exact].flatMap((heightM, i) =>
    heightM > 0 && coarse[i] > 0 ? Math.abs(heightM - coarse[i]) : [],
  );
  expect(errorsM.length).toBeGreaterThan(8000);
  expect(errorsM.reduce((sum, errorM) => sum + errorM) / errorsM.length).toBeLessThan(1);
});
