import { InputError } from '../base/input-error.ts';
import { type Message, message, worded } from '../base/messages/message.ts';
import type { Voice } from '../base/messages/voice.ts';
import { enoughPowerW, type TiltAdvice, tiltAdvice } from '../coverage/advice.ts';
import { type Design, design, type HeightOption, USUAL_LATITUDE_DEG } from '../coverage/design.ts';
import { Signal } from '../coverage/signal.ts';
import type { Built } from '../plan/patterns.ts';
import { MAX_LATITUDE_DEG, type Plan, type Station } from '../plan/plan.ts';
import type { Declaration } from '../plan/settings.ts';
import { siteName, sitesOf } from '../plan/sites.ts';
import { changed } from '../plan/systems/index.ts';
import type { DesignHeight, DesignResult } from './types.ts';

export const DESIGN_LATITUDE: Declaration<number> = {
  label: 'Latitude',
  unit: '°',
  initial: USUAL_LATITUDE_DEG,
  bounds: [-MAX_LATITUDE_DEG, MAX_LATITUDE_DEG],
};

const SLIGHT_DB = 0.1;

export interface RangeDesign extends Design {
  readonly signal: Signal;
  readonly rangeKm: number;
  readonly tilt: TiltAdvice | undefined;
  readonly enoughW: number | undefined;
  readonly notes: readonly Message[];
}

/** What timing and height does this station need to reach a range over open sea? */
export function designForRange(signal: Signal, rangeKm: number): RangeDesign {
  const [tilt, enoughW] = [tiltAdvice(signal), enoughPowerW(signal)];
  const found = design(signal, rangeKm);
  const { settings, pattern } = signal.station;
  // Only a height that is found carries the station's warnings.
  const isUnwarned = !found.options.some(({ powerW, changes }) => powerW === settings.power_w && changes);
  const notes = [
    ...(settings.antenna !== null && !pattern && isUnwarned
      ? [message('pattern_missing', { name: settings.antenna })]
      : []),
    ...(tilt?.helps ? [message('best_tilt', { ...tilt, nowKm: signal.rangeKm })] : []),
    ...(enoughW === undefined ? [] : [message('uplink_binds', { enoughW })]),
  ];
  return { ...found, signal, rangeKm, tilt, enoughW, notes };
}

/** A plan of antenna patterns alone has no station to design for, so a new one stands in. */
export const isOnlyPatterns = ({ stations, patterns = [] }: Plan): boolean =>
  stations.length === 0 && patterns.length > 0;

/** As `designForRange`, for a station that has no site yet. A latitude that is assumed is said to be, if it matters. */
export function designUnsited(built: Built, rangeKm: number, latDeg?: number): RangeDesign {
  const at = (deg: number): Signal => new Signal({ ...built, position: [0, deg] });
  const answer = designForRange(at(latDeg ?? USUAL_LATITUDE_DEG), rangeKm);
  const matters = answer.options.some(({ heightM }) => {
    const settings = changed(built.settings, { height_m: heightM ?? undefined });
    const [equatorDb, polarDb] = [0, 70].map((deg) => at(deg).with(settings).atSea(rangeKm, 0).lossDb);
    return Math.abs(equatorDb - polarDb) > SLIGHT_DB;
  });
  const assumed = latDeg === undefined && matters ? [message('latitude_assumed', { latDeg: USUAL_LATITUDE_DEG })] : [];
  return { ...answer, notes: [...answer.notes, ...assumed] };
}

/** The station of that name or, with no name, the plan's only one. */
export function stationNamed({ stations }: Plan, name: string | undefined): Station {
  const found = name === undefined && stations.length === 1 ? stations[0] : stations.find((one) => one.name === name);
  if (found) return found;
  throw new InputError(message('which_station', { name, names: stations.map((one) => one.name) }));
}

const allButAim = ({ settings }: Station): string =>
  JSON.stringify({ ...settings, azimuth_deg: settings.azimuth_deg === null, cost: 0 });

/** As `stationNamed`, but a site whose sectors are of one kind will do, and gives its first. */
export function stationOrSite(plan: Plan, name: string | undefined, kindOf = allButAim): Station {
  const sites = sitesOf(plan.stations).filter((site) => siteName(site) === name);
  if (name === undefined || sites.length === 0 || plan.stations.some((one) => one.name === name))
    return stationNamed(plan, name);
  const sectors = sites[0].filter(({ settings }) => settings.enabled);
  if (sites.length === 1 && new Set(sectors.map(kindOf)).size <= 1) return sectors[0] ?? sites[0][0];
  throw new InputError(message('which_sector', { name, names: sites.flat().map((one) => one.name) }));
}

/** A design as the command and the library give it. */
export function designResult(
  { signal, rangeKm, timing, timingReason, options, tilt, enoughW }: RangeDesign,
  voice?: Voice,
): DesignResult {
  const { settings } = signal;
  const heightOf = ({ powerW, heightM, setBy, changes, reason, warnings }: HeightOption): DesignHeight => ({
    power_w: powerW,
    reachable: Boolean(changes),
    height_m: heightM,
    height_set_by: setBy,
    reason: reason ? worded(reason, voice) : null,
    warnings: warnings.map((warning) => worded(warning, voice)),
  });
  return {
    range_km: rangeKm,
    system: settings.system,
    model: settings.model,
    latitude_deg: signal.latDeg,
    extra_chips: null,
    ...(!timingReason && timing?.changes),
    timing_limit_km: timing ? Number(timing.timingKm.toFixed(3)) : null,
    ...heightOf(options.find(({ powerW }) => powerW === settings.power_w) as HeightOption),
    by_power: options.map(heightOf),
    best_tilt: tilt ? { setting: tilt.key, tilt_deg: tilt.tiltDeg, range_km: Number(tilt.rangeKm.toFixed(3)) } : null,
    enough_power_w: enoughW ?? null,
  };
}
