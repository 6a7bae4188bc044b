import { discBox } from '../geo/disc.ts';
import { RAD_PER_DEG } from '../geo/geodesy.ts';
import { type LonLat, UNITS_PER_DEG } from '../geo/shape.ts';
import type { Lattice } from './sea-mask.ts';

/** Three seconds of arc, SRTM's own grid, so its heights are copied and not blurred. */
const CELL_DEG = 1 / 1200;

/** A window on a grid that covers the world. Columns count east from 0°, and rows south from the equator. */
export interface GridWindow {
  readonly rowDeg: number;
  readonly stepDeg: number;
  readonly firstColumn: number;
  readonly firstRow: number;
  readonly columns: number;
  readonly rows: number;
}

/** A window that holds a disc, with cells `coarseness` times 3″ high and roughly square. */
export function windowAround(centre: LonLat, radiusKm: number, coarseness = 1): GridWindow {
  const rowDeg = coarseness * CELL_DEG;
  const stepDeg = rowDeg * Math.floor(1 / Math.cos(centre[1] * RAD_PER_DEG));
  const [west, south, east, north] = discBox(centre, radiusKm).map((units) => units / UNITS_PER_DEG);
  const [firstColumn, firstRow] = [Math.floor(west / stepDeg) - 1, Math.floor(-north / rowDeg) - 1];
  const [columns, rows] = [Math.ceil(east / stepDeg) + 2 - firstColumn, Math.ceil(-south / rowDeg) + 2 - firstRow];
  return { rowDeg, stepDeg, firstColumn, firstRow, columns, rows };
}

export function latticeOf({ rowDeg, stepDeg, firstColumn, firstRow, columns, rows }: GridWindow): Lattice {
  const latsDeg = Float64Array.from({ length: rows }, (_, row) => -(firstRow + row) * rowDeg);
  return { westDeg: firstColumn * stepDeg, stepDeg, columns, latsDeg };
}

/** The fractional column and row of a position. */
export function cellOf(
  { rowDeg, stepDeg, firstColumn, firstRow }: GridWindow,
  [lonDeg, latDeg]: LonLat,
): [number, number] {
  return [lonDeg / stepDeg - firstColumn, -latDeg / rowDeg - firstRow];
}

export function positionOf({ rowDeg, stepDeg, firstColumn, firstRow, columns }: GridWindow, cell: number): LonLat {
  return [(firstColumn + (cell % columns)) * stepDeg, -(firstRow + Math.floor(cell / columns)) * rowDeg];
}

/** The cell nearest to a position among those that pass a test, or undefined. */
export function nearestCell(
  window: GridWindow,
  position: LonLat,
  passes: (cell: number) => boolean,
): number | undefined {
  const { columns, rows } = window;
  const [x, y] = cellOf(window, position).map(Math.round);
  const width = (window.stepDeg / window.rowDeg) * Math.cos(position[1] * RAD_PER_DEG);
  let best: number | undefined;
  let leastSq = Infinity;
  // Square rings are searched outward, until a ring can hold nothing nearer.
  for (let ring = 0; ring < Math.max(columns, rows) && (ring * Math.min(1, width)) ** 2 < leastSq; ring++) {
    for (let row = Math.max(0, y - ring); row <= Math.min(rows - 1, y + ring); row++) {
      const stride = Math.abs(row - y) === ring ? 1 : 2 * ring;
      for (let column = x - ring; column <= x + ring; column += stride) {
        const distanceSq = ((column - x) * width) ** 2 + (row - y) ** 2;
        if (column < 0 || column >= columns || distanceSq >= leastSq || !passes(row * columns + column)) continue;
        [best, leastSq] = [row * columns + column, distanceSq];
      }
    }
  }
  return best;
}
