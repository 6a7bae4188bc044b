import type { Summary } from '../api/summary.ts';
import { escaped } from '../formats/escape.ts';
import { applies, valueLabel } from '../plan/form.ts';
import { NOTICE, type Plan } from '../plan/plan.ts';
import { SETTING_KEYS, SETTINGS, type SettingKey } from '../plan/settings.ts';
import { SYSTEMS } from '../plan/systems/index.ts';
import { modelOf } from '../propagation/models.ts';
import { terrainSource } from './state/terrain.ts';
import { inWords } from './voice.ts';
import { counted, distance, figure, percent, positionText, seaArea } from './words.ts';

const STYLE = `
  body { font: 10.5pt/1.45 Inter, system-ui, sans-serif; color: #1b2733; background: #fff; margin: 2em auto; padding: 0 1.5em; max-width: 60em; font-variant-numeric: tabular-nums }
  h1 { margin: 0; font-size: 19pt } h2 { margin: 1.6em 0 .4em; font-size: 12.5pt; break-after: avoid }
  img { width: 100%; border: 1px solid #c5ced6 } table { width: 100%; border-collapse: collapse } tr { break-inside: avoid }
  th, td { padding: .25em .8em .25em 0; border-bottom: 1px solid #dfe5ea; text-align: left; vertical-align: top; overflow-wrap: break-word }
  thead th { border-color: #1b2733 } @media print { body { margin: 0; padding: 0 } }`;

/** Every cell is escaped here, so users' text stays text. */
function section(title: string, headings: string[], rows: string[][]): string {
  const row = (tag: string, cells: string[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${escaped(cell)}</${tag}>`).join('')}</tr>`;
  if (rows.length === 0) return '';
  const body = rows.map((cells) => row('td', cells)).join('\n');
  return `<h2>${title}</h2><table><thead>${row('th', headings)}</thead><tbody>${body}</tbody></table>`;
}

function grouped(pairs: [key: string, name: string][]): [string, string[]][] {
  const groups = new Map<string, string[]>();
  for (const [key, name] of pairs) {
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(name);
  }
  return [...groups];
}

const some = (names: string[]): string =>
  names.length > 8 ? `${names.slice(0, 6).join(', ')} and ${names.length - 6} more` : names.join(', ');

function settingRow({ stations }: Plan, key: SettingKey): string[][] {
  const { label } = SETTINGS[key];
  const pairs = stations.flatMap(({ name, settings }): [string, string][] => {
    const value = settings[key];
    return value === null || !applies(key, settings) ? [] : [[valueLabel(key, value), name]];
  });
  const values = grouped(pairs).map(([value, names]) =>
    names.length < stations.length ? `${value} (${some(names)})` : value,
  );
  return values.length > 0 ? [[label, values.join('; ')]] : [];
}

function assumptions(plan: Plan): string[][] {
  const terrain = terrainSource.peek();
  const models = new Set(plan.stations.map(({ settings }) => modelOf(settings)));
  return [
    ['Shore', 'GSHHG at full resolution. It can be a few hundred metres off, and predates recent reclamation.'],
    ['Terrain', terrain ? ('url' in terrain ? terrain.url : terrain.files.map(({ name }) => name).join(', ')) : 'None'],
    ...[...models].map(({ label, assumes }) => [label, assumes]),
    ...SETTING_KEYS.flatMap((key) => settingRow(plan, key)),
  ];
}

/** A page that stands alone: the map, the tables, the assumptions and the warnings. */
export function reportPage(plan: Plan, summary: Summary, pictureUrl: string | undefined): string {
  const warnings = grouped(
    summary.stations.flatMap(({ name, warnings: own }) =>
      own.map((warning): [string, string] => [inWords(warning), name]),
    ),
  );
  const stations = summary.stations.map(({ name, antennaAslM, rangeKm, limitedBy, seaKm2 }, i) => [
    name,
    positionText(plan.stations[i].position),
    SYSTEMS[plan.stations[i].settings.system].label,
    `${figure(antennaAslM)} m`,
    distance(rangeKm),
    limitedBy,
    seaArea(seaKm2),
  ]);
  const areas = summary.areas.map(({ name, seaKm2, coveredPct, gapKm2 }) => [
    name,
    seaArea(seaKm2),
    coveredPct === null ? 'no sea' : percent(coveredPct),
    seaArea(gapKm2),
  ]);
  const routes = summary.routes.map(({ name, lengthKm, coveredKm, longestGapKm }) => [
    name,
    ...[lengthKm, coveredKm, longestGapKm].map(distance),
  ]);
  return [
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>Offing coverage report</title><style>${STYLE}</style><main>`,
    '<h1>Coverage report</h1>',
    `<p>${counted(plan.stations.length, 'station')}: <b>${seaArea(summary.networkKm2)}</b> of sea served, ${seaArea(summary.overlapKm2)} of it twice or more. Made with Offing on ${new Date().toLocaleDateString('en-GB', { dateStyle: 'long' })}.</p>`,
    `<p><b>${NOTICE}</b></p>`,
    pictureUrl ? `<img alt="Map of the coverage" src="${pictureUrl}">` : '',
    section('Stations', ['Name', 'Position', 'System', 'Above sea', 'Range', 'Limited by', 'Sea served'], stations),
    section('Areas', ['Name', 'Sea', 'Covered', 'Gaps'], areas),
    section('Routes', ['Name', 'Length', 'Covered', 'Longest gap'], routes),
    section(
      'Warnings',
      ['Warning', 'Stations'],
      warnings.map(([text, names]) => [text, some(names)]),
    ) || '<h2>Warnings</h2><p>None.</p>',
    section('Assumptions', ['What', 'Taken as'], assumptions(plan)),
    '</main></html>',
  ].join('\n');
}
