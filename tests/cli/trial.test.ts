import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../helpers/command.ts';
import { buoy, FORMS, voyages } from '../helpers/trials.ts';

const { offing, put, path } = scratch();
const LOG = FORMS.table(voyages({ ships: 6, each: 30, sdDb: 0, offsetDb: -7 }));
put('plan.geojson', buoy());
put('log.csv', LOG);
const run = (...flags: string[]) => offing('trial', 'plan.geojson', 'log.csv', '--terrain', 'none', ...flags);

test('it answers in words, or in JSON beside an output that opens again as the corrected plan', () => {
  expect(run().stdout).toMatch(/^Buoy: 180 readings, \d+ points, bias -7.0 dB.*\n(.*\n)+ {2}Correction -7.0 dB/);
  const { stdout } = run('--json', '--station', 'Buoy', '--direction', 'uplink', '--range-km', '2-25', '-o', 'out.kml');
  expect(JSON.parse(stdout).stations).toMatchObject([{ name: 'Buoy', readings: 180, correction_db: -7, warnings: [] }]);
  const again = JSON.parse(offing('trial', 'out.kml', 'log.csv', '--terrain', 'none', '--json').stdout);
  expect(again.stations).toMatchObject([{ bias_db: expect.closeTo(0, 1), correction_db: -7 }]);
});

test.each([
  [['--direction', 'up'], /--direction is "up"/],
  [['--station', 'Other'], /Other/],
  [['-o', 'log.csv'], /would lose the log/],
])('%j exits 2, and the log is kept', (flags, cause) => {
  expect(run(...flags)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
  expect(readFileSync(path('log.csv'), 'utf8')).toBe(LOG);
});
