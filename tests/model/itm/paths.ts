import { itmLossDb } from '../../../src/index.ts';

export const VHF = {
  frequencyMhz: 156.8,
  timePct: 50,
  confidencePct: 50,
  polarization: 'vertical',
  climate: 7,
  n0: 325,
  permittivity: 81,
  conductivitySPerM: 5,
} as const;
export const LAND = { permittivity: 15, conductivitySPerM: 0.005 };

/** The loss to a 4 m ship, over ground given by the distance in metres. */
export function lossOver(heightAtM: (m: number) => number, km: number, mastM: number, more = {}, stepM = 100): number {
  const groundM = Array.from({ length: Math.round((1000 * km) / stepM) + 1 }, (_, i) => heightAtM(i * stepM));
  const profile = { stepKm: stepM / 1000, groundM };
  return itmLossDb({ ...VHF, stationHeightM: mastM, mobileHeightM: 4, profile, ...more });
}

export const flat = () => 0;
export const freeSpaceDb = (mhz: number, km: number) => 32.45 + 20 * Math.log10(mhz * km);
