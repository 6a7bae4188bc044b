import { InputError } from '../base/input-error.ts';
import type { Work } from '../base/work.ts';
import type { Footprint } from '../coverage/footprint.ts';
import { type Depths, Overlay } from '../coverage/overlay.ts';
import type { Coastline } from '../earth/coastline.ts';
import type { Plan } from '../plan/plan.ts';
import { Choice, EPSILON, type Problem, type Spot } from './problem.ts';
import { type Region, regionOf, type Sample } from './regions.ts';
import { serverFinder } from './servers.ts';

export interface Goal {
  /** The share of each area and route to cover. By default, all that can be reached. */
  readonly coverPct?: number;
  /** Or the most to spend on new stations. */
  readonly budget?: number;
  /** How many stations each spot needs. */
  readonly redundancy: 1 | 2;
}

interface Target {
  readonly whole: Region;
  /** For 1 up to the redundancy: the part that so many stations could serve. */
  readonly reachable: readonly Region[];
  /** Turns km² or km into weight. All areas together weigh as much as all routes, and the total is 1. */
  readonly weightPerSize: number;
  readonly slack: number;
}

/** Optional spots each add a variable to the program, while compulsory ones mostly reduce away. */
const SAMPLES = { compulsory: 12_000, optional: 1200, leastPerTarget: 20 };
/** A probe counts for at least this much, or rounding would hide it. */
const LEAST_WEIGHT = 100 * EPSILON;

/** What a plan's targets ask of the candidates: as sample points, and exactly. */
export class Demand {
  /** Of all the targets, weighed together. */
  reachablePct = 0;
  readonly notes: string[] = [];
  private readonly spots: Spot[] = [];
  private readonly targets: Target[] = [];
  private readonly overlay: Overlay;
  private readonly serversAt: ReturnType<typeof serverFinder>;

  constructor(
    private readonly candidates: readonly Footprint[],
    private readonly existing: readonly Footprint[],
    private readonly goal: Goal,
  ) {
    this.overlay = new Overlay(goal.redundancy > 1);
    this.serversAt = serverFinder([...candidates, ...existing]);
  }

  get problem(): Problem {
    const costs = this.candidates.map(({ signal }) => signal.settings.cost);
    return { costs, spots: this.spots, slack: this.targets.map(({ slack }) => slack), budget: this.goal.budget };
  }

  private depthsOf(chosen: readonly number[], work: Work): Promise<Depths> {
    return this.overlay.of(
      [...this.existing, ...chosen.toSorted((a, b) => a - b).map((site) => this.candidates[site])],
      work,
    );
  }

  private atDepth({ once, twice }: Depths): Depths['once'][] {
    return [once, twice].slice(0, this.goal.redundancy);
  }

  private spotAt({ position, size }: Sample, target: number): Spot | undefined {
    const { slack, weightPerSize } = this.targets[target];
    const all = this.serversAt(position);
    const servers = all.filter((site) => site < this.candidates.length);
    // When all that can be reached is wanted, a spot that only one station can reach gets that one.
    const wanted =
      slack === 0 && this.goal.budget === undefined ? Math.min(all.length, this.goal.redundancy) : this.goal.redundancy;
    const need = wanted - (all.length - servers.length);
    return need > 0 && need <= servers.length
      ? { servers, need, target, weight: Math.max(LEAST_WEIGHT, size * weightPerSize) }
      : undefined;
  }

  /** Measures the targets and takes the first samples. */
  async survey(coastline: Coastline, plan: Plan, work: Work): Promise<void> {
    const { coverPct = 100, budget } = this.goal;
    const reach = this.atDepth(
      await this.depthsOf(
        this.candidates.map((_, site) => site),
        work,
      ),
    );
    const kinds = await Promise.all(
      [plan.areas, plan.routes].map((targets) =>
        Promise.all(
          targets.map(async (target) => ({
            name: target.name,
            whole: regionOf(coastline, target),
            size: (await regionOf(coastline, target).survey()).size,
          })),
        ),
      ),
    );
    const present = kinds
      .map((targets) => targets.filter(({ size }) => size > 0))
      .filter((targets) => targets.length > 0);
    if (present.length === 0)
      throw new InputError('there is nothing to cover: the plan needs a route, or an area with sea in it');
    for (const targets of present) {
      const weightPerSize = 1 / present.length / targets.reduce((sum, { size }) => sum + size, 0);
      for (const { name, whole, size } of targets) {
        const reachable = reach.map((shape) => whole.inside(shape));
        const within = await reachable[reachable.length - 1].survey();
        const slack = budget === undefined ? Math.max(0, within.size - (size * coverPct) / 100) * weightPerSize : 0;
        const target =
          this.targets.push({ whole, reachable, weightPerSize, slack: slack > LEAST_WEIGHT ? slack : 0 }) - 1;
        this.reachablePct += 100 * within.size * weightPerSize;
        const pct = (100 * within.size) / size;
        if (pct < coverPct - 0.005)
          this.notes.push(
            `Only ${pct.toFixed(2)} % of ${name} can be reached${reach.length > 1 ? ' twice; the overlap layer shows which part' : '; the rest is a gap'}.`,
          );
        const count =
          SAMPLES[this.targets[target].slack === 0 && budget === undefined ? 'compulsory' : 'optional'] *
          size *
          weightPerSize;
        for (const sample of within.even(Math.max(SAMPLES.leastPerTarget, Math.ceil(count))))
          this.add(this.spotAt(sample, target));
      }
    }
  }

  private add(spot: Spot | undefined): void {
    if (spot) this.spots.push(spot);
  }

  /** Checks a choice against the exact polygons. Where it falls short, adds spots in the gaps and returns true. */
  async findsGaps(chosen: readonly number[], work: Work): Promise<boolean> {
    if (this.goal.budget !== undefined) return false;
    const served = this.atDepth(await this.depthsOf(chosen, { signal: work.signal }));
    const picked = new Set(chosen);
    const { unserved } = new Choice(this.problem, chosen);
    const before = this.spots.length;
    for (const [target, { reachable, slack, weightPerSize }] of this.targets.entries()) {
      for (let depth = slack > 0 ? served.length - 1 : 0; depth < served.length; depth++) {
        const gap = await reachable[depth].outside(served[depth]).survey();
        if (slack > 0 && gap.size * weightPerSize <= slack) continue;
        const samples = slack > 0 ? [...gap.even(30), ...(gap.even(30).length > 0 ? [] : gap.probes())] : gap.probes();
        const spots = samples
          .flatMap((sample) => this.spotAt(sample, target) ?? [])
          .filter(({ servers, need }) => servers.filter((site) => picked.has(site)).length < need);
        // With slack, the new spots carry just the weight that the old ones missed.
        const missed = Math.max(LEAST_WEIGHT, (gap.size * weightPerSize - unserved[target]) / spots.length);
        for (const spot of spots) this.add(slack > 0 ? { ...spot, weight: missed } : spot);
      }
    }
    return this.spots.length > before;
  }

  /** Of all the targets, weighed together, on the exact polygons. */
  async coveredPct(chosen: readonly number[]): Promise<number> {
    const served = this.atDepth(await this.depthsOf(chosen, {}))[this.goal.redundancy - 1];
    let pct = 0;
    for (const { whole, weightPerSize } of this.targets)
      pct += 100 * weightPerSize * (await whole.inside(served).survey()).size;
    return pct;
  }
}
