import { at } from '../base/input-error.ts';
import { type Message, message } from '../base/messages/message.ts';
import { packageFile } from '../base/node-files.ts';
import { nodeSpawn, type Spawn } from '../base/threads.ts';
import { checkpoint, type Work } from '../base/work.ts';
import type { Engine } from '../coverage/engine.ts';
import type { LonLat } from '../geo/shape.ts';
import { type Built, fitted, patternsIn, unsitedStation } from '../plan/patterns.ts';
import { Names, namesIn, type Plan, type Station, totalCost } from '../plan/plan.ts';
import { type Changes, USUAL_MAST_M } from '../plan/settings.ts';
import { repeatedCostNotes, sitesOf } from '../plan/sites.ts';
import { SYSTEMS } from '../plan/systems/index.ts';
import { readValue } from '../plan/values.ts';
import { withSites } from '../siting/accept.ts';
import { generatePlaces } from '../siting/candidates.ts';
import { readCountries } from '../siting/country.ts';
import { type Goal, SITING } from '../siting/goal.ts';
import { type Limits, siteTest } from '../siting/limits.ts';
import { candidatesIn } from '../siting/pool.ts';
import type { Proposal } from '../siting/proposal.ts';
import { findSites } from '../siting/search.ts';
import { withSolver } from '../siting/solver.ts';
import type { SolverApi } from '../siting/solver-worker.ts';
import { typicalOf } from '../siting/typical.ts';

/** A candidate that the user has passed judgement on. One of the user's own is known by name, and others by position. */
export interface Marked extends Pick<Station, 'name' | 'position'> {
  /** A rejection of a generated site may reach this far round it. */
  readonly withinKm?: number;
}

export interface SiteRequest {
  /** The user's list, or what to build at candidates made along the coast. */
  readonly candidates: { readonly list: readonly Station[] } | Built;
  readonly limits?: Limits;
  readonly pinned?: readonly Marked[];
  readonly rejected?: readonly Marked[];
  readonly goal: Goal;
  readonly timeLimitS: number;
}

export interface Offer {
  readonly proposal: Proposal;
  /** Those to which generated candidates were kept; none for any. Undefined for the user's own candidates. */
  readonly countries?: readonly string[];
}

export interface SiteWork extends Work {
  readonly onOffer?: (offer: Offer) => void;
}

/** Where the solver's thread and its WebAssembly come from. */
export interface SolverHost {
  readonly spawn: Spawn<SolverApi>;
  readonly wasmUrl: string;
}

export function nodeSolver(): SolverHost {
  const spawn = nodeSpawn<SolverApi>('solver-worker.js');
  if (!spawn) throw new Error("siting needs the package's build for Node, which runs the solver in a thread");
  return { spawn, wasmUrl: process.getBuiltinModule('node:url').fileURLToPath(packageFile('dist/node/highs.wasm')) };
}

type Aims = Partial<Record<'cover' | 'budget' | 'redundancy' | 'timeLimit' | 'country' | 'minIslandKm2', unknown>>;

/** Checks the command's flags or the library's options. `nameOf` spells one as the user did. */
export function aimsOf(
  given: Aims,
  nameOf: (key: string) => string,
): Pick<SiteRequest, 'goal' | 'timeLimitS' | 'limits'> {
  const read = (key: keyof Aims, declared: keyof typeof SITING): number | undefined =>
    given[key] === undefined ? undefined : readValue<number>(nameOf(key), SITING[declared], given[key]);
  return {
    goal: {
      coverPct: read('cover', 'coverPct'),
      budget: read('budget', 'budget'),
      redundancy: (read('redundancy', 'redundancy') ?? 1) as 1 | 2,
    },
    limits: {
      countries: given.country === undefined ? undefined : at(nameOf('country'), () => readCountries(given.country)),
      minIslandKm2: read('minIslandKm2', 'minIslandKm2'),
    },
    timeLimitS: read('timeLimit', 'timeLimitS') ?? SITING.timeLimitS.initial,
  };
}

/** The stations of the user's list or, without one, the default station with `changes`. Patterns may come with either plan. */
export function candidatesFor(plan: Plan, listed: Plan | undefined, changes: Changes): SiteRequest['candidates'] {
  const patterns = patternsIn(plan);
  if (listed) return { list: listed.stations.map((station) => fitted(station, patterns)) };
  return unsitedStation(changes, plan);
}

interface Shortlist extends Pick<Offer, 'countries'> {
  readonly candidates: readonly Station[];
  readonly pinned: readonly Station[][];
  readonly notes: readonly Message[];
}

async function fromList(
  engine: Engine,
  list: readonly Station[],
  request: SiteRequest,
  work: Work,
): Promise<Shortlist> {
  const { pinned = [], rejected = [], limits = {} } = request;
  const isAmong = (marks: readonly Marked[], [first]: Station[]): boolean =>
    marks.some(({ name }) => name === first.name);
  const [sites, isAllowed] = [candidatesIn(list), siteTest(engine.coastline, limits)];
  const open = sites.filter((site) => !isAmong([...pinned, ...rejected], site));
  const allowed: Station[][] = [];
  for (const site of open) {
    if (await isAllowed(site[0].position)) allowed.push(site);
    await checkpoint(work);
  }
  const count = open.length - allowed.length;
  return {
    candidates: [...allowed.flat(), ...list.filter(({ settings }) => !settings.enabled)],
    pinned: sites.filter((site) => isAmong(pinned, site)),
    notes: [
      ...(count > 0 ? [message('candidates_limited', { count, of: sites.length })] : []),
      ...repeatedCostNotes(list),
    ],
  };
}

/** Sites of a system that the plan does not use are seldom what was meant. */
function unlikeNotes(plan: Plan, { settings: { system } }: Built): Message[] {
  const id = typicalOf(plan)?.settings.system;
  if (!id || plan.stations.some(({ settings }) => settings.system === system)) return [];
  return [message('candidates_unlike', { built: SYSTEMS[system].label, own: SYSTEMS[id].label, id })];
}

function builtNote({ settings: { system, power_w, height_m, mast_m } }: Built): Message {
  const [powerW, heightM] = [Number(power_w.toPrecision(4)), height_m ?? mast_m ?? USUAL_MAST_M];
  return message('candidates_built', { label: SYSTEMS[system].label, powerW, heightM, isMast: height_m === null });
}

async function generated(
  engine: Engine,
  plan: Plan,
  built: Built,
  { pinned = [], rejected = [], limits }: SiteRequest,
  work: Work,
): Promise<Shortlist> {
  const { positions, ...applied } = await generatePlaces(engine, plan, built, { ...limits, shunned: rejected }, work);
  const names = new Names(namesIn(plan));
  const stationAt = (position: LonLat): Station => ({ ...built, name: names.numbered('Site'), position, extra: {} });
  const taken = new Set(pinned.map(({ position }) => String(position)));
  return {
    countries: applied.countries,
    candidates: positions.filter((position) => !taken.has(String(position))).map(stationAt),
    pinned: pinned.map(({ position }) => [stationAt(position)]),
    notes: [
      builtNote(built),
      message(positions.length > 0 ? 'candidates_made' : 'none_made', { ...applied, count: positions.length }),
      ...unlikeNotes(plan, built),
    ],
  };
}

/** Candidates are grouped before any is chosen, so in a huddle two may be told apart by a third that is then left out. */
function huddleNotes({ stations }: Plan, { sites }: Proposal): Message[] {
  const firsts = sites.map(([first]) => first);
  return sitesOf([...stations, ...firsts])
    .map((site) => site.filter((station) => firsts.includes(station)).map(({ name }) => name))
    .flatMap((names) => (names.length > 1 ? message('no_backup_on_one_site', { names }) : []));
}

/** Which new sites cover the plan's areas and routes most cheaply? Cancelled, it gives the best so far, if any. */
export async function sitePlan(
  engine: Engine,
  plan: Plan,
  request: SiteRequest,
  { spawn, wasmUrl }: SolverHost,
  work: SiteWork,
): Promise<Offer> {
  const { candidates: given, goal, timeLimitS } = request;
  const { countries, notes, ...shortlist } = await ('list' in given
    ? fromList(engine, given.list, request, work)
    : generated(engine, plan, given, request, work));
  const offerOf = (proposal: Proposal): Offer => ({
    proposal: {
      ...proposal,
      notes: [...notes, ...proposal.notes, ...(goal.redundancy > 1 ? huddleNotes(plan, proposal) : [])],
    },
    countries,
  });
  const onProposal = (proposal: Proposal): void => work.onOffer?.(offerOf(proposal));
  return offerOf(
    await withSolver(spawn, wasmUrl, work.signal, (solve) =>
      findSites(engine, { ...work, ...shortlist, plan, goal, timeLimitS, solve, onProposal }),
    ),
  );
}

/** The plan with all of an offer's sites in it, and the bound on that plan's cost, old stations included. */
export function accepted(plan: Plan, { proposal, countries }: Offer): { plan: Plan; costBound: number } {
  return {
    plan: withSites(plan, proposal.sites.flat(), countries !== undefined),
    costBound: totalCost(plan, proposal.costBound),
  };
}
