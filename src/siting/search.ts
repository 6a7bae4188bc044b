import { InputError } from '../base/input-error.ts';
import { checkpoint, type Work } from '../base/work.ts';
import type { Engine } from '../coverage/engine.ts';
import type { Plan, Station } from '../plan/plan.ts';
import { Demand, type Goal } from './demand.ts';
import { Choice, costOf, greedy, type Problem, pruned } from './problem.ts';
import type { Solve } from './program.ts';

export interface Search extends Work {
  readonly plan: Plan;
  readonly candidates: readonly Station[];
  readonly goal: Goal;
  /** The first answer is always finished, however long it takes. */
  readonly timeLimitS: number;
  readonly solve: Solve;
  readonly onProposal?: (proposal: Proposal) => void;
}

/** Costs are those of the new stations alone. */
export interface Proposal {
  /** The most useful first. */
  readonly stations: readonly Station[];
  readonly cost: number;
  /** Proven, for these candidates and this sampling: nothing cheaper does as well. */
  readonly costBound: number;
  readonly optimal: boolean;
  /** What taking the best next station again and again would cost. */
  readonly greedyCost: number;
  readonly coveredPct: number;
  readonly reachablePct: number;
  /** The share covered with 0, 1, 2 … of the stations, as the samples tell it. */
  readonly curvePct: readonly number[];
  readonly candidates: number;
  readonly notes: readonly string[];
}

const TOLERANCE = 1e-6;
/** Pruning and topping up can chase each other, so after this many rounds a choice only grows. */
const PRUNED_ROUNDS = 8;

const unservedBy = (problem: Problem, chosen: readonly number[]): number =>
  new Choice(problem, chosen).unserved.reduce((a, b) => a + b, 0);

class Searcher {
  private best: number[] = [];
  private bound = 0;
  private greedyCost = 0;
  /** With a budget: no choice within it is proven to serve more. */
  private mostServed: boolean;
  latest: Proposal | undefined;

  constructor(
    private readonly demand: Demand,
    private readonly search: Search,
    private readonly deadlineMs: number,
  ) {
    this.mostServed = search.goal.budget === undefined;
  }

  private get leftS(): number {
    return (this.deadlineMs - performance.now()) / 1000;
  }

  private get optimal(): boolean {
    return this.mostServed && costOf(this.demand.problem, this.best) <= this.bound + TOLERANCE;
  }

  private raiseBound(bound: number): void {
    const whole = this.demand.problem.costs.every(Number.isInteger);
    this.bound = Math.max(this.bound, whole ? Math.ceil(bound - TOLERANCE) : bound);
  }

  /** Tops a choice up until it holds on the exact polygons. Gives up once it is late and there is an answer already. */
  private async settled(start: readonly number[], prune: boolean): Promise<number[] | undefined> {
    let chosen = [...start];
    for (let round = 0; !this.latest || this.leftS > 0; round++) {
      const { problem } = this.demand;
      chosen = greedy(problem, chosen);
      if (prune && round < PRUNED_ROUNDS) chosen = pruned(problem, chosen);
      if (!(await this.demand.findsGaps(chosen, this.search))) return chosen;
      await checkpoint(this.search);
    }
  }

  private async propose(): Promise<void> {
    const { demand, best } = this;
    const problem = { ...demand.problem, slack: demand.problem.slack.map(() => 0), budget: undefined };
    const order = [...new Set([...greedy(problem, [], best), ...best])];
    const [coveredPct, startPct] = [
      await demand.coveredPct(best),
      this.latest?.curvePct[0] ?? (await demand.coveredPct([])),
    ];
    const choice = new Choice(problem);
    const unserved = (): number => choice.unserved.reduce((a, b) => a + b, 0);
    const atStart = unserved();
    const gains = order.map((site) => {
      choice.toggle(site);
      return atStart - unserved();
    });
    const cost = costOf(problem, best);
    this.latest = {
      stations: order.map((site) => this.search.candidates[site]),
      cost,
      costBound: this.optimal ? cost : Math.min(cost, this.bound),
      optimal: this.optimal,
      greedyCost: this.greedyCost,
      coveredPct,
      reachablePct: demand.reachablePct,
      curvePct: [startPct, ...gains.map((gain) => startPct + ((coveredPct - startPct) * gain) / (gains.at(-1) || 1))],
      candidates: this.search.candidates.length,
      notes: demand.notes,
    };
    this.search.onProposal?.(this.latest);
  }

  private async solve(problem: Problem, start: readonly number[], seconds: number): ReturnType<Solve> {
    const { timeLimitS, onProgress, signal, solve } = this.search;
    const report = (): void =>
      onProgress?.({
        stage: 'Improving the answer',
        done: Math.min(timeLimitS, Math.round(timeLimitS - this.leftS)),
        total: timeLimitS,
      });
    signal?.throwIfAborted();
    report();
    const timer = setInterval(report, 1000);
    const solved = await solve(problem, start, seconds).finally(() => clearInterval(timer));
    signal?.throwIfAborted();
    return solved;
  }

  /** Solves, checks exactly, adds spots in the gaps, and solves again. */
  private async leastCost(): Promise<void> {
    for (let sliceS = this.search.timeLimitS / 3; !this.optimal && this.leftS > 0.3; ) {
      const { problem } = this.demand;
      const spots = problem.spots.length;
      const solved = await this.solve(problem, greedy(problem, this.best), Math.min(sliceS, 0.9 * this.leftS));
      this.raiseBound(solved.bound);
      const cheaper = (chosen: readonly number[]): boolean =>
        costOf(problem, chosen) < costOf(problem, this.best) - TOLERANCE;
      const chosen = cheaper(solved.chosen) ? await this.settled(solved.chosen, true) : undefined;
      if (chosen && cheaper(chosen)) this.best = chosen;
      await this.propose();
      if (this.demand.problem.spots.length > spots) continue;
      if (solved.proven || sliceS === Infinity) return;
      sliceS = Infinity;
    }
  }

  /** First the most that the budget can serve, then the least that serves as much. */
  private async mostCover(): Promise<void> {
    const { problem } = this.demand;
    const most = await this.solve(problem, this.best, 0.7 * this.leftS);
    if (unservedBy(problem, most.chosen) < unservedBy(problem, this.best)) this.best = pruned(problem, most.chosen);
    this.mostServed = most.proven;
    await this.propose();
    const unserved = unservedBy(problem, this.best);
    const asMuch = {
      costs: problem.costs,
      spots: problem.spots.map((spot) => ({ ...spot, target: 0 })),
      slack: [unserved < 1e-8 ? 0 : unserved + 1e-8],
    };
    const least = await this.solve(asMuch, this.best, Math.max(0, this.leftS));
    if (costOf(problem, least.chosen) < costOf(problem, this.best)) this.best = least.chosen;
    this.raiseBound(least.bound);
    await this.propose();
  }

  async run(): Promise<void> {
    this.best = (await this.settled([], false)) as number[];
    this.greedyCost = costOf(this.demand.problem, this.best);
    await this.propose();
    const leaner = await this.settled(this.best, true);
    if (leaner && costOf(this.demand.problem, leaner) < this.greedyCost) {
      this.best = leaner;
      await this.propose();
    }
    if (this.leftS > 0) await (this.search.goal.budget === undefined ? this.leastCost() : this.mostCover());
  }
}

/** The cheapest candidates that cover a plan's areas and routes. Cancelled, it gives the best so far if it has one. */
export async function findSites(engine: Engine, search: Search): Promise<Proposal> {
  const { plan, candidates, goal, signal } = search;
  if (goal.budget !== undefined && goal.coverPct !== undefined)
    throw new InputError('give a share to cover or a budget, not both');
  const startMs = performance.now();
  const footprints = await engine.footprints([...candidates, ...plan.stations], search, 'Working out candidates');
  const demand = new Demand(footprints.slice(0, candidates.length), footprints.slice(candidates.length), goal);
  // Tracing every candidate's shadows can take minutes, which would leave the solver no time at all.
  const clockMs = footprints.some((footprint) => footprint.signal.field) ? performance.now() : startMs;
  await demand.survey(engine.coastline, plan, search);
  const searcher = new Searcher(demand, search, clockMs + 1000 * search.timeLimitS);
  await searcher.run().catch((error: unknown) => {
    if (!signal?.aborted || !searcher.latest) throw error;
  });
  return searcher.latest as Proposal;
}
