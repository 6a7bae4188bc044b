import Papa from 'papaparse';
import { stationResults } from '../coverage/features.ts';
import { groundProperties, rememberedGround } from '../plan/ground.ts';
import { NOTICE, PLAN_VERSION } from '../plan/plan.ts';
import { SETTING_KEYS } from '../plan/settings.ts';
import { sourceName } from '../plan/versions.ts';
import type { WriteJob } from './format.ts';

/** A spreadsheet runs text that starts like a formula, unless an apostrophe comes first. */
function guarded(value: unknown): unknown {
  const flat = typeof value === 'object' && value !== null ? JSON.stringify(value) : value;
  return typeof flat === 'string' && /^\s*'*[=+\-@]/.test(flat) ? `'${flat.trimStart()}` : flat;
}

/** The station table. The byte-order mark tells Excel that it is UTF-8. */
export function* writeCsv({ analysis }: WriteJob): Generator<string> {
  const taken = new Set(analysis.stations.flatMap(({ station }) => Object.keys(station.extra)));
  const rows = analysis.stations.map((result) => {
    const { name, position, settings, extra } = result.station;
    const own = {
      name,
      lat: position[1],
      lon: position[0],
      ...settings,
      ...stationResults(result),
      ...groundProperties(rememberedGround(result.station)),
      kind: 'station',
      plan_version: PLAN_VERSION,
      notice: NOTICE,
    };
    const kept = Object.entries(extra).map(([key, value]): [string, unknown] => [
      Object.hasOwn(own, key.toLowerCase()) ? sourceName(key, (name) => taken.has(name)) : key,
      value,
    ]);
    return new Map([...Object.entries(own), ...kept]);
  });
  const fields = [...new Set(['name', 'lat', 'lon', ...SETTING_KEYS, ...rows.flatMap((row) => [...row.keys()])])];
  const table = [fields, ...rows.map((row) => fields.map((field) => row.get(field)))];
  yield `\ufeff${Papa.unparse(table.map((cells) => cells.map(guarded)))}\r\n`;
}
