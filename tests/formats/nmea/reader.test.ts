import { expect, test } from 'vitest';
import { read } from '../../helpers/data.ts';
import { caseFile, routeKm } from '../../helpers/gis.ts';
import { ais, gga, rmc } from '../../helpers/nmea.ts';

const tracksIn = ({ plan }) => plan.routes.map(({ name, lines }) => [name, ...lines.flat(2)]);
const log = (...lines: string[]) => read('trip.log', lines.join('\r\n'));

test.each(['nmea.txt', 'a.csv', 'a.log', 'stdin'])('a GPS log called %s is a route, never stations', async (name) => {
  const { stations, routes } = (await read(name, caseFile('nmea.txt'))).plan;
  expect([stations, routes[0].lines[0].length, routes[0].lines[0][0]]).toEqual([[], 4, [-4.15, 50.3]]);
  expect(routes.map(routeKm)).toEqual([expect.closeTo(0.556, 3)]);
});

test('fixes from before the first date, and before midnight, stay first', async () => {
  const at = (minutes: string) => `50${minutes},N,00400,W`;
  const result = await log(gga('235958', at('00')), gga('235959', at('03')), rmc('000001', at('06')));
  expect(tracksIn(result)).toEqual([['trip', -4, 50, -4, 50.05, -4, 50.1]]);
});

test('an AIS log gives a route for each ship, by name where it has one, and tells what it left out', async () => {
  const result = await log(
    ...ais(1, 235_000_001, [-4, 50]),
    ...ais(18, 235_000_002, [-5, 49]),
    ...ais(4, 2_350_003, [-3, 51]),
    ...ais(1, 235_000_001, [181, 91]),
    ais(1, 235_000_001, [9, 9])[0].replace(',A,', ',B,'),
    ...ais(1, 235_000_001, [-4, 50.01]),
    ...ais(18, 235_000_002, [-5, 49.01]),
    ...ais(5, 235_000_001, 'ALDER'),
  );
  expect(tracksIn(result)).toEqual([
    ['ALDER', -4, 50, -4, 50.01],
    ['235000002', -5, 49, -5, 49.01],
  ]);
  expect(result.notes.join()).toMatch(/1 damaged sentence.*1 sender that is no ship/);
});

test('a log with no fix says so', async () => {
  await expect(log(gga('100000', ',,,', 0), gga('100001', ',,,', 0))).rejects.toThrow("holds no ship's position");
});

test('a stray position is left out, and two ships with one MMSI get a route each', async () => {
  const at = (minute: number, mmsi: number, ...position: number[]) =>
    `${ais(1, mmsi, position)},${1_746_093_600 + 60 * minute}`;
  const [strayed, shared, ferry] = [235_000_001, 235_000_002, 235_000_003];
  const result = await log(
    at(0, strayed, 90, 10),
    at(1, strayed, -4, 50),
    at(2, strayed, -4, 51),
    at(3, strayed, -4, 50.01),
    ...[0, 1, 2, 3].map((minute) => at(minute, shared, minute % 2 ? 10 : 20, 50 + minute / 100)),
    at(0, ferry, -4, 50),
    at(120, ferry, -4, 51),
  );
  expect(tracksIn(result)).toEqual([
    ['235000001', -4, 50, -4, 50.01],
    ['235000002', 20, 50, 20, 50.02],
    [expect.stringMatching(/^235000002.+2/), 10, 50.01, 10, 50.03],
    ['235000003', -4, 50, -4, 51],
  ]);
  expect(result.notes.join()).toMatch(/Left out 2 positions.*Parted the track of 1 ship/);
});
