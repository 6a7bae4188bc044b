import { valueFor } from './costs.ts';

/**
 * Siting as a covering problem. It asks no more than the exact shapes do, so its least cost is a true bound. It is plain
 * data, so it can go to the solver's thread.
 */

/** Something that must hold, such as that one point is served. */
export interface Spot {
  /** Candidates, in rising order. */
  readonly servers: readonly number[];
  /** How many of them must be chosen. */
  readonly need: number;
}

/** A piece of a target that need not be served, but counts if it is. */
export interface Patch extends Spot {
  /** For each server, the most of the patch that it can cover. All are 1 if `need` is more than 1. */
  readonly shares: readonly number[];
  readonly weight: number;
  /** Which of the problem's `wanted` it counts towards. */
  readonly quota: number;
}

export interface Problem {
  readonly costs: readonly number[];
  readonly spots: readonly Spot[];
  readonly patches?: readonly Patch[];
  /** For each quota, the least weight to serve. */
  readonly wanted?: readonly number[];
  /** If given, serve the most weight within this cost instead. */
  readonly budget?: number;
  /** Choices known to be over the budget, by less than the solver can see. */
  readonly tooDear?: readonly (readonly number[])[];
}

/** A choice of candidates, and the spots that it leaves unserved. */
class Choice {
  readonly chosen = new Set<number>();
  unserved: number;
  private readonly short: Int32Array;
  private readonly spotsOf: number[][];

  constructor({ costs, spots }: Problem, start: readonly number[]) {
    this.short = Int32Array.from(spots, ({ need }) => need);
    this.unserved = spots.length;
    this.spotsOf = costs.map(() => []);
    spots.forEach(({ servers }, spot) => {
      for (const site of servers) this.spotsOf[site].push(spot);
    });
    for (const site of start) this.toggle(site);
  }

  toggle(site: number): void {
    const adding = !this.chosen.delete(site);
    if (adding) this.chosen.add(site);
    for (const spot of this.spotsOf[site]) {
      if (adding && --this.short[spot] === 0) this.unserved--;
      if (!adding && this.short[spot]++ === 0) this.unserved++;
    }
  }

  /** How much nearer to being served a candidate would bring the spots. */
  gain(site: number): number {
    let sum = 0;
    for (const spot of this.spotsOf[site]) if (this.short[spot] > 0) sum += 1 / this.short[spot];
    return sum;
  }
}

/** Adds to `start` the candidate that serves most spots for its cost, again and again. */
export function greedy(problem: Problem, start: readonly number[] = []): number[] {
  const { costs } = problem;
  const choice = new Choice(problem, start);
  for (let useful = costs.map((_, site) => site); choice.unserved > 0; ) {
    let [best, bestValue] = [-1, 0];
    useful = useful.filter((site) => {
      const value = choice.chosen.has(site) ? 0 : valueFor(choice.gain(site), costs[site]);
      if (value > bestValue) [best, bestValue] = [site, value];
      return value > 0;
    });
    if (best < 0) break;
    choice.toggle(best);
  }
  return [...choice.chosen];
}

/** Drops candidates that no spot needs, the dearest first. */
export function pruned(problem: Problem, chosen: readonly number[]): number[] {
  const choice = new Choice(problem, chosen);
  const allowed = choice.unserved;
  for (const site of chosen.toSorted((a, b) => problem.costs[b] - problem.costs[a])) {
    choice.toggle(site);
    if (choice.unserved > allowed) choice.toggle(site);
  }
  return [...choice.chosen];
}
