import { viewOf } from '../../base/bytes.ts';
import { at, InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import type { SourceFeature } from '../../plan/columns/features.ts';
import { Intake } from '../../plan/intake.ts';
import { Names } from '../../plan/plan.ts';
import { KINDS, type Kind, RESULT_NAMES, STYLES } from '../../plan/properties.ts';
import { SETTING_KEYS } from '../../plan/settings.ts';
import type { Reader, ReadOptions, ReadResult, SourceFile } from '../format.ts';
import { takeLayer } from '../layer.ts';
import { extensionOf } from '../parts.ts';
import { checkFirstFeatures, FIRST_FEATURES, Tally } from '../size.ts';
import { decodeText } from '../text.ts';
import { readDbf, type Table } from './dbf.ts';
import { geometryOfShape, shapeRecords } from './shp.ts';

const NAME_LENGTH = 10;

/**
 * A plan that a GIS saved as a shapefile has its names cut to ten letters, and numbered where two are then alike:
 * `power_limit_km` and `power_limited_by` become `power_limi` and `power_li_1`. This gives them back.
 */
function restored({ names, rows }: Table): string[] {
  const kindColumn = names.indexOf('kind');
  if (!rows.some((row) => KINDS.includes(row?.[kindColumn] as Kind))) return names;
  const styles = Object.values(STYLES).flatMap(Object.keys);
  const unused = [...new Set([...SETTING_KEYS, ...RESULT_NAMES, ...styles])].filter((ours) => !names.includes(ours));
  return names.map((name) => {
    const stem = /^(.{8})_\d$/.exec(name)?.[1];
    const index = unused.findIndex((ours) => {
      const cut = ours.slice(0, NAME_LENGTH);
      return cut === name || (stem !== undefined && cut.startsWith(stem) && names.includes(cut));
    });
    return index < 0 ? name : unused.splice(index, 1)[0];
  });
}

const partOf = ({ parts = [] }: SourceFile, extension: string): Uint8Array | undefined =>
  parts.find(({ name }) => extensionOf(name) === extension)?.bytes;

async function readFirst(count: number, file: SourceFile, options: ReadOptions): Promise<ReadResult> {
  const [intake, tally, dbf, prj] = [new Intake(), new Tally(), partOf(file, 'dbf'), partOf(file, 'prj')];
  const geometries: unknown[] = [];
  for (const record of shapeRecords(file.bytes, partOf(file, 'shx'))) {
    if (geometries.length === count) break;
    geometries.push(at(`feature ${geometries.length + 1}`, () => geometryOfShape(record, tally)));
  }
  const table = dbf && (await readDbf(dbf, count, tally, partOf(file, 'cpg'), options.encoding));
  if (!table) intake.note(message('no_dbf'));
  if (table?.note) intake.note(table.note);
  const taken = new Names();
  const names = table ? restored(table).map((name) => taken.claim(name)) : [];
  const features = geometries.flatMap((geometry, i): SourceFeature[] => {
    const row = table ? table.rows[i] : [];
    if (!row) return [];
    const properties = Object.fromEntries(names.map((name, column) => [name, row[column]]));
    return [{ geometry, properties, place: `feature ${i + 1}` }];
  });
  const crs = prj && (await decodeText(prj.subarray(0, 100_000))).text.trim();
  const preview = await takeLayer(intake, features, crs ? [crs] : [], options);
  return { ...intake.finish(), preview };
}

export const readShapefile: Reader = async (file, options) => {
  const [tally, dbf] = [new Tally(), partOf(file, 'dbf')];
  let count = 0;
  for (const _ of shapeRecords(file.bytes, partOf(file, 'shx'))) {
    tally.add('features', 1);
    count++;
  }
  if (dbf && dbf.length >= 8 && viewOf(dbf).getUint32(4, true) !== count)
    throw new InputError(message('dbf_mismatched', { count }));
  if (count > FIRST_FEATURES) await checkFirstFeatures(() => readFirst(FIRST_FEATURES, file, options));
  return readFirst(count, file, options);
};
