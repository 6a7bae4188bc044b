import { demandsOf } from '../demand.ts';
import { Losses } from './combine.ts';
import { Ground } from './ground.ts';
import { elevationRad, Path, refractivityAt } from './path.ts';
import { LIMITS, type Radio, Wave } from './radio.ts';

export interface ItmInput extends Radio {
  /** Above the ground. */
  readonly stationHeightM: number;
  /** Above the ground. */
  readonly mobileHeightM: number;
  /** Heights above sea level, a step apart, from the station to the mobile. The sea is 0, not its depth. */
  readonly profile: { readonly stepKm: number; readonly groundM: ArrayLike<number> };
}

const demand = demandsOf('itmLossDb');

const BOUNDS = {
  frequencyMhz: LIMITS.frequencyMhz,
  stationHeightM: LIMITS.heightM,
  mobileHeightM: LIMITS.heightM,
  n0: LIMITS.n0,
} as const;

const isAbove = (value: number, least: number): boolean => Number.isFinite(value) && value > least;

function checkRadio(input: ItmInput): void {
  const { polarization, climate, permittivity, conductivitySPerM } = input;
  for (const [name, [least, most]] of Object.entries(BOUNDS)) {
    const value = input[name as keyof typeof BOUNDS];
    demand(typeof value === 'number' && value >= least && value <= most, name, value, `${least} to ${most}`);
  }
  for (const name of ['timePct', 'confidencePct'] as const)
    demand(isAbove(input[name], 0) && input[name] < 100, name, input[name], 'more than 0 and less than 100');
  demand(['vertical', 'horizontal'].includes(polarization), 'polarization', polarization, 'vertical or horizontal');
  demand(Number.isInteger(climate) && climate >= 1 && climate <= 7, 'climate', climate, 'a whole number from 1 to 7');
  demand(Number.isFinite(permittivity) && permittivity >= 1, 'permittivity', permittivity, '1 or more');
  demand(isAbove(conductivitySPerM, 0), 'conductivitySPerM', conductivitySPerM, 'more than 0');
  const { re, im } = new Wave(input.frequencyMhz, polarization, input).impedance;
  demand(re > (1 + 1e-12) * Math.abs(im), 'permittivity', permittivity, 'more, for this conductivity and polarization');
}

function checkProfile({ profile }: ItmInput): void {
  demand(Boolean(profile), 'profile', profile, 'stepKm and an array of groundM');
  const { stepKm, groundM } = profile;
  demand(isAbove(stepKm, 0), 'profile.stepKm', stepKm, 'more than 0');
  demand(groundM?.length >= 2, 'profile.groundM.length', groundM?.length, '2 or more');
  const bad = Array.from(groundM).findIndex((heightM) => !Number.isFinite(heightM));
  demand(bad < 0, `profile.groundM[${bad}]`, groundM[bad], 'a number');
}

/** How many steps from one end its horizon is; `last` if it sees the other. A tie goes to the point nearer the station. */
function horizonSteps(path: Path, heightsM: Float64Array, stepM: number, isStation: boolean): number {
  const last = heightsM.length - 1;
  const [stationM, mobileM] = [heightsM[0] + path.station.heightM, heightsM[last] + path.mobile.heightM];
  const [ownM, otherM] = isStation ? [stationM, mobileM] : [mobileM, stationM];
  let [best, bestRad] = [last, elevationRad(otherM - ownM, last * stepM, path.radiusM)];
  for (let point = 1; point < last; point++) {
    const steps = isStation ? point : last - point;
    const rad = elevationRad(heightsM[point] - ownM, steps * stepM, path.radiusM);
    if (rad > bestRad) [best, bestRad] = [steps, rad];
  }
  return best;
}

/**
 * Basic transmission loss along a profile by Longley-Rice, that is not exceeded for a share of the time with a given
 * confidence, for 50 % of locations. Throws a RangeError for an input that the model cannot take.
 */
export function itmLossDb(input: ItmInput): number {
  demand(Boolean(input), 'the input', input, 'an object');
  checkRadio(input);
  checkProfile(input);
  const heightsM = Float64Array.from(input.profile.groundM);
  const [last, stepM] = [heightsM.length - 1, 1000 * input.profile.stepKm];
  const ground = new Ground(heightsM);
  ground.survey(last + 1);
  const refractivity = refractivityAt(input.n0, ground.meanM(last));
  const [least, most] = LIMITS.ns;
  demand(
    refractivity >= least && refractivity <= most,
    'the mean of profile.groundM',
    Math.round(ground.meanM(last)),
    `a height at which n0 gives a refractivity of ${least} to ${most}`,
  );
  const path = new Path(input.stationHeightM, input.mobileHeightM);
  path.setAir(refractivity);
  path.over(ground, stepM, last, horizonSteps(path, heightsM, stepM, true), horizonSteps(path, heightsM, stepM, false));
  return new Losses(input).over(path)(last * stepM);
}
