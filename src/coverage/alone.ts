import Flatbush from 'flatbush';
import type { Coastline } from '../earth/coastline.ts';
import { checkpoint, type Work } from '../earth/work.ts';
import { areaKm2 } from '../geo/area.ts';
import { difference, intersection } from '../geo/booleans.ts';
import { polygonsOf } from '../geo/polygons.ts';
import { boxOf, planeArea, type Shape } from '../geo/shape.ts';
import { identityOf, Memo } from './memo.ts';
import type { Depths } from './overlay.ts';

/** The sea that each station alone serves: its share of what is covered once but not twice. */
export class Alone {
  private readonly areas = new Memo<string, number>();

  constructor(private readonly coastline: Coastline) {}

  async km2(shapes: readonly Shape[], { once, twice }: Depths, work: Work): Promise<number[]> {
    const pieces = polygonsOf(once).flatMap((polygon) => polygonsOf(difference(polygon, twice)));
    if (pieces.length === 0) return shapes.map(() => 0);
    const index = new Flatbush(pieces.length);
    for (const piece of pieces) index.add(...boxOf(piece));
    index.finish();
    // Pieces are made afresh each time, so they are known by where they lie and their exact areas.
    const marks = pieces.map((piece) => `${boxOf(piece)}:${piece.map(planeArea)}`);
    const result: number[] = [];
    for (const shape of shapes) {
      const near = index.search(...boxOf(shape)).sort((a, b) => a - b);
      const key = `${identityOf(shape)};${near
        .map((i) => marks[i])
        .sort()
        .join(';')}`;
      const compute = async (): Promise<number> =>
        areaKm2(
          await this.coastline.seaIn(
            intersection(
              shape,
              near.flatMap((i) => pieces[i]),
            ),
          ),
        );
      result.push(await this.areas.get(key, compute));
      await checkpoint(work);
    }
    this.areas.endPass();
    return result;
  }
}
