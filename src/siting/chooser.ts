import { checkpoint } from '../base/work.ts';
import type { Clock } from './clock.ts';
import { costOf } from './costs.ts';
import type { Demand } from './demand.ts';
import type { Mosaic } from './mosaic.ts';
import { bestGain, fill, improve, meets, type Rules, shed } from './moves.ts';
import { greedy, type Problem, pruned } from './problem.ts';
import { type Aim, byQuota, Tally } from './tally.ts';

/** Weights that differ by less are equal, as far as the shapes' own rounding can tell. */
export const SAME_WEIGHT = 1e-9;
/** A site buys only scraps if it adds less than this share of what the most useful one does. */
const SCRAPS = 0.05;
/** Pruning and topping up can chase each other, so after this many rounds a choice only grows. */
const PRUNED_ROUNDS = 8;
/** Hundreds of shadows leave countless specks. A site is not added for less than this share of an area, unless to finish it. */
const SPECK = 1e-4;
const TRIES = 16;

const sum = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** Holds the best choice so far, and looks for better ones by estimate. It keeps none that fails on the exact shapes. */
export class Chooser {
  best: readonly number[] = [];
  /** What `best` serves of all the targets. */
  weight = 0;
  /** What a choice must serve, besides the demand's spots. */
  aim: Aim;
  /** The aim was lowered to what the first answer served. */
  fellShort = false;
  private readonly tally: Tally;

  constructor(
    readonly demand: Demand,
    readonly mosaic: Mosaic,
    readonly pinned: readonly number[],
    private readonly clock: Clock,
    private readonly onBetter: () => Promise<void>,
  ) {
    this.tally = new Tally(mosaic);
    this.aim = this.inAll(0);
  }

  get cost(): number {
    return this.costOf(this.best);
  }

  costOf(chosen: Iterable<number>): number {
    return costOf(this.demand.pool.costs, chosen);
  }

  /** The part of the problem that must hold whatever the aim. */
  get problem(): Problem {
    const pins = this.pinned.map((site) => ({ servers: [site], need: 1 }));
    return { costs: this.demand.pool.costs, spots: [...pins, ...this.demand.spots] };
  }

  get wantsShares(): boolean {
    return this.aim.wanted.some((weight) => weight > 0);
  }

  /** A weight to serve of all the targets together. */
  inAll(weight: number): Aim {
    return { quotaOf: this.demand.targets.map(() => 0), wanted: [weight] };
  }

  private rules(aim: Aim, affords: Rules['affords'] = () => true): Rules {
    return { aim, affords, pinned: this.pinned, among: [...this.demand.pool.costs.keys()] };
  }

  async weightOf(chosen: readonly number[]): Promise<number> {
    return sum(await this.demand.servedBy(chosen, this.clock.work));
  }

  /** For each quota, the weight by which a choice falls short on the exact shapes, or 0. */
  async shortfalls(chosen: readonly number[]): Promise<number[]> {
    const { aim } = this;
    if (!this.wantsShares) return [];
    const served = byQuota(aim, await this.demand.servedBy(chosen, this.clock.work));
    return aim.wanted.map((weight, quota) => (served[quota] < weight * (1 - SAME_WEIGHT) ? weight - served[quota] : 0));
  }

  async adopt(chosen: readonly number[]): Promise<void> {
    this.weight = await this.weightOf(chosen);
    this.best = chosen;
    await this.onBetter();
  }

  /** The aim as the tally must meet it, given how far the tally is off for its present choice. */
  private corrected(shortfalls: readonly number[]): Aim {
    // Checking a choice may have sharpened its shapes.
    this.tally.choose([...this.tally.chosen]);
    const estimated = byQuota(this.aim, this.tally.served);
    return {
      ...this.aim,
      wanted: shortfalls.map((short, quota) => (short > 0 ? estimated[quota] + short : this.aim.wanted[quota])),
    };
  }

  private async toppedUp(chosen: readonly number[], shortfalls: readonly number[]): Promise<number[]> {
    const { tally, demand, aim } = this;
    tally.choose(chosen);
    const areas = demand.pool.isScreened ? demand.targets.filter(({ isRoute }) => !isRoute) : [];
    const least = areas.length > 0 ? SPECK * Math.min(...areas.map(({ weight }) => weight)) : 0;
    fill(tally, this.rules(this.corrected(shortfalls)), (gain) => gain >= least);
    if (tally.chosen.size > chosen.length) return [...tally.chosen];
    // What is missing is too small for the cells to show.
    for (const [target, { isRoute, weight }] of demand.targets.entries()) {
      const short = shortfalls[aim.quotaOf[target]];
      if (short === 0 || (demand.pool.isScreened && !isRoute && short > 5 * SPECK * weight)) continue;
      const fillers = await demand.fillersOf(target, chosen, this.clock.work);
      if (fillers.length > 0) return [...chosen, fillers.sort((a, b) => this.costOf([a]) - this.costOf([b]))[0]];
    }
    return [...chosen];
  }

  /** Adds to a choice until it holds on the exact shapes. If `optional`, it also prunes, and gives up once time is up. */
  async settled(start: readonly number[], optional: boolean): Promise<number[] | undefined> {
    let chosen = [...start];
    for (let round = 0; !optional || this.clock.leftS > 0; round++) {
      chosen = greedy(this.problem, chosen);
      if (optional && round < PRUNED_ROUNDS && !this.wantsShares) chosen = pruned(this.problem, chosen);
      await checkpoint(this.clock.work);
      if (await this.demand.findsGaps(chosen, this.clock.work)) continue;
      const shortfalls = await this.shortfalls(chosen);
      const more = sum(shortfalls) > 0 ? await this.toppedUp(chosen, shortfalls) : chosen;
      if (more.length === chosen.length) return chosen;
      chosen = more;
    }
  }

  /** The first answer for an aim. */
  async meet(aim: Aim): Promise<void> {
    this.aim = aim;
    const chosen = (await this.settled(this.pinned, false)) as number[];
    const shortfalls = await this.shortfalls(chosen);
    this.fellShort = sum(shortfalls) > 0;
    if (this.fellShort) this.aim = { ...aim, wanted: aim.wanted.map((weight, quota) => weight - shortfalls[quota]) };
    await this.adopt(chosen);
  }

  /** The first answer without an aim: sites are added until the next would buy only scraps. That much becomes the aim. */
  async skim(): Promise<void> {
    const { tally } = this;
    const rules = this.rules(this.inAll(Infinity));
    tally.choose([]);
    const least = SCRAPS * bestGain(tally, rules);
    tally.choose(this.pinned);
    fill(tally, rules, (gain) => gain >= least);
    await this.adopt([...tally.chosen]);
    this.aim = this.inAll(this.weight);
  }

  /** Takes a choice that serves more in all than the best does, and aims at that much from then on. */
  async adoptIfMore(chosen: readonly number[]): Promise<void> {
    if ((await this.weightOf(chosen)) <= this.weight + SAME_WEIGHT) return;
    await this.adopt(chosen);
    this.aim = this.inAll(this.weight);
  }

  /** Serves as much as it can find a way to within a budget. */
  async spend(budget: number): Promise<void> {
    const { tally } = this;
    const rules = this.rules(this.inAll(Infinity), (cost) => cost <= budget);
    tally.choose(this.pinned);
    fill(tally, rules);
    await this.adopt([...tally.chosen]);
    this.aim = this.inAll(this.weight);
    tally.choose(this.best);
    await improve(tally, rules, TRIES, this.clock.allow(0.3));
    await this.adoptIfMore([...tally.chosen]);
  }

  /** Meets the aim for less, as far as it can find a way to. Then it serves what more it can at that cost. */
  async economise(): Promise<void> {
    if (this.demand.wantsSomeInFull) {
      const leaner = await this.settled(this.best, true);
      if (leaner && this.costOf(leaner) < this.cost) await this.adopt(leaner);
      return;
    }
    const { tally } = this;
    const goOn = this.clock.allow(0.4);
    tally.choose(this.best);
    // The estimate of the best may be a little under an aim that it meets exactly.
    const estimated = byQuota(this.aim, tally.served);
    let aim: Aim = { ...this.aim, wanted: this.aim.wanted.map((weight, quota) => Math.min(weight, estimated[quota])) };
    while (this.cost > this.costOf(this.pinned) && (await goOn())) {
      const { cost } = this;
      const rules = this.rules(aim, (other) => other < cost);
      await improve(tally, rules, TRIES, goOn);
      if (!meets(tally, rules)) break;
      shed(tally, rules);
      const chosen = [...tally.chosen];
      const shortfalls = await this.shortfalls(chosen);
      tally.choose(chosen);
      if (sum(shortfalls) === 0) await this.adopt(chosen);
      else aim = this.corrected(shortfalls);
    }
    await this.polish();
  }

  async polish(): Promise<void> {
    if (this.demand.wantsSomeInFull || !this.wantsShares) return;
    const { tally, cost } = this;
    tally.choose(this.best);
    await improve(
      tally,
      this.rules(this.inAll(Infinity), (other) => other <= cost && cost > 0),
      0,
      this.clock.allow(0.3),
    );
    const chosen = [...tally.chosen];
    const isMore = (await this.weightOf(chosen)) > this.weight + SAME_WEIGHT;
    if (isMore && sum(await this.shortfalls(chosen)) === 0) await this.adopt(chosen);
  }

  /** For each target, about the weight that all the candidates together would serve. */
  async estimatedReach(): Promise<number[]> {
    const { tally, clock } = this;
    const { length } = this.demand.pool.costs;
    for (let site = 0; site < length; site++) {
      tally.toggle(site);
      await checkpoint(clock.work, { stage: 'Comparing candidates', done: site + 1, total: length });
    }
    const reach = this.demand.targets.map(({ weight }, target) => Math.min(weight, tally.served[target]));
    tally.choose([]);
    return reach;
  }

  /** The best choice with the most useful sites first, and the weight served with 0, 1, 2 … of them. */
  async curve(): Promise<{ order: number[]; curve: number[] }> {
    const tally = new Tally(this.mosaic);
    tally.choose(this.pinned);
    fill(tally, { ...this.rules(this.inAll(Infinity)), among: this.best });
    const order = [...new Set([...tally.chosen, ...this.best])];
    tally.choose([]);
    const start = sum(this.mosaic.atStart);
    const gains = order.map((site) => {
      tally.toggle(site);
      return Math.max(0, sum(tally.served) - start);
    });
    const scale = (this.weight - start) / (gains.at(-1) || 1);
    return { order, curve: [start, ...gains.map((gain) => start + scale * gain)].with(-1, this.weight) };
  }
}
