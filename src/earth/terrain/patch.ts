import type { Lattice } from '../sea-mask.ts';
import type { Placing } from './grid.ts';
import type { Bounds } from './terrain.ts';

const SLACK_DEG = 1e-9;
/** Larger patches are cut up, which bounds the memory that blending takes. */
const MOST_ROWS = 256;
/** Between exact conversions this far apart, a straight line strays from a map grid by under a metre. */
const MESH_DEG = 0.03;
const MOST_BEND = 1e-3;

/** Some rows and columns of a lattice, in a source's own longitudes. */
export interface Patch extends Lattice {
  /** Where its first point is in the whole lattice. */
  readonly first: number;
  /** The whole lattice's columns. */
  readonly stride: number;
  /** Added to its longitudes, this gives the whole lattice's. */
  readonly shiftDeg: number;
}

/** The parts of a lattice that lie within bounds, on any turn round the world. */
export function patchesIn(
  { westDeg, stepDeg, columns, latsDeg }: Lattice,
  [west, south, east, north]: Bounds,
): Patch[] {
  const top = latsDeg.findIndex((latDeg) => latDeg <= north + SLACK_DEG);
  const bottom = latsDeg.findLastIndex((latDeg) => latDeg >= south - SLACK_DEG) + 1;
  const patches: Patch[] = [];
  if (top < 0) return patches;
  const lastTurn = (westDeg + stepDeg * (columns - 1) - west + SLACK_DEG) / 360;
  for (let turn = Math.ceil((westDeg - east - SLACK_DEG) / 360); turn <= lastTurn; turn++) {
    const shiftDeg = 360 * turn;
    const left = Math.max(0, Math.ceil((west + shiftDeg - SLACK_DEG - westDeg) / stepDeg));
    const right = Math.min(columns, Math.floor((east + shiftDeg + SLACK_DEG - westDeg) / stepDeg) + 1);
    for (let row = top; row < bottom && left < right; row += MOST_ROWS) {
      patches.push({
        westDeg: westDeg + left * stepDeg - shiftDeg,
        stepDeg,
        columns: right - left,
        latsDeg: latsDeg.subarray(row, Math.min(bottom, row + MOST_ROWS)),
        first: row * columns + left,
        stride: columns,
        shiftDeg,
      });
    }
  }
  return patches;
}

/** The grid's column and row at each point of a patch, in pairs. */
export function cellsOf({ westDeg, stepDeg, columns, latsDeg }: Lattice, placing: Placing): Float64Array {
  const cells = new Float64Array(2 * columns * latsDeg.length);
  if ('columnAt' in placing) {
    for (let column = 0; column < columns; column++) cells[2 * column] = placing.columnAt(westDeg + column * stepDeg);
    latsDeg.forEach((latDeg, row) => {
      const gridRow = placing.rowAt(latDeg);
      for (let column = 0, at = 2 * row * columns; column < columns; column++, at += 2) {
        cells[at] = cells[2 * column];
        cells[at + 1] = gridRow;
      }
    });
    return cells;
  }
  const span = Math.max(1, Math.floor(MESH_DEG / stepDeg));
  latsDeg.forEach((latDeg, row) => {
    let from = placing.cellAt(westDeg, latDeg);
    cells.set(from, 2 * row * columns);
    for (let left = 0; left < columns - 1; left += span) {
      const steps = Math.min(span, columns - 1 - left);
      const to = placing.cellAt(westDeg + (left + steps) * stepDeg, latDeg);
      const middle = placing.cellAt(westDeg + (left + steps / 2) * stepDeg, latDeg);
      // A grid breaks off at its own date line, and a datum's shift at the edge of its region.
      const bend = Math.hypot(from[0] + to[0] - 2 * middle[0], from[1] + to[1] - 2 * middle[1]);
      const isStraight = bend <= MOST_BEND * Math.hypot(to[0] - from[0], to[1] - from[1]);
      for (let step = 1, at = 2 * (row * columns + left + 1); step <= steps; step++, at += 2) {
        if (isStraight) {
          cells[at] = from[0] + ((to[0] - from[0]) * step) / steps;
          cells[at + 1] = from[1] + ((to[1] - from[1]) * step) / steps;
        } else cells.set(placing.cellAt(westDeg + (left + step) * stepDeg, latDeg), at);
      }
      from = to;
    }
  });
  return cells;
}
