import { expect, test } from 'vitest';
import { cover } from '../../../src/index.ts';
import { point } from '../../helpers/data.ts';
import { flat, lossOver } from './paths.ts';

/** 25 W, 5 and 2 dBi, a 3 dB feeder and −107 dBm. */
const BEARABLE_DB = 10 * Math.log10(25_000) + 5 + 2 - 3 + 107;
const VHF = { system: 'vhf', model: 'itm', height_m: 100, fade_margin_db: 0, uplink: false };
const station = async (settings: object) =>
  (await cover(point([-30, 30], { ...VHF, ...settings }), { layers: ['station'] })).features[0].properties;

test.each([
  [{}, {}],
  [{ time_pct: 99.9 }, { timePct: 99.9 }],
  [{ time_pct: 5 }, { timePct: 5 }],
  [{ confidence_pct: 90 }, { confidencePct: 90 }],
  [
    { climate: 1, time_pct: 95 },
    { climate: 1, timePct: 95 },
  ],
  [
    { polarization: 'horizontal', n0: 280 },
    { polarization: 'horizontal', n0: 280 },
  ],
])('with %j, the range over open sea is where a flat profile uses up the budget', async (settings, input) => {
  const { range_km, warning_codes } = await station(settings);
  expect(Math.abs(lossOver(flat, range_km, 100, input, 20) - BEARABLE_DB)).toBeLessThan(0.02);
  expect(warning_codes).not.toMatch(/held|valid/);
});

test.each([
  ['n0', 450, 400, 'surface refractivity of 450, so it is held at 400'],
  ['n0', 200, 250, 'held at 250'],
  ['mobile_height_m', 0, 0.5, 'ship antenna height of 0 m, so it is held at 0.5 m'],
  ['mobile_height_m', 3500, 3000, 'held at 3000 m'],
  ['height_m', 0.2, 0.5, 'held at 0.5 m'],
  ['height_m', 4000, 3000, 'held at 3000 m'],
])('%s of %d is held at %d, with a warning', async (key, value, limit, words) => {
  const [outside, inside] = [await station({ [key]: value }), await station({ [key]: limit })];
  expect(outside).toMatchObject({ [key]: value, power_limit_km: inside.power_limit_km });
  expect(outside.warnings).toContain(words);
  expect(outside.warning_codes).toContain('held_at_limit');
  expect(inside.warning_codes).not.toContain('held_at_limit');
});

test('a mast too short for the model is held, however high its ground', async () => {
  const { warnings } = await station({ height_m: null, mast_m: 0.2, ground_m: 50 });
  expect(warnings).toContain('height above the ground of 0.2 m, so it is held at 0.5 m');
});

test('what the model takes but was not made for gets a warning', async () => {
  expect((await station({ frequency_mhz: 35 })).warnings).toContain('35 MHz is outside the 40-10000 MHz');
});
