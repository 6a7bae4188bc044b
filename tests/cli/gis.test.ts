import { describe, expect, test } from 'vitest';
import { withDatabase } from '../../src/formats/geopackage/sqlite.ts';
import { COMMAND, scratch } from '../helpers/command.ts';
import { point } from '../helpers/data.ts';
import { caseFile, GEOPACKAGE, SHAPEFILES, zipOf } from '../helpers/gis.ts';
import { ais } from '../helpers/nmea.ts';

const { put, run, offing } = scratch();

test('the parts of a shapefile are found beside it, and may be named too', () => {
  const parts = Object.keys(SHAPEFILES).filter((name) => name.startsWith('sites'));
  for (const name of parts) put(name, SHAPEFILES[name]);
  for (const files of [['sites.shp'], parts.toSorted()]) {
    const { features } = JSON.parse(offing('cover', ...files, '--layers', 'station').stdout);
    expect(features.map(({ properties }) => properties.name)).toEqual(['진도', '완도 타워']);
  }
});

test('a file that holds only a picture exits 2, and says so', () => {
  expect(offing('cover', put('a.kml', caseFile('nothing-read.kml')))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('only a picture'),
  });
});

describe('past the limits, within a 200 MB heap', () => {
  const features = (count: number, feature: string) =>
    `{"features":[${`${feature},`.repeat(count)}${feature}],"type":"FeatureCollection"}`;

  function shapefile(count: number) {
    const [shp, dbf] = [Buffer.from(SHAPEFILES['sites.shp']), Buffer.from(SHAPEFILES['sites.dbf'])];
    const repeated = (file: Buffer, start: number, size: number) =>
      Buffer.concat([file.subarray(0, start), Buffer.alloc(count * size, file.subarray(start, start + size))]);
    const shapeBytes = 8 + 2 * shp.readUInt32BE(104);
    shp.writeUInt32BE((100 + count * shapeBytes) / 2, 24);
    dbf.writeUInt32LE(count, 4);
    put('many.dbf', repeated(dbf, dbf.readUInt16LE(8), dbf.readUInt16LE(10)));
    put('many.prj', SHAPEFILES['sites.prj']);
    return repeated(shp, 100, shapeBytes);
  }

  const geoPackage = (count: number) =>
    withDatabase(GEOPACKAGE.slice(), async (db) =>
      db
        .run(`CREATE TABLE many AS WITH RECURSIVE n(i) AS (SELECT 1 UNION ALL SELECT i + 1 FROM n LIMIT ${count})
          SELECT geom, name || i AS name, height_m FROM n, sites WHERE fid = 1;
          UPDATE gpkg_geometry_columns SET table_name = 'many' WHERE table_name = 'sites'`)
        .export(),
    );

  test.each([
    ['points.geojson', () => features(450_000, JSON.stringify(point([1, 2], { a: 'b', c: 1.5 }))), '10,000 stations'],
    ['empty.geojson', () => features(1e7, '{}'), '500,000 features'],
    ['lists.geojson', () => features(1e7, '[]'), '6,000,000 lists'],
    ['many.shp', () => shapefile(400_000), '10,000 stations'],
    ['many.gpkg', () => geoPackage(450_000), '10,000 stations'],
    ['many.ais', () => `${ais(1, 1, [4, 50])}\n`.repeat(6e5), '500,000 positions'],
    ['line.nmea', () => '$GPGGA,'.repeat(1e7), "no ship's position"],
    ['bomb.zip', () => zipOf({ 'a.shp': 'x', 'a.dbf': new Uint8Array(101e6) }), '100 MB'],
  ])('%s is refused', async (name, content, cause) => {
    const path = put(name, await content());
    const { status, stderr } = run(process.execPath, '--max-old-space-size=200', COMMAND, 'cover', path);
    put(name, '');
    expect([status, stderr.slice(0, 400)]).toEqual([2, expect.stringContaining(cause)]);
  });
});
