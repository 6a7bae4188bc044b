import { expect, test } from 'vitest';
import { box, collection, feature, JINDO, point, read } from '../helpers/data.ts';
import { readCase } from '../helpers/gis.ts';

test('a sliver is left out with a note, and the rest of its area is read', async () => {
  const { plan, notes, badRows } = await readCase('sliver.geojson');
  expect([plan.areas[0].polygons.length, notes, badRows]).toEqual([
    1,
    [expect.stringContaining('encloses nothing')],
    [],
  ]);
});

test.each([
  ['Point', [], 0],
  ['MultiPoint', [], 0],
  ['LineString', [], 0],
  ['Polygon', [], 0],
  ['MultiPolygon', [[]], 0],
  ['MultiLineString', [[], box(0, 0, 1, 1), [[5, 5]]], 1],
  ['Polygon', [box(0, 0, 1, 1), []], 1],
  ['MultiPolygon', [[], [box(0, 0, 1, 1)]], 1],
])('an empty part of a %s is left out with a note: %j', async (type, coordinates, count) => {
  const json = collection(point(JINDO), feature(type, coordinates));
  const { plan, notes, badRows } = await read('a.geojson', JSON.stringify(json));
  expect([plan.stations.length, plan.routes.length + plan.areas.length, badRows]).toEqual([1, count, []]);
  expect(notes.join()).toContain('Left out');
});

test("Python's NaN is a blank property, but no position, and stays as it is in a text", async () => {
  const text = JSON.stringify(point(JINDO, { name: '{"a": NaN}', mast_m: 7 }));
  expect((await read('a.geojson', text.replace(':7', ': NaN'))).plan.stations).toMatchObject([
    { name: '{"a": NaN}', settings: { mast_m: null } },
  ]);
  await expect(read('a.geojson', text.replace('126.3228', 'NaN'))).rejects.toThrow('not valid JSON');
});
