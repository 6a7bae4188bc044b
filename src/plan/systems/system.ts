import type { Changes, SettingKey, Settings } from '../settings.ts';

export interface TimingStep {
  readonly changes: Changes;
  /** Names the change, such as "+176 chips". */
  readonly label: string;
}

export interface RadioSystem {
  readonly label: string;
  readonly bandMhz: readonly [number, number];
  /** For one that keeps to a few channels of its band. */
  readonly channelsMhz?: readonly number[];
  /** What people call it, besides its id and its label with or without the band. */
  readonly otherNames?: readonly string[];
  /** Where it differs from `cdma800`. docs/radio-systems.md derives the link budgets. */
  readonly defaults: Changes;
  /** The powers that a design is worked out for. */
  readonly designPowersW: readonly number[];
  readonly timingKeys: readonly SettingKey[];
  readonly lastPreambleFormat?: number;
  timingKm(settings: Settings): number | null;
  /** Timing settings that might reach the range, the least demanding first. */
  timingSteps(settings: Settings, rangeKm: number): TimingStep[];
}

/** What the cellular systems share: a panel antenna ashore and a short whip on a small boat. */
export const CELLULAR: Changes = {
  model: 'p1812',
  card_chips: null,
  extra_chips: null,
  gain_dbi: 16,
  mobile_height_m: 5,
  mobile_gain_dbi: 2,
  feeder_loss_db: 2,
  fade_margin_db: 8,
};
