import type { Mosaic } from './mosaic.ts';
import { KEPT } from './pool.ts';
import type { Patch } from './problem.ts';
import { type Aim, byQuota } from './tally.ts';

/**
 * The targets as patches that flatter every choice, so that whatever fails on them fails on the exact shapes.
 *
 * A patch is a group of cells, and counts as served by the sum of the chosen sites' shares of it, as if those never
 * overlapped. Where it needs two new sites, any two that touch it serve it whole. Patches that flatter a choice too much
 * are split along that choice's edge.
 */
export class Relaxation {
  private readonly patchOf: Int32Array;
  /** How many new sites each cell needs, at the least. */
  private readonly needs: Uint8Array;
  private count = 0;

  constructor(private readonly mosaic: Mosaic) {
    this.patchOf = mosaic.blockOf.slice();
    this.needs = new Uint8Array(mosaic.weights.length).fill(mosaic.pool.redundancy);
    this.eachCell(KEPT, (cell) => {
      this.needs[cell] = 1;
    });
    this.split((cell) => this.needs[cell] - 1);
  }

  private eachCell(site: number, visit: (cell: number, share: number) => void): void {
    for (const runs of this.mosaic.runsOf(site))
      for (let i = 0; i < runs.length; i += 3)
        for (let cell = runs[i]; cell < runs[i + 1]; cell++) visit(cell, runs[i + 2]);
  }

  /** Parts each patch's cells by a side from 0 to 3. */
  private split(sideOf: (cell: number) => number): void {
    const numbers = new Map<number, number>();
    this.patchOf.forEach((patch, cell) => {
      const key = 4 * patch + sideOf(cell);
      if (!numbers.has(key)) numbers.set(key, numbers.size);
      this.patchOf[cell] = numbers.get(key) as number;
    });
    this.count = numbers.size;
  }

  /** Makes the patches tell the truth about one choice, to within a cell. */
  refine(chosen: readonly number[]): void {
    const { patchOf, needs } = this;
    const touching = new Uint8Array(patchOf.length);
    const [sitesAt, lastSite] = [new Int32Array(this.count), new Int32Array(this.count).fill(KEPT)];
    for (const site of chosen) {
      this.eachCell(site, (cell) => {
        touching[cell] = Math.min(needs[cell], touching[cell] + 1);
        if (lastSite[patchOf[cell]] !== site) sitesAt[patchOf[cell]]++;
        lastSite[patchOf[cell]] = site;
      });
    }
    // One site's share of a patch is right as it is.
    this.split((cell) => (sitesAt[patchOf[cell]] > 1 ? touching[cell] : 0));
  }

  /** The patches, and the weight of each quota that they must make up. */
  problemFor(aim: Aim): { patches: Patch[]; wanted: number[] } {
    const { patchOf, needs } = this;
    const { weights, targetOf, atStart, pool } = this.mosaic;
    const patches = Array.from({ length: this.count }, () => ({
      servers: [] as number[],
      shares: [] as number[],
      need: 1,
      weight: 0,
      quota: 0,
    }));
    patchOf.forEach((at, cell) => {
      const patch = patches[at];
      patch.weight += weights[cell];
      patch.need = needs[cell];
      patch.quota = aim.quotaOf[targetOf[cell]];
    });
    const covered = new Float64Array(this.count);
    for (const site of pool.costs.keys()) {
      this.eachCell(site, (cell, share) => {
        covered[patchOf[cell]] += share * weights[cell];
      });
      covered.forEach((weight, at) => {
        if (weight === 0) return;
        patches[at].servers.push(site);
        patches[at].shares.push(patches[at].need > 1 ? 1 : Math.min(1, weight / patches[at].weight));
      });
      covered.fill(0);
    }
    const wanted = byQuota(aim, atStart).map((weight, quota) => aim.wanted[quota] - weight);
    return {
      wanted,
      patches: patches.filter(({ servers, need, quota }) => servers.length >= need && wanted[quota] > 0),
    };
  }
}
