import type { Changes, Settings } from './settings.ts';

export interface Ship {
  readonly label: string;
  readonly heightM: number;
  readonly gainDbi: number;
  /** Its transmitter's power, for a station of each marine system. */
  readonly powerW: { readonly vhf: number; readonly ais: number };
}

/** 1 µV across 50 Ω. */
const MARINE_THRESHOLD_DBM = -107;

/** docs/radio-systems.md says which of these figures are published and which are assumed. */
export const SHIPS: readonly Ship[] = [
  { label: 'Handheld', heightM: 1.8, gainDbi: 0, powerW: { vhf: 1, ais: 1 } },
  { label: 'Small boat', heightM: 4, gainDbi: 2, powerW: { vhf: 25, ais: 2 } },
  { label: 'Class A AIS', heightM: 15, gainDbi: 2, powerW: { vhf: 12.5, ais: 12.5 } },
  { label: 'Class B AIS, 5 W', heightM: 4, gainDbi: 2, powerW: { vhf: 5, ais: 5 } },
  { label: 'Class B AIS, 2 W', heightM: 4, gainDbi: 2, powerW: { vhf: 2, ais: 2 } },
  { label: 'Ferry', heightM: 25, gainDbi: 2, powerW: { vhf: 25, ais: 12.5 } },
  { label: 'Buoy', heightM: 2, gainDbi: 2, powerW: { vhf: 25, ais: 2 } },
];

/** A phone or a LoRa node has the same power and sensitivity on any ship, so there only the antenna is set. */
export function shipChanges({ heightM, gainDbi, powerW }: Ship, { system }: Pick<Settings, 'system'>): Changes {
  return {
    mobile_height_m: heightM,
    mobile_gain_dbi: gainDbi,
    ...((system === 'vhf' || system === 'ais') && {
      mobile_power_w: powerW[system],
      threshold_dbm: MARINE_THRESHOLD_DBM,
    }),
  };
}

/** Whether a station's settings already are what some changes would make them. */
export const hasAll = (settings: Settings, changes: Changes): boolean =>
  Object.entries(changes).every(([key, value]) => settings[key as keyof Settings] === value);
