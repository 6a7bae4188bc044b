import type { Work } from '../base/work.ts';
import { difference } from '../geo/booleans.ts';
import type { Shape } from '../geo/shape.ts';
import type { Cells } from './cells.ts';
import type { Demand } from './demand.ts';
import { KEPT, type Pool } from './pool.ts';

const CELLS = { inAll: 100_000, leastPerTarget: 300 };

/** What a shape covers, as the first cell, the cell after the last, and the share of each; run after run. */
type Runs = Float32Array;

/** What the plan's own stations leave of the targets, cut into cells and numbered through from target to target. */
export class Mosaic {
  readonly weights: Float64Array;
  readonly targetOf: Int32Array;
  /** Neighbouring cells of one target share a block. Blocks are numbered from 0. */
  readonly blockOf: Int32Array;
  private readonly known = new Map<string, Runs[]>();

  private constructor(
    readonly pool: Pool,
    private readonly parts: readonly Cells[],
    weightsPerSize: readonly number[],
    /** The weight of each target that is served already. */
    readonly atStart: readonly number[],
  ) {
    this.weights = Float64Array.from(
      parts.flatMap(({ sizes }, target) => sizes.map((size) => size * weightsPerSize[target])),
    );
    this.targetOf = Int32Array.from(parts.flatMap(({ sizes }, target) => sizes.map(() => target)));
    const numbers = new Map<number, number>();
    this.blockOf = Int32Array.from(
      parts.flatMap(({ blocks }) => blocks),
      (block, cell) => {
        const key = block * parts.length + this.targetOf[cell];
        if (!numbers.has(key)) numbers.set(key, numbers.size);
        return numbers.get(key) as number;
      },
    );
  }

  static async of(demand: Demand, work: Work): Promise<Mosaic> {
    const { pool, targets } = demand;
    const served = (await pool.served([], work))[pool.redundancy - 1];
    const [parts, atStart]: [Cells[], number[]] = [[], []];
    for (const { region, weight, weightPerSize } of targets) {
      const left = await region.outside(served).survey();
      parts.push(left.cells(Math.max(CELLS.leastPerTarget, Math.ceil(CELLS.inAll * weight))));
      atStart.push(Math.max(0, weight - left.size * weightPerSize));
    }
    return new Mosaic(
      pool,
      parts,
      targets.map(({ weightPerSize }) => weightPerSize),
      atStart,
    );
  }

  private runsUnder(shape: Shape): Runs {
    const runs: number[] = [];
    let first = 0;
    for (const { sizes, under } of this.parts) {
      const ownFrom = runs.length;
      under(shape, (from, to, share) => {
        const joins = runs.length > ownFrom && share === 1 && runs.at(-1) === 1 && runs.at(-2) === first + from;
        if (joins) runs[runs.length - 2] = first + to;
        // Single precision must not round a share down.
        else runs.push(first + from, first + to, Math.min(1, share * (1 + 2 ** -23)));
      });
      first += sizes.length;
    }
    return Float32Array.from(runs);
  }

  /** For each layer, the cells to which a candidate adds a site, or those that the plan's stations serve once. */
  runsOf(site: number): Runs[] {
    const { pool } = this;
    const shapeIn = (layer: number): Shape => {
      if (pool.redundancy === 1) return site === KEPT ? [] : pool.shapeOf(site, layer);
      return difference(pool.shapeOf(site, layer), site === KEPT ? [] : pool.keptBeside(site, layer));
    };
    const key = `${site} ${pool.isCoarse(site)}`;
    if (!this.known.has(key))
      this.known.set(
        key,
        Array.from({ length: pool.layers }, (_, layer) => this.runsUnder(shapeIn(layer))),
      );
    return this.known.get(key) as Runs[];
  }
}
