import { Recent } from '../base/recent.ts';
import type { Work } from '../base/work.ts';
import { kmPerDegAt } from '../geo/geodesy.ts';
import type { Coastline } from './coastline.ts';
import type { Heights, HeightsRequest } from './heights.ts';
import { hillRiseKm, hillsOn } from './hills.ts';
import { type GridWindow, latticeOf } from './lattice.ts';
import { seaMask } from './sea-mask.ts';
import { UNKNOWN } from './terrain/terrain.ts';

/** A cell holds its height in whole metres above the water, shifted left past two flags. Open sea is 0. */
export const HEIGHT_SHIFT = 2;
export const LAND = 1;
/** Land that the terrain does not cover. Its height is that of the estimated hills, if any. */
export const UNSURVEYED = 2;

/** Heights at sea up to this are the terrain's noise. Longley-Rice would take them for rough ground, and lose less. */
const RIPPLE_M = 2;

const BLOCK_CELLS = 240;
const CACHED_CELLS = 4e7;
const SPARE_RELIEFS = 2;

/** Land and sea on one window. */
export interface Relief extends GridWindow {
  readonly cells: Uint16Array;
  /** Why parts could not be fetched. Another try may do better. */
  readonly failures: readonly string[];
}

/** What a relief is made of, besides the coastline. */
export interface Landscape {
  /** Which real terrain, if any. A new number sets aside what was learnt of the old. */
  readonly terrainId: number | undefined;
  /** Counts the user's requests to try again for terrain that failed to load. */
  readonly tries: number;
  /** The height of the hills that stand in for missing terrain. At 0 that land is flat. */
  readonly hillsM: number;
}

export type HeightSource = (request: HeightsRequest, work: Work) => Promise<Heights>;

interface Block {
  /** Undefined for open sea. */
  readonly cells: Uint16Array | undefined;
  readonly failures: readonly string[];
  readonly tries: number;
}

function risesAbove(heightsM: Int16Array, waterM: number): boolean {
  for (let i = 0; i < heightsM.length; i++) if (heightsM[i] > waterM) return true;
  return false;
}

/** Returns whether any land is unsurveyed. */
function pack(cells: Uint16Array, isSea: Uint8Array, heightsM: Int16Array | undefined, waterM: number): boolean {
  let flags = 0;
  for (let i = 0; i < cells.length; i++) {
    const heightM = heightsM ? heightsM[i] : UNKNOWN;
    if (heightM === UNKNOWN) cells[i] = isSea[i] ? 0 : LAND | UNSURVEYED;
    else if (!isSea[i]) cells[i] = (Math.max(0, heightM - waterM) << HEIGHT_SHIFT) | LAND;
    // At sea a height is an islet that the coastline lacks. On a lake it is as likely the surface, a little off.
    else if (waterM === 0 && heightM > RIPPLE_M) cells[i] = heightM << HEIGHT_SHIFT;
    flags |= cells[i];
  }
  return (flags & UNSURVEYED) !== 0;
}

/** Makes reliefs from square blocks, which neighbouring stations share. */
export class Reliefs {
  private readonly blocks = new Recent<string, Block>(CACHED_CELLS, ({ cells }) => cells?.length ?? 100);
  private readonly spare: ArrayBufferLike[] = [];

  constructor(
    private readonly coastline: Coastline,
    private readonly heights: HeightSource,
  ) {}

  private async addHills(cells: Uint16Array, window: GridWindow, hillsM: number): Promise<void> {
    const [eastKm, northKm] = kmPerDegAt(Math.min(89, Math.abs((window.firstRow + BLOCK_CELLS / 2) * window.rowDeg)));
    const cellKm = [eastKm * window.stepDeg, northKm * window.rowDeg] as const;
    const rim = 2 + Math.min(BLOCK_CELLS, Math.ceil(hillRiseKm(hillsM) / Math.min(...cellKm)));
    const side = BLOCK_CELLS + 2 * rim;
    const wider = {
      ...window,
      firstColumn: window.firstColumn - rim,
      firstRow: window.firstRow - rim,
      columns: side,
      rows: side,
    };
    const isSea = await seaMask(this.coastline, latticeOf(wider));
    const heightsM = isSea.includes(1) ? hillsOn(isSea, side, cellKm, hillsM) : undefined;
    for (let row = 0, at = 0; row < BLOCK_CELLS; row++) {
      for (let from = (row + rim) * side + rim, end = at + BLOCK_CELLS; at < end; at++, from++)
        if (cells[at] & UNSURVEYED)
          cells[at] |= ((heightsM ? Math.max(0, heightsM[from]) : hillsM) + 0.5) << HEIGHT_SHIFT;
    }
  }

  private async make(window: GridWindow, landscape: Landscape, waterM: number, work: Work): Promise<Block> {
    const { terrainId, hillsM, tries } = landscape;
    const lattice = latticeOf(window);
    const isSea = await seaMask(this.coastline, lattice);
    const real = terrainId === undefined ? undefined : await this.heights({ lattice, isSea, floorM: waterM }, work);
    const failures = real?.failures ?? [];
    if (!isSea.includes(0) && !(real && risesAbove(real.heightsM, waterM)))
      return { cells: undefined, failures, tries };
    const cells = new Uint16Array(isSea.length);
    if (pack(cells, isSea, real?.heightsM, waterM) && hillsM > 0) await this.addHills(cells, window, hillsM);
    return { cells, failures, tries };
  }

  /** Only finished blocks are shared, so that cancelling one caller never fails another. */
  private async block(window: GridWindow, landscape: Landscape, waterM: number, work: Work): Promise<Block> {
    const { rowDeg, stepDeg, firstColumn, firstRow } = window;
    const key = [landscape.terrainId, landscape.hillsM, waterM, rowDeg, stepDeg, firstColumn, firstRow].join();
    const known = await this.blocks.peek(key);
    const isGood = known && (known.failures.length === 0 || known.tries === landscape.tries);
    const block = isGood ? known : await this.make(window, landscape, waterM, work);
    if (!isGood) this.blocks.forget(key);
    this.blocks.get(key, async () => block);
    return block;
  }

  private blank(length: number): Uint16Array {
    const buffer = this.spare.pop();
    if (buffer && buffer.byteLength >= 2 * length) return new Uint16Array(buffer, 0, length).fill(0);
    // With room for a neighbour's window, which is seldom quite the same size.
    return new Uint16Array(new ArrayBuffer(2 * Math.ceil(1.1 * length)), 0, length);
  }

  /** Takes back a relief that will not be read again. A fresh one for each station would keep the collector busy. */
  release({ cells }: Relief): void {
    if (this.spare.length < SPARE_RELIEFS) this.spare.push(cells.buffer);
  }

  /** Heights count from `waterM`. Blocks for which `isNeeded` is false are left as open sea. */
  async on(
    window: GridWindow,
    landscape: Landscape,
    waterM: number,
    isNeeded: (block: GridWindow) => boolean,
    work: Work,
  ): Promise<Relief> {
    const starts = (first: number, count: number): number[] => {
      const [low, high] = [first, first + count - 1].map((cell) => Math.floor(cell / BLOCK_CELLS));
      return Array.from({ length: high - low + 1 }, (_, i) => (low + i) * BLOCK_CELLS);
    };
    const parts = starts(window.firstRow, window.rows)
      .flatMap((firstRow) =>
        starts(window.firstColumn, window.columns).map((firstColumn) => ({
          ...window,
          firstColumn,
          firstRow,
          columns: BLOCK_CELLS,
          rows: BLOCK_CELLS,
        })),
      )
      .filter(isNeeded);
    const blocks = await Promise.all(parts.map((part) => this.block(part, landscape, waterM, work)));
    const cells = this.blank(window.columns * window.rows);
    parts.forEach((part, i) => {
      const from = blocks[i].cells;
      const [left, top] = [part.firstColumn - window.firstColumn, part.firstRow - window.firstRow];
      const [first, end] = [Math.max(0, -left), Math.min(BLOCK_CELLS, window.columns - left)];
      for (let row = Math.max(0, -top); from && row < Math.min(BLOCK_CELLS, window.rows - top); row++)
        cells.set(
          from.subarray(row * BLOCK_CELLS + first, row * BLOCK_CELLS + end),
          (top + row) * window.columns + left + first,
        );
    });
    return { ...window, cells, failures: [...new Set(blocks.flatMap((block) => block.failures))].sort() };
  }
}
