import { expect, test } from 'vitest';
import { changed, defaultSettings } from '../../src/plan/systems/index.ts';
import { timeLowered } from '../../src/plan/time-share.ts';

const reliable = changed(defaultSettings('vhf'), { model: 'itm', time_pct: 95 });

test.each(['choi', 'p1812'])('%s refuses more than half of the time, and names the model that does not', (model) => {
  expect(() => changed(defaultSettings(), { model, time_pct: 50.1 })).toThrow(/at most 50 % .* model=itm/);
  expect(changed(defaultSettings(), { model, time_pct: 50 }).time_pct).toBe(50);
});

test('naming another model lowers the share of time, with a note', () => {
  expect(changed(reliable, { model: 'p1812' })).toMatchObject({ model: 'p1812', time_pct: 50 });
  expect(timeLowered([{ settings: reliable }], { model: 'p1812' })).toMatchObject([{ code: 'time_lowered' }]);
  expect(timeLowered([{ settings: reliable }], { model: 'p1812', time_pct: 10 })).toEqual([]);
  expect(timeLowered([{ settings: reliable }], { model: 'itm' })).toEqual([]);
});

test('a new system keeps the share of time, and so the model', () => {
  expect(changed(reliable, { system: 'ais' })).toMatchObject({ system: 'ais', model: 'itm', time_pct: 95 });
});
