import type { ByteSource } from '../base/bytes.ts';
import { Recent } from '../base/recent.ts';
import { clipToSea, type Shore } from '../geo/sea-clip.ts';
import { type Box, boxOf, type LonLat, planeArea, type Shape, UNITS_PER_DEG } from '../geo/shape.ts';
import { isSeaIn, type ShoreTile } from '../geo/shore.ts';
import { CoastFile, type PartStore } from './coast-file.ts';
import { LEVELS, tileIdAt, tileIdsIn } from './coast-format.ts';

const CACHED_VERTICES = 10_000_000;

/** The world's shore, read tile by tile as it is needed. */
export class Coastline {
  private readonly file: CoastFile;
  private readonly tiles = new Recent<number, ShoreTile>(CACHED_VERTICES, (tile) =>
    tile.runs.reduce((sum, run) => sum + run.xy.length / 2, 10),
  );

  constructor(
    readonly read: ByteSource,
    readonly store?: PartStore,
  ) {
    this.file = new CoastFile(read, store);
  }

  private tile(level: number, id: number): Promise<ShoreTile> {
    return this.tiles.get(id * LEVELS.length + level, () => this.file.tile(level, id));
  }

  /** The tiles that meet a box within ±180°. Levels above 0 are simplified, for drawing. */
  tilesIn(box: Box, level = 0): Promise<ShoreTile[]> {
    return Promise.all(tileIdsIn(LEVELS[level], box).map((id) => this.tile(level, id)));
  }

  async shoreIn(boxes: readonly Box[]): Promise<Shore> {
    const ids = [...new Set(boxes.flatMap((box) => tileIdsIn(LEVELS[0], box)))].sort((a, b) => a - b);
    const tiles = await Promise.all(ids.map((id) => this.tile(0, id)));
    const byId = new Map(ids.map((id, i) => [id, tiles[i]]));
    return { tiles, tileAt: (x, y) => byId.get(tileIdAt(LEVELS[0], x, y)) as ShoreTile };
  }

  /** The part of a shape that is sea or large lake. */
  async seaIn(shape: Shape): Promise<Shape> {
    const boxes = shape
      .filter((ring) => planeArea(ring) > 0)
      .map((ring): Box => {
        // The clip may move a vertex by a unit.
        const [west, south, east, north] = boxOf([ring]);
        return [west - 1, south - 1, east + 1, north + 1];
      });
    return boxes.length > 0 ? clipToSea(shape, await this.shoreIn(boxes)) : [];
  }

  /** True only if a box is sure to hold no land. It is quick, since it looks at whole tiles. */
  async isOpenSea(box: Box): Promise<boolean> {
    if (Math.max(-box[0], box[2]) > 180 * UNITS_PER_DEG) return false;
    return (await this.tilesIn(box)).every(({ runs, southWestIsSea }) => southWestIsSea && runs.length === 0);
  }

  async isSea([lonDeg, latDeg]: LonLat): Promise<boolean> {
    const [x, y] = [lonDeg * UNITS_PER_DEG, latDeg * UNITS_PER_DEG];
    return isSeaIn(await this.tile(0, tileIdAt(LEVELS[0], x, y)), x, y);
  }
}
