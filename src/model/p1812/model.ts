import type { Link, Model } from '../model.ts';
import { openSeaLossDb, openSeaRangeKm } from './open-sea.ts';
import type { Radio } from './path.ts';
import { Radial } from './radial.ts';

interface Settings {
  readonly time_pct: number;
  readonly polarization: Radio['polarization'];
  readonly delta_n: number;
  readonly n0: number;
}

const radioOf = ({ settings, latDeg }: Link<Settings>): Radio => ({
  frequencyMhz: settings.frequency_mhz,
  timePct: settings.time_pct,
  polarization: settings.polarization,
  midLatitudeDeg: latDeg,
  deltaN: settings.delta_n,
  n0: settings.n0,
});

/** P.1812 has no answer for an antenna at no height at all. */
const mobileM = ({ settings }: Link<Settings>): number => Math.max(0.1, settings.mobile_height_m);

export const p1812: Model<Settings> = {
  id: 'p1812',
  label: 'ITU-R P.1812',
  assumes: 'Median of locations, with no buildings or trees.',
  settings: ['time_pct', 'polarization', 'delta_n', 'n0'],
  horizonBinds: false,
  kFactor: ({ settings }) => 157 / (157 - settings.delta_n),
  warnings: () => [],
  overOpenSea(link) {
    const radio = radioOf(link);
    return (distanceKm) => openSeaLossDb(radio, link.heightM, mobileM(link), distanceKm);
  },
  // For less than half of the time, ducts can make the loss fall again with distance.
  rangeFinder: (link) =>
    link.settings.time_pct < 50
      ? undefined
      : (lossDb) => openSeaRangeKm(radioOf(link), link.heightM, mobileM(link), lossDb),
  alongRadial: (link, points, stepKm) => new Radial(radioOf(link), link.heightM, mobileM(link), points, stepKm),
};
