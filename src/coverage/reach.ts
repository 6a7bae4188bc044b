import { horizonKm } from '../model/horizon.ts';
import { dbmOf, type Sector } from '../model/link.ts';
import { type Settings, USUAL_MAST_M, USUAL_SECTOR } from '../plan/settings.ts';
import { SYSTEMS } from '../plan/systems/index.ts';
import { MODELS, type Site } from './models.ts';

export const LIMITS = ['timing', 'horizon', 'power'] as const;
export type Limit = (typeof LIMITS)[number];
/** A larger limit is reported, not drawn. */
export const MAX_DRAWN_KM = 500;

interface Budget {
  /** The level at the ship is this less the path loss. */
  readonly losslessDbm: number;
  /** The greatest loss that each direction can bear, the fade margin taken off. */
  readonly downlinkDb: number;
  readonly uplinkDb: number | null;
  readonly maxLossDb: number;
  readonly weaker: 'downlink' | 'uplink';
}

/** How far a station reaches over open sea, on boresight, and why. */
export interface Reach extends Site {
  readonly groundM: number | undefined;
  readonly budget: Budget;
  readonly sector: Sector | undefined;
  readonly limitsKm: { readonly timing: number | null; readonly horizon: number; readonly power: number };
  /** The distance past which no signal, however strong, serves. */
  readonly ceilingKm: number;
  readonly rangeKm: number;
  readonly limitedBy: Limit;
}

function budgetOf(settings: Settings): Budget {
  const gainsDb = settings.gain_dbi + settings.mobile_gain_dbi - settings.feeder_loss_db;
  const bearableDb = (powerW: number, thresholdDbm: number): number =>
    dbmOf(powerW) + gainsDb - thresholdDbm - settings.fade_margin_db;
  const { mobile_power_w: mobileW, station_threshold_dbm: stationDbm } = settings;
  const downlinkDb = bearableDb(settings.power_w, settings.threshold_dbm);
  const uplinkDb = mobileW !== null && stationDbm !== null ? bearableDb(mobileW, stationDbm) : null;
  const maxLossDb = Math.min(downlinkDb, uplinkDb ?? Infinity);
  return {
    losslessDbm: dbmOf(settings.power_w) + gainsDb,
    downlinkDb,
    uplinkDb,
    maxLossDb,
    weaker: maxLossDb < downlinkDb ? 'uplink' : 'downlink',
  };
}

export function isBuried({ height_m: heightM }: Settings, groundM = 0): boolean {
  return heightM !== null && heightM <= groundM;
}

export function timingLimitKm(settings: Settings): number | null {
  return settings.timing_km ?? SYSTEMS[settings.system].timingKm(settings);
}

/** `groundM` is undefined where no terrain tells it. */
export function reachOf(settings: Settings, latDeg: number, groundM?: number): Reach {
  const antennaAslM =
    isBuried(settings, groundM) || settings.height_m === null
      ? (groundM ?? 0) + (settings.mast_m ?? USUAL_MAST_M)
      : settings.height_m;
  const site = { settings, antennaAslM, latDeg };
  const model = MODELS[settings.model];
  const budget = budgetOf(settings);
  const limitsKm = {
    timing: timingLimitKm(settings),
    horizon: horizonKm(antennaAslM, settings.mobile_height_m, settings.k_factor),
    power: model.rangeKm(site, budget.maxLossDb),
  };
  const ceilingKm = Math.min(limitsKm.timing ?? Infinity, model.horizonBinds ? limitsKm.horizon : Infinity);
  const rangeKm = Math.min(ceilingKm, limitsKm.power);
  const sector =
    settings.azimuth_deg === null
      ? undefined
      : {
          azimuthDeg: settings.azimuth_deg,
          beamwidthDeg: settings.beamwidth_deg ?? USUAL_SECTOR.beamwidth_deg,
          frontToBackDb: settings.front_to_back_db ?? USUAL_SECTOR.front_to_back_db,
        };
  return {
    ...site,
    groundM,
    budget,
    sector,
    limitsKm,
    ceilingKm,
    rangeKm,
    limitedBy: LIMITS.find((limit) => limitsKm[limit] === rangeKm) ?? 'power',
  };
}
