import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { isObject } from '../../plan/geometry.ts';
import type { Log } from '../../trial/log.ts';
import { LogTable, type TableOptions } from './table.ts';

const SAMPLED_FEATURES = 200;

/** GeoJSON points, whose properties are read as a table's columns. */
export function readPointsLog(name: string, json: unknown, options: TableOptions): Log {
  if (!isObject(json) || !Array.isArray(json.features)) throw new InputError(message('log_not_points'));
  const rows = json.features.map((feature: unknown) => {
    const { geometry, properties } = isObject(feature) ? feature : { geometry: null, properties: null };
    const at = isObject(geometry) && geometry.type === 'Point' ? geometry.coordinates : undefined;
    const own = isObject(properties) ? properties : {};
    return Array.isArray(at) && (own.kind ?? 'reading') !== 'station' ? { at, own } : undefined;
  });
  const sample = rows.filter(Boolean).slice(0, SAMPLED_FEATURES);
  const keys = [...new Set(sample.flatMap((row) => Object.keys(row?.own ?? {})))];
  const table = new LogTable(name, options, 'feature');
  const text = (value: unknown): string => (typeof value === 'object' || value === undefined ? '' : String(value));
  table.take(['ship lon', 'ship lat', ...keys], 0);
  for (const [i, row] of rows.entries())
    if (row) table.take([row.at[0], row.at[1], ...keys.map((key) => row.own[key])].map(text), i + 1);
  return table.finish();
}
