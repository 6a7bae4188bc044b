import { inflateSync } from 'fflate';
import type { ByteSource } from '../base/bytes.ts';
import { Recent } from '../base/recent.ts';
import { clipToSea, type Shore } from '../geo/sea-clip.ts';
import { type Box, boxOf, type LonLat, planeArea, type Shape, UNITS_PER_DEG } from '../geo/shape.ts';
import { isSeaIn, type ShoreTile } from '../geo/shore.ts';
import {
  decodeRuns,
  HEADER_BYTES,
  LEVELS,
  MAGIC,
  tileBox,
  tileCount,
  tileIdAt,
  tileIdsIn,
  varintReader,
} from './coast-format.ts';

const CACHED_VERTICES = 10_000_000;
const FIRST_ENTRY = LEVELS.map((_, i) => LEVELS.slice(0, i).reduce((sum, level) => sum + tileCount(level), 0));

interface Index {
  readonly offsets: Uint32Array;
  readonly southWestIsSea: Uint8Array;
}

async function readIndex(read: ByteSource): Promise<Index> {
  const header = await read(0, HEADER_BYTES);
  if (new TextDecoder().decode(header.subarray(0, MAGIC.length)) !== MAGIC) {
    throw new Error("The coastline given is not Offing's coastline.bin");
  }
  const length = new DataView(header.buffer, header.byteOffset).getUint32(MAGIC.length, true);
  const next = varintReader(inflateSync(await read(HEADER_BYTES, length)));
  const count = LEVELS.reduce((sum, level) => sum + tileCount(level), 0);
  const index = { offsets: new Uint32Array(count + 1), southWestIsSea: new Uint8Array(count) };
  index.offsets[0] = HEADER_BYTES + length;
  for (let i = 0; i < count; i++) {
    const entry = next();
    index.offsets[i + 1] = index.offsets[i] + (entry >> 1);
    index.southWestIsSea[i] = entry & 1;
  }
  return index;
}

/** The world's shore, read tile by tile as it is needed. */
export class Coastline {
  private readonly index = new Recent<0, Index>(1);
  private readonly tiles = new Recent<number, ShoreTile>(CACHED_VERTICES, (tile) =>
    tile.runs.reduce((sum, run) => sum + run.xy.length / 2, 10),
  );

  constructor(private readonly read: ByteSource) {}

  private tile(level: number, id: number): Promise<ShoreTile> {
    const entry = FIRST_ENTRY[level] + id;
    return this.tiles.get(entry, async () => {
      const { offsets, southWestIsSea } = await this.index.get(0, () => readIndex(this.read));
      const box = tileBox(LEVELS[level], id);
      const length = offsets[entry + 1] - offsets[entry];
      const runs =
        length > 0 ? decodeRuns(inflateSync(await this.read(offsets[entry], length)), LEVELS[level], box) : [];
      return { box, runs, southWestIsSea: southWestIsSea[entry] === 1 };
    });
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

  async isSea([lonDeg, latDeg]: LonLat): Promise<boolean> {
    const [x, y] = [lonDeg * UNITS_PER_DEG, latDeg * UNITS_PER_DEG];
    return isSeaIn(await this.tile(0, tileIdAt(LEVELS[0], x, y)), x, y);
  }
}
