import { dbmOf } from '../model/link.ts';
import type { Settings } from '../plan/settings.ts';

/** The link's sum, all but the path's loss and the antenna pattern's. */
export interface Budget {
  /** The level at the ship is this less those losses. */
  readonly losslessDbm: number;
  /** The greatest loss that each direction can bear, the fade margin taken off. */
  readonly downlinkDb: number;
  readonly uplinkDb: number | null;
  readonly maxLossDb: number;
  readonly weaker: 'downlink' | 'uplink';
}

export function budgetOf(settings: Settings): Budget {
  const gainsDb = settings.gain_dbi + settings.mobile_gain_dbi - settings.feeder_loss_db + settings.correction_db;
  const bearableDb = (powerW: number, thresholdDbm: number): number =>
    dbmOf(powerW) + gainsDb - thresholdDbm - settings.fade_margin_db;
  const { mobile_power_w: mobileW, station_threshold_dbm: stationDbm } = settings;
  const downlinkDb = bearableDb(settings.power_w, settings.threshold_dbm);
  const uplinkDb = settings.uplink && mobileW !== null && stationDbm !== null ? bearableDb(mobileW, stationDbm) : null;
  const maxLossDb = Math.min(downlinkDb, uplinkDb ?? Infinity);
  return {
    losslessDbm: dbmOf(settings.power_w) + gainsDb,
    downlinkDb,
    uplinkDb,
    maxLossDb,
    weaker: maxLossDb < downlinkDb ? 'uplink' : 'downlink',
  };
}
