import Flatbush from 'flatbush';
import { identityOf, Memo } from '../base/memo.ts';
import { checkpoint, type Work } from '../base/work.ts';
import type { Coastline } from '../earth/coastline.ts';
import { difference } from '../geo/booleans.ts';
import { boxOf, type Shape } from '../geo/shape.ts';
import { seaOf } from './targets.ts';

/** The sea that each station alone serves: what is left of its footprint once its neighbours' are taken away. */
export class Alone {
  private readonly areas = new Memo<string, number>();

  constructor(private readonly coastline: Coastline) {}

  async km2(shapes: readonly Shape[], work: Work): Promise<number[]> {
    if (shapes.length === 0) return [];
    const index = new Flatbush(shapes.length);
    for (const shape of shapes) index.add(...(shape.length > 0 ? boxOf(shape) : ([0, 0, 0, 0] as const)));
    index.finish();
    const result: number[] = [];
    for (const [own, shape] of shapes.entries()) {
      const near = index.search(...boxOf(shape), (i) => i !== own).sort((a, b) => a - b);
      const compute = async (): Promise<number> => {
        const rest = near.reduce((left, i) => (left.length > 0 ? difference(left, shapes[i]) : left), shape);
        return (await seaOf(this.coastline, rest)).km2;
      };
      result.push(await this.areas.get([own, ...near].map((i) => identityOf(shapes[i])).join(), compute));
      await checkpoint(work, { stage: 'Measuring what each alone serves', done: result.length, total: shapes.length });
    }
    this.areas.endPass();
    return result;
  }
}
