import type { Database } from 'sql.js';
import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { checkpoint, type Work } from '../../base/work.ts';
import { itemsOf } from '../../coverage/features.ts';
import { NOTICE } from '../../plan/plan.ts';
import { collectionHead, KINDS, type Kind, type Properties } from '../../plan/properties.ts';
import type { WriteJob } from '../format.ts';
import { type Column, cellOf, columnsFor, GEOMETRY_COLUMN, ID_COLUMN } from './columns.ts';
import { blobOf, WGS84_ID } from './geometry.ts';
import { JSON_TYPE, type OwnMetadata, SCHEMA, WRITTEN_AT } from './schema.ts';
import { quoted, withDatabase } from './sqlite.ts';

type Row = ReturnType<typeof blobOf> & { readonly id: number; readonly properties: Properties };

/** A database is built whole in memory, where it takes some three times its size. */
const MAX_GEOMETRY_BYTES = 500e6;

/** Only kinds that have features, unless none has: GDAL opens no file without a layer. */
async function layersOf(job: WriteJob): Promise<Map<Kind, Row[]>> {
  const layers = new Map<Kind, Row[]>(KINDS.map((kind) => [kind, []]));
  let geometryBytes = 0;
  for (const { id, properties, geometry } of itemsOf(job, job.layers)) {
    const row = { id, properties, ...blobOf(geometry()) };
    geometryBytes += row.blob.length;
    if (geometryBytes > MAX_GEOMETRY_BYTES)
      throw new InputError(message('geopackage_too_large', { maxBytes: MAX_GEOMETRY_BYTES }));
    layers.get(properties.kind)?.push(row);
    await checkpoint(job.work);
  }
  const filled = [...layers].filter(([, rows]) => rows.length > 0);
  return new Map(filled.length > 0 ? filled : [[job.layers?.[0] ?? KINDS[0], []]]);
}

async function addLayer(db: Database, kind: Kind, rows: Row[], work: Work): Promise<Column[]> {
  const columns = columnsFor(rows.map(({ properties }) => properties));
  const types = [...new Set(rows.map(({ type }) => type))];
  const type = types.length === 1 ? types[0] : 'GEOMETRY';
  const definitions = [
    `${ID_COLUMN} INTEGER PRIMARY KEY AUTOINCREMENT NOT NULL`,
    `${GEOMETRY_COLUMN} ${type}`,
    ...columns.map(({ column, type }) => `${quoted(column)} ${type}`),
  ];
  const extent = [Math.min, Math.max, Math.min, Math.max].map((outermost, side) =>
    rows.length > 0 ? rows.map(({ envelope }) => envelope[side]).reduce((a, b) => outermost(a, b)) : null,
  );
  db.run(`CREATE TABLE ${quoted(kind)} (${definitions.join(', ')})`);
  db.run(`INSERT INTO gpkg_contents VALUES (?1, 'features', ?1, ?2, ?3, ?4, ?5, ?6, ?7, ${WGS84_ID})`, [
    kind,
    NOTICE,
    WRITTEN_AT,
    ...extent,
  ]);
  db.run(`INSERT INTO gpkg_geometry_columns VALUES (?, ?, ?, ${WGS84_ID}, 0, 0)`, [kind, GEOMETRY_COLUMN, type]);
  const insert = db.prepare(`INSERT INTO ${quoted(kind)} VALUES (${definitions.map(() => '?')})`);
  for (const { id, blob, properties } of rows.splice(0)) {
    insert.run([id, blob, ...columns.map((column) => cellOf(properties, column))]);
    await checkpoint(work);
  }
  return columns;
}

/** A layer for each kind of feature, with the ids that GeoJSON gives them. */
export async function* writeGeoPackage(job: WriteJob): AsyncGenerator<Uint8Array> {
  const layers = await layersOf(job);
  yield await withDatabase(undefined, async (db) => {
    db.run(`${SCHEMA} BEGIN`);
    const metadata: OwnMetadata = { offing: collectionHead(job.analysis.plan).offing, columns: {} };
    for (const [kind, rows] of layers) {
      metadata.columns[kind] = (await addLayer(db, kind, rows, job.work))
        .filter(({ column, property, isJson }) => isJson || column !== property)
        .map(({ type: _, ...note }) => note);
    }
    db.run(`INSERT INTO gpkg_metadata VALUES (1, 'dataset', 'urn:ietf:rfc:8259', ?, ?)`, [
      JSON_TYPE,
      JSON.stringify(metadata),
    ]);
    db.run(`INSERT INTO gpkg_metadata_reference VALUES ('geopackage', NULL, NULL, NULL, ?, 1, NULL)`, [WRITTEN_AT]);
    db.run('COMMIT');
    return db.export();
  });
}
