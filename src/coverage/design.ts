import { type Message, message } from '../base/messages/message.ts';
import { type Changes, type Declaration, MAX_ANTENNA_M, type Settings, USUAL_MAST_M } from '../plan/settings.ts';
import { changed, SYSTEMS } from '../plan/systems/index.ts';
import type { TimingStep } from '../plan/systems/system.ts';
import { type Signal, timingLimitKm } from './signal.ts';
import { type Warning, warningsOf } from './warnings.ts';

const MAX_DESIGN_KM = 1000;
export const DESIGN_RANGE: Declaration<number> = {
  label: 'Range to reach',
  unit: 'km',
  initial: 80,
  bounds: [0.1, MAX_DESIGN_KM],
};

export const DESIGN_COVER: Declaration<number> = {
  label: 'Share to cover',
  unit: '%',
  initial: 100,
  bounds: [0.1, 100],
};

/** For a design that has no site. Models use the latitude only for how often ducts form. */
export const USUAL_LATITUDE_DEG = 45;

export interface TimingAdvice extends TimingStep {
  readonly timingKm: number;
}

/** The least timing settings that reach the range, or failing that those that reach furthest. None without a limit. */
export function timingFor(settings: Settings, rangeKm: number): TimingAdvice | undefined {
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
export function timingAdvice(signal: Signal): (TimingAdvice & { rangeKm: number }) | undefined {
  const { settings, limitsKm, model } = signal;
  const usableKm = Math.min(limitsKm.power, model.horizonBinds ? limitsKm.horizon : Infinity);
  const advice = signal.limitedBy === 'timing' ? timingFor(settings, Math.min(usableKm, MAX_DESIGN_KM)) : undefined;
  return advice && advice.timingKm > signal.rangeKm
    ? { ...advice, rangeKm: Math.min(usableKm, advice.timingKm) }
    : undefined;
}

export interface HeightOption {
  readonly powerW: number;
  /** The least antenna height above the sea, rounded up to 0.1 m. Null if none will do. */
  readonly heightM: number | null;
  /** The limit that sets the height; `ground` where an ordinary mast on the site is enough. */
  readonly setBy: 'horizon' | 'power' | 'ground' | null;
  /** At this power the uplink is no stronger than the downlink, so more would change nothing. */
  readonly isUplinkBound: boolean;
  /** Everything to apply, timing included. Absent when the range cannot be reached. */
  readonly changes?: Changes;
  readonly reason?: Message;
  readonly warnings: readonly Warning[];
}

export interface Design {
  readonly timing: TimingAdvice | undefined;
  /** Why timing rules the range out, if it does. */
  readonly timingReason: Message | undefined;
  /** One for each of the system's usual powers and the station's own. */
  readonly options: readonly HeightOption[];
}

/** Heights are tried this share apart, so a window of heights narrower than that can be missed. */
const HEIGHT_STEP = 0.01;
/** Ranges are found to within this, so a design aims that much further. */
const SPARE_KM = 2e-5;

/** The least height from `fromM` up, in whole decimetres, at which `holds`. Above it, it need not go on holding. */
function leastHeightM(holds: (heightM: number) => boolean, fromM: number): number | null {
  const topDm = 10 * MAX_ANTENNA_M;
  let highDm = Math.round(10 * fromM);
  let lowDm = highDm - 1;
  if (highDm > topDm) return null;
  while (!holds(highDm / 10)) {
    if (highDm === topDm) return null;
    [lowDm, highDm] = [highDm, Math.min(topDm, highDm + Math.ceil(HEIGHT_STEP * (highDm - 10 * fromM + 1)))];
  }
  while (highDm - lowDm > 1) {
    const midDm = (lowDm + highDm) >> 1;
    if (holds(midDm / 10)) highDm = midDm;
    else lowDm = midDm;
  }
  return highDm / 10;
}

/** The least height for one power. `base` has the timing applied. */
function heightFor(base: Signal, rangeKm: number): Pick<HeightOption, 'heightM' | 'setBy' | 'reason'> {
  const { settings, ground, model } = base;
  const at = (heightM: number): Signal => base.with({ ...settings, height_m: heightM, mast_m: null });
  const isPowered = (heightM: number): boolean =>
    at(heightM).atSea(rangeKm + SPARE_KM, base.boresightDeg).marginDb >= 0;
  const groundM = ground.heightM ?? ground.waterM;
  const mastM = Math.min(settings.mast_m ?? USUAL_MAST_M, USUAL_MAST_M);
  const onLand = groundM > ground.waterM;
  const lowestM = onLand
    ? Math.min(MAX_ANTENNA_M, Math.ceil(10 * (groundM + mastM)) / 10)
    : Math.max(1, Math.floor(10 * groundM) + 1) / 10;
  const inSightM = model.horizonBinds ? leastHeightM((heightM) => at(heightM).horizonKm >= rangeKm, lowestM) : lowestM;
  const heightM = inSightM === null || groundM >= MAX_ANTENNA_M ? null : leastHeightM(isPowered, inSightM);
  if (heightM === null) {
    const top = at(MAX_ANTENNA_M);
    const reason =
      inSightM === null
        ? message('horizon_too_near', { km: top.horizonKm })
        : message('link_too_weak', { weaker: top.budget.weaker, km: top.limitsKm.power });
    return { heightM, setBy: null, reason };
  }
  if (onLand && heightM === lowestM) return { heightM, setBy: 'ground' };
  return {
    heightM,
    setBy: heightM === inSightM && heightM > lowestM && isPowered(heightM - 0.1) ? 'horizon' : 'power',
  };
}

/** What it takes for a station to reach a distance over open sea. */
export function design(signal: Signal, rangeKm: number): Design {
  const { settings } = signal;
  const timing = timingFor(settings, rangeKm);
  const timingReason =
    timing && timing.timingKm < rangeKm
      ? message('timing_rules_out', { label: timing.label, km: timing.timingKm })
      : undefined;
  const powersW = [...new Set([...SYSTEMS[settings.system].designPowersW, settings.power_w])].sort((a, b) => a - b);
  const options = powersW.map((powerW): HeightOption => {
    const radio = { ...timing?.changes, power_w: powerW };
    const powered = signal.with(changed(settings, radio));
    const { uplinkDb, downlinkDb } = powered.budget;
    const found = { ...heightFor(powered, rangeKm), isUplinkBound: uplinkDb !== null && uplinkDb < downlinkDb + 1e-6 };
    if (found.heightM === null) return { powerW, ...found, warnings: [] };
    const changes = { ...radio, height_m: found.heightM };
    const warnings = warningsOf(signal.with(changed(settings, changes)));
    return { powerW, ...found, ...(timingReason ? { reason: timingReason } : { changes }), warnings };
  });
  return { timing, timingReason, options };
}

/** Groups the powers that give one and the same answer, as they do where the uplink or the horizon binds. */
export function alikeOptions(options: readonly HeightOption[]): HeightOption[][] {
  const keyOf = ({ heightM, setBy, reason }: HeightOption): string => JSON.stringify([heightM, setBy, reason]);
  return [...new Set(options.map(keyOf))].map((key) => options.filter((option) => keyOf(option) === key));
}
