import { InputError } from '../base/input-error.ts';
import { type Message, message, worded } from '../base/messages/message.ts';
import type { Voice } from '../base/messages/voice.ts';
import { checkpoint, type Work } from '../base/work.ts';
import { enoughPowerW } from '../coverage/advice.ts';
import { timingFor } from '../coverage/design.ts';
import type { Engine, StationResult } from '../coverage/engine.ts';
import type { Footprint } from '../coverage/footprint.ts';
import { leastHeightDm } from '../coverage/height-search.ts';
import { shownPct } from '../coverage/share.ts';
import { type Shortfall, shortfallsOf } from '../coverage/shortfall.ts';
import { MAX_DRAWN_KM, type Signal } from '../coverage/signal.ts';
import { union } from '../geo/booleans.ts';
import { disc } from '../geo/disc.ts';
import { course } from '../geo/geodesy.ts';
import type { Plan, Station } from '../plan/plan.ts';
import { type Changes, MAX_ANTENNA_M } from '../plan/settings.ts';
import { sitesOf } from '../plan/sites.ts';
import { changed } from '../plan/systems/index.ts';
import { coverPlan } from './cover.ts';
import { stationOrSite } from './design.ts';
import type { CoverDesignResult } from './types.ts';

/** A share that falls short by less than this does so only by the rounding of shapes. */
const ROUNDING_PCT = 1e-6;
/** A disc is drawn with chords, and must hold the whole circle. */
const DISC_SPARE_KM = 0.05;
/** Under this, an antenna is among the trees and buildings that no model here sees. */
const CLEAR_MAST_M = 10;

/** It is plain data. */
export interface CoverDesign {
  readonly station: string;
  readonly coverPct: number;
  /** The station and the other sectors of its site, with what to change in each if a height was found. */
  readonly sectors: readonly { readonly name: string; readonly changes?: Changes }[];
  /** Of the named station's antenna, above the sea and above its ground. */
  readonly heightM: number | null;
  readonly mastM: number | null;
  /** At that height or, if none was found, at the best one tried. */
  readonly targets: readonly { readonly name: string; readonly coveredPct: number }[];
  readonly reason?: Message;
  /** Where timing rules every height out: the least settings that reach far enough, for each sector. */
  readonly lift?: { readonly label: string; readonly changes: readonly Changes[] };
  readonly warnings: readonly Message[];
  readonly notes: readonly Message[];
}

/** The station, then those of its system on its mast. */
function sectorsOf(results: readonly StationResult[], { name, settings }: Station): StationResult[] {
  const site = sitesOf(results.map(({ station }) => station)).find((all) => all.some((one) => one.name === name)) ?? [];
  const isSector = ({ station }: StationResult): boolean =>
    site.includes(station) && station.settings.enabled && station.settings.system === settings.system;
  return results.filter(isSector).sort((a, b) => Number(b.station.name === name) - Number(a.station.name === name));
}

const groundOf = ({ ground }: Signal): number => ground.heightM ?? ground.waterM;
const centimetres = (m: number): number => Number(m.toFixed(2));

/** A site's sectors at any height. They keep their spacing, and each states its height as it did. */
class Mast {
  /** Heights are counted from here, in decimetres above the sea. */
  readonly footDm: number;
  readonly range: { readonly leastDm: number; readonly mostDm: number; readonly presentDm: number };
  private readonly offsetsM: number[];

  constructor(private readonly signals: readonly Signal[]) {
    this.offsetsM = signals.map(({ antennaAslM }) => antennaAslM - signals[0].antennaAslM);
    this.footDm = Math.floor(
      10 * Math.max(...signals.map((signal, i) => Math.max(0, groundOf(signal)) - this.offsetsM[i])) + 0.99,
    );
    this.range = {
      leastDm: 1,
      mostDm: Math.floor(10 * (MAX_ANTENNA_M - Math.max(...this.offsetsM))) - this.footDm,
      presentDm: Math.round(10 * signals[0].antennaAslM) - this.footDm,
    };
  }

  heightM = (dm: number): number => (this.footDm + dm) / 10;

  changesAt(dm: number): Changes[] {
    return this.signals.map((signal, i) => {
      const heightM = this.heightM(dm) + this.offsetsM[i];
      return signal.settings.mast_m === null
        ? { height_m: centimetres(heightM) }
        : { mast_m: Math.min(MAX_ANTENNA_M, centimetres(heightM - groundOf(signal))) };
    });
  }

  /** Over open sea. */
  signalsAt(dm: number): Signal[] {
    return this.changesAt(dm).map((changes, i) => this.signals[i].with(changed(this.signals[i].settings, changes)));
  }
}

/** Counts the points that the mast would miss over open sea. */
function missCounter(mast: Mast, shortfalls: readonly Shortfall[], work: Work): (dm: number) => Promise<number> {
  const [{ position }] = mast.signalsAt(1);
  const all = shortfalls.flatMap(({ points }) => points);
  const courses = all.filter((_, i) => i % Math.ceil(all.length / 200) === 0).map((point) => course(position, point));
  return async (dm) => {
    await checkpoint(work);
    const signals = mast.signalsAt(dm);
    return courses.filter(({ distanceKm, bearingDeg }) =>
      signals.every((signal) => distanceKm > signal.ceilingKm || signal.atSea(distanceKm, bearingDeg).marginDb < 0),
    ).length;
  };
}

/** The least timing settings that reach all that is left to cover or, failing that, reach further than now. */
function liftOf(signals: readonly Signal[], shortfalls: readonly Shortfall[]): CoverDesign['lift'] {
  const [{ position, timingKm }] = signals;
  const furthestKm = shortfalls
    .flatMap(({ points }) => points)
    .reduce((most, point) => Math.max(most, course(position, point).distanceKm), 0);
  const steps = signals.map(({ settings }) => timingFor(settings, furthestKm));
  const [own] = steps;
  return own && own.timingKm > (timingKm ?? Infinity)
    ? { label: own.label, changes: steps.map((step) => step?.changes ?? {}) }
    : undefined;
}

interface Attempt {
  readonly dm: number;
  readonly footprints: readonly Footprint[];
  readonly pcts: readonly number[];
}

/**
 * At what least height does a station cover `coverPct` of each area and route, with the plan's other stations as they
 * are? Each height is judged as `coverPlan` would judge it, shadows and all.
 */
export async function designForCover(
  engine: Engine,
  plan: Plan,
  name: string | undefined,
  coverPct: number,
  work: Work,
): Promise<CoverDesign> {
  const station = stationOrSite(plan, name, ({ settings }) => settings.system);
  if (!station.settings.enabled) throw new InputError(message('design_switched_off', { name: station.name }));
  if (plan.areas.length + plan.routes.length === 0) throw new InputError(message('design_needs_aim'));
  const { analysis, notes } = await coverPlan(engine, plan, work);
  const sectors = sectorsOf(analysis.stations, station);
  const others = analysis.stations.filter((result) => !sectors.includes(result));
  const shortfalls = await shortfallsOf(engine.coastline, analysis, others, work);
  if (shortfalls.length === 0) throw new InputError(message('design_no_sea'));
  const mast = new Mast(sectors.map(({ footprint }) => footprint.signal));

  const sharesWith = (shapes: Footprint['shape'][]): Promise<number[]> => {
    const shape = union(shapes);
    return Promise.all(shortfalls.map(({ pctWith }) => pctWith(shape)));
  };
  const isEnough = (pcts: readonly number[]): boolean => pcts.every((pct) => pct >= coverPct - ROUNDING_PCT);
  const couldReach = async (dm: number, reachKm: (signal: Signal) => number): Promise<boolean> =>
    isEnough(
      await sharesWith(mast.signalsAt(dm).map((signal) => disc(signal.position, reachKm(signal) + DISC_SPARE_KM))),
    );
  const tried: Attempt[] = [];
  const attempt = async (dm: number): Promise<Attempt> => {
    const footprints = await engine.footprints(
      mast.signalsAt(dm).map((signal) => signal.station),
      { signal: work.signal },
    );
    tried.push({ dm, footprints, pcts: await sharesWith(footprints.map(({ shape }) => shape)) });
    await checkpoint(work, { stage: 'Trying heights', done: tried.length, total: Math.max(16, tried.length + 1) });
    return tried[tried.length - 1];
  };

  const isTimedOut = !(await couldReach(1, ({ timingKm }) => Math.min(timingKm ?? Infinity, MAX_DRAWN_KM)));
  const foundDm = isTimedOut
    ? undefined
    : await leastHeightDm({
        ...mast.range,
        missed: missCounter(mast, shortfalls, work),
        // A disc is far cheaper than a sweep, and rules out most heights that are too low.
        passes: async (dm) => (await couldReach(dm, ({ usefulKm }) => usefulKm)) && isEnough((await attempt(dm)).pcts),
      });
  if (tried.length === 0) await attempt(isTimedOut ? mast.range.presentDm : mast.range.mostDm);
  const best =
    tried.find(({ dm }) => dm === foundDm) ??
    tried.reduce((a, b) => (Math.min(...b.pcts) > Math.min(...a.pcts) ? b : a));

  const { signal } = best.footprints[0];
  const heightM = mast.heightM(best.dm);
  const isFound = foundDm !== undefined;
  const worst = best.pcts.indexOf(Math.min(...best.pcts));
  const short = { name: shortfalls[worst].name, pct: shownPct(best.pcts[worst]), heightM };
  const lift = isTimedOut ? liftOf(mast.signalsAt(best.dm), shortfalls) : undefined;
  const reason =
    isTimedOut && signal.timingKm !== null && signal.timingKm < MAX_DRAWN_KM
      ? message('cover_past_timing', { km: signal.timingKm, label: lift?.label, changes: lift?.changes[0] })
      : message('cover_out_of_reach', short);
  const enoughW = enoughPowerW(signal);
  const mastM = isFound && signal.ground.heightM !== undefined ? centimetres(heightM - signal.ground.heightM) : null;
  const isLow = mastM !== null && mastM < CLEAR_MAST_M && groundOf(signal) > signal.ground.waterM;
  const warnings = [
    ...(isLow ? [message('mast_among_clutter', { mastM })] : []),
    ...best.footprints.flatMap((footprint) => footprint.warnings),
  ];
  return {
    station: station.name,
    coverPct,
    sectors: sectors.map((sector, i) => ({
      name: sector.station.name,
      ...(isFound && { changes: mast.changesAt(best.dm)[i] }),
    })),
    heightM: isFound ? heightM : null,
    mastM,
    targets: shortfalls.map((shortfall, i) => ({ name: shortfall.name, coveredPct: best.pcts[i] })),
    ...(!isFound && { reason }),
    ...(lift && { lift }),
    warnings: [...new Map(warnings.map((warning) => [JSON.stringify(warning), warning])).values()],
    notes: [
      ...(isEnough(await sharesWith([])) ? [message('covered_without')] : []),
      ...(isFound && enoughW !== undefined ? [message('uplink_binds', { enoughW })] : []),
      ...notes,
    ],
  };
}

/** A design as the command and the library give it. */
export function coverDesignResult(design: CoverDesign, voice?: Voice): CoverDesignResult {
  return {
    station: design.station,
    stations: design.sectors.map(({ name }) => name),
    cover_pct: design.coverPct,
    reachable: design.heightM !== null,
    height_m: design.heightM,
    mast_m: design.mastM,
    targets: design.targets.map(({ name, coveredPct }) => ({ name, covered_pct: Number(coveredPct.toFixed(3)) })),
    reason: design.reason ? worded(design.reason, voice) : null,
    warnings: design.warnings.map((warning) => worded(warning, voice)),
  };
}
