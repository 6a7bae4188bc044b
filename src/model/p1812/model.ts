import { horizonKm } from '../horizon.ts';
import type { Link, Model } from '../model.ts';
import { risesSteadily } from '../steady.ts';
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

function overOpenSea(link: Link<Settings>): (distanceKm: number) => number {
  const radio = radioOf(link);
  return (distanceKm) => openSeaLossDb(radio, link.heightM, mobileM(link), distanceKm);
}

const kFactor = ({ settings }: Link<Settings>): number => 157 / (157 - settings.delta_n);

/** Nearer the equator, ducts lie over the sea for so much of the time that they show in the median. */
const DUCTED_LATITUDE_DEG = 25;

/** Ducts can make the loss fall again with distance. In the median they do so only where they are blended in, past the horizon. */
function mayFall(link: Link<Settings>): boolean {
  if (link.settings.time_pct < 50) return true;
  if (Math.abs(link.latDeg) >= DUCTED_LATITUDE_DEG) return false;
  const sightKm = horizonKm(link.heightM, mobileM(link), kFactor(link));
  return !risesSteadily(overOpenSea(link), sightKm, 1.5 * sightKm + 40);
}

export const p1812: Model<Settings> = {
  id: 'p1812',
  label: 'ITU-R P.1812',
  assumes: 'Median of locations, with no buildings or trees.',
  settings: ['time_pct', 'polarization', 'delta_n', 'n0'],
  horizonBinds: false,
  kFactor,
  warnings: () => [],
  overOpenSea,
  rangeFinder: (link) =>
    mayFall(link) ? undefined : (lossDb) => openSeaRangeKm(radioOf(link), link.heightM, mobileM(link), lossDb),
  alongRadial: (link, points, stepKm) => new Radial(radioOf(link), link.heightM, mobileM(link), points, stepKm),
};
