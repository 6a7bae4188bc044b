import { expect, test } from 'vitest';
import { eirpDbmOf, routesOf, stationsOf, tableCase } from '../../helpers/tables.ts';

const near = (value: number, digits = 4) => expect.closeTo(value, digits);
const A = { name: 'A', lat: 34.4, lon: 126.3, height_m: 120 };

test.each([
  ['ground-asl.csv', [{ height_m: 57 }, { height_m: 94 }], 'Added the mast to the ground'],
  ['ground-suffix.csv', [{ height_m: 140 }], 'Added the mast to the ground'],
  ['korean-antenna.csv', [{ height_m: 310, lat: 34.33 }], 'CP949'],
  [
    'no-system.csv',
    [
      { system: 'vhf', power_w: 50, gain_dbi: 8, feeder_loss_db: 1.5 },
      { system: 'vhf', power_w: 5, gain_dbi: 0, feeder_loss_db: 2 },
    ],
    'from the frequency',
  ],
  ['system-label.csv', [{ system: 'vhf' }, { system: 'lte700' }], ''],
  ['hertz.csv', [{ frequency_mhz: 156.8 }], 'from Hz'],
  ['bare-unit.csv', [{ power_w: 43, gain_dbi: 17 }], /"TxPower" has no unit.* in W.*--columns power_w=TxPower:dBm/],
  ['megawatt.csv', [{ power_w: 4, 'Power (MW)': '8' }], 'did not use column "Power (MW)"'],
  ['units-row.csv', [{ height_m: 91.44, power_w: near(3.98, 2) }], 'line 2'],
  ['foreign-column.csv', [{ name: 'Gull Point', model: 'choi', Model: 'ZX-40' }, {}], 'did not use column "Model"'],
  ['na-cell.csv', [{ height_m: 41 }, { height_m: 200 }], 'height_m 200'],
  ['kind-column.csv', [{ name: 'Heron Light' }], /did not use the columns.*"focal_m"/],
  [
    'feature-props.geojson',
    [{ name: 'Gull Point', height_m: 35, power_w: 25, frequency_mhz: 156.8, azimuth_deg: 120 }],
    'has no unit',
  ],
  ['prefixed-header.csv', [{ name: 'Gull', lat: 38.812, lon: 1.402 }], ''],
  [
    'split-dms.txt',
    [
      { lat: near(48.33667), lon: near(-4.76944) },
      { lat: near(48.03944), lon: near(-4.73056) },
    ],
    'together with',
  ],
  ['three-notations.csv', [{ lat: 41.5, lon: -70.75 }], ''],
  ['datum.geojson', [{ lat: near(47.52), lon: near(-52.63) }], '4269'],
  ['cp1251.csv', [{ name: 'Мыс Чайка', lat: 44.61, lon: 37.81, height_m: 85 }, {}], 'Windows-1251'],
  ['stations-as-track.csv', [{ name: 'Gull Rock' }, {}, {}], '--rows tracks'],
  ['hidden-sheet.xlsx', [A], 'and not'],
  ['merged.xlsx', [A, { height_m: 120 }], ''],
  ['percent.xlsx', [{ time_pct: 10 }], ''],
  ['dms-format.xlsx', [{ lat: 34.4725, lon: 126.3225 }], ''],
  ['no-refs.xlsx', [A], ''],
  ['styled-far-cell.xlsx', [A], ''],
])('%s', async (name, stations, note) => {
  const read = await tableCase(name);
  expect([stationsOf(read), read.badRows, read.plan.routes]).toMatchObject([stations, [], []]);
  expect(read.notes.join('\n')).toMatch(note);
});

test('erp.csv', async () => {
  const [station] = stationsOf(await tableCase('erp.csv'));
  expect([station.gain_dbi, eirpDbmOf(station)]).toEqual([9, near(52.15)]);
});

test.each([
  ['track-order.csv', [['999000001', 33]], 'order of time'],
  [
    'ships-merged.csv',
    [
      ['ALDER', 3.6],
      ['BIRCH', 3.6],
    ],
    '--rows stations',
  ],
  ['track-as-stations.csv', [['Route 1', 4]], '--rows stations'],
  ['short-track.csv', [['999000001', 16.5]], /heard once.*999000002/],
  ['ais-no-fix.csv', [['999000031', 3.7]], 'no position'],
])('%s', async (name, routes, note) => {
  const read = await tableCase(name);
  expect([routesOf(read), read.badRows, read.plan.stations]).toEqual([routes, [], []]);
  expect(read.notes.join('\n')).toMatch(note);
});

test.each([
  ['error-cell.xlsx', /row 2: "height_m".*#N\/A/],
  ['uncached-formula.xlsx', /row 2: "height_m" holds a formula/],
])('%s', async (name, cause) => {
  const read = await tableCase(name);
  expect([stationsOf(read), read.badRows]).toMatchObject([[{ name: 'B' }], [expect.stringMatching(cause)]]);
});
