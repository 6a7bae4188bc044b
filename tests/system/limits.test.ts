import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { withDatabase } from '../../src/formats/geopackage/sqlite.ts';
import { COMMAND, scratch } from '../helpers/command.ts';
import { point } from '../helpers/data.ts';
import { GEOPACKAGE, SHAPEFILES, zipOf } from '../helpers/gis.ts';
import { ais } from '../helpers/nmea.ts';
import { kml } from '../helpers/samples.ts';

const { put, run } = scratch();
const spaces = () => new Uint8Array(101e6).fill(32);
const understated = (zip: Uint8Array) => {
  const bytes = Buffer.from(zip);
  bytes.writeUInt32LE(1000, 22);
  bytes.writeUInt32LE(1000, bytes.lastIndexOf('PK\x01\x02') + 24);
  return bytes;
};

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
  ['big.csv', spaces, 'over 100 MB'],
  ['bomb.kmz', () => zipSync({ 'doc.kml': spaces() }, { level: 1 }), '100 MB'],
  ['liar.kmz', () => understated(zipSync({ 'doc.kml': spaces() }, { level: 1 })), 'damaged'],
  ['bomb.xlsx', () => zipSync({ 'xl/worksheets/sheet1.xml': spaces() }, { level: 1 }), '100 MB'],
  ['deep.geojson', () => `{"type":${'['.repeat(5e6)}`, 'nested more than'],
  ['deep.kml', () => kml('<Folder>'.repeat(2e5) + '</Folder>'.repeat(2e5)), 'nested'],
  ['laughs.kml', () => `<!DOCTYPE kml [<!ENTITY a "aa"><!ENTITY b "&a;&a;">]><kml>&b;</kml>`, 'entit'],
  ['many.csv', () => `lat,lon\n${'1,2\n'.repeat(10_001)}`, '10,000 stations'],
  ['endless.csv', () => strToU8(`lat,lon\n${'1,2\n'.repeat(2e7)}`), '10,000 stations'],
  ['wide.csv', () => strToU8(','.repeat(9e7)), 'fields'],
  ['many.geojson', () => `{"type":"MultiPoint","coordinates":[${'[1,2],'.repeat(1e6)}[1,2]]}`, '10,000 stations'],
  [
    'many.kml',
    () => kml('<Placemark><Point><coordinates>1,2</coordinates></Point></Placemark>'.repeat(5e5)),
    '10,000 stations',
  ],
  ['points.geojson', () => features(450_000, JSON.stringify(point([1, 2], { a: 'b', c: 1.5 }))), '10,000 stations'],
  ['empty.geojson', () => features(1e7, '{}'), '500,000 features'],
  ['lists.geojson', () => features(1e7, '[]'), '6,000,000 lists'],
  ['many.shp', () => shapefile(400_000), '10,000 stations'],
  ['many.gpkg', () => geoPackage(450_000), '10,000 stations'],
  ['many.ais', () => `${ais(1, 1, [4, 50])}\n`.repeat(6e5), '500,000 positions'],
  ['line.nmea', () => '$GPGGA,'.repeat(1e7), "no ship's position"],
  ['bomb.zip', () => zipOf({ 'a.shp': 'x', 'a.dbf': new Uint8Array(101e6) }), '100 MB'],
])('%s is past the limits, and is refused within a 200 MB heap', async (name, content, cause) => {
  const path = put(name, await content());
  const { status, stderr } = run(process.execPath, '--max-old-space-size=200', COMMAND, 'cover', path);
  put(name, '');
  expect([status, stderr.slice(0, 400)]).toEqual([2, expect.stringContaining(cause)]);
});
