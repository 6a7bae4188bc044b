import { expect, test } from 'vitest';
import { collection, point, read } from '../../helpers/data.ts';

/** The longitudes of each route, or the count of stations. */
async function outcome(name: string, text: string, options = {}) {
  const { plan, badRows } = await read(name, text, options);
  expect(badRows).toEqual([]);
  return plan.routes.length > 0 ? plan.routes.map(({ lines }) => lines[0].map(([lon]) => lon)) : plan.stations.length;
}

const log = (header: string, row: (i: number) => string) =>
  [header, ...Array.from({ length: 12 }, (_, i) => row(i))].join('\n');
const EAST = [Array.from({ length: 12 }, (_, i) => (100 + i) / 100)];

test.each([
  ['a day that comes first', 'time,lat,lon\n01/02/2025 00:05,50,1.02\n31/01/2025 23:55,50,1.01', [[1.01, 1.02]]],
  ['a month that comes first', 'time,lat,lon\n2/1/2025 12:05 AM,50,1.02\n1/31/2025 11:55 PM,50,1.01', [[1.01, 1.02]]],
  ['clocks past midnight', 'time,lat,lon\n23:50,50,1.01\n23:59,50,1.02\n00:10,50,1.03', [[1.01, 1.02, 1.03]]],
  ['zones', 'time,lat,lon\n2025-01-01T02:00:00Z,50,1.02\n2025-01-01T10:00:00+09:00,50,1.01', [[1.01, 1.02]]],
  ['seconds since 1970', 'timestamp,lat,lon\n1735690200,50,1.02\n1735689600,50,1.01', [[1.01, 1.02]]],
  [
    'ships under any header',
    'time,unit,lat,lon\n10:00,a,50,1.01\n10:00,b,55,5.01\n10:05,a,50,1.02\n10:05,b,55,5.02',
    [
      [1.01, 1.02],
      [5.01, 5.02],
    ],
  ],
  ['ships with no times', 'vessel,lat,lon\nA,50,1.01\nA,50,1.02\nA,50,1.03', [[1.01, 1.02, 1.03]]],
  ['a blank fix', 'mmsi,time,lat,lon\n1,10:00,50,1.01\n1,10:01,,\n1,10:02,50,181\n1,10:05,50,1.02', [[1.01, 1.02]]],
  ['a long log with a power', log('time,lat,lon,TxPower', (i) => `10:${10 + i},50,${(100 + i) / 100},20`), EAST],
  ['times under any header', 'seen,lat,lon\n2025-01-01 10:10,50,1.02\n2025-01-01 10:00,50,1.01', [[1.01, 1.02]]],
  [
    'a name in the first row alone',
    'time,lat,lon,name\n10:00,50,1.01,Out\n10:05,50,1.02,\n10:10,50,1.03,',
    [[1.01, 1.02, 1.03]],
  ],
  ['a count of seconds', 'lat,lon,t\n50,1.02,1700000600\n50,1.01,1700000000', [[1.01, 1.02]]],
  ['serial numbers that are no times', log('ref,lat,lon', (i) => `${1700000000 + i},50,${(100 + i) / 100}`), 12],
  [
    'a time in five columns',
    'Year,Month,Day,Hour,Min,lat,lon\n2024,1,2,0,5,50,1.02\n2024,1,1,23,55,50,1.01',
    [[1.01, 1.02]],
  ],
  ['a speed and a course', 'lat,lon,Speed (kn),COG\n50,1.01,5,90\n50,1.02,5,90', [[1.01, 1.02]]],
  [
    'ships in one harbour',
    'time,unit,lat,lon\n10:00,a,50,1.01\n10:02,b,50.03,1.03\n10:05,a,50,1.02\n10:07,b,50.03,1.04',
    [
      [1.01, 1.02],
      [1.03, 1.04],
    ],
  ],
  [
    'one ship whose state changes',
    log('time,fix,lat,lon', (i) => `10:${10 + i},${i % 3 ? 'gps' : 'dgps'},50,${(100 + i) / 100}`),
    EAST,
  ],
  [
    'a logger that numbers its points',
    log('name,time,lat,lon', (i) => `TP${i},10:00:${10 + 4 * i},50,${(1000 + i) / 1000}`),
    [Array.from({ length: 12 }, (_, i) => (1000 + i) / 1000)],
  ],
  [
    'numbered masts that were surveyed in turn',
    log('name,time,lat,lon', (i) => `T${i},${10 + i}:00,50,${(100 + i) / 100}`),
    12,
  ],
  ['speeds that no ship keeps', 'time,lat,lon\n10:00,50,1\n10:01,52,3\n10:02,48,5', 3],
  ['dates years apart', 'date,lat,lon\n2001-05-01,50,1.01\n2009-02-01,50,1.02\n2015-03-01,50,1.03', 3],
  [
    'sectors of one site',
    'name,date,lat,lon,azimuth\nA,2020-01-01,50,1,0\nA,2020-01-02,50,1,120\nA,2020-01-03,50,1,240',
    3,
  ],
  ["one coast station's masts", 'name,mmsi,lat,lon\nA,2320001,50,1\nB,2320001,50,2\nC,2320001,50,3', 3],
])('%s', async (_, text, wanted) => {
  expect(await outcome('a.csv', text)).toEqual(wanted);
});

test('the user chooses the other, in a table and among features', async () => {
  expect(await outcome('a.csv', 'name,lat,lon\nA,50,1\nB,50,2', { rows: 'tracks' })).toEqual([[1, 2]]);
  const fixes = JSON.stringify(
    collection(...[2, 1].map((i) => point([1 + i / 100, 50], { MMSI: 7, time: `10:0${i}` }))),
  );
  expect(await outcome('a.geojson', fixes)).toEqual([[1.01, 1.02]]);
  expect(await outcome('a.geojson', fixes, { rows: 'stations' })).toBe(2);
});
