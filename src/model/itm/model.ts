import { message } from '../../base/messages/message.ts';
import type { Doubt, Link, Model } from '../model.ts';
import { risesSteadily } from '../steady.ts';
import { Losses } from './combine.ts';
import { earthRadiusM, Path } from './path.ts';
import { Radial } from './radial.ts';
import { clamp, LIMITS, type Radio, SEA } from './radio.ts';

interface Settings {
  readonly time_pct: number;
  readonly confidence_pct: number;
  readonly climate: number;
  readonly polarization: Radio['polarization'];
  readonly n0: number;
  readonly mast_m: number | null;
}

const LABEL = 'Longley-Rice';
/** Inside the limits but outside these, the model answers with less confidence. */
const MEANT_FOR = { frequencyMhz: [40, 10_000], heightM: [1, 1000] } as const;
const [NEAREST_KM, FURTHEST_KM] = [0.01, 3000];

const radioOf = ({ settings }: Link<Settings>): Radio => ({
  ...SEA,
  frequencyMhz: settings.frequency_mhz,
  timePct: settings.time_pct,
  confidencePct: settings.confidence_pct,
  polarization: settings.polarization,
  climate: settings.climate,
  n0: clamp(settings.n0, ...LIMITS.n0),
});

const mobileM = ({ settings }: Link<Settings>): number => clamp(settings.mobile_height_m, ...LIMITS.heightM);

function overOpenSea(link: Link<Settings>): (distanceKm: number) => number {
  const radio = radioOf(link);
  const path = new Path(clamp(link.heightM, ...LIMITS.heightM), mobileM(link));
  path.setAir(radio.n0);
  path.overSmoothEarth();
  const lossDb = new Losses(radio).over(path);
  return (distanceKm) => lossDb(1000 * distanceKm);
}

function rangeKm(lossDb: (distanceKm: number) => number, bearableDb: number): number {
  if (lossDb(NEAREST_KM) > bearableDb) return 0;
  if (lossDb(FURTHEST_KM) <= bearableDb) return FURTHEST_KM;
  let [nearKm, farKm] = [NEAREST_KM, FURTHEST_KM];
  while (farKm - nearKm > 1e-5) {
    const midKm = (nearKm + farKm) / 2;
    if (lossDb(midKm) <= bearableDb) nearKm = midKm;
    else farKm = midKm;
  }
  return nearKm;
}

type Range = readonly [least: number, most: number];

function doubtsOn(field: string, what: string, value: number, unit: string, limits: Range, meant = limits): Doubt[] {
  const isHeld = value !== clamp(value, ...limits);
  if (!isHeld && value === clamp(value, ...meant)) return [];
  const [least, most] = isHeld ? limits : meant;
  const values = { what, value, unit, least, most, source: LABEL };
  return [{ ...message(isHeld ? 'held_at_limit' : 'outside_valid_range', values), field }];
}

function warnings({ settings, heightM, ground }: Link<Settings>): Doubt[] {
  const heights = [LIMITS.heightM, MEANT_FOR.heightM] as const;
  const heightField = settings.mast_m === null ? 'height_m' : 'mast_m';
  const aboveGroundM = ground?.heightM === undefined ? heightM : heightM + ground.waterM - ground.heightM;
  return [
    // Over open sea the antenna's whole height counts, and over terrain only its mast's.
    ...(heightM > LIMITS.heightM[1]
      ? doubtsOn(heightField, 'height', heightM, 'm', ...heights)
      : doubtsOn(heightField, 'height above the ground', aboveGroundM, 'm', ...heights)),
    ...doubtsOn('mobile_height_m', 'ship antenna height', settings.mobile_height_m, 'm', ...heights),
    ...doubtsOn(
      'frequency_mhz',
      'frequency',
      settings.frequency_mhz,
      'MHz',
      LIMITS.frequencyMhz,
      MEANT_FOR.frequencyMhz,
    ),
    ...doubtsOn('n0', 'surface refractivity', settings.n0, '', LIMITS.n0),
  ];
}

export const itm: Model<Settings> = {
  id: 'itm',
  label: LABEL,
  assumes:
    'Median of locations, over sea water, with no buildings or trees. Waves and roll are not in its share of time.',
  settings: ['time_pct', 'confidence_pct', 'climate', 'polarization', 'n0'],
  horizonBinds: false,
  mostTimePct: 99.9,
  kFactor: (link) => earthRadiusM(radioOf(link).n0) / 6_370_000,
  warnings,
  overOpenSea,
  rangeFinder(link) {
    const lossDb = overOpenSea(link);
    // Fading and ducts peak some way past the horizon, so for rare shares of time the loss can fall again with distance.
    return risesSteadily(lossDb, 10, 1500) ? (bearableDb) => rangeKm(lossDb, bearableDb) : undefined;
  },
  alongRadial: (link, points, stepKm) => new Radial(radioOf(link), link.heightM, mobileM(link), points, stepKm),
};
