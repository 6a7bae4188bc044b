import type { CardChips } from '../model/chips.ts';
import { STANDARD_K_FACTOR } from '../model/horizon.ts';
import { MODELS } from '../propagation/models.ts';

export const SYSTEM_IDS = ['cdma800', 'gsm900', 'lte700', 'nr700', 'nb-iot', 'vhf', 'ais', 'lora'] as const;
export const MAX_ANTENNA_M = 4000;

/** A station's settings, under the names that files use. Null means none. */
export interface Settings {
  readonly system: (typeof SYSTEM_IDS)[number];
  /** An id from the list of models. */
  readonly model: string;
  /** Exactly one of this and `mast_m` is set. */
  readonly height_m: number | null;
  readonly mast_m: number | null;
  /** The ground under the mast, as the user states it. It outranks terrain. */
  readonly ground_m: number | null;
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
  readonly correction_db: number;
  /** What that trial measured about its correction. It is shown, and changes no result. */
  readonly scatter_db: number | null;
  readonly uplink: boolean;
  readonly mobile_power_w: number | null;
  readonly station_threshold_dbm: number | null;
  /** The name of one of the plan's patterns. */
  readonly antenna: string | null;
  readonly azimuth_deg: number | null;
  readonly beamwidth_deg: number | null;
  readonly front_to_back_db: number | null;
  /** Mechanical. For both tilts, down is positive. */
  readonly tilt_deg: number;
  readonly electrical_tilt_deg: number;
  readonly vertical_beamwidth_deg: number | null;
  /** It keeps the watch that makes a GMDSS Sea Area A1. */
  readonly sea_area_a1: boolean;
  readonly k_factor: number;
  readonly time_pct: number;
  readonly confidence_pct: number;
  readonly climate: number;
  readonly delta_n: number;
  readonly n0: number;
  readonly polarization: 'vertical' | 'horizontal';
  readonly cost: number;
  readonly enabled: boolean;
}

export type SettingKey = keyof Settings;
/** `eirpDbm` stands for whatever power radiates so much. */
export type Changes = Partial<Settings> & { readonly eirpDbm?: number };
export type Unit = 'm' | 'km' | 'km²' | 'W' | 'dBi' | 'dBm' | 'dB' | 'MHz' | '°' | '%' | 'chips' | '';

/** The form's headings, in order. */
export const GROUPS = {
  first: '',
  ship: 'Ship and link budget',
  antenna: 'Sector antenna, tilt and pattern',
  more: 'Ground, timing, propagation and cost',
} as const;

export interface Declaration<Value = Settings[SettingKey]> {
  readonly label: string;
  readonly unit: Unit;
  /** For `cdma800`. Other systems override some. */
  readonly initial: Value;
  readonly bounds?: readonly [least: number, most: number];
  readonly whole?: boolean;
  /** Any text will do. */
  readonly isText?: boolean;
  readonly choices?: readonly (string | number | boolean)[];
  /** Belongs to the site, not the radio, so a change of system leaves it alone. */
  readonly ofSite?: boolean;
  readonly choiceLabels?: Readonly<Record<string, string>>;
  /** Where the form shows it, and how far down. With no group it has a control of its own. */
  readonly group?: keyof typeof GROUPS;
  readonly rank?: number;
  /** What the arrow keys add, if not 1. */
  readonly step?: number;
  /** Only the systems, or the models, that list it read it. */
  readonly readBy?: 'system' | 'model';
  readonly onlyFor?: Settings['system'];
}

export const SETTINGS: { readonly [Key in SettingKey]: Declaration<Settings[Key]> } = {
  system: { label: 'Radio system', unit: '', initial: 'cdma800', choices: SYSTEM_IDS, group: 'first', rank: 3 },
  model: {
    label: 'Propagation model',
    unit: '',
    initial: MODELS[0].id,
    get choices() {
      return MODELS.map(({ id }) => id);
    },
    get choiceLabels() {
      return Object.fromEntries(MODELS.map(({ id, label }) => [id, label]));
    },
    group: 'first',
    rank: 3,
  },
  height_m: {
    label: 'Height above sea',
    unit: 'm',
    initial: 200,
    bounds: [0.1, MAX_ANTENNA_M],
    ofSite: true,
    group: 'first',
    step: 10,
  },
  mast_m: {
    label: 'Mast above ground',
    unit: 'm',
    initial: null,
    bounds: [0.1, MAX_ANTENNA_M],
    ofSite: true,
    group: 'first',
    step: 5,
  },
  ground_m: {
    label: 'Ground above sea',
    unit: 'm',
    initial: null,
    bounds: [-500, 9000],
    ofSite: true,
    group: 'more',
    step: 5,
  },
  power_w: { label: 'Transmit power', unit: 'W', initial: 4, bounds: [0.001, 100_000], group: 'first' },
  gain_dbi: { label: 'Antenna gain', unit: 'dBi', initial: 19, bounds: [-30, 60], group: 'first', rank: 2 },
  mobile_height_m: {
    label: 'Ship antenna above sea',
    unit: 'm',
    initial: 3,
    bounds: [0, MAX_ANTENNA_M],
    group: 'ship',
  },
  mobile_gain_dbi: { label: 'Ship antenna gain', unit: 'dBi', initial: 2, bounds: [-30, 60], group: 'ship' },
  threshold_dbm: {
    label: 'Threshold at the ship',
    unit: 'dBm',
    initial: -94,
    bounds: [-200, 0],
    group: 'first',
    rank: 2,
  },
  card_chips: {
    label: 'Channel card',
    unit: 'chips',
    initial: 384,
    choices: [384, 192],
    group: 'more',
    rank: 1,
    readBy: 'system',
  },
  extra_chips: {
    label: 'Extra chips',
    unit: 'chips',
    initial: 0,
    bounds: [0, 10_000],
    whole: true,
    group: 'more',
    rank: 1,
    step: 4,
    readBy: 'system',
  },
  preamble_format: {
    label: 'Preamble format',
    unit: '',
    initial: null,
    bounds: [0, 3],
    whole: true,
    group: 'more',
    rank: 1,
    readBy: 'system',
  },
  zero_correlation: {
    label: 'Zero-correlation zone',
    unit: '',
    initial: null,
    bounds: [0, 15],
    whole: true,
    group: 'more',
    rank: 1,
    readBy: 'system',
  },
  extended_cell: {
    label: 'Extended cell',
    unit: '',
    initial: null,
    choices: [false, true],
    group: 'more',
    rank: 1,
    readBy: 'system',
  },
  timing_km: { label: 'Stated timing limit', unit: 'km', initial: null, bounds: [0.1, 10_000], group: 'more', rank: 1 },
  frequency_mhz: { label: 'Frequency', unit: 'MHz', initial: 880, bounds: [30, 6000], group: 'more', rank: 2 },
  feeder_loss_db: { label: 'Feeder loss', unit: 'dB', initial: 0, bounds: [0, 60], group: 'ship' },
  fade_margin_db: { label: 'Fade margin', unit: 'dB', initial: 0, bounds: [0, 60], group: 'ship' },
  correction_db: {
    label: 'Correction from a trial',
    unit: 'dB',
    initial: 0,
    bounds: [-60, 60],
    ofSite: true,
    group: 'ship',
    rank: 1,
  },
  scatter_db: {
    label: 'Scatter in that trial',
    unit: 'dB',
    initial: null,
    bounds: [0, 60],
    ofSite: true,
    group: 'ship',
    rank: 1,
  },
  uplink: { label: 'Check the uplink', unit: '', initial: true, choices: [true, false], group: 'ship' },
  mobile_power_w: { label: 'Ship power', unit: 'W', initial: null, bounds: [0.001, 100_000], group: 'ship' },
  station_threshold_dbm: {
    label: 'Threshold at the station',
    unit: 'dBm',
    initial: null,
    bounds: [-200, 0],
    group: 'ship',
  },
  antenna: { label: 'Antenna pattern', unit: '', initial: null, isText: true, ofSite: true, group: 'antenna' },
  azimuth_deg: {
    label: 'Azimuth from true north',
    unit: '°',
    initial: null,
    bounds: [0, 360],
    ofSite: true,
    group: 'antenna',
    step: 5,
  },
  beamwidth_deg: { label: 'Beamwidth', unit: '°', initial: null, bounds: [1, 360], ofSite: true, group: 'antenna' },
  front_to_back_db: {
    label: 'Front-to-back ratio',
    unit: 'dB',
    initial: null,
    bounds: [0, 100],
    ofSite: true,
    group: 'antenna',
  },
  vertical_beamwidth_deg: {
    label: 'Vertical beamwidth',
    unit: '°',
    initial: null,
    bounds: [0.1, 180],
    ofSite: true,
    group: 'antenna',
  },
  tilt_deg: { label: 'Mechanical downtilt', unit: '°', initial: 0, bounds: [-90, 90], ofSite: true, group: 'antenna' },
  electrical_tilt_deg: {
    label: 'Electrical downtilt',
    unit: '°',
    initial: 0,
    bounds: [-90, 90],
    ofSite: true,
    group: 'antenna',
  },
  sea_area_a1: { label: 'Part of Sea Area A1', unit: '', initial: false, choices: [true, false], onlyFor: 'vhf' },
  k_factor: {
    label: 'Earth radius factor k',
    unit: '',
    initial: STANDARD_K_FACTOR,
    bounds: [0.1, 100],
    ofSite: true,
    group: 'more',
    rank: 2,
    step: 0.1,
  },
  time_pct: {
    label: 'Share of time',
    unit: '%',
    initial: 50,
    bounds: [1, 99.9],
    ofSite: true,
    group: 'more',
    rank: 2,
    readBy: 'model',
  },
  confidence_pct: {
    label: 'Confidence',
    unit: '%',
    initial: 50,
    bounds: [0.1, 99.9],
    ofSite: true,
    group: 'more',
    rank: 2,
    readBy: 'model',
  },
  climate: {
    label: 'Radio climate',
    unit: '',
    initial: 7,
    choices: [1, 2, 3, 4, 5, 6, 7],
    choiceLabels: {
      1: 'Equatorial',
      2: 'Continental subtropical',
      3: 'Maritime subtropical',
      4: 'Desert',
      5: 'Continental temperate',
      6: 'Temperate coast, over land',
      7: 'Temperate sea',
    },
    ofSite: true,
    group: 'more',
    rank: 2,
    readBy: 'model',
  },
  delta_n: {
    label: 'Refractivity lapse ΔN',
    unit: '',
    initial: 45,
    bounds: [0, 150],
    ofSite: true,
    group: 'more',
    rank: 2,
    readBy: 'model',
  },
  n0: {
    label: 'Surface refractivity N0',
    unit: '',
    initial: 325,
    bounds: [200, 500],
    ofSite: true,
    group: 'more',
    rank: 2,
    readBy: 'model',
  },
  polarization: {
    label: 'Polarization',
    unit: '',
    initial: 'vertical',
    choices: ['vertical', 'horizontal'],
    group: 'more',
    rank: 2,
    readBy: 'model',
  },
  cost: { label: 'Cost', unit: '', initial: 1, bounds: [0, 1e12], ofSite: true, group: 'more', rank: 3 },
  enabled: { label: 'Switched on', unit: '', initial: true, choices: [true, false], ofSite: true },
};

export const OVERRIDDEN_BY_PATTERN: readonly SettingKey[] = [
  'beamwidth_deg',
  'front_to_back_db',
  'vertical_beamwidth_deg',
  'electrical_tilt_deg',
];

export const SETTING_KEYS = Object.keys(SETTINGS) as SettingKey[];

export function isSettingKey(key: string): key is SettingKey {
  return Object.hasOwn(SETTINGS, key);
}

/** Filled in for a sector that gives only its azimuth. */
export const USUAL_SECTOR = { beamwidth_deg: 65, front_to_back_db: 25 } as const;
export const USUAL_MAST_M = 30;
