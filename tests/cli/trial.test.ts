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

const wordsIn = (page: string) => readFileSync(path(page), 'utf8').replace(/(<[^>]*>|\s)+/g, ' ');

test("the report has the trial's figures, and the plan alone still gives the correction and its scatter", () => {
  // Half of the ships read 2 dB high and half 2 dB low.
  const readings = voyages({ ships: 6, each: 8, sdDb: 0, offsetDb: -7 });
  put('<b>.csv', FORMS.table(readings.map((one) => ({ ...one, dbm: one.dbm + (one.ship % 2 ? 2 : -2) }))));
  offing('trial', 'plan.geojson', '<b>.csv', '--terrain', 'none', '-o', 'trial.html');
  const stored = 'Correction, dB Measured scatter, dB Buoy −7.0 2.0';
  expect(wordsIn('trial.html')).toContain(stored);
  expect(wordsIn('trial.html')).toMatch(/from &(lt|#60);b.*48 readings, in 48 points, are 7.0 dB weaker/);
  // A ship's own 2 dB, and a fifth of it that the other five lean the other way.
  expect(wordsIn('trial.html')).toContain('in use 48 −7.0 2.0 7.3 2.4');
  put('corrected.geojson', buoy({ correction_db: -7, scatter_db: 2 }));
  offing('cover', 'corrected.geojson', '-o', 'plan.html');
  expect(wordsIn('plan.html')).toContain(stored);
});

test.each([
  [['--direction', 'up'], /--direction is "up"/],
  [['--station', 'Other'], /Other/],
  [['-o', 'log.csv'], /would lose the log/],
])('%j exits 2, and the log is kept', (flags, cause) => {
  expect(run(...flags)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(cause) });
  expect(readFileSync(path('log.csv'), 'utf8')).toBe(LOG);
});
