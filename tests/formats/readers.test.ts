import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { InputError } from '../../src/base/input-error.ts';
import { box, collection, feature, placesIn, point, read } from '../helpers/data.ts';
import { kml, SAMPLES } from '../helpers/samples.ts';

test.each(Object.keys(SAMPLES).filter((name) => name !== 'a.rtz'))('%s holds Jindo', async (name) => {
  expect(placesIn(await read(name, SAMPLES[name]))).toEqual([['Jindo', 126.3228, 34.4724]]);
});

test("SPLAT!'s mast is in feet, RTZ's legs keep their kind, and content outranks a wrong name", async () => {
  expect((await read('a.qth', SAMPLES['a.qth'])).plan.stations[0].settings.mast_m).toBe(30.48);
  expect((await read('a.xml', SAMPLES['a.rtz'])).plan.routes).toMatchObject([{ name: 'Out', rhumbLegs: [1] }]);
});

test.each([
  [
    'a.gpx',
    '<?xml version="1.0" encoding="ISO-8859-1"?><gpx><rte><name>Tromsø</name><rtept lat="69" lon="18"/><rtept lat="70" lon="19"/></rte></gpx>',
  ],
  [
    'a.kml',
    kml(
      '<Placemark><name>Tromsø</name><gx:Track><gx:coord>18 69 0</gx:coord><gx:coord>19 70 0</gx:coord></gx:Track></Placemark>',
    ).replace('"1.0"', '"1.0" encoding="ISO-8859-1"'),
  ],
])('%s in ISO-8859-1 is one line with its name intact', async (name, text) => {
  const { plan } = await read(name, Buffer.from(text, 'latin1'));
  expect([plan.stations, plan.routes.map((route) => [route.name, route.lines.flat(2)])]).toEqual([
    [],
    [['Tromsø', [18, 69, 19, 70]]],
  ]);
});

test.each([
  ['a.gpx', '<gpx><wpt lat="" lon=""><name>X</name></wpt></gpx>'],
  ['a.kml', kml('<Placemark><name>X</name><Point><coordinates>east,north</coordinates></Point></Placemark>')],
])('a bad position in %s is named, not put at 0,0', async (name, text) => {
  expect(await read(name, text)).toMatchObject({ plan: { stations: [] }, badRows: [expect.stringContaining('"X"')] });
});

describe('GeoJSON', () => {
  const readJson = (json: object) => read('a.geojson', JSON.stringify(json));
  const square = box(0, 0, 1, 1);

  test('a point at [-29, 149] is named, with a swap suggested', async () => {
    const { badRows } = await readJson(collection(point([-29, 149], { name: 'Moree' })));
    expect(badRows).toEqual([expect.stringMatching(/feature 1 \("Moree"\).*swap/)]);
  });

  test.each([
    ['winding', feature('Polygon', [square.toReversed()])],
    ['left open', feature('Polygon', [square.slice(0, -1)])],
    ['crs', { ...feature('Polygon', [square]), crs: { properties: { name: 'urn:ogc:def:crs:OGC:1.3:CRS84' } } }],
  ])('is mended with a note: %s', async (word, json) => {
    const { plan, notes } = await readJson(json);
    expect(plan.areas[0].polygons).toEqual([[square]]);
    expect(notes.join()).toContain(word);
  });

  test('a bow tie becomes two triangles', async () => {
    const { plan, notes } = await readJson(feature('Polygon', [[0, 2, 1, 3, 0].map((i) => square[i])]));
    expect(plan.areas[0].polygons).toHaveLength(2);
    expect(notes.join()).toContain('crosses itself');
  });

  test('an unknown crs and broken JSON are refused with the cause', async () => {
    await expect(readJson({ ...point([1, 2]), crs: { properties: { name: 'EPSG:999999' } } })).rejects.toThrow(
      '999999',
    );
    await expect(read('a.geojson', '{"type":\n"Feature",,}')).rejects.toThrow('a.geojson: line 2: not valid JSON');
  });
});

test.each(Object.keys(SAMPLES))('any bytes as %s give a plan or a clear error', async (name) => {
  const sample = [...SAMPLES[name]];
  const scraps = ['"', ',', '\n', '-', '9999', '1e999', 'null', '[]', '<', '</', '&', '\0', '°', '__proto__'];
  const insert = fc.oneof(
    fc.uint8Array({ maxLength: 4 }),
    fc.constantFrom(...scraps).map((text) => Buffer.from(text)),
  );
  const damaged = fc
    .array(fc.tuple(fc.nat(sample.length), fc.nat(8), insert), { minLength: 1, maxLength: 4 })
    .map((cuts) =>
      Uint8Array.from(cuts.reduce((bytes, [at, count, added]) => bytes.toSpliced(at, count, ...added), sample)),
    );
  const isClear = async (bytes: Uint8Array) => {
    const outcome = await read(name, bytes).catch((error) => error);
    if (outcome instanceof Error) {
      expect(outcome).toBeInstanceOf(InputError);
      expect(outcome.message).toMatch(new RegExp(`^${name}: .{10}`));
    } else {
      for (const { position } of outcome.plan.stations)
        expect(Math.abs(position[0]) <= 180 && Math.abs(position[1]) <= 84).toBe(true);
    }
  };
  await fc.assert(fc.asyncProperty(fc.oneof(fc.uint8Array({ maxLength: 300 }), damaged, damaged), isClear), {
    seed: 5,
    numRuns: 1000,
  });
});
