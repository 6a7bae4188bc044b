import { InputError } from '../base/input-error.ts';
import { type Message, message } from '../base/messages/message.ts';
import type { Work } from '../base/work.ts';
import type { Engine } from '../coverage/engine.ts';
import type { Plan, Station } from '../plan/plan.ts';
import { Chooser } from './chooser.ts';
import { Clock } from './clock.ts';
import { costOf } from './costs.ts';
import { Demand, targetsOf } from './demand.ts';
import type { Goal } from './goal.ts';
import { Mosaic } from './mosaic.ts';
import { candidatesIn, Pool } from './pool.ts';
import type { Solve } from './program.ts';
import type { Proposal } from './proposal.ts';
import { Prover } from './prover.ts';
import type { Aim } from './tally.ts';

export interface Search extends Work {
  readonly plan: Plan;
  readonly candidates: readonly Station[];
  /** Sites that every answer must hold. They are not among the candidates. */
  readonly pinned?: readonly (readonly Station[])[];
  readonly goal: Goal;
  /** The first answer is always finished, however long it takes. */
  readonly timeLimitS: number;
  readonly solve: Solve;
  readonly onProposal?: (proposal: Proposal) => void;
}

/** A share this near to all that can be reached is taken to mean all of it. */
const NEARLY = 1e-7;
const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** Each target's share, if that is less than can be reached. The others are asked of the demand in full. */
async function shareAim(demand: Demand, reachable: readonly number[], coverPct = 100): Promise<Aim> {
  const wanted = demand.targets.map(({ weight }) => (weight * coverPct) / 100);
  for (const [target, { weight }] of demand.targets.entries()) {
    if (demand.pool.isScreened || wanted[target] < reachable[target] - NEARLY * weight) continue;
    wanted[target] = 0;
    await demand.wantInFull(target);
  }
  return { quotaOf: [...wanted.keys()], wanted };
}

function reachNotes(
  { targets, pool }: Demand,
  reachable: readonly number[],
  { coverPct = 100, redundancy }: Goal,
): Message[] {
  return targets.flatMap(({ name, weight }, target) => {
    const pct = (100 * reachable[target]) / weight;
    return pct < coverPct - (pool.isScreened ? 0.05 : 0.005)
      ? [message('out_of_reach', { name, pct, roughly: pool.isScreened, twice: redundancy > 1 })]
      : [];
  });
}

/** The cheapest candidates that cover a plan's areas and routes. Cancelled, it gives the best so far if it has one. */
export async function findSites(engine: Engine, search: Search): Promise<Proposal> {
  const { plan, goal, signal, pinned = [] } = search;
  const { budget, coverPct, worthwhile } = goal;
  if (budget !== undefined && coverPct !== undefined) throw new InputError(message('share_and_budget'));
  const startMs = performance.now();
  const targets = await targetsOf(engine.coastline, plan);
  const sites = [...pinned, ...candidatesIn(search.candidates)];
  const pool = await Pool.of(engine, sites, plan.stations, goal.redundancy, search);
  const pinnedCost = costOf(pool.costs, pinned.keys());
  if (budget !== undefined && pinnedCost > budget)
    throw new InputError(message('pins_over_budget', { cost: pinnedCost, budget }));
  // Tracing every candidate's shadows can take minutes, which would leave no time at all to choose.
  const clock = new Clock(pool.hasShadows ? performance.now() : startMs, search.timeLimitS, search);
  const demand = new Demand(pool, targets);
  const chooser = new Chooser(demand, await Mosaic.of(demand, search), [...pinned.keys()], clock, propose);
  const prover = new Prover(chooser, clock, search.solve);
  const reachable = await (pool.isScreened ? chooser.estimatedReach() : demand.reachable(search));
  const off = search.candidates.filter(({ settings }) => !settings.enabled).length;
  const notes = [
    ...(off > 0 ? [message('candidates_off', { count: off })] : []),
    ...(pool.isExact ? [] : [message('candidates_screened', { count: sites.length })]),
    ...reachNotes(demand, reachable, goal),
  ];
  let latest: Proposal | undefined;
  let coversMost = budget === undefined;

  async function propose(): Promise<void> {
    const { order, curve } = await chooser.curve();
    const { cost } = chooser;
    const costBound = Math.min(cost, Math.max(pinnedCost, prover.bound));
    latest = {
      sites: order.map((site) => sites[site]),
      cost,
      costBound,
      optimal: coversMost && !chooser.fellShort && cost === costBound,
      greedyCost: latest?.greedyCost ?? cost,
      coveredPct: 100 * curve[order.length],
      reachablePct: 100 * Math.max(sum(reachable), chooser.weight),
      curvePct: curve.map((weight) => 100 * weight),
      candidates: sites.length,
      notes,
    };
    search.onProposal?.(latest);
  }

  async function run(): Promise<void> {
    if (budget !== undefined) {
      await chooser.spend(budget);
      const most = pool.isScreened ? 1 : sum(reachable);
      coversMost = chooser.weight >= most - NEARLY || (pool.isExact && (await prover.coverMost(budget)));
    } else if (worthwhile) await chooser.skim();
    else await chooser.meet(await shareAim(demand, reachable, coverPct));
    await chooser.economise();
    if (pool.isExact) await prover.costLeast();
    await propose();
  }

  await run().catch((error: unknown) => {
    if (!signal?.aborted || !latest) throw error;
  });
  return latest as Proposal;
}
