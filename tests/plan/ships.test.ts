import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { budgetOf } from '../../src/coverage/budget.ts';
import { SHIPS, shipChanges } from '../../src/plan/ships.ts';
import { changed, defaultSettings } from '../../src/plan/systems/index.ts';

const aboard = (label: string, system) => {
  const settings = defaultSettings(system);
  return changed(
    settings,
    shipChanges(
      SHIPS.find((ship) => ship.label === label),
      settings,
    ),
  );
};

test("a handheld is the Coast Guard's 1 W at 1.8 m, and its uplink binds", () => {
  const settings = aboard('Handheld', 'vhf');
  expect(settings).toMatchObject({ mobile_height_m: 1.8, mobile_power_w: 1, threshold_dbm: -107 });
  // 30 dBm, 5 dBi less 3 dB of feeder, a threshold of −107 dBm and 10 dB for fading.
  expect(budgetOf(settings)).toMatchObject({ weaker: 'uplink', maxLossDb: 129 });
});

test('a phone keeps its power and sensitivity on a ferry', () => {
  expect(aboard('Ferry', 'lte700')).toEqual({ ...defaultSettings('lte700'), mobile_height_m: 25 });
});

test('the manual lists every ship as it is', () => {
  for (const { label, heightM, gainDbi, powerW } of SHIPS)
    expect(readFileSync('docs/radio-systems.md', 'utf8')).toContain(
      `| ${[label, heightM, gainDbi, powerW.vhf, powerW.ais].join(' | ')} |`,
    );
});
