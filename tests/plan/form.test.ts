import { expect, test } from 'vitest';
import { formFor } from '../../src/plan/form.ts';
import { SETTING_KEYS, SETTINGS, SYSTEM_IDS } from '../../src/plan/settings.ts';
import { changed, defaultSettings } from '../../src/plan/systems/index.ts';
import { MODELS } from '../../src/propagation/models.ts';

test('the first screen has the few settings that matter, with the first timing setting of the system', () => {
  const first = (system) => formFor([defaultSettings(system)])[0].keys.join(' ');
  expect(first('cdma800')).toBe('height_m mast_m power_w extra_chips gain_dbi threshold_dbm system model');
  expect(first('vhf')).toBe('height_m mast_m power_w gain_dbi threshold_dbm system model');
});

test('every setting that has a group is in some form, once', () => {
  const all = SYSTEM_IDS.flatMap((system) => MODELS.map(({ id }) => changed(defaultSettings(system), { model: id })));
  const keys = formFor(all).flatMap((group) => group.keys);
  expect(keys.toSorted()).toEqual(SETTING_KEYS.filter((key) => SETTINGS[key].group).toSorted());
});
