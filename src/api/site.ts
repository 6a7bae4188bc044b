import { packageFile } from '../base/node-files.ts';
import { nodeSpawn, type Spawn } from '../base/threads.ts';
import type { Work } from '../base/work.ts';
import type { Engine } from '../coverage/engine.ts';
import { type Plan, type Station, totalCost } from '../plan/plan.ts';
import type { Settings } from '../plan/settings.ts';
import { readValue } from '../plan/values.ts';
import { withSites } from '../siting/accept.ts';
import { generateCandidates } from '../siting/candidates.ts';
import { type Goal, SITING } from '../siting/goal.ts';
import type { Proposal } from '../siting/proposal.ts';
import { findSites } from '../siting/search.ts';
import { withSolver } from '../siting/solver.ts';
import type { SolverApi } from '../siting/solver-worker.ts';

export interface SiteRequest {
  /** The user's list, or the settings for candidates made along the coast. */
  readonly candidates: { readonly list: readonly Station[] } | { readonly settings: Settings };
  readonly goal: Goal;
  readonly timeLimitS: number;
}

export interface Offer {
  readonly proposal: Proposal;
  /** With the proposed stations in it. */
  readonly plan: Plan;
  /** The bound on that plan's cost, old stations included. */
  readonly costBound: number;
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

type Aims = Partial<Record<'cover' | 'budget' | 'redundancy' | 'timeLimit', unknown>>;

/** Checks the command's flags or the library's options. `nameOf` spells one as the user did. */
export function aimsOf(given: Aims, nameOf: (key: string) => string): Omit<SiteRequest, 'candidates'> {
  const read = (key: keyof Aims, declared: keyof typeof SITING): number | undefined =>
    given[key] === undefined ? undefined : readValue<number>(nameOf(key), SITING[declared], given[key]);
  return {
    goal: {
      coverPct: read('cover', 'coverPct'),
      budget: read('budget', 'budget'),
      redundancy: (read('redundancy', 'redundancy') ?? 1) as 1 | 2,
    },
    timeLimitS: read('timeLimit', 'timeLimitS') ?? SITING.timeLimitS.initial,
  };
}

/** Which new stations cover the plan's areas and routes most cheaply? Cancelled, it gives the best so far, if any. */
export async function sitePlan(
  engine: Engine,
  plan: Plan,
  request: SiteRequest,
  { spawn, wasmUrl }: SolverHost,
  work: SiteWork,
): Promise<Offer> {
  const given = request.candidates;
  const candidates = 'list' in given ? given.list : await generateCandidates(engine, plan, given.settings, work);
  const offerOf = (proposal: Proposal): Offer => ({
    proposal,
    plan: withSites(plan, proposal.sites.flat(), !('list' in given)),
    costBound: totalCost(plan, proposal.costBound),
  });
  const onProposal = (proposal: Proposal): void => work.onOffer?.(offerOf(proposal));
  return offerOf(
    await withSolver(spawn, wasmUrl, work.signal, (solve) =>
      findSites(engine, { ...request, ...work, plan, candidates, solve, onProposal }),
    ),
  );
}
