import { chipRangeKm, extraChipsFor } from '../../model/chips.ts';
import type { RadioSystem } from './system.ts';

export const cdma800: RadioSystem = {
  label: 'CDMA 800',
  otherNames: ['IS-95', 'CDMA2000', 'cdmaOne'],
  bandMhz: [800, 900],
  defaults: {},
  designPowersW: [2, 3, 4, 6],
  timingKeys: ['extra_chips', 'card_chips'],
  timingKm: (settings) => chipRangeKm(settings.card_chips ?? 384, settings.extra_chips ?? 0),
  timingSteps(settings, rangeKm) {
    const chips = extraChipsFor(settings.card_chips ?? 384, rangeKm);
    return [{ changes: { extra_chips: chips }, label: `+${chips} chips` }];
  },
};
