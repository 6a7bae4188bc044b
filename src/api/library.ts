import type { FeatureCollection } from 'geojson';
import { at, InputError } from '../base/input-error.ts';
import { type Message, message, placed, worded } from '../base/messages/message.ts';
import { LIBRARY_VOICE } from '../base/messages/voice.ts';
import { DESIGN_COVER, DESIGN_RANGE } from '../coverage/design.ts';
import type { Engine } from '../coverage/engine.ts';
import { collectionOf } from '../coverage/features.ts';
import { openTerrain } from '../earth/terrain/open.ts';
import { readParsedGeoJson } from '../formats/geojson.ts';
import { withDetails } from '../plan/details.ts';
import { isObject } from '../plan/geometry.ts';
import { lostPatterns, unsitedStation } from '../plan/patterns.ts';
import { type Area, EMPTY_PLAN, type Plan } from '../plan/plan.ts';
import { checkedKinds } from '../plan/properties.ts';
import { readValue } from '../plan/values.ts';
import { comparePlans, compareResult } from './compare.ts';
import { coverPlan } from './cover.ts';
import {
  DESIGN_LATITUDE,
  designForRange,
  designResult,
  designUnsited,
  isOnlyPatterns,
  stationOrSite,
} from './design.ts';
import { coverDesignResult, designForCover } from './design-cover.ts';
import { openCoastline, THREADS, withEngine } from './open.ts';
import { readChanges, readColumns } from './read-options.ts';
import type { PlanFile } from './read-plan.ts';
import { withChanges } from './set.ts';
import { sourceOf } from './source-file.ts';
import { landOf } from './terrain.ts';
import type {
  CompareResult,
  CoverDesignResult,
  CoverOptions,
  DesignOptions,
  DesignResult,
  LogInput,
  PlanInput,
  SiteOptions,
  TrialOptions,
  TrialResult,
} from './types.ts';

/** The questions of this folder, put with GeoJSON and options. Each rejects with an "InputError" on bad input. */

function tell(notes: readonly Message[], { onNote }: CoverOptions): void {
  for (const note of notes) onNote?.(worded(note, LIBRARY_VOICE));
}

async function inLibraryVoice<T>(answer: () => Promise<T>): Promise<T> {
  try {
    return await answer();
  } catch (error) {
    throw error instanceof InputError ? new InputError(error.said, LIBRARY_VOICE) : error;
  }
}

async function readAsIs(input: PlanInput, options: CoverOptions): Promise<Plan> {
  const changes = readChanges('set', options.set);
  const read = await readParsedGeoJson(input);
  if (read.badRows.length > 0) throw new InputError(read.badRows[0]);
  const { plan, notes } = at('set', () => withChanges(read, changes));
  const lost = lostPatterns(plan);
  tell([...notes, ...(lost ? [message('patterns_lost', lost)] : [])], options);
  return withDetails(plan, { name: options.planName, author: options.author, note: options.note });
}

const failAt =
  (place: string) =>
  (error: unknown): never =>
    at(place, () => {
      throw error;
    });

async function areasOf(
  name: string,
  input: PlanInput | undefined,
  { onNote }: CoverOptions,
): Promise<readonly Area[] | undefined> {
  const areas = input && (await readAsIs(input, { onNote }).catch(failAt(name))).areas;
  if (areas?.length === 0) throw new InputError(placed(name, message('no_area_in_it')));
  return areas;
}

async function planOf(input: PlanInput, options: CoverOptions): Promise<Plan> {
  const [read, within] = [await readAsIs(input, options), await areasOf('within', options.within, options)];
  if (options.targetShore === undefined) {
    if (within) throw new InputError(message('within_needs_shore'));
    return read;
  }
  const { withShores } = await import('./shore.ts');
  const shores = { name: 'targetShore', texts: [options.targetShore].flat(), within };
  const { plan, notes } = await withShores(openCoastline(options.coastline), read, shores, options);
  tell(notes, options);
  return plan;
}

async function withEngineFor<T>(options: CoverOptions, plan: Plan, use: (engine: Engine) => Promise<T>): Promise<T> {
  const threads = options.threads === undefined ? undefined : readValue('threads', THREADS, options.threads);
  const land = await landOf([options.terrain || []].flat(), openTerrain);
  return withEngine({ ...land, coastline: options.coastline, threads }, plan, use);
}

/** Works out a plan's coverage. */
export function cover(plan: PlanInput, options: CoverOptions = {}): Promise<FeatureCollection> {
  return inLibraryVoice(async () => {
    const { signal, onProgress, layers } = options;
    const [checked, kinds] = [await planOf(plan, options), layers && checkedKinds(layers)];
    return withEngineFor(options, checked, async (engine) => {
      const { analysis, notes } = await coverPlan(engine, checked, { signal, onProgress });
      tell(notes, options);
      return collectionOf({ analysis }, kinds);
    });
  });
}

/** What a later plan gains and loses against an earlier one. */
export function compare(before: PlanInput, after: PlanInput, options: CoverOptions = {}): Promise<CompareResult> {
  return inLibraryVoice(async () => {
    const { signal, onProgress, layers } = options;
    const named = (place: string, plan: PlanInput): Promise<Plan> => planOf(plan, options).catch(failAt(place));
    const [earlier, later] = [await named('before', before), await named('after', after)];
    const kinds = layers && checkedKinds(layers);
    return withEngineFor(options, later, async (engine) => {
      const compared = await comparePlans(engine, earlier, later, { signal, onProgress });
      tell(compared.notes, options);
      const result = compareResult(compared.comparison, compared.analysis);
      return kinds ? { ...result, coverage: collectionOf(compared, kinds) } : result;
    });
  });
}

/** Adds the cheapest stations that cover a plan's areas and routes, and works out the coverage. It needs Node. */
export function site(plan: PlanInput, options: SiteOptions = {}): Promise<FeatureCollection> {
  return inLibraryVoice(async () => {
    const { accepted, aimsOf, candidatesFor, nodeSolver, sitePlan } = await import('./site.ts');
    const { signal, onProgress, layers } = options;
    const [checked, kinds] = [await planOf(plan, options), layers && checkedKinds(layers)];
    const listed = options.candidates && (await readAsIs(options.candidates, options));
    if (listed?.stations.length === 0) throw new InputError(placed('candidates', message('no_candidate_in_it')));
    const [aims, changes] = [aimsOf(options, String), readChanges('set', options.set)];
    const [keepIn, keepOut] = [
      await areasOf('keepIn', options.keepIn, options),
      await areasOf('keepOut', options.keepOut, options),
    ];
    const candidates = at('set', () => candidatesFor(checked, listed, changes));
    const request = { ...aims, candidates, limits: { ...aims.limits, keepIn, keepOut } };
    return withEngineFor(options, checked, async (engine) => {
      const offer = await sitePlan(engine, checked, request, nodeSolver(), { signal, onProgress });
      const { plan: sited, costBound } = accepted(checked, offer);
      const { analysis, notes } = await coverPlan(engine, sited, { signal, onProgress });
      tell([...offer.proposal.notes, ...notes], options);
      return collectionOf({ analysis, costBound }, kinds);
    });
  });
}

async function designCovering(input: PlanInput, options: DesignOptions): Promise<CoverDesignResult> {
  if (options.latitude !== undefined) throw new InputError(message('latitude_with_plan'));
  const { signal, onProgress, station, cover: pct = DESIGN_COVER.initial } = options;
  const [coverPct, plan] = [readValue('cover', DESIGN_COVER, pct), await planOf(input, options)];
  const answer = await withEngineFor(options, plan, (engine) =>
    designForCover(engine, plan, station, coverPct, { signal, onProgress }),
  );
  tell(answer.notes, options);
  return coverDesignResult(answer, LIBRARY_VOICE);
}

/** The least timing and height that reach a range: for a station of a plan or, with no plan, for the settings of `set`. */
export function design(options: DesignOptions): Promise<DesignResult>;
export function design(
  plan: PlanInput | null | undefined,
  options: DesignOptions & { readonly rangeKm: number },
): Promise<DesignResult>;
/** The least height at which a station covers the plan's areas and routes. */
export function design(
  plan: PlanInput,
  options?: DesignOptions & { readonly rangeKm?: undefined },
): Promise<CoverDesignResult>;
export function design(
  plan: PlanInput | null | undefined,
  options: DesignOptions,
): Promise<DesignResult | CoverDesignResult>;
export function design(
  first?: PlanInput | DesignOptions | null,
  second?: DesignOptions,
): Promise<DesignResult | CoverDesignResult> {
  const hasPlan = Boolean(first && 'type' in first);
  const options = second ?? (hasPlan ? {} : ((first ?? {}) as DesignOptions));
  return inLibraryVoice(async () => {
    if (options.rangeKm === undefined && hasPlan) return designCovering(first as PlanInput, options);
    if (options.rangeKm === undefined) throw new InputError(message('design_needs_aim'));
    if (options.cover !== undefined) throw new InputError(message('design_two_aims'));
    const rangeKm = readValue('rangeKm', DESIGN_RANGE, options.rangeKm);
    const latDeg =
      options.latitude === undefined ? undefined : readValue('latitude', DESIGN_LATITUDE, options.latitude);
    const changes = readChanges('set', options.set);
    const plan = hasPlan ? await planOf(first as PlanInput, options) : EMPTY_PLAN;
    const isSited = hasPlan && (options.station !== undefined || !isOnlyPatterns(plan));
    if (isSited && latDeg !== undefined) throw new InputError(message('latitude_with_plan'));
    if (!hasPlan && options.station !== undefined) throw new InputError(message('station_needs_plan'));
    const station = isSited && stationOrSite(plan, options.station);
    const answer = station
      ? designForRange(
          await withEngineFor(options, EMPTY_PLAN, (engine) => engine.openSignal(station, options)),
          rangeKm,
        )
      : designUnsited(
          at('set', () => unsitedStation(changes, plan)),
          rangeKm,
          latDeg,
        );
    tell(answer.notes, options);
    return designResult(answer, LIBRARY_VOICE);
  });
}

/** How well a plan predicts what one or more logs measured, and the correction that follows. */
export function trial(
  plan: PlanInput,
  logs: LogInput | readonly LogInput[],
  options: TrialOptions = {},
): Promise<TrialResult> {
  return inLibraryVoice(async () => {
    const { correctedCoverage, readLogs, trialPlan, trialRequestOf, trialResult } = await import('./trial.ts');
    const { signal, onProgress, layers, encoding, crs } = options;
    const [work, request] = [{ signal, onProgress }, trialRequestOf(options, String)];
    const [checked, kinds] = [await planOf(plan, options), layers && checkedKinds(layers)];
    const files = [logs ?? []]
      .flat()
      .map((log, i) =>
        isObject(log) && 'type' in log
          ? { name: `log ${i + 1}`, bytes: new TextEncoder().encode(JSON.stringify(log)) }
          : sourceOf(log as PlanFile),
      );
    if (files.length === 0) throw new InputError(message('no_log_given'));
    const read = await readLogs(files, { columns: readColumns('logColumns', options.logColumns), encoding, crs }, work);
    return withEngineFor(options, checked, async (engine) => {
      const found = await trialPlan(engine, checked, read, request, work);
      const result = trialResult(found, LIBRARY_VOICE);
      tell(found.notes, options);
      if (!options.output && !layers) {
        // With a coverage, its stations carry these.
        tell(
          found.stations.flatMap(({ name, doubts }) => doubts.map((doubt) => placed(name, doubt))),
          options,
        );
        return result;
      }
      const coverage = await correctedCoverage(engine, checked, found, work);
      tell(coverage.notes, options);
      return { ...result, coverage: collectionOf(coverage, kinds) };
    });
  });
}
