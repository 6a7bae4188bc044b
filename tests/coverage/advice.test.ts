import { expect, test } from 'vitest';
import { design } from '../../src/api/library.ts';
import { readFiles } from '../../src/api/read.ts';
import { readPlan } from '../../src/api/read-plan.ts';
import { enoughPowerW, tiltAdvice } from '../../src/coverage/advice.ts';
import { Signal } from '../../src/coverage/signal.ts';
import { changed, defaultSettings } from '../../src/plan/systems/index.ts';
import { filesOf, msi } from '../helpers/antennas.ts';

const signalOf = (changes = {}) => new Signal({ settings: changed(defaultSettings(), changes), position: [-30, 30] });
const BEAM = { height_m: 600, timing_km: 200, vertical_beamwidth_deg: 4 };

test.each([
  // With no loss, (4-1) gives 79.0 km, where the ship lies 597 / 79,000 + 79 / 16,987 rad = 0.70° down.
  [{ electrical_tilt_deg: 5 }, 'electrical_tilt_deg', 0.7, 79],
  [{ azimuth_deg: 10, tilt_deg: 1, electrical_tilt_deg: 5 }, 'tilt_deg', -4.3, 79],
  // 34 dB less leaves 13.0 km, and 2.68°.
  [{ threshold_dbm: -60 }, 'electrical_tilt_deg', 2.7, 13],
])('the best tilt for %o points at the furthest ship', (changes, key, tiltDeg, rangeKm) => {
  const advice = tiltAdvice(signalOf({ ...BEAM, ...changes }));
  expect(advice).toEqual({ key, tiltDeg, rangeKm: expect.closeTo(rangeKm, 1), helps: true });
  expect(tiltAdvice(signalOf({ ...BEAM, ...changes, [key]: tiltDeg })).helps).toBe(false);
});

test("a pattern's own 6° is undone on the bracket, and no other tilt does better", async () => {
  const list = 'lat,lon,antenna,azimuth_deg,system,height_m,timing_km\n30,-30,p,200,lte700,100,200';
  const signal = new Signal((await readFiles(filesOf({ 'a.csv': list, 'p.msi': msi() }))).plan.stations[0]);
  const { tiltDeg, rangeKm } = tiltAdvice(signal);
  expect(tiltDeg).toBe(-5.7);
  for (let deg = -10; deg <= 2; deg++)
    expect(signal.with({ ...signal.settings, tilt_deg: deg }).rangeKm).toBeLessThanOrEqual(rangeKm);
});

test('there is no advice for a flat beam, and no gain is promised where timing binds', () => {
  expect(tiltAdvice(signalOf())).toBeUndefined();
  expect(tiltAdvice(signalOf({ ...BEAM, timing_km: 20, electrical_tilt_deg: 2 })).helps).toBe(false);
});

test('the uplink binds above the power that balances the link', () => {
  // The station hears 20 dB better than the phone, whose 0.2 W therefore matches 20 W.
  expect(enoughPowerW(signalOf({ system: 'lte700' }))).toBe(20);
  expect(enoughPowerW(signalOf({ system: 'lte700', power_w: 10 }))).toBeUndefined();
  expect(enoughPowerW(signalOf({ system: 'lte700', uplink: false }))).toBeUndefined();
  expect(enoughPowerW(signalOf({ mobile_power_w: 0.1, station_threshold_dbm: -100 }))).toBeUndefined();
});

test("the library's design gives both, in figures and in notes", async () => {
  const notes = [];
  const set = { system: 'lte700', height_m: 100, timing_km: 200, vertical_beamwidth_deg: 7, electrical_tilt_deg: 6 };
  expect(await design({ rangeKm: 30, set, onNote: (note) => notes.push(note) })).toMatchObject({
    enough_power_w: 20,
    best_tilt: { setting: 'electrical_tilt_deg', tilt_deg: 0.3 },
  });
  expect(notes.join('\n')).toMatch(/electrical_tilt_deg at 0.3°.*\nThe uplink binds.*above 20 W/);
});

test('a pattern file alone is enough to design with, and one that is missing is said to be, even out of reach', async () => {
  const set = { system: 'lte700', timing_km: 200, height_m: 100, antenna: 'p', azimuth_deg: 200 };
  const { plan, notes } = await readPlan(filesOf({ 'p.msi': msi() }), { set });
  expect(notes.join()).not.toMatch(/No station uses/);
  // From 100 m the furthest ship lies 0.3° down, and the file's beam 6°.
  expect((await design(plan, { rangeKm: 30, set })).best_tilt).toMatchObject({ setting: 'tilt_deg', tilt_deg: -5.7 });
  const said = [];
  const far = await design({ rangeKm: 190, set: { ...set, power_w: 0.001 }, onNote: (note) => said.push(note) });
  expect([far.reachable, said[0]]).toEqual([false, expect.stringMatching(/"p" is missing/)]);
});
