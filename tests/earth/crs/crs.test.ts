import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../src/base/input-error.ts';
import { crsNamed } from '../../../src/earth/crs/crs.ts';
import { kmBetween } from '../../helpers/data.ts';

/** From `projinfo`: OGC's WKT 1, ESRI's and WKT 2. Britain's grid also comes with a stated shift, and with heights. */
const WKT: Record<number, string[]> = JSON.parse(readFileSync('tests/reference/crs-wkt.json', 'utf8'));

/** From `gdaltransform`, with PROJ 9.1. */
const POINTS = [
  [32652, [126.3228, 34.4724], [254110.976728592, 3817789.73408296]],
  [5179, [126.3228, 34.4724], [891890.860011819, 1609350.41790702]],
  [5186, [126.3228, 34.4724], [137784.950116247, 208773.289215084]],
  [25832, [8.1, 54.2], [441289.313780409, 6006148.13510708]],
  [2154, [-4.5, 48.4], [145709.788949823, 6837422.08261436]],
  [27700, [-5.5, 56.4], [184116.869677158, 728580.925222792]],
  [5174, [126.3228, 34.4724], [137709.84689558, 108466.592279233]],
  [4301, [139.7, 35.3], [139.703213231923, 35.2967196941749]],
  [4301, [126.3228, 34.4724], [126.324773448099, 34.469259754277]],
  [7855, [144.9, -38.3], [316369.613208677, 5758812.29736616]],
  [7844, [144.9, -38.3], [144.9, -38.3]],
  [3857, [6.92, 43.49], [770330.876289453, 5386854.75108617]],
  [2263, [-73.9, 40.6], [1012019.66797751, 157888.431057732]],
  [2048, [18.4, -33.9], [55496.1280796578, 3752731.36532343]],
  [27572, [-1.6, 49.6], [315242.195061484, 2518573.80709037]],
  [23031, [3.2, 56.5], [512403.383685584, 6261961.46267558]],
  [2056, [6.6, 46.5], [2535622.53194389, 1150199.34232001]],
  [3413, [-51.7, 64.2], [-331477.812219844, -2821736.12899768]],
  [27200, [174.8, -41.3], [2660719.74034507, 5988088.91758261]],
];
/** PROJ shifts these by a grid, which we do not carry. */
const BY_GRID = [27572, 27200];

test.each(POINTS)('EPSG:%i at %j agrees with PROJ, however it is named', async (code, lonLat, xy) => {
  const toleranceM = BY_GRID.includes(code) ? 10 : 1;
  for (const text of [`EPSG:${code}`, ...(WKT[code] ?? [])]) {
    const crs = await crsNamed(text);
    expect(1000 * kmBetween(crs.toLonLat(...xy), lonLat), text).toBeLessThan(toleranceM);
    const [x, y] = crs.fromLonLat(...lonLat);
    expect(Math.hypot(x - xy[0], y - xy[1]) * (crs.isGeographic ? 111_000 : 1), text).toBeLessThan(toleranceM);
    expect(crs.warning).toBeUndefined();
  }
});

test.each([
  '5186',
  ' epsg:5186\n',
  'EPSG 5186',
  'urn:ogc:def:crs:EPSG::5186',
  'urn:ogc:def:crs:EPSG:6.6:5186',
  'http://www.opengis.net/def/crs/EPSG/0/5186',
])('%j is a code', async (text) => {
  expect((await crsNamed(text)).name).toBe('Korea 2000 / Central Belt 2010 (EPSG:5186)');
});

test.each([
  ['urn:ogc:def:crs:OGC:1.3:CRS84', true],
  ['EPSG:4979', true],
  ['EPSG:4258', true],
  ['EPSG:4301', false],
  ['EPSG:4121', false],
  ['EPSG:32652', false],
])('%s is as good as WGS 84: %s', async (text, isWgs84) => {
  expect((await crsNamed(text)).isWgs84).toBe(isWgs84);
});

test.each([
  ['EPSG:99999', '"EPSG:99999" is not one that Offing knows'],
  ['EPSG:5513', '"S-JTSK / Krovak (EPSG:5513)" has a projection'],
  ['LOCAL_CS["Quay grid",UNIT["metre",1]]', '"Quay grid" does not say where'],
  [WKT[5174][1].replace('"Transverse_Mercator"', '"Bonne"'), '"Korean 1985 Modified Korea Central Belt" has a'],
  [WKT[4301][1].replace('6377397.155', '1737400'), 'does not say where on Earth'],
  ['nonsense', '"nonsense" is not one'],
])('%s is refused by name', (text, words) => expect(crsNamed(text)).rejects.toThrow(words));

test('an old datum with no known shift is warned of', async () => {
  const { warning } = await crsNamed(WKT[4301][1].replaceAll('Tokyo', 'Atlantis'));
  expect(warning).toEqual({ code: 'datum_unshifted', values: { name: 'GCS Atlantis' } });
});

test('a stated shift of nothing does not hide a known one', async () => {
  const crs = await crsNamed(WKT[4301][1].replace('299.1528128]', '299.1528128],TOWGS84[0,0,0,0,0,0,0]'));
  expect(1000 * kmBetween(crs.toLonLat(139.7032132, 35.2967197), [139.7, 35.3])).toBeLessThan(1);
});

test('a point that the projection cannot hold is NaN', async () => {
  expect((await crsNamed('EPSG:32652')).toLonLat(5e8, 3e9)).toEqual([Number.NaN, Number.NaN]);
});

test('damaged WKT gives a converter or a clear error', () => {
  const damage = fc.tuple(fc.constantFrom(...Object.values(WKT).flat()), fc.nat(600), fc.nat(30), fc.string());
  return fc.assert(
    fc.asyncProperty(damage, async ([wkt, at, length, text]) => {
      const result = await crsNamed(wkt.slice(0, at) + text + wkt.slice(at + length)).catch((error) => error);
      if (!(result instanceof InputError)) expect(result.toLonLat(1, 1)).toHaveLength(2);
    }),
    { seed: 1, numRuns: 300 },
  );
});
