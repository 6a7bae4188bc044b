import { type CellFamily, cellRangeKm, cyclicShiftRangeKm, nbIotRangeKm } from '../../model/cell-timing.ts';
import { CELLULAR, type RadioSystem } from './system.ts';

/** Zero-correlation settings from the smallest cell to the largest. */
const ZONES = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 0];

/** `formats` run from the shortest range to the longest. */
function wideband(label: string, family: CellFamily, formats: number[]): RadioSystem {
  return {
    label,
    bandMhz: [690, 810],
    defaults: {
      ...CELLULAR,
      frequency_mhz: 778,
      power_w: 40,
      threshold_dbm: -100,
      mobile_power_w: 0.2,
      station_threshold_dbm: -120,
      preamble_format: 0,
      zero_correlation: 0,
    },
    designPowersW: [20, 40, 80],
    timingKeys: ['preamble_format', 'zero_correlation'],
    timingKm: (settings) => cellRangeKm(family, settings.preamble_format ?? 0, settings.zero_correlation ?? 0),
    timingSteps(settings, rangeKm) {
      const present = settings.zero_correlation ?? 0;
      const own = settings.preamble_format ?? 0;
      return formats.map((usual) => {
        // A format that reaches just as far as the station's own is no reason to change.
        const format = cellRangeKm(family, usual, 0) === cellRangeKm(family, own, 0) ? own : usual;
        const zone = [present, ...ZONES].find((one) => cyclicShiftRangeKm(family, format, one) >= rangeKm) ?? 0;
        return {
          changes: { preamble_format: format, zero_correlation: zone },
          label: `preamble format ${format}${zone === present ? '' : ` with zero-correlation zone ${zone}`}`,
        };
      });
    },
  };
}

export const lte700: RadioSystem = {
  ...wideband('LTE 700', 'lte', [0, 2, 1, 3]),
  otherNames: ['4G', '4G LTE', 'LTE 4G', 'E-UTRA'],
};
export const nr700: RadioSystem = { ...wideband('5G NR 700', 'nr', [0, 2, 1]), otherNames: ['5G', 'NR', '5G 700'] };

export const nbIot: RadioSystem = {
  label: 'NB-IoT',
  bandMhz: [690, 960],
  defaults: {
    ...CELLULAR,
    frequency_mhz: 800,
    power_w: 3.2,
    threshold_dbm: -121,
    mobile_power_w: 0.2,
    station_threshold_dbm: -135,
    preamble_format: 1,
  },
  designPowersW: [1.6, 3.2, 6.4],
  timingKeys: ['preamble_format'],
  lastPreambleFormat: 2,
  timingKm: (settings) => nbIotRangeKm(settings.preamble_format ?? 1),
  timingSteps: () =>
    [0, 1, 2].map((format) => ({ changes: { preamble_format: format }, label: `preamble format ${format}` })),
};
