/** Siting as a covering problem over sample points. It is plain data, so it can go to the solver's thread. */

export interface Spot {
  /** The candidates that serve it, in rising order. */
  readonly servers: readonly number[];
  /** How many of them must be chosen for it to count as served. */
  readonly need: number;
  readonly target: number;
  /** The part of its target that it stands for. */
  readonly weight: number;
}

export interface Problem {
  readonly costs: readonly number[];
  readonly spots: readonly Spot[];
  /** For each target, the weight that may stay unserved. At 0, every spot must be served. */
  readonly slack: readonly number[];
  /** If given, serve the most weight within this cost instead. */
  readonly budget?: number;
}

export const EPSILON = 1e-9;

export const costOf = ({ costs }: Pick<Problem, 'costs'>, chosen: readonly number[]): number =>
  chosen.reduce((sum, site) => sum + costs[site], 0);

/** A choice of candidates, and what it leaves unserved. */
export class Choice {
  readonly chosen = new Set<number>();
  /** By target. */
  readonly unserved: number[];
  private readonly short: Int32Array;
  private readonly spotsOf: number[][];

  constructor(
    private readonly problem: Problem,
    start: readonly number[] = [],
  ) {
    this.short = Int32Array.from(problem.spots, ({ need }) => need);
    this.unserved = problem.slack.map(() => 0);
    this.spotsOf = problem.costs.map(() => []);
    problem.spots.forEach(({ servers, target, weight }, spot) => {
      this.unserved[target] += weight;
      for (const site of servers) this.spotsOf[site].push(spot);
    });
    for (const site of start) this.toggle(site);
  }

  toggle(site: number): void {
    const adding = !this.chosen.delete(site);
    if (adding) this.chosen.add(site);
    for (const spot of this.spotsOf[site]) {
      const { target, weight } = this.problem.spots[spot];
      if (adding && --this.short[spot] === 0) this.unserved[target] -= weight;
      if (!adding && this.short[spot]++ === 0) this.unserved[target] += weight;
    }
  }

  private isMet(target: number): boolean {
    return this.unserved[target] <= this.problem.slack[target] + EPSILON;
  }

  get suffices(): boolean {
    return this.unserved.every((_, target) => this.isMet(target));
  }

  /** The weight that a candidate would bring nearer to being served, in targets not yet met. */
  gain(site: number): number {
    let sum = 0;
    for (const spot of this.spotsOf[site]) {
      if (this.short[spot] <= 0) continue;
      const { target, weight } = this.problem.spots[spot];
      if (!this.isMet(target)) sum += weight / this.short[spot];
    }
    return sum;
  }
}

/** Adds to `start` the candidate that serves most for its cost, again and again. The result is in the order chosen. */
export function greedy(
  problem: Problem,
  start: readonly number[] = [],
  among = problem.costs.map((_, site) => site),
): number[] {
  const { costs, budget = Infinity } = problem;
  const choice = new Choice(problem, start);
  let spent = costOf(problem, start);
  for (let useful = among; !choice.suffices; ) {
    let [best, bestValue] = [-1, 0];
    useful = useful.filter((site) => {
      const gain = choice.chosen.has(site) || spent + costs[site] > budget + EPSILON ? 0 : choice.gain(site);
      if (gain / (costs[site] + EPSILON) > bestValue) [best, bestValue] = [site, gain / (costs[site] + EPSILON)];
      return gain > 0;
    });
    if (best < 0) break;
    choice.toggle(best);
    spent += costs[best];
  }
  return [...choice.chosen];
}

/** Drops candidates that the others make needless, the dearest first. */
export function pruned(problem: Problem, chosen: readonly number[]): number[] {
  const choice = new Choice(problem, chosen);
  const allowed = choice.unserved.map((weight, target) => Math.max(weight, problem.slack[target]) + EPSILON);
  for (const site of chosen.toSorted((a, b) => problem.costs[b] - problem.costs[a])) {
    choice.toggle(site);
    if (choice.unserved.some((weight, target) => weight > allowed[target])) choice.toggle(site);
  }
  return [...choice.chosen];
}
