import type { CardChips } from '../model/chips.ts';
import { STANDARD_K_FACTOR } from '../model/horizon.ts';

export const SYSTEM_IDS = ['cdma800', 'gsm900', 'lte700', 'nr700', 'nb-iot', 'vhf', 'ais'] as const;
export const MAX_ANTENNA_M = 4000;

/** A station's settings, under the names that files use. Null means none. */
export interface Settings {
  readonly system: (typeof SYSTEM_IDS)[number];
  readonly model: 'choi' | 'p1812';
  /** Exactly one of this and `mast_m` is set. */
  readonly height_m: number | null;
  readonly mast_m: number | null;
  readonly power_w: number;
  readonly gain_dbi: number;
  readonly mobile_height_m: number;
  readonly mobile_gain_dbi: number;
  readonly threshold_dbm: number;
  readonly card_chips: CardChips | null;
  readonly extra_chips: number | null;
  readonly preamble_format: number | null;
  readonly zero_correlation: number | null;
  readonly extended_cell: boolean | null;
  readonly timing_km: number | null;
  readonly frequency_mhz: number;
  readonly feeder_loss_db: number;
  readonly fade_margin_db: number;
  readonly mobile_power_w: number | null;
  readonly station_threshold_dbm: number | null;
  readonly azimuth_deg: number | null;
  readonly beamwidth_deg: number | null;
  readonly front_to_back_db: number | null;
  readonly k_factor: number;
  readonly time_pct: number;
  readonly delta_n: number;
  readonly n0: number;
  readonly polarization: 'vertical' | 'horizontal';
  readonly cost: number;
}

export type SettingKey = keyof Settings;
export type Changes = Partial<Settings>;
export type Unit = 'm' | 'km' | 'W' | 'dBi' | 'dBm' | 'dB' | 'MHz' | '°' | '%' | 'chips' | '';

export interface Declaration<Value = Settings[SettingKey]> {
  readonly label: string;
  readonly unit: Unit;
  /** For `cdma800`. Other systems override some. */
  readonly initial: Value;
  readonly bounds?: readonly [least: number, most: number];
  readonly whole?: boolean;
  readonly choices?: readonly (string | number | boolean)[];
  /** Belongs to the site, not the radio, so a change of system leaves it alone. */
  readonly ofSite?: boolean;
}

export const SETTINGS: { readonly [Key in SettingKey]: Declaration<Settings[Key]> } = {
  system: { label: 'Radio system', unit: '', initial: 'cdma800', choices: SYSTEM_IDS },
  model: { label: 'Propagation model', unit: '', initial: 'choi', choices: ['choi', 'p1812'] },
  height_m: { label: 'Height above sea', unit: 'm', initial: 200, bounds: [0.1, MAX_ANTENNA_M], ofSite: true },
  mast_m: { label: 'Mast above ground', unit: 'm', initial: null, bounds: [0.1, MAX_ANTENNA_M], ofSite: true },
  power_w: { label: 'Power a channel', unit: 'W', initial: 4, bounds: [0.001, 100_000] },
  gain_dbi: { label: 'Antenna gain', unit: 'dBi', initial: 19, bounds: [-30, 60] },
  mobile_height_m: { label: 'Ship antenna above sea', unit: 'm', initial: 3, bounds: [0, MAX_ANTENNA_M] },
  mobile_gain_dbi: { label: 'Ship antenna gain', unit: 'dBi', initial: 2, bounds: [-30, 60] },
  threshold_dbm: { label: 'Threshold at the ship', unit: 'dBm', initial: -94, bounds: [-200, 0] },
  card_chips: { label: 'Channel card', unit: 'chips', initial: 384, choices: [384, 192] },
  extra_chips: { label: 'Extra chips', unit: 'chips', initial: 0, bounds: [0, 10_000], whole: true },
  preamble_format: { label: 'Preamble format', unit: '', initial: null, bounds: [0, 3], whole: true },
  zero_correlation: { label: 'Zero-correlation zone', unit: '', initial: null, bounds: [0, 15], whole: true },
  extended_cell: { label: 'Extended cell', unit: '', initial: null, choices: [false, true] },
  timing_km: { label: 'Stated timing limit', unit: 'km', initial: null, bounds: [0.1, 10_000] },
  frequency_mhz: { label: 'Frequency', unit: 'MHz', initial: 880, bounds: [30, 6000] },
  feeder_loss_db: { label: 'Feeder loss', unit: 'dB', initial: 0, bounds: [0, 60] },
  fade_margin_db: { label: 'Fade margin', unit: 'dB', initial: 0, bounds: [0, 60] },
  mobile_power_w: { label: 'Ship power', unit: 'W', initial: null, bounds: [0.001, 100_000] },
  station_threshold_dbm: { label: 'Threshold at the station', unit: 'dBm', initial: null, bounds: [-200, 0] },
  azimuth_deg: { label: 'Azimuth from true north', unit: '°', initial: null, bounds: [0, 360], ofSite: true },
  beamwidth_deg: { label: 'Beamwidth', unit: '°', initial: null, bounds: [1, 360], ofSite: true },
  front_to_back_db: { label: 'Front-to-back ratio', unit: 'dB', initial: null, bounds: [0, 100], ofSite: true },
  k_factor: { label: 'Earth radius factor k', unit: '', initial: STANDARD_K_FACTOR, bounds: [0.1, 100], ofSite: true },
  time_pct: { label: 'Share of time', unit: '%', initial: 50, bounds: [1, 50], ofSite: true },
  delta_n: { label: 'Refractivity lapse ΔN', unit: '', initial: 45, bounds: [0, 150], ofSite: true },
  n0: { label: 'Surface refractivity N0', unit: '', initial: 325, bounds: [200, 500], ofSite: true },
  polarization: { label: 'Polarization', unit: '', initial: 'vertical', choices: ['vertical', 'horizontal'] },
  cost: { label: 'Cost', unit: '', initial: 1, bounds: [0, 1e12], ofSite: true },
};

export const SETTING_KEYS = Object.keys(SETTINGS) as SettingKey[];

/** Read by P.1812 alone. */
export const P1812_KEYS: readonly SettingKey[] = ['time_pct', 'polarization', 'delta_n', 'n0'];

export function isSettingKey(key: string): key is SettingKey {
  return Object.hasOwn(SETTINGS, key);
}

/** Filled in for a sector that gives only its azimuth. */
export const USUAL_SECTOR = { beamwidth_deg: 65, front_to_back_db: 25 } as const;
export const USUAL_MAST_M = 30;
