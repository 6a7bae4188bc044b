import { checkpoint, type Work } from '../../base/work.ts';
import { type Block, type Grid, isHeight } from './grid.ts';
import { cellsOf, type Patch } from './patch.ts';
import { UNKNOWN } from './terrain.ts';

/** A point this near the middle of a cell, in cells, is on it. */
const SNAP = 1e-4;
const BLOCKS_AT_ONCE = 4;

/** The heights of a whole lattice, as far as they are known yet. */
export interface Canvas {
  readonly heightsM: Int16Array;
  readonly floorM: number;
}

type Visit = readonly [across: number, down: number, use: (block: Block) => void];

async function visitAll(grid: Grid, visits: readonly Visit[], work: Work): Promise<void> {
  let next = 0;
  const lane = async (): Promise<void> => {
    while (next < visits.length) {
      const [across, down, use] = visits[next++];
      const block = await grid.load(across, down, work.signal);
      if (block) use(block);
      await checkpoint(work);
    }
  };
  await Promise.all(Array.from({ length: BLOCKS_AT_ONCE }, lane));
}

/** Whole indices, if every one of these is on a cell. */
function onCells(indices: Float64Array, count: number): Int32Array | undefined {
  const whole = new Int32Array(indices.length);
  for (let i = 0; i < whole.length; i++) {
    whole[i] = Math.round(indices[i]);
    if (!(Math.abs(indices[i] - whole[i]) < SNAP && whole[i] >= 0 && whole[i] < count)) return;
  }
  return whole;
}

/** Stretches of indices that fall in one block. */
function runsOf(indices: Int32Array, blockSize: number): { block: number; from: number; to: number }[] {
  const runs = [];
  for (let from = 0, to = 0; from < indices.length; from = to) {
    const block = Math.floor(indices[from] / blockSize);
    while (to < indices.length && Math.floor(indices[to] / blockSize) === block) to++;
    runs.push({ block, from, to });
  }
  return runs;
}

function copyRow({ heightsM, floorM }: Canvas, at: number, block: Block, start: number, columns: Int32Array): void {
  for (let i = 0; i < columns.length; i++, at++) {
    const heightM = block[start + columns[i]];
    if (heightsM[at] === UNKNOWN && isHeight(heightM)) heightsM[at] = Math.round(heightM > floorM ? heightM : floorM);
  }
}

/** Where every point is on a cell, as with SRTM's files, heights are only copied. */
function copies(canvas: Canvas, patch: Patch, grid: Grid): Visit[] | undefined {
  const { placing, blockColumns, blockRows } = grid;
  if (!('columnAt' in placing)) return;
  const lonsDeg = new Float64Array(patch.columns).map((_, i) => patch.westDeg + i * patch.stepDeg);
  const columns = onCells(lonsDeg.map(placing.columnAt), grid.columns);
  const rows = onCells(patch.latsDeg.map(placing.rowAt), grid.rows);
  if (!columns || !rows) return;
  const stretches = runsOf(columns, blockColumns);
  return runsOf(rows, blockRows).flatMap((down) =>
    stretches.map((across): Visit => {
      const wanted = columns.subarray(across.from, across.to);
      const use = (block: Block): void => {
        for (let row = down.from; row < down.to; row++) {
          const start = (rows[row] % blockRows) * blockColumns - across.block * blockColumns;
          copyRow(canvas, patch.first + row * patch.stride + across.from, block, start, wanted);
        }
      };
      return [across.block, down.block, use];
    }),
  );
}

/** Brings an index in the outer half of an edge cell to its middle. NaN outside the grid. */
function settled(index: number, count: number): number {
  if (!(index >= -0.5 - SNAP && index <= count - 0.5 + SNAP)) return Number.NaN;
  const whole = Math.round(index);
  return Math.max(0, Math.min(count - 1, Math.abs(index - whole) < SNAP ? whole : index));
}

/** The points still unknown that draw on each block, by the block's number. Settles `cells` on the way. */
function pointsByBlock(heightsM: Int16Array, patch: Patch, grid: Grid, cells: Float64Array): Map<number, number[]> {
  const { blockColumns, blockRows } = grid;
  const blocksAcross = Math.ceil(grid.columns / blockColumns);
  const byBlock = new Map<number, number[]>();
  let [lastBlock, points] = [-1, [] as number[]];
  for (let patchRow = 0, point = 0; patchRow < patch.latsDeg.length; patchRow++) {
    for (let i = 0, at = patch.first + patchRow * patch.stride; i < patch.columns; i++, at++, point++) {
      if (heightsM[at] !== UNKNOWN) continue;
      const column = settled(cells[2 * point], grid.columns);
      const row = settled(cells[2 * point + 1], grid.rows);
      cells[2 * point] = column;
      cells[2 * point + 1] = row;
      for (let down = Math.floor(row / blockRows); down * blockRows < row + 1; down++) {
        for (let across = Math.floor(column / blockColumns); across * blockColumns < column + 1; across++) {
          if (down * blocksAcross + across !== lastBlock) {
            lastBlock = down * blocksAcross + across;
            points = byBlock.get(lastBlock) ?? [];
            byBlock.set(lastBlock, points);
          }
          points.push(point);
        }
      }
    }
  }
  return byBlock;
}

/**
 * Bilinear, summed block by block so that no two blocks need be held at once. Voids take no part, and a point whose own
 * cell is void stays unknown.
 */
async function blend({ heightsM, floorM }: Canvas, patch: Patch, grid: Grid, work: Work): Promise<void> {
  const { blockColumns, blockRows } = grid;
  const blocksAcross = Math.ceil(grid.columns / blockColumns);
  const cells = cellsOf(patch, grid.placing);
  const count = cells.length / 2;
  const [sumsM, weights, isKnown] = [new Float64Array(count), new Float64Array(count), new Uint8Array(count)];
  const add = (block: Block, left: number, top: number, points: number[]): void => {
    for (const point of points) {
      const column = cells[2 * point] - left;
      const row = cells[2 * point + 1] - top;
      for (let y = Math.max(0, Math.floor(row)); y < row + 1 && y < blockRows; y++) {
        for (let x = Math.max(0, Math.floor(column)); x < column + 1 && x < blockColumns; x++) {
          const heightM = block[y * blockColumns + x];
          if (!isHeight(heightM)) continue;
          const weight = (1 - Math.abs(column - x)) * (1 - Math.abs(row - y));
          sumsM[point] += weight * (heightM > floorM ? heightM : floorM);
          weights[point] += weight;
          if (Math.abs(column - x) <= 0.5 + SNAP && Math.abs(row - y) <= 0.5 + SNAP) isKnown[point] = 1;
        }
      }
    }
  };
  const visits = Array.from(pointsByBlock(heightsM, patch, grid, cells), ([number, points]): Visit => {
    const [across, down] = [number % blocksAcross, Math.floor(number / blocksAcross)];
    return [across, down, (block) => add(block, across * blockColumns, down * blockRows, points)];
  });
  await visitAll(grid, visits, work);
  for (let row = 0, point = 0; row < patch.latsDeg.length; row++) {
    for (let i = 0, at = patch.first + row * patch.stride; i < patch.columns; i++, at++, point++) {
      if (isKnown[point]) heightsM[at] = Math.round(sumsM[point] / weights[point]);
    }
  }
}

/** Gives a grid's heights to those points of a patch that have none yet. Loads only the blocks under the patch. */
export function paint(canvas: Canvas, patch: Patch, grid: Grid, work: Work): Promise<void> {
  const visits = copies(canvas, patch, grid);
  return visits ? visitAll(grid, visits, work) : blend(canvas, patch, grid, work);
}
