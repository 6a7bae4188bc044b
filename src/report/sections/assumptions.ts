import { applies } from '../../plan/form.ts';
import type { Station } from '../../plan/plan.ts';
import { SETTING_KEYS, SETTINGS, type SettingKey } from '../../plan/settings.ts';
import { modelOf } from '../../propagation/models.ts';
import type { ReportJob } from '../job.ts';
import { type Section, table } from '../parts.ts';
import { terrainText } from '../terrain.ts';
import { grouped, listed, valueText } from '../words.ts';

/** Other sections give these. */
const TOLD: ReadonlySet<string> = new Set(
  `system model height_m azimuth_deg enabled frequency_mhz power_w gain_dbi mobile_gain_dbi feeder_loss_db fade_margin_db
   correction_db scatter_db threshold_dbm uplink mobile_power_w station_threshold_dbm`.split(/\s+/),
);
/** A setting with more values than this is given as a range. */
const MOST_VALUES = 12;

function settingRow(stations: readonly Station[], key: SettingKey): string[][] {
  const { unit } = SETTINGS[key];
  const label = key === 'cost' ? 'Cost of a station' : SETTINGS[key].label;
  const having = stations.flatMap(({ name, settings }) => {
    const value = settings[key];
    return value === null || !applies(key, settings) ? [] : { name, value };
  });
  if (TOLD.has(key) || having.every(({ value }) => value === false || (value === 0 && unit === '°'))) return [];
  const groups = grouped(having, ({ value }) => valueText(key, value)).sort((a, b) => a[1].length - b[1].length);
  if (groups.length > MOST_VALUES && typeof having[0].value === 'number') {
    const values = Float64Array.from(having, ({ value }) => Number(value)).sort();
    return [[label, `From ${valueText(key, values[0])} to ${valueText(key, values[values.length - 1])}`]];
  }
  const texts = groups.map(([text, same], i) => {
    if (same.length === stations.length) return text;
    const isRest = i === groups.length - 1 && having.length === stations.length && same.length > 2;
    return `${text} (${isRest ? 'the rest' : listed(same.map(({ name }) => name))})`;
  });
  return [[label, texts.join('; ')]];
}

export function assumptions(job: ReportJob): Section {
  const stations = job.analysis.plan.stations.filter(({ settings }) => settings.enabled);
  const models = grouped(stations, ({ settings }) => settings.model).map(([, same], _, all) => {
    const { label, assumes } = modelOf(same[0].settings);
    return [
      'Propagation',
      `${label}${all.length > 1 ? `, for ${listed(same.map(({ name }) => name))}` : ''}`.replace(/\.?$/, '. ') +
        assumes,
    ];
  });
  const rows = [
    ...models,
    ['Terrain', terrainText(job)],
    ['Shore', 'GSHHG at full resolution. It can be a few hundred metres off, and predates recent reclamation.'],
    ['Interference', 'None. Each station is judged by its own signal against a fixed threshold.'],
    ...SETTING_KEYS.flatMap((key) => settingRow(stations, key)),
  ];
  return { title: 'Assumptions', body: table(['What', 'Taken as'], rows, 'pairs') };
}
