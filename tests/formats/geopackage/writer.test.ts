import { expect, test } from 'vitest';
import { withDatabase } from '../../../src/formats/geopackage/sqlite.ts';
import { planFromGeoJson } from '../../../src/plan/from-geojson.ts';
import { box, collection, feature, point, read } from '../../helpers/data.ts';
import { written } from '../../helpers/gis.ts';

const query = (bytes: Uint8Array, sql: string) =>
  withDatabase(new Uint8Array(bytes), async (db) => db.exec(sql)[0].values);

const plan = planFromGeoJson(
  collection(
    point([-35, 20]),
    point([-35.3, 20]),
    feature('Polygon', [box(-36, 19, -34, 21)]),
    feature('LineString', box(-36, 19, -34, 20)),
  ),
);

test('each kind has a layer, which holds the features and results of the GeoJSON under the same ids', async () => {
  const [bytes, { features }] = [await written('a.gpkg', plan), JSON.parse(String(await written('a.geojson', plan)))];
  const kinds = (await query(bytes, 'SELECT table_name FROM gpkg_contents')).flat();
  expect(kinds.toSorted()).toEqual(['area', 'gap', 'network', 'overlap', 'ring', 'route', 'served', 'station']);
  for (const { id, properties } of features) {
    const columns = Object.keys(properties).map((name) => `"${name}"`);
    expect(await query(bytes, `SELECT ${columns} FROM ${properties.kind} WHERE fid = ${id}`)).toEqual([
      Object.values(properties).map((value) => (typeof value === 'boolean' ? Number(value) : value)),
    ]);
  }
});

test('properties that SQL cannot take as they are read back as they were', async () => {
  const awkward = {
    fid: 'a',
    geom: 1,
    Owner: 'b',
    owner: 'c',
    'x"); DROP TABLE station; --': "'",
    list: [1, { a: 2 }],
  };
  const given = planFromGeoJson(
    collection(point([-35, 20], { ...awkward, mixed: 7, flag: true }), point([-34, 20], { mixed: '7', flag: false })),
  );
  expect((await read('a.gpkg', await written('a.gpkg', given))).plan).toEqual(given);
});

test('results alone say that they are no plan', async () => {
  const { plan: back, notes } = await read('a.gpkg', await written('a.gpkg', plan, { layers: ['served', 'gap'] }));
  expect([back.stations, back.routes, notes]).toEqual([[], [], [expect.stringContaining('only results')]]);
});
