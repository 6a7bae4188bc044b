import { expect, test } from 'vitest';
import { ofKind } from '../helpers/data.ts';
import { own, release, unpacked } from './stored.ts';

/** What was stored in format version 2 opens whole. Never loosen these. */

const { put, stored, text, covered, slotIn } = release(2);
const plan = JSON.parse(text('plan.geojson'));
const byName = (features) =>
  Object.fromEntries(features.map(({ geometry, properties }) => [properties.name, { geometry, properties }]));
const opened = (file: string) => covered(file, '--layers', 'station,area,route');

/** As they were typed in. */
const STATIONS = [
  { name: '진도 200', mast_m: 45, ground_m: 300, antenna_asl_m: 345, antenna: 'panel', tilt_deg: -4, cost: 7 },
  { name: '진도 320', azimuth_deg: 320, enabled: false, cost: 0, sea_km2: 0 },
  {
    model: 'itm',
    time_pct: 95,
    climate: 6,
    correction_db: -6.5,
    scatter_db: 8,
    sea_area_a1: true,
    owner: 'Port <A&B>',
  },
  { system: 'lora', uplink: false, vertical_beamwidth_deg: 30, electrical_tilt_deg: 2 },
];

test.each([
  ['a plan', () => stored('plan.geojson')],
  ['a link', () => put('link.geojson', unpacked(text('link.txt').trim().replace('#plan=', '')))],
  ['browser storage', () => put('slot.geojson', slotIn('storage.json').plan)],
  ['a stored baseline', () => put('baseline.geojson', slotIn('storage.json', 'offing.baseline').plan)],
  ['a GeoJSON export', () => stored('export.geojson')],
  ['a GeoPackage', () => stored('export.gpkg')],
  ['KML', () => stored('export.kml')],
])('%s', (_, file) => {
  const result = opened(file());
  expect(ofKind(result, 'station').map(({ properties }) => properties)).toMatchObject(STATIONS);
  expect(own(result)).toHaveLength(6);
  expect(byName(own(result))).toMatchObject(byName(plan.features));
  const { name, author, note, estimated_hills_m, patterns } = plan.offing;
  expect(result.offing).toMatchObject({ name, author, note, estimated_hills_m, patterns });
});

test('a CSV keeps every setting, and says that it lacks the pattern', () => {
  const stations = ofKind(opened(stored('export.csv')), 'station');
  expect(byName(stations)).toMatchObject(byName(ofKind(plan, 'station')));
  expect(stations[0].properties.warnings).toContain('"panel"');
});
