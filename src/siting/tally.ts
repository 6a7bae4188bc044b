import type { Mosaic } from './mosaic.ts';
import { KEPT } from './pool.ts';

/** Weights to serve. Several targets may count towards one quota. */
export interface Aim {
  /** For each target. */
  readonly quotaOf: readonly number[];
  readonly wanted: readonly number[];
}

export function byQuota({ quotaOf, wanted }: Aim, byTarget: readonly number[]): number[] {
  const sums = wanted.map(() => 0);
  for (const [target, weight] of byTarget.entries()) sums[quotaOf[target]] += weight;
  return sums;
}

/**
 * A quick estimate of what a choice serves, for trying thousands of them. A site serves a cell if it covers most of it,
 * which is right to a few hundredths of a percent of the target.
 */
export class Tally {
  readonly chosen = new Set<number>();
  /** The weight of each target. */
  readonly served: number[];
  /** For each layer, how many sites serve each cell. */
  private readonly depths: Uint16Array[];
  /** In how many layers each cell has all the sites that it needs. */
  private readonly done: Uint8Array;
  private readonly sums: Float64Array[];
  private readonly known = new WeakMap<object, Int32Array[]>();
  private readonly counted = new Map<number, Int32Array[]>();

  constructor(readonly mosaic: Mosaic) {
    const { weights, atStart, pool } = mosaic;
    this.served = [...atStart];
    this.depths = Array.from({ length: pool.layers }, () => new Uint16Array(weights.length));
    this.sums = this.depths.map(() => new Float64Array(weights.length + 1));
    this.done = new Uint8Array(weights.length);
    this.count(this.runsOf(KEPT), 1);
  }

  /** For each layer, the first cell of each run and the cell after its last. */
  private runsOf(site: number): Int32Array[] {
    const exact = this.mosaic.runsOf(site);
    const { targetOf } = this.mosaic;
    const rounded =
      this.known.get(exact) ??
      exact.map((runs) => {
        const ends: number[] = [];
        for (let i = 0; i < runs.length; i += 3) {
          if (runs[i + 2] <= 0.5) continue;
          if (ends.at(-1) === runs[i] && targetOf[runs[i]] === targetOf[runs[i] - 1])
            ends[ends.length - 1] = runs[i + 1];
          else ends.push(runs[i], runs[i + 1]);
        }
        return Int32Array.from(ends);
      });
    this.known.set(exact, rounded);
    return rounded;
  }

  private count(layers: Int32Array[], step: 1 | -1): void {
    const { done, served } = this;
    const { weights, targetOf, pool } = this.mosaic;
    const [turning, last] = step > 0 ? [pool.redundancy, 1] : [pool.redundancy - 1, 0];
    layers.forEach((runs, layer) => {
      const depths = this.depths[layer];
      for (let i = 0; i < runs.length; i += 2) {
        let sum = 0;
        for (let cell = runs[i]; cell < runs[i + 1]; cell++) {
          depths[cell] += step;
          if (depths[cell] !== turning) continue;
          done[cell] += step;
          if (done[cell] === last) sum += weights[cell];
        }
        served[targetOf[runs[i]]] += step * sum;
      }
    });
  }

  toggle(site: number): void {
    if (this.chosen.delete(site)) {
      this.count(this.counted.get(site) as Int32Array[], -1);
      return;
    }
    this.chosen.add(site);
    this.counted.set(site, this.runsOf(site));
    this.count(this.runsOf(site), 1);
  }

  choose(sites: Iterable<number>): void {
    const wanted = new Set(sites);
    for (const site of [...this.chosen])
      if (!wanted.has(site) || this.counted.get(site) !== this.runsOf(site)) this.toggle(site);
    for (const site of wanted) if (!this.chosen.has(site)) this.toggle(site);
  }

  /** The weight served, as far as it is wanted. */
  score(aim: Aim): number {
    return byQuota(aim, this.served).reduce((sum, weight, quota) => sum + Math.min(weight, aim.wanted[quota]), 0);
  }

  /**
   * Tells what each candidate would add to the score, until the choice next changes. Being the first of two sites that a
   * cell needs earns `credit` of its weight.
   */
  gains(aim: Aim, credit: number): (site: number) => number {
    const { done, sums } = this;
    const { weights, targetOf, pool } = this.mosaic;
    this.depths.forEach((depths, layer) => {
      const [running, nearly] = [sums[layer], pool.redundancy - 1];
      for (let cell = 0, sum = 0; cell < weights.length; cell++) {
        if (done[cell] === 0) sum += depths[cell] === nearly ? weights[cell] : credit * weights[cell];
        running[cell + 1] = sum;
      }
    });
    const short = byQuota(aim, this.served).map((weight, quota) => Math.max(0, aim.wanted[quota] - weight));
    const taken = new Set(pool.redundancy > 1 ? [...this.chosen].map((site) => pool.masts[site]) : []);
    const added = new Float64Array(short.length);
    return (site) => {
      if (this.chosen.has(site) || taken.has(pool.masts[site])) return 0;
      added.fill(0);
      this.runsOf(site).forEach((runs, layer) => {
        const running = sums[layer];
        for (let i = 0; i < runs.length; i += 2)
          added[aim.quotaOf[targetOf[runs[i]]]] += running[runs[i + 1]] - running[runs[i]];
      });
      return added.reduce((sum, weight, quota) => sum + Math.min(weight, short[quota]), 0);
    };
  }
}
