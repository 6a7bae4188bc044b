import { expect, test } from 'vitest';
import { changed, defaultSettings } from '../../../src/plan/systems/index.ts';
import { LORA_MODES, LORA_REGIONS, loraExcess, loraPreset } from '../../../src/plan/systems/lora.ts';

const LORA = defaultSettings('lora');
const dbm = (watts: number) => 10 * Math.log10(1000 * watts);

test("the default is Meshtastic's LongFast in Europe", () => {
  expect(LORA).toMatchObject({ frequency_mhz: 869.525, threshold_dbm: -131.5, station_threshold_dbm: -131.5 });
  expect(dbm(LORA.power_w)).toBeCloseTo(22, 1);
});

test.each([
  ['ShortFast', 7, 250],
  ['MediumFast', 9, 250],
  ['LongFast', 11, 250],
  ['LongSlow', 12, 125],
])("%s hears down to the noise in its band, less its spreading factor's gain", (name, factor, khz) => {
  const wantedDbm = -174 + 10 * Math.log10(1000 * khz) + 6 - 7.5 - 2.5 * (factor - 7);
  expect(LORA_MODES.find(({ label }) => label.endsWith(name)).shipDbm).toBeCloseTo(wantedDbm, 1);
});

test("every preset keeps both ends within its region's limit, whatever the antenna", () => {
  const limitsDbm = { meshtastic: [27, 30, 30, 23, 13], lorawan: [16, 30, 30, 14, 16] };
  for (const mode of LORA_MODES) {
    for (const [i, region] of LORA_REGIONS.entries()) {
      for (const gain of [0, 5, 12]) {
        const own = changed(LORA, { gain_dbi: gain });
        const settings = changed(own, loraPreset(mode, region, own));
        expect(dbm(settings.power_w) + gain - 1).toBeLessThanOrEqual(limitsDbm[mode.network][i] + 1e-9);
        expect(dbm(settings.mobile_power_w) + 2).toBeLessThanOrEqual(limitsDbm[mode.network][i] + 1e-9);
        expect(loraExcess(settings)).toBeUndefined();
      }
    }
  }
  expect(loraExcess(changed(LORA, { power_w: 1 }))).toEqual({ eirpDbm: 34, limitDbm: 27 });
});
