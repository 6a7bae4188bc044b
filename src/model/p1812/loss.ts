import { demandsOf } from '../demand.ts';
import { ZONE } from '../model.ts';
import { pathLossDb } from './combine.ts';
import { analyseProfile, type P1812Input, type Profile } from './profile.ts';

const demand = demandsOf('p1812LossDb');

function checkProfile({ distanceKm, groundM, clutterM, zone }: Profile): void {
  demand(distanceKm?.length >= 3, 'profile.distanceKm.length', distanceKm?.length, '3 or more');
  for (const [name, values] of Object.entries({ distanceKm, groundM, clutterM, zone })) {
    demand(values?.length === distanceKm.length, `profile.${name}.length`, values?.length, `${distanceKm.length}`);
    const bad = Array.from(values).findIndex((value) => !Number.isFinite(value));
    demand(bad < 0, `profile.${name}[${bad}]`, values[bad], 'a number');
  }
  const unordered = Array.from(distanceKm).findIndex((km, i) => (i === 0 ? km !== 0 : km <= distanceKm[i - 1]));
  demand(unordered < 0, `profile.distanceKm[${unordered}]`, distanceKm[unordered], 'distances that rise from 0');
  const unknown = Array.from(zone).findIndex((code) => !Object.values<number>(ZONE).includes(code));
  demand(unknown < 0, `profile.zone[${unknown}]`, zone[unknown], '1, 3 or 4');
}

const BOUNDS = {
  frequencyMhz: [30, 6000],
  timePct: [1, 50],
  stationHeightM: [0.01, 4000],
  mobileHeightM: [0.01, 4000],
  midLatitudeDeg: [-90, 90],
  deltaN: [0, 156],
  n0: [0, 1000],
  stationCoastKm: [0, Infinity],
  mobileCoastKm: [0, Infinity],
} as const;

/**
 * Basic transmission loss along a profile by ITU-R P.1812, outdoors, for 50 % of locations.
 * Throws a RangeError for an input that the method cannot take.
 */
export function p1812LossDb(input: P1812Input): number {
  for (const [name, [least, most]] of Object.entries(BOUNDS)) {
    const value = input[name as keyof typeof BOUNDS];
    demand(typeof value === 'number' && value >= least && value <= most, name, value, `${least} to ${most}`);
  }
  demand(
    ['vertical', 'horizontal'].includes(input.polarization),
    'polarization',
    input.polarization,
    'vertical or horizontal',
  );
  demand(Boolean(input.profile), 'profile', input.profile, 'arrays of distanceKm, groundM, clutterM and zone');
  checkProfile(input.profile);
  return pathLossDb(input, analyseProfile(input));
}
