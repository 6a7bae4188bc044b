import type { RadioSystem } from './system.ts';

function marine(label: string, frequencyMhz: number, powerW: number, designPowersW: number[]): RadioSystem {
  return {
    label,
    bandMhz: [156, 163],
    defaults: {
      model: 'p1812',
      card_chips: null,
      extra_chips: null,
      frequency_mhz: frequencyMhz,
      power_w: powerW,
      gain_dbi: 5,
      mobile_height_m: 4,
      mobile_gain_dbi: 2,
      threshold_dbm: -107,
      feeder_loss_db: 3,
      fade_margin_db: 10,
      mobile_power_w: powerW,
      station_threshold_dbm: -107,
    },
    designPowersW,
    timingKeys: [],
    timingKm: () => null,
    timingSteps: () => [],
  };
}

export const vhf: RadioSystem = {
  ...marine('Marine VHF', 156.8, 25, [10, 25, 50]),
  otherNames: ['VHF marine', 'Maritime VHF', 'VHF maritime', 'Marine radio', 'VHF radio', 'VHF DSC', 'VHF FM'],
};
export const ais: RadioSystem = { ...marine('AIS', 162, 12.5, [2, 12.5]), channelsMhz: [161.975, 162, 162.025] };
