import { gsmRangeKm } from '../../model/cell-timing.ts';
import { CELLULAR, type RadioSystem } from './system.ts';

export const gsm900: RadioSystem = {
  label: 'GSM 900',
  otherNames: ['2G', 'E-GSM'],
  bandMhz: [870, 960],
  defaults: {
    ...CELLULAR,
    frequency_mhz: 945,
    power_w: 20,
    threshold_dbm: -102,
    mobile_power_w: 2,
    station_threshold_dbm: -108,
    extended_cell: false,
  },
  designPowersW: [10, 20, 40],
  timingKeys: ['extended_cell'],
  timingKm: (settings) => gsmRangeKm(settings.extended_cell ?? false),
  timingSteps: () => [
    { changes: { extended_cell: false }, label: 'normal cell' },
    { changes: { extended_cell: true }, label: 'extended cell' },
  ],
};
