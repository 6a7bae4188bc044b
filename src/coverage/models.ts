import { choiLossDb, choiRangeKm } from '../model/choi.ts';
import { openSeaLossDb, openSeaRangeKm } from '../model/p1812/open-sea.ts';
import type { Radio } from '../model/p1812/path.ts';
import type { Settings } from '../plan/settings.ts';

/** A station as a propagation model sees it. */
export interface Site {
  readonly settings: Settings;
  readonly antennaAslM: number;
  readonly latDeg: number;
}

export interface PropagationModel {
  readonly label: string;
  /** It says nothing of what lies past the horizon, so the horizon is a limit. */
  readonly horizonBinds: boolean;
  /** Over open sea. */
  lossDb(site: Site, distanceKm: number): number;
  rangeKm(site: Site, lossDb: number): number;
}

export function radioOf({ settings, latDeg }: Site): Radio {
  return {
    frequencyMhz: settings.frequency_mhz,
    timePct: settings.time_pct,
    polarization: settings.polarization,
    midLatitudeDeg: latDeg,
    deltaN: settings.delta_n,
    n0: settings.n0,
  };
}

/** P.1812 has no answer for an antenna at no height at all. */
export const mobileAslM = ({ settings }: Site): number => Math.max(0.1, settings.mobile_height_m);

const choiLink = ({ settings, antennaAslM }: Site): Parameters<typeof choiLossDb>[0] => ({
  powerW: settings.power_w,
  stationHeightM: antennaAslM,
  frequencyMhz: settings.frequency_mhz,
});

export const MODELS: Record<Settings['model'], PropagationModel> = {
  choi: {
    label: 'Choi et al.',
    horizonBinds: true,
    lossDb: (site, distanceKm) => choiLossDb(choiLink(site), distanceKm),
    rangeKm: (site, lossDb) => choiRangeKm(choiLink(site), lossDb),
  },
  p1812: {
    label: 'ITU-R P.1812',
    horizonBinds: false,
    lossDb: (site, distanceKm) => openSeaLossDb(radioOf(site), site.antennaAslM, mobileAslM(site), distanceKm),
    rangeKm: (site, lossDb) => openSeaRangeKm(radioOf(site), site.antennaAslM, mobileAslM(site), lossDb),
  },
};
