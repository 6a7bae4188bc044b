import { identityOf, Memo } from '../base/memo.ts';
import { checkpoint, type Work } from '../base/work.ts';
import { intersection, union } from '../geo/booleans.ts';
import type { LonLat, Shape } from '../geo/shape.ts';

/** What a set of footprints covers at least once, and at least twice. */
export interface Depths {
  readonly once: Shape;
  readonly twice: Shape;
}

interface Placed {
  readonly signal: { readonly position: LonLat };
  readonly shape: Shape;
}

const NOTHING: Depths = { once: [], twice: [] };
const MAX_SPLITS = 40;

/**
 * Merges footprints pairwise up a tree that halves the world, whatever the stations. A changed station therefore
 * disturbs only the merges on its own branch, and the rest are remembered.
 */
export class Overlay {
  private readonly merges = new Memo<string, Depths>();

  /** Without `countTwice`, `twice` is left empty and the work is a third. */
  constructor(private readonly countTwice = true) {}

  async of(footprints: readonly Placed[], work: Work): Promise<Depths> {
    let done = 0;
    const branch = async (group: readonly Placed[], cell: number[], depth: number): Promise<Depths> => {
      if (group.length < 2) return group.length === 0 ? NOTHING : { once: group[0].shape, twice: NOTHING.twice };
      const axis = depth % 2;
      const middle = (cell[axis] + cell[axis + 2]) / 2;
      const isLow = (item: Placed, i: number): boolean =>
        depth < MAX_SPLITS ? item.signal.position[axis] < middle : i < group.length / 2;
      const [lows, highs] = [group.filter(isLow), group.filter((item, i) => !isLow(item, i))];
      const a = await branch(lows, cell.with(axis + 2, middle), depth + 1);
      const b = await branch(highs, cell.with(axis, middle), depth + 1);
      if (a === NOTHING || b === NOTHING) return a === NOTHING ? b : a;
      await checkpoint(work, { stage: 'Joining the network', done: ++done, total: footprints.length - 1 });
      return this.merges.get([a.once, a.twice, b.once, b.twice].map(identityOf).join(), () => ({
        once: union([a.once, b.once]),
        twice: this.countTwice ? union([a.twice, union([b.twice, intersection(a.once, b.once)])]) : NOTHING.twice,
      }));
    };
    const depths = await branch(footprints, [-180, -180, 180, 180], 0);
    this.merges.endPass();
    return depths;
  }
}
