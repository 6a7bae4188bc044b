import { expect, test } from 'vitest';
import { withDatabase } from '../../../src/formats/geopackage/sqlite.ts';
import { read } from '../../helpers/data.ts';
import { CHART, GEOPACKAGE } from '../../helpers/gis.ts';

/** GDAL's triggers call functions of its own, so they go first. */
const after = (sql: string) =>
  withDatabase(GEOPACKAGE.slice(), async (db) => {
    for (const [name] of db.exec("SELECT name FROM sqlite_master WHERE type = 'trigger'")[0].values)
      db.run(`DROP TRIGGER "${name}"`);
    return read('a.gpkg', db.run(sql).export());
  });

test("each of GDAL's layers is converted from its own system", async () => {
  const { plan, notes, badRows, isPlan } = await read('chart.bin', GEOPACKAGE);
  expect(plan).toMatchObject(CHART);
  expect([badRows, isPlan]).toEqual([[], false]);
  expect(notes.join()).toMatch(/Converted .*Converted .*52N.*Read the layers/);
});

test('a system with no EPSG code is read from its WKT, and an unknown one is refused by name', async () => {
  expect((await after("UPDATE gpkg_spatial_ref_sys SET organization = 'NONE'")).plan).toMatchObject(CHART);
  await expect(
    after("UPDATE gpkg_spatial_ref_sys SET organization_coordsys_id = 99999, definition = '' WHERE srs_id = 5186"),
  ).rejects.toThrow(/layer "sites": .*99999/);
});

test('a code newer than our list is read from the WKT beside it', async () => {
  const { plan } = await after('UPDATE gpkg_spatial_ref_sys SET organization_coordsys_id = 99999 WHERE srs_id = 5186');
  expect(plan).toMatchObject(CHART);
});

test('a damaged geometry is a bad row, and a missing one a note', async () => {
  const { plan, notes, badRows } = await after(
    'UPDATE sites SET geom = substr(geom, 1, 20) WHERE fid = 1; UPDATE ferry SET geom = NULL',
  );
  expect(plan).toMatchObject({ stations: [CHART.stations[1]], routes: [] });
  expect(badRows).toEqual(['a.gpkg: layer "sites", feature 1: its geometry is damaged']);
  expect(notes.join()).toContain('layer "ferry", feature 1');
});

test('a view, which may never end, is named and not run', async () => {
  const { plan, notes } = await after(`DROP TABLE ferry; CREATE VIEW ferry AS
    WITH RECURSIVE n(fid) AS (SELECT 1 UNION ALL SELECT fid + 1 FROM n) SELECT max(fid), NULL AS geom FROM n`);
  expect(plan).toMatchObject({ ...CHART, routes: [] });
  expect(notes.join()).toMatch(/Did not read .*"ferry"/);
});

test('another database, one with no features, and a cut one are refused with the cause', async () => {
  await expect(after('DROP TABLE gpkg_contents')).rejects.toThrow('no GeoPackage');
  await expect(after('DROP TABLE gpkg_geometry_columns')).rejects.toThrow('wanted a layer');
  await expect(read('a.gpkg', GEOPACKAGE.subarray(0, 50_000))).rejects.toThrow('damaged');
});

test('a file that a GIS still has open is read, with a note', async () => {
  const { plan, notes } = await read('a.gpkg', GEOPACKAGE.slice().fill(2, 18, 20));
  expect(plan).toMatchObject(CHART);
  expect(notes.join()).toContain('close it there first');
});

test("attributes are judged as a table's columns are", async () => {
  const { plan } = await after(`ALTER TABLE sites ADD "Tx Power (W)" REAL DEFAULT 12`);
  expect(plan.stations.map(({ settings }) => settings.power_w)).toEqual([12, 12]);
});
