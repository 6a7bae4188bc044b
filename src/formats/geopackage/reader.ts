import { InputError } from '../../base/input-error.ts';
import { message, placed } from '../../base/messages/message.ts';
import { shown } from '../../base/shown.ts';
import type { SourceFeature } from '../../plan/columns/features.ts';
import { takeHeader } from '../../plan/from-geojson.ts';
import { isObject } from '../../plan/geometry.ts';
import { Intake } from '../../plan/intake.ts';
import { namesIn } from '../../plan/plan.ts';
import { isResult } from '../../plan/properties.ts';
import type { Preview, Reader, ReadOptions, ReadResult } from '../format.ts';
import { takeLayer } from '../layer.ts';
import { checkFirstFeatures, FIRST_FEATURES, Tally } from '../size.ts';
import { fromJsonCell } from './columns.ts';
import { geometryOfBlob, typeOfBlob } from './geometry.ts';
import { JSON_TYPE } from './schema.ts';
import { withDatabase } from './sqlite.ts';
import { type Row, Tables } from './tables.ts';

/** Where SQLite's header says how the file is journalled, and the two ways. */
const JOURNAL = { at: 18, plain: 1, writeAhead: 2 };
/** QGIS keeps these for itself. */
const HOUSEKEEPING = /^(layer_styles|qgis_projects)$/;

type Json = Readonly<Record<string, unknown>>;

function ownMetadata(tables: Tables): Json | undefined {
  for (const { mime_type: type, metadata } of tables.rows('gpkg_metadata')) {
    const json = type === JSON_TYPE ? fromJsonCell(String(metadata)) : undefined;
    if (isObject(json) && json.offing) return json;
  }
}

/** An EPSG code comes first, since it tells the datum's shift, which WKT seldom does. */
function crsOf(system: Row | undefined): string[] {
  const code = /^epsg$/i.test(String(system?.organization)) ? `EPSG:${system?.organization_coordsys_id}` : '';
  return [code, system?.definition, system?.definition_12_063]
    .filter((text) => typeof text === 'string')
    .filter((text) => !/^(undefined|LOCAL_CS\["Undefined.*)?$/is.test(text.trim()));
}

function* featuresOf(
  intake: Intake,
  tables: Tables,
  layer: Row,
  notes: unknown,
  tally: Tally,
): Generator<SourceFeature> {
  const table = String(layer.table_name);
  const columns = tables.columns(table);
  const shape = columns.find(({ name }) => name.toLowerCase() === String(layer.column_name).toLowerCase());
  if (!shape) throw new InputError(message('layer_without_geometry', { name: table }));
  const key = columns.find(({ isKey, type }) => isKey && type === 'INTEGER');
  const noted = new Map((Array.isArray(notes) ? notes : []).filter(isObject).map((note) => [note.column, note]));
  const propertiesOf = (row: Row): Json =>
    Object.fromEntries(
      columns.flatMap((column) => {
        const [cell, note] = [row[column.name], noted.get(column.name)];
        if (column === shape || column === key || cell instanceof Uint8Array) return [];
        const isFlag = column.type === 'BOOLEAN' && typeof cell === 'number';
        const value = isFlag ? cell !== 0 : note?.isJson && typeof cell === 'string' ? fromJsonCell(cell) : cell;
        return [[typeof note?.property === 'string' ? note.property : column.name, value]];
      }),
    );
  const features: SourceFeature[] = [];
  let count = 0;
  for (const row of tables.rows(table)) {
    const [properties, blob] = [propertiesOf(row), row[shape.name]];
    const place = `layer ${shown(table)}, feature ${key ? row[key.name] : ++count}`;
    intake.row(place, () => {
      if (!isResult(properties, typeOfBlob(blob)))
        features.push({ geometry: geometryOfBlob(blob, tally), properties, place });
    });
    // Too many points are the file's fault, and no bad row.
    tally.add('points', 0);
    yield* features.splice(0);
  }
}

async function readLayers(intake: Intake, tables: Tables, tally: Tally, options: ReadOptions): Promise<ReadResult> {
  if (!tables.has('gpkg_contents')) throw new InputError(message('not_a_geopackage'));
  const own = ownMetadata(tables);
  takeHeader(intake, own?.offing);
  const systems = new Map(Array.from(tables.rows('gpkg_spatial_ref_sys'), (row) => [row.srs_id, row]));
  const layers = [...tables.rows('gpkg_geometry_columns')].filter((layer) => tables.has(String(layer.table_name)));
  const read = new Set(layers.map((layer) => String(layer.table_name).toLowerCase()));
  const names = Array.from(tables.rows('gpkg_contents'), (row) => String(row.table_name)).filter(
    (name) => !read.has(name.toLowerCase()) && !HOUSEKEEPING.test(name),
  );
  if (names.length > 0 && layers.length === 0) throw new InputError(message('no_feature_layer', { names }));
  if (names.length > 0) intake.note(message('layers_not_read', { names }));
  let preview: Preview | undefined;
  for (const layer of layers) {
    const table = String(layer.table_name);
    const [features, crs] = [[] as SourceFeature[], crsOf(systems.get(layer.srs_id))];
    // The user's word on columns is about the layer that the preview shows.
    const asked = preview ? { ...options, columns: undefined } : options;
    for (const feature of featuresOf(intake, tables, layer, isObject(own?.columns) && own.columns[table], tally))
      if (features.push(feature) === FIRST_FEATURES)
        await checkFirstFeatures(() => takeLayer(new Intake(), features, crs, asked));
    const shownLayer = await takeLayer(intake, features, crs, asked).catch((error) => {
      throw error?.constructor === InputError ? new InputError(placed(`layer ${shown(table)}`, error.said)) : error;
    });
    preview ??= shownLayer;
  }
  if (!own && layers.length > 1)
    intake.note(message('layers_read', { names: layers.map((row) => String(row.table_name)) }));
  const imported = intake.finish();
  const isBare = own && namesIn(imported.plan).length === 0;
  return { ...imported, ...(isBare && { notes: [message('only_results')] }), preview, isPlan: Boolean(own) };
}

export const readGeoPackage: Reader = async ({ bytes }, options) => {
  const [intake, tally, copy] = [new Intake(), new Tally(), new Uint8Array(bytes)];
  if (copy[JOURNAL.at] === JOURNAL.writeAhead) {
    intake.note(message('still_open'));
    copy.fill(JOURNAL.plain, JOURNAL.at, JOURNAL.at + 2);
  }
  return withDatabase(copy, async (db) => readLayers(intake, new Tables(db, tally), tally, options));
};
