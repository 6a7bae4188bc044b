import { type Changes, type Declaration, MAX_ANTENNA_M, type Settings, USUAL_MAST_M } from '../plan/settings.ts';
import { changed, SYSTEMS } from '../plan/systems/index.ts';
import type { TimingStep } from '../plan/systems/system.ts';
import { MODELS } from './models.ts';
import { type Reach, reachOf, timingLimitKm } from './reach.ts';
import { warningsOf } from './warnings.ts';

const MAX_DESIGN_KM = 1000;
export const DESIGN_RANGE: Declaration<number> = {
  label: 'Range to reach',
  unit: 'km',
  initial: 80,
  bounds: [0.1, MAX_DESIGN_KM],
};

export interface TimingAdvice extends TimingStep {
  readonly timingKm: number;
}

/** The least timing settings that reach the range, or failing that those that reach furthest. None without a limit. */
function timingFor(settings: Settings, rangeKm: number): TimingAdvice | undefined {
  const stated = settings.timing_km;
  const steps =
    stated === null
      ? SYSTEMS[settings.system].timingSteps(settings, rangeKm)
      : [{ changes: {}, label: 'the stated timing limit' }];
  const options = steps.map((step) => ({
    ...step,
    timingKm: timingLimitKm(changed(settings, step.changes)) ?? Infinity,
  }));
  return options.find(({ timingKm }) => timingKm >= rangeKm) ?? options.at(-1);
}

/** For a station that timing holds back: no more timing than its other limits can use, and the range that gives. */
export function timingAdvice(reach: Reach): (TimingAdvice & { rangeKm: number }) | undefined {
  const { settings, limitsKm } = reach;
  const usableKm = Math.min(limitsKm.power, MODELS[settings.model].horizonBinds ? limitsKm.horizon : Infinity);
  const advice = reach.limitedBy === 'timing' ? timingFor(settings, Math.min(usableKm, MAX_DESIGN_KM)) : undefined;
  return advice && advice.timingKm > reach.rangeKm
    ? { ...advice, rangeKm: Math.min(usableKm, advice.timingKm) }
    : undefined;
}

export interface HeightOption {
  readonly powerW: number;
  /** The least antenna height above the sea, rounded up to 0.1 m. Null if none will do. */
  readonly heightM: number | null;
  /** The limit that sets the height; `ground` where an ordinary mast on the site is enough. */
  readonly setBy: 'horizon' | 'power' | 'ground' | null;
  /** Everything to apply, timing included. Absent when the range cannot be reached. */
  readonly changes?: Changes;
  readonly reason?: string;
  readonly warnings: readonly string[];
}

export interface Design {
  readonly timing: TimingAdvice | undefined;
  /** Why timing rules the range out, if it does. */
  readonly timingReason: string | undefined;
  /** One for each of the system's usual powers and the station's own. */
  readonly options: readonly HeightOption[];
}

function leastHeightM(reaches: (heightM: number) => boolean, groundM: number): number | null {
  let [lowDm, highDm] = [Math.floor(10 * groundM), 10 * MAX_ANTENNA_M];
  if (lowDm >= highDm || !reaches(MAX_ANTENNA_M)) return null;
  while (highDm - lowDm > 1) {
    const midDm = (lowDm + highDm) >> 1;
    if (reaches(midDm / 10)) highDm = midDm;
    else lowDm = midDm;
  }
  return highDm / 10;
}

/** What it takes for a station to reach a distance over open sea. */
export function design({ settings, latDeg, groundM }: Reach, rangeKm: number): Design {
  const timing = timingFor(settings, rangeKm);
  const timingReason =
    timing && timing.timingKm < rangeKm
      ? `Timing rules it out: ${timing.label} reaches only ${timing.timingKm.toFixed(1)} km. If the equipment does better, state its timing_km.`
      : undefined;
  const { horizonBinds } = MODELS[settings.model];
  const powersW = [...new Set([...SYSTEMS[settings.system].designPowersW, settings.power_w])].sort((a, b) => a - b);
  const mastM = Math.min(settings.mast_m ?? USUAL_MAST_M, USUAL_MAST_M);
  const onMastM = groundM ? Math.min(MAX_ANTENNA_M, Math.ceil(10 * (groundM + mastM)) / 10) : 0;

  const options = powersW.map((powerW): HeightOption => {
    const changesAt = (heightM: number): Changes => ({ ...timing?.changes, power_w: powerW, height_m: heightM });
    const reachAt = (heightM: number): Reach => reachOf(changed(settings, changesAt(heightM)), latDeg, groundM);
    const leastFor = (limit: 'horizon' | 'power'): number | null =>
      leastHeightM((heightM) => reachAt(heightM).limitsKm[limit] >= rangeKm, groundM ?? 0);
    const [forPowerM, forHorizonM] = [leastFor('power'), horizonBinds ? leastFor('horizon') : 0];
    if (forPowerM === null || forHorizonM === null) {
      const top = reachAt(MAX_ANTENNA_M);
      const cause =
        forHorizonM === null
          ? `the horizon is at ${top.limitsKm.horizon.toFixed(1)}`
          : `the ${top.budget.weaker} reaches only ${top.limitsKm.power.toFixed(1)}`;
      return {
        powerW,
        heightM: null,
        setBy: null,
        reason: `Even from 4,000 m, the limit for an antenna, ${cause} km.`,
        warnings: [],
      };
    }
    const heightM = Math.max(forPowerM, forHorizonM, onMastM);
    return {
      powerW,
      heightM,
      setBy: heightM === onMastM ? 'ground' : forHorizonM > forPowerM ? 'horizon' : 'power',
      ...(timingReason ? { reason: timingReason } : { changes: changesAt(heightM) }),
      warnings: warningsOf(reachAt(heightM)).map(({ text }) => text),
    };
  });
  return { timing, timingReason, options };
}
