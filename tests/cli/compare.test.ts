import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../helpers/command.ts';
import { collection, feature, offset, ofKind, point } from '../helpers/data.ts';

const { offing, put, path } = scratch();
const OCEAN = [-30.5, 29.5];
const route = feature('LineString', [OCEAN, offset(OCEAN, 90, 45)], { name: 'Crew\u001b[2J route' });
put('a.geojson', collection(point(OCEAN, { timing_km: 20, cost: 1000 }), route));
put('b.geojson', collection(point(OCEAN, { timing_km: 30, cost: 2500 }), route));

test('compare prints a table', () => {
  const { stdout, status } = offing('compare', 'a.geojson', 'b.geojson');
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /Crew \[2J route +44\.4 % +66\.6 % +\+22\.2 pts\n.*\nStations +1 +1\nCost +1,000 +2,500 +\+1,500\n/,
  );
});

test('compare answers in JSON, and writes the later plan with the sea lost', () => {
  const result = JSON.parse(offing('compare', 'b.geojson', 'a.geojson', '--json', '-o', 'out.geojson').stdout);
  expect(result).toMatchObject({ gained_km2: 0, lost_km2: expect.closeTo(500 * Math.PI, -0.5), after: { cost: 1000 } });
  const written = JSON.parse(readFileSync(path('out.geojson'), 'utf8'));
  expect([ofKind(written, 'gained'), ofKind(written, 'lost')[0].properties.sea_km2]).toEqual([[], result.lost_km2]);
});

test.each([
  [['a.geojson', 'b.geojson', '-o', 'a.geojson'], 'would lose the earlier plan'],
  [['a.geojson', 'b.geojson', '-o', '-', '--json'], 'standard output'],
  [['-', '-'], 'only one of the two'],
  [['a.geojson'], "missing required argument 'after'"],
])('compare refuses %j', (args, cause) => {
  expect(offing('compare', ...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringContaining(cause) });
});
