import type { Shape } from '../geo/shape.ts';

/** Cells of equal size on the plane. Row 0 is the southernmost. */
export interface Grid {
  readonly west: number;
  readonly south: number;
  readonly width: number;
  readonly height: number;
  readonly columns: number;
  readonly rows: number;
}

/** Shares this near to 0 or 1 are rounding. */
const NOISE = 1e-9;

/** For each row, the parts of the edges in it: the lesser x, the greater x and the fall, all in cells. */
function edgesByRow(shape: Shape, { west, south, width, height, rows }: Grid): Map<number, number[]> {
  const found = new Map<number, number[]>();
  for (const ring of shape) {
    for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2) {
      const [x0, y0] = [(ring[j] - west) / width, (ring[j + 1] - south) / height];
      const [x1, y1] = [(ring[i] - west) / width, (ring[i + 1] - south) / height];
      if (y0 === y1) continue;
      const [low, high, slope] = [Math.min(y0, y1), Math.min(rows, Math.max(y0, y1)), (x1 - x0) / (y1 - y0)];
      for (let row = Math.max(0, Math.floor(low)); row < high; row++) {
        const [bottom, top] = [Math.max(low, row), Math.min(high, row + 1)];
        const [a, b] = [x0 + slope * (bottom - y0), x0 + slope * (top - y0)];
        if (!found.has(row)) found.set(row, []);
        found.get(row)?.push(Math.min(a, b), Math.max(a, b), y0 > y1 ? top - bottom : bottom - top);
      }
    }
  }
  return found;
}

/**
 * Gives the exact share of each cell that a shape covers, as runs of cells with one share, from south-west to north-east.
 * As in a font's rasteriser, each edge adds the area to its east, with a sign, and a running sum along the row collects it.
 */
export function rasteriser(
  grid: Grid,
): (shape: Shape, run: (row: number, from: number, to: number, share: number) => void) => void {
  const { columns } = grid;
  const rises = new Float64Array(columns + 1);
  let touched: number[] = [];
  const add = (x: number, fall: number): void => {
    const column = Math.floor(x);
    if (column >= columns) return;
    rises[column] += fall * (column + 1 - x);
    rises[column + 1] += fall * (x - column);
    touched.push(column, column + 1);
  };
  const addEdge = (left: number, right: number, fall: number): void => {
    if (left === right) add(Math.max(0, left), fall);
    for (let x = left; x < Math.min(right, columns); ) {
      const next = Math.min(right, x < 0 ? 0 : Math.floor(x) + 1);
      add(Math.max(0, (x + next) / 2), (fall * (next - x)) / (right - left));
      x = next;
    }
  };
  return (shape, run) => {
    for (const [row, edges] of [...edgesByRow(shape, grid)].sort(([a], [b]) => a - b)) {
      touched = [columns];
      for (let i = 0; i < edges.length; i += 3) addEdge(edges[i], edges[i + 1], edges[i + 2]);
      let [from, share] = [0, 0];
      for (const column of Int32Array.from(touched).sort()) {
        if (column > from && share > NOISE) run(row, from, column, share > 1 - NOISE ? 1 : share);
        from = column;
        share += rises[column];
        rises[column] = 0;
      }
    }
  };
}
