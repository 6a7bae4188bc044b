import { message } from '../../base/messages/message.ts';
import type { Doubt, Link, Model } from '../model.ts';
import { CHOI_VALID, type ChoiLink, choiLossDb, choiRangeKm } from './loss.ts';

interface Settings {
  readonly power_w: number;
  readonly k_factor: number;
  readonly mast_m: number | null;
}

const linkOf = ({ settings, heightM }: Link<Settings>): ChoiLink => ({
  powerW: settings.power_w,
  stationHeightM: heightM,
  frequencyMhz: settings.frequency_mhz,
});

function beyondThePaper({ settings, heightM }: Link<Settings>, powerLimitKm: number): Doubt[] {
  const checks: [string, number, string, readonly [number, number], string?][] = [
    ['height', heightM, 'm', CHOI_VALID.heightM, settings.mast_m === null ? 'height_m' : 'mast_m'],
    ['power', settings.power_w, 'W', CHOI_VALID.powerW, 'power_w'],
    ['frequency', settings.frequency_mhz, 'MHz', CHOI_VALID.frequencyMhz, 'frequency_mhz'],
    ['power limit', powerLimitKm, 'km', CHOI_VALID.rangeKm],
  ];
  return checks
    .filter(([, value, , [least, most]]) => value < least || value > most)
    .map(([what, value, unit, [least, most], field]) => ({
      ...message('outside_model', { what, value, unit, least, most, source: 'the paper', label: 'the Choi model' }),
      field,
    }));
}

export const choi: Model<Settings> = {
  id: 'choi',
  label: 'Choi et al.',
  assumes: 'Open sea only: land is cut out of the result, but casts no shadow.',
  settings: [],
  horizonBinds: true,
  kFactor: ({ settings }) => settings.k_factor,
  warnings: beyondThePaper,
  overOpenSea: (link) => (distanceKm) => choiLossDb(linkOf(link), distanceKm),
  rangeFinder: (link) => (lossDb) => choiRangeKm(linkOf(link), lossDb),
};
