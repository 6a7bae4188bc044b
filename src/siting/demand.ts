import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import type { Work } from '../base/work.ts';
import type { Coastline } from '../earth/coastline.ts';
import type { LonLat, Shape } from '../geo/shape.ts';
import type { Plan } from '../plan/plan.ts';
import { KEPT, type Pool } from './pool.ts';
import type { Spot } from './problem.ts';
import { type Region, regionOf } from './regions.ts';

/**
 * What a plan's targets ask of the candidates, on the exact shapes. Only this file decides whether a choice is enough.
 *
 * Sizes become weights: all areas together weigh as much as all routes, and the total is 1. Where all of a target that can
 * be reached is wanted, points in it become spots that must be served. A choice that serves every spot may still leave a
 * gap between them, so it is cut out of the target, and whatever is left gives new spots. Where only a share is wanted,
 * points would mislead, and cells stand in for them: see tally.ts and relaxation.ts.
 */

export interface Target {
  readonly name: string;
  readonly isRoute: boolean;
  readonly region: Region;
  readonly weight: number;
  /** Turns km² or km into weight. */
  readonly weightPerSize: number;
}

const SPOTS = { inAll: 12_000, leastPerTarget: 20 };

export async function targetsOf(coastline: Coastline, plan: Plan): Promise<Target[]> {
  const kinds = [];
  for (const targets of [plan.areas, plan.routes]) {
    const sized = [];
    for (const target of targets) {
      const region = regionOf(coastline, target);
      const { size } = await region.survey();
      if (size > 0) sized.push({ name: target.name, isRoute: targets === plan.routes, region, size });
    }
    if (sized.length > 0) kinds.push(sized);
  }
  if (kinds.length === 0) throw new InputError(message('nothing_to_cover'));
  return kinds.flatMap((targets) => {
    const weightPerSize = 1 / kinds.length / targets.reduce((sum, { size }) => sum + size, 0);
    return targets.map(({ size, ...target }) => ({ ...target, weight: size * weightPerSize, weightPerSize }));
  });
}

type Server = ReturnType<Pool['at']>[number];

export class Demand {
  readonly spots: Spot[] = [];
  /** For each target: what all the candidates together would serve of it, once and perhaps twice. */
  private reach: Region[][] = [];
  /** The targets of which all that can be reached is wanted. */
  private readonly inFull: number[] = [];
  private last: { key: string; served: Shape[]; weights?: number[] } | undefined;

  constructor(
    readonly pool: Pool,
    readonly targets: readonly Target[],
  ) {}

  private async judged(chosen: readonly number[], work: Work): Promise<NonNullable<Demand['last']>> {
    const key = String(chosen.toSorted((a, b) => a - b));
    if (this.last?.key !== key)
      this.last = {
        key,
        served: await this.pool.served(chosen, this.pool.isScreened ? work : { signal: work.signal }),
      };
    return this.last;
  }

  /** The weight of each target that a choice serves. */
  async servedBy(chosen: readonly number[], work: Work): Promise<number[]> {
    const judged = await this.judged(chosen, work);
    const shape = judged.served[this.pool.redundancy - 1];
    judged.weights ??= await Promise.all(
      this.targets.map(async ({ region, weight, weightPerSize }) =>
        Math.max(0, weight - weightPerSize * (await region.outside(shape).survey()).size),
      ),
    );
    return judged.weights;
  }

  /** The weight of each target that can be served at all. */
  async reachable(work: Work): Promise<number[]> {
    const all = [...this.pool.costs.keys()];
    this.last = { key: String(all), served: await this.pool.served(all, work) };
    const { served } = this.last;
    this.reach = this.targets.map(({ region }) => served.map((shape) => region.inside(shape)));
    return this.servedBy(all, work);
  }

  /** Asks for all of a target that can be reached. A place that only one site can reach then gets that one. */
  async wantInFull(target: number): Promise<void> {
    this.inFull.push(target);
    const count = Math.max(SPOTS.leastPerTarget, Math.ceil(SPOTS.inAll * this.targets[target].weight));
    for (const position of (await this.reach[target][this.pool.redundancy - 1].survey()).even(count)) {
      const spot = this.spotAt(position, new Set());
      if (spot) this.spots.push(spot);
    }
  }

  get wantsSomeInFull(): boolean {
    return this.inFull.length > 0;
  }

  /** In each layer, how many sites some servers make. */
  private depths(servers: readonly Server[]): number[] {
    if (this.pool.redundancy === 1) return [Math.min(1, servers.length)];
    const masts = Array.from({ length: this.pool.layers }, () => new Set<number>());
    for (const { layer, mast } of servers) masts[layer].add(mast);
    return masts.map(({ size }) => Math.min(size, this.pool.redundancy));
  }

  /** If a choice leaves a point less served than it could be: a spot that it fails, and that every full answer serves. */
  private spotAt(position: LonLat, chosen: ReadonlySet<number>): Spot | undefined {
    const all = this.pool.at(position);
    const possible = this.depths(all);
    const wanted = Math.max(...possible);
    if (Math.max(...this.depths(all.filter(({ site }) => site === KEPT || chosen.has(site)))) >= wanted) return;
    const able = all.filter(({ layer }) => possible[layer] === wanted);
    const kept = able.filter(({ site }) => site === KEPT);
    const adding = able.filter((one) => !kept.some(({ mast, layer }) => mast === one.mast && layer === one.layer));
    const servers = adding.map(({ site }) => site).filter((site, i, sites) => site !== sites[i - 1]);
    const need = wanted - Math.max(...this.depths(kept));
    const others = servers.filter((site) => !chosen.has(site));
    // Enough may be chosen, but on one mast or of different systems. Then it takes one more.
    return servers.length - others.length < need ? { servers, need } : { servers: others, need: 1 };
  }

  private async spotsInGaps(target: number, depth: number, chosen: readonly number[], work: Work): Promise<Spot[]> {
    const { served } = await this.judged(chosen, work);
    const gap = await (this.reach[target]?.[depth] ?? this.targets[target].region).outside(served[depth]).survey();
    const picked = new Set(chosen);
    return gap.probes().flatMap((position) => this.spotAt(position, picked) ?? []);
  }

  /** Where a choice leaves gaps in a target that is wanted in full, adds spots there and returns true. */
  async findsGaps(chosen: readonly number[], work: Work): Promise<boolean> {
    const before = this.spots.length;
    for (const target of this.inFull)
      for (let depth = 0; depth < this.pool.redundancy; depth++)
        this.spots.push(...(await this.spotsInGaps(target, depth, chosen, work)));
    return this.spots.length > before;
  }

  /** Candidates that would serve some of the largest gap that a choice leaves in a target, however small that is. */
  async fillersOf(target: number, chosen: readonly number[], work: Work): Promise<number[]> {
    const [spot] = await this.spotsInGaps(target, this.pool.redundancy - 1, chosen, work);
    return spot?.servers.filter((site) => !chosen.includes(site)) ?? [];
  }
}
