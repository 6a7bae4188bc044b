import { identityOf, Memo } from '../base/memo.ts';
import { checkpoint, type Work } from '../base/work.ts';
import type { Coastline } from '../earth/coastline.ts';
import { difference, filled } from '../geo/booleans.ts';
import { cropped } from '../geo/depths.ts';
import type { Footprint } from './footprint.ts';
import { type Patch, squaresOf } from './overlay.ts';
import { seaOf } from './targets.ts';

/** The sea that would lose a system's service with a site: what its stations cover, less what two sites cover. */
export class Alone {
  private readonly areas = new Memo<string, number>();

  constructor(private readonly coastline: Coastline) {}

  private inPatch(group: readonly Footprint[], patch: Patch): Promise<number> {
    return this.areas.get([patch, ...group].map(identityOf).join(), async () => {
      const systems = [...new Set(group.map(({ signal }) => signal.settings.system))];
      const rests = systems.map((system) => {
        const own = group
          .filter(({ signal }) => signal.settings.system === system)
          .flatMap(({ shape }) => cropped(shape, patch.box));
        return difference(filled(own), patch.twiceBySystem.get(system) ?? []);
      });
      return (await seaOf(this.coastline, rests.length > 1 ? filled(rests.flat()) : rests[0])).km2;
    });
  }

  /** For each group of stations, all of one site. */
  async km2(
    groups: readonly (readonly Footprint[])[],
    patches: ReadonlyMap<number, Patch>,
    work: Work,
  ): Promise<number[]> {
    const result: number[] = [];
    for (const group of groups) {
      let km2 = 0;
      for (const square of new Set(group.flatMap(({ shape }) => squaresOf(shape))))
        km2 += await this.inPatch(group, patches.get(square) as Patch);
      result.push(km2);
      await checkpoint(work, { stage: 'Measuring what each alone serves', done: result.length, total: groups.length });
    }
    this.areas.endPass();
    return result;
  }
}
