import { type Block, type Grid, isHeight } from './grid.ts';
import { type Canvas, cellsOf, type Patch, SNAP, type Visit } from './patch.ts';
import { UNKNOWN } from './terrain.ts';

/** What the blocks visited so far give to each point of a patch. */
interface Sums {
  readonly cells: Float64Array;
  readonly floorM: number;
  readonly heightsM: Float32Array;
  readonly weights: Float32Array;
  readonly isKnown: Uint8Array;
}

/** The points still unknown that draw on each block, by the block's number, as pairs of a first point and an end. */
function runsByBlock(heightsM: Int16Array, patch: Patch, grid: Grid, cells: Float64Array): Map<number, number[]> {
  const { blockColumns, blockRows } = grid;
  const { first, stride, columns } = patch;
  const blocksAcross = Math.ceil(grid.columns / blockColumns);
  const byBlock = new Map<number, number[]>();
  for (let patchRow = 0; patchRow < patch.latsDeg.length; patchRow++) {
    const shift = first + patchRow * (stride - columns);
    for (let point = patchRow * columns, end = point + columns; point < end; ) {
      const from = point++;
      const column = cells[2 * from];
      const row = cells[2 * from + 1];
      if (heightsM[from + shift] !== UNKNOWN || Number.isNaN(column + row)) continue;
      const left = Math.floor(column / blockColumns);
      const right = Math.floor(Math.ceil(column) / blockColumns);
      const top = Math.floor(row / blockRows);
      const bottom = Math.floor(Math.ceil(row) / blockRows);
      // The run goes on for as long as these same blocks hold all that a point needs.
      for (; point < end && heightsM[point + shift] === UNKNOWN; point++) {
        const x = cells[2 * point];
        const y = cells[2 * point + 1];
        if (!(x >= left * blockColumns && x <= (right + 1) * blockColumns - 1)) break;
        if (!(y >= top * blockRows && y <= (bottom + 1) * blockRows - 1)) break;
        if (left < right && (x <= right * blockColumns - 1 || x >= right * blockColumns)) break;
      }
      for (let down = top; down <= bottom; down++) {
        for (let number = down * blocksAcross + left; number <= down * blocksAcross + right; number++) {
          const runs = byBlock.get(number);
          if (runs) runs.push(from, point);
          else byBlock.set(number, [from, point]);
        }
      }
    }
  }
  return byBlock;
}

/** Adds whichever of the four cells round a point are in this block and are not void. */
function addSome(sums: Sums, point: number, block: Block, grid: Grid, column: number, row: number): void {
  for (let y = Math.max(0, Math.floor(row)); y < row + 1 && y < grid.blockRows; y++) {
    for (let x = Math.max(0, Math.floor(column)); x < column + 1 && x < grid.blockColumns; x++) {
      const heightM = block[y * grid.blockColumns + x];
      if (!isHeight(heightM)) continue;
      const weight = (1 - Math.abs(column - x)) * (1 - Math.abs(row - y));
      sums.heightsM[point] += weight * Math.max(heightM, sums.floorM);
      sums.weights[point] += weight;
      if (Math.abs(column - x) <= 0.5 + SNAP && Math.abs(row - y) <= 0.5 + SNAP) sums.isKnown[point] = 1;
    }
  }
}

function addRun(sums: Sums, from: number, to: number, block: Block, grid: Grid, left: number, top: number): void {
  const { cells, floorM, heightsM, weights, isKnown } = sums;
  const { blockColumns, blockRows } = grid;
  for (let point = from; point < to; point++) {
    const column = cells[2 * point] - left;
    const row = cells[2 * point + 1] - top;
    const x = column | 0;
    const y = row | 0;
    const at = y * blockColumns + x;
    if (column >= 0 && row >= 0 && x + 1 < blockColumns && y + 1 < blockRows && at + blockColumns + 1 < block.length) {
      const a = block[at];
      const b = block[at + 1];
      const c = block[at + blockColumns];
      const d = block[at + blockColumns + 1];
      if (isHeight(a) && isHeight(b) && isHeight(c) && isHeight(d)) {
        const share = column - x;
        const upperM = (1 - share) * Math.max(a, floorM) + share * Math.max(b, floorM);
        const lowerM = (1 - share) * Math.max(c, floorM) + share * Math.max(d, floorM);
        heightsM[point] = upperM + (row - y) * (lowerM - upperM);
        weights[point] = 1;
        isKnown[point] = 1;
        continue;
      }
    }
    addSome(sums, point, block, grid, column, row);
  }
}

function settle(canvas: Int16Array, { first, stride, columns }: Patch, { heightsM, weights, isKnown }: Sums): void {
  for (let point = 0, at = first; point < isKnown.length; at += stride - columns) {
    for (const end = point + columns; point < end; point++, at++) {
      if (isKnown[point]) canvas[at] = Math.floor(heightsM[point] / weights[point] + 0.5);
    }
  }
}

/**
 * Bilinear, summed block by block so that no two blocks need be held at once. Voids take no part, and a point whose own
 * cell is void stays unknown. `finish` writes the heights, once every visit is made.
 */
export function blends(canvas: Canvas, patch: Patch, grid: Grid): { visits: Visit[]; finish(): void } {
  const blocksAcross = Math.ceil(grid.columns / grid.blockColumns);
  const cells = cellsOf(patch, grid);
  const count = cells.length / 2;
  const sums: Sums = {
    cells,
    floorM: canvas.floorM,
    heightsM: new Float32Array(count),
    weights: new Float32Array(count),
    isKnown: new Uint8Array(count),
  };
  const visits = Array.from(runsByBlock(canvas.heightsM, patch, grid, cells), ([number, runs]): Visit => {
    const [across, down] = [number % blocksAcross, Math.floor(number / blocksAcross)];
    const use = (block: Block): void => {
      for (let i = 0; i < runs.length; i += 2)
        addRun(sums, runs[i], runs[i + 1], block, grid, across * grid.blockColumns, down * grid.blockRows);
    };
    return [across, down, use];
  });
  return { visits, finish: () => settle(canvas.heightsM, patch, sums) };
}
