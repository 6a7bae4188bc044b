import { type Chooser, SAME_WEIGHT } from './chooser.ts';
import type { Clock } from './clock.ts';
import { greedy, type Problem, type Spot } from './problem.ts';
import type { Solve, Solved } from './program.ts';
import { Relaxation } from './relaxation.ts';

/** Less time than this is no use to the solver. */
const LEAST_S = 0.3;
/** Countless choices can be all but equal, and no bound will then tell them apart. */
const MOST_ROUNDS = 40;

/**
 * Bounds what any choice can do, by solving a problem that asks less than the exact shapes do. The solver's answer either
 * holds on the exact shapes, and is then the best there is, or shows where the problem must ask more.
 */
export class Prover {
  /** Nothing cheaper meets the chooser's aim. */
  bound = 0;
  private relaxed: Relaxation | undefined;

  constructor(
    private readonly chooser: Chooser,
    private readonly clock: Clock,
    private readonly solver: Solve,
  ) {}

  private get relaxation(): Relaxation {
    this.relaxed ??= new Relaxation(this.chooser.mosaic);
    return this.relaxed;
  }

  private solve(problem: Problem, start: readonly number[], seconds: number): Promise<Solved> {
    return this.clock.awaiting(() => this.solver(problem, start, Math.min(seconds, 0.9 * this.clock.leftS)));
  }

  /** No part of a choice serves more than all of it, so a better one holds some other candidate. */
  private beyond(chosen: readonly number[]): Spot {
    this.relaxation.refine(chosen);
    return { servers: [...this.chooser.demand.pool.costs.keys()].filter((site) => !chosen.includes(site)), need: 1 };
  }

  /** Looks for more cover within a budget, and returns true if there is none. */
  async coverMost(budget: number): Promise<boolean> {
    const { chooser, clock } = this;
    const [cuts, tooDear]: [Spot[], number[][]] = [[this.beyond(chooser.best)], []];
    const reservedS = 0.3 * clock.leftS;
    for (let round = 0; round < MOST_ROUNDS && clock.leftS - reservedS > LEAST_S; round++) {
      const { costs, spots } = chooser.problem;
      const patches = this.relaxation.problemFor(chooser.inAll(chooser.weight + SAME_WEIGHT));
      const problem = { costs, spots: [...spots, ...cuts], ...patches, budget, tooDear };
      const { chosen, proven } = await this.solve(problem, [], clock.leftS - reservedS);
      if (!chosen) return proven;
      if (chooser.costOf(chosen) > budget) tooDear.push(chosen.filter((site) => costs[site] > 0));
      else {
        await chooser.adoptIfMore(chosen);
        cuts.push(this.beyond(chosen));
      }
    }
    return false;
  }

  /** Looks for a cheaper way to meet the aim, and raises the bound. */
  async costLeast(): Promise<void> {
    const { chooser, clock } = this;
    const { demand, wantsShares } = chooser;
    const aim = { ...chooser.aim, wanted: chooser.aim.wanted.map((weight) => weight * (1 - SAME_WEIGHT)) };
    const cuts: Spot[] = [];
    this.bound = chooser.costOf(chooser.pinned);
    let sliceS = wantsShares ? Infinity : clock.limitS / 3;
    while (chooser.cost > this.bound && clock.leftS > LEAST_S && cuts.length < MOST_ROUNDS) {
      const known = demand.spots.length + cuts.length;
      const { costs, spots } = chooser.problem;
      const problem = { costs, spots: [...spots, ...cuts], ...(wantsShares && this.relaxation.problemFor(aim)) };
      const { chosen, bound = 0, proven } = await this.solve(problem, greedy(problem, chooser.best), sliceS);
      this.bound = Math.max(this.bound, bound);
      if (chosen && chooser.costOf(chosen) < chooser.cost) {
        if ((await chooser.shortfalls(chosen)).some((weight) => weight > 0)) cuts.push(this.beyond(chosen));
        const settled = await chooser.settled(chosen, true);
        if (settled && chooser.costOf(settled) < chooser.cost) {
          await chooser.adopt(settled);
          await chooser.polish();
        }
      }
      if (demand.spots.length + cuts.length > known) continue;
      if (proven || sliceS === Infinity) return;
      sliceS = Infinity;
    }
  }
}
