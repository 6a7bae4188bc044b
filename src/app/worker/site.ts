import wasmUrl from 'highs/runtime?url';
import { browserThread } from '../../base/threads.ts';
import type { Work } from '../../base/work.ts';
import type { Engine } from '../../coverage/engine.ts';
import type { Plan, Station } from '../../plan/plan.ts';
import type { Settings } from '../../plan/settings.ts';
import { generateCandidates } from '../../siting/candidates.ts';
import type { Goal } from '../../siting/demand.ts';
import { findSites, type Proposal } from '../../siting/search.ts';
import { withSolver } from '../../siting/solver.ts';

export interface SiteRequest {
  /** The user's list, or the settings for candidates made along the coast. */
  readonly candidates: { readonly list: readonly Station[] } | { readonly settings: Settings };
  readonly goal: Goal;
  readonly timeLimitS: number;
}

export interface SiteWork extends Work {
  readonly onProposal?: (proposal: Proposal) => void;
}

export async function site(engine: Engine, plan: Plan, request: SiteRequest, work: SiteWork): Promise<Proposal> {
  const candidates =
    'list' in request.candidates
      ? request.candidates.list
      : await generateCandidates(engine, plan, request.candidates.settings, work);
  return withSolver(
    () => browserThread(new Worker(new URL('../../siting/solver-worker.ts', import.meta.url), { type: 'module' })),
    new URL(wasmUrl, import.meta.url).href,
    work.signal,
    (solve) => findSites(engine, { ...request, ...work, plan, candidates, solve }),
  );
}
