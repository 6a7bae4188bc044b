import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { trial } from '../../src/api/library.ts';
import { point } from '../helpers/data.ts';
import { shared } from '../helpers/shared.ts';
import { reportsIn } from '../helpers/trials.ts';

const INFERRED = [129.083, 35.072];
const OWNERS = [129.0886, 35.0805];
const bytesOf = (name: string) => readFileSync(shared(`trials/${name}`));

async function busan(when: string, terrain: string, at = INFERRED) {
  const plan = point(at, { system: 'ais', height_m: 10, mobile_height_m: 15 });
  const log = { name: when, bytes: bytesOf(`busan-${when}.txt`) };
  return (await trial(plan, log, { terrain, rangeKm: [2, 25], threads: 1 })).stations[0];
}

/** The counts are gpsdecode's. The biases, flat and over terrain, are from an independent calculation. */
test.each([
  ['morning', 16_542, -22.6, -13.9, ['trial_floor']],
  ['afternoon', 16_932, -18.8, -10.6, ['trial_duct', 'trial_floor']],
])('Busan in the %s', async (when, readings, flatDb, hillyDb, codes) => {
  const [flat, hilly] = [await busan(when, 'none'), await busan(when, shared('terrain/korea'))];
  expect(hilly).toMatchObject({ readings, warning_codes: codes });
  // That calculation's groups are not cut by bearing, so they weigh the ships a little differently.
  expect(Math.abs(flat.bias_db - flatDb)).toBeLessThan(2);
  expect(Math.abs(hilly.bias_db - hillyDb)).toBeLessThan(2);
  expect(hilly.sd_db).toBeLessThan(when === 'morning' ? Math.min(10, flat.sd_db) : flat.sd_db);
  expect(hilly.held_out_rms_db).toBeLessThan(hilly.rms_db);
});

test("the owner's position for Busan's receiver is doubted", async () => {
  expect((await busan('morning', 'none', OWNERS)).warning_codes).toContain('trial_misplaced');
});

test("the Coast Guard's log has many receivers, and a level for some reports", async () => {
  const bytes = bytesOf('uscg.ais');
  const { reports } = await reportsIn(bytes);
  // Single sentences of messages 1 to 3, which start with that digit.
  const stated = [...String(bytes).matchAll(/^!AIVDM,1,1,\d?,\w?,[123].*,d(-\d+),/gm)].map(([, dbm]) => Number(dbm));
  const levels = reports.map(([, , db]) => db).filter(Number.isFinite);
  expect(levels.length).toBeGreaterThan(0.95 * stated.length);
  expect(stated).toEqual(expect.arrayContaining(levels));
  expect(new Set(reports.map((report) => report[4])).size).toBeGreaterThan(10);
});
