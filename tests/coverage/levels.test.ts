import { expect, test } from 'vitest';
import { levelsOn } from '../../src/coverage/levels.ts';
import { Signal } from '../../src/coverage/signal.ts';
import { defaultSettings } from '../../src/plan/systems/index.ts';
import { kmBetween } from '../helpers/data.ts';

test('each point has the level of the better of two stations', async () => {
  const signals = [-30.1, -29.9].map((lon) => new Signal({ settings: defaultSettings(), position: [lon, 30] }));
  const lattice = { westDeg: -30.15, stepDeg: 0.1, columns: 4, latsDeg: Float64Array.of(30.1) };
  const { levelDbm, server } = await levelsOn(signals, lattice, new Uint8Array(4).fill(1), {});
  expect([...server]).toEqual([0, 0, 1, 1]);
  // The paper's station falls to −94 dBm at 61.328 km, by 43.37 dB a decade.
  const wantedDbm = -94 + 43.37 * Math.log10(61.328 / kmBetween([-30.1, 30], [-30.05, 30.1]));
  for (const dbm of levelDbm) expect(dbm).toBeCloseTo(wantedDbm, 1);
});
