import { checkpoint, type Work } from '../../base/work.ts';
import { blends } from './blend.ts';
import { type Block, type Grid, isHeight } from './grid.ts';
import { type Canvas, type Patch, SNAP, type Visit } from './patch.ts';
import { UNKNOWN } from './terrain.ts';

const BLOCKS_AT_ONCE = 4;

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

function copyRow(
  { heightsM, floorM }: Canvas,
  at: number,
  block: Float32Array,
  start: number,
  columns: Int32Array,
): void {
  for (let i = 0; i < columns.length; i++, at++) {
    const heightM = block[start + columns[i]];
    if (heightsM[at] === UNKNOWN && isHeight(heightM)) heightsM[at] = Math.floor(Math.max(heightM, floorM) + 0.5);
  }
}

/** Apart from `copyRow`, so that it is compiled to work in integers alone. */
function copyWholeRow(
  { heightsM, floorM }: Canvas,
  at: number,
  block: Int16Array,
  start: number,
  columns: Int32Array,
): void {
  const leastM = Math.max(UNKNOWN, Math.round(floorM)) | 0;
  for (let i = 0, count = columns.length; i < count; i++, at++) {
    const heightM = block[start + columns[i]];
    if (heightsM[at] === UNKNOWN && isHeight(heightM)) heightsM[at] = Math.max(heightM, leastM);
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
          const at = patch.first + row * patch.stride + across.from;
          if (block instanceof Int16Array) copyWholeRow(canvas, at, block, start, wanted);
          else copyRow(canvas, at, block, start, wanted);
        }
      };
      return [across.block, down.block, use];
    }),
  );
}

/** Gives a grid's heights to those points of a patch that have none yet. Loads only the blocks under the patch. */
export async function paint(canvas: Canvas, patch: Patch, grid: Grid, work: Work): Promise<void> {
  const copied = copies(canvas, patch, grid);
  if (copied) return visitAll(grid, copied, work);
  const { visits, finish } = blends(canvas, patch, grid);
  await visitAll(grid, visits, work);
  finish();
}
