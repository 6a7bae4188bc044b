import { dbmOf } from '../../model/link.ts';
import type { Changes, Settings } from '../settings.ts';
import type { RadioSystem } from './system.ts';

/** docs/radio-systems.md gives the sources of these figures. */

interface Channel {
  readonly frequencyMhz: number;
  readonly eirpDbm: number;
}

interface Region {
  readonly label: string;
  readonly bandMhz: readonly [number, number];
  readonly meshtastic: Channel;
  readonly lorawan: Channel;
}

const region = (label: string, bandMhz: [number, number], meshtastic: number[], lorawan: number[]): Region => ({
  label,
  bandMhz,
  meshtastic: { frequencyMhz: meshtastic[0], eirpDbm: meshtastic[1] },
  lorawan: { frequencyMhz: lorawan[0], eirpDbm: lorawan[1] },
});

/** Meshtastic's frequency is the middle of its band. */
export const LORA_REGIONS: readonly Region[] = [
  region('Europe', [863, 870], [869.525, 27], [868.1, 16]),
  region('United States', [902, 928], [915, 30], [923.3, 30]),
  region('Australia, New Zealand', [915, 928], [921.5, 30], [923.3, 30]),
  region('Korea', [920, 923], [921.5, 23], [922.1, 14]),
  region('Japan', [920.5, 923.5], [922, 13], [923.2, 16]),
];

interface Mode {
  readonly label: string;
  readonly network: 'meshtastic' | 'lorawan';
  /** The thresholds at the ship and at the station. */
  readonly shipDbm: number;
  readonly stationDbm: number;
}

export const LORA_MODES: readonly Mode[] = [
  ...Object.entries({ ShortFast: -121.5, MediumFast: -126.5, LongFast: -131.5, LongSlow: -137 }).map(
    ([name, dbm]): Mode => ({ label: `Meshtastic ${name}`, network: 'meshtastic', shipDbm: dbm, stationDbm: dbm }),
  ),
  ...[-124, -127, -130, -133, -135, -137].map(
    (shipDbm, i): Mode => ({ label: `LoRaWAN SF${7 + i}`, network: 'lorawan', shipDbm, stationDbm: -130 - 2.5 * i }),
  ),
];

/** The most that a usual node's radio gives, and a usual gateway's. */
const NODE_DBM = 22;
const GATEWAY_DBM = 27;

type Antennas = Pick<Settings, 'gain_dbi' | 'feeder_loss_db' | 'mobile_gain_dbi'>;

/** Rounded down to three figures, so that it stays under a limit. No radio is set below 1 mW. */
function wattsOf(dbm: number): number {
  const watts = Math.max(0.001, 10 ** ((dbm - 30) / 10));
  const unit = 10 ** (Math.floor(Math.log10(watts)) - 2);
  return Number((Math.floor(watts / unit + 1e-9) * unit).toPrecision(3));
}

/** Each end has the most power that keeps it within the region's EIRP, with the antenna it has. */
function channelIn(where: Region, network: Mode['network'], antennas: Antennas): Changes {
  const { frequencyMhz, eirpDbm } = where[network];
  const mostDbm = network === 'lorawan' ? GATEWAY_DBM : NODE_DBM;
  return {
    frequency_mhz: frequencyMhz,
    power_w: wattsOf(Math.min(mostDbm, eirpDbm - antennas.gain_dbi + antennas.feeder_loss_db)),
    mobile_power_w: wattsOf(Math.min(NODE_DBM, eirpDbm - antennas.mobile_gain_dbi)),
  };
}

/** A preset's settings. Without a region the frequency and powers are left alone, and without a mode the thresholds. */
export function loraPreset(mode: Mode | undefined, where: Region | undefined, antennas: Antennas): Changes {
  return {
    ...(where && channelIn(where, mode?.network ?? 'meshtastic', antennas)),
    ...(mode && { threshold_dbm: mode.shipDbm, station_threshold_dbm: mode.stationDbm }),
  };
}

/** The station's EIRP, if it is above the limit of every preset that could be on its frequency. */
export function loraExcess(settings: Settings): { eirpDbm: number; limitDbm: number } | undefined {
  const { frequency_mhz: mhz } = settings;
  const limitsDbm = LORA_REGIONS.filter(({ bandMhz }) => mhz >= bandMhz[0] && mhz <= bandMhz[1]).flatMap(
    ({ meshtastic, lorawan }) => [meshtastic.eirpDbm, lorawan.eirpDbm],
  );
  const eirpDbm = dbmOf(settings.power_w) + settings.gain_dbi - settings.feeder_loss_db;
  const limitDbm = Math.max(...limitsDbm);
  return limitsDbm.length > 0 && eirpDbm > limitDbm + 0.05 ? { eirpDbm, limitDbm } : undefined;
}

const ANTENNAS: Antennas = { gain_dbi: 5, feeder_loss_db: 1, mobile_gain_dbi: 2 };

export const lora: RadioSystem = {
  label: 'LoRa',
  otherNames: ['LoRaWAN', 'Meshtastic'],
  bandMhz: [863, 928],
  defaults: {
    model: 'p1812',
    card_chips: null,
    extra_chips: null,
    mobile_height_m: 4,
    fade_margin_db: 10,
    ...ANTENNAS,
    ...loraPreset(LORA_MODES[2], LORA_REGIONS[0], ANTENNAS),
  },
  designPowersW: [0.025, 0.1, 0.158],
  timingKeys: [],
  timingKm: () => null,
  timingSteps: () => [],
};
