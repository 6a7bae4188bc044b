import type { Lattice } from '../sea-mask.ts';
import type { Block, Grid } from './grid.ts';
import type { Bounds } from './terrain.ts';

const SLACK_DEG = 1e-9;
/** Larger patches are cut up, which bounds the memory that blending takes. */
const MOST_ROWS = 256;
/** Between exact conversions this far apart, a straight line strays from a map grid by under a metre. */
const MESH_DEG = 0.03;
const MOST_BEND = 1e-3;

/** A point this near the middle of a cell, in cells, is on it. */
export const SNAP = 1e-4;

/** The heights of a whole lattice, as far as they are known yet. */
export interface Canvas {
  readonly heightsM: Int16Array;
  readonly floorM: number;
}

/** A block that a patch needs, and what to do with it. */
export type Visit = readonly [across: number, down: number, use: (block: Block) => void];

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
  const firstTurn = Math.ceil((westDeg - east - SLACK_DEG) / 360);
  const lastTurn = (westDeg + stepDeg * (columns - 1) - west + SLACK_DEG) / 360;
  const isNear = latsDeg[0] >= south - SLACK_DEG && latsDeg[latsDeg.length - 1] <= north + SLACK_DEG;
  if (!isNear || firstTurn > lastTurn) return [];
  const top = latsDeg.findIndex((latDeg) => latDeg <= north + SLACK_DEG);
  const bottom = latsDeg.findLastIndex((latDeg) => latDeg >= south - SLACK_DEG) + 1;
  const patches: Patch[] = [];
  for (let turn = firstTurn; turn <= lastTurn; turn++) {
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

/** Brings an index in the outer half of an edge cell to its middle. NaN outside the grid. */
function settled(index: number, count: number): number {
  if (!(index > 0)) return index >= -0.5 - SNAP ? 0 : Number.NaN;
  if (index >= count - 1) return index <= count - 0.5 + SNAP ? count - 1 : Number.NaN;
  const whole = Math.floor(index + SNAP);
  return index - whole < SNAP ? whole : index;
}

/** Converts a few points of a row exactly, and those between them along straight lines. */
function placeRow(
  cells: Float64Array,
  at: number,
  { westDeg, stepDeg, columns }: Lattice,
  cellAt: (lonDeg: number) => readonly [number, number],
): void {
  const span = Math.max(1, Math.floor(MESH_DEG / stepDeg));
  let from = cellAt(westDeg);
  cells.set(from, at);
  for (let left = 0; left < columns - 1; left += span) {
    const steps = Math.min(span, columns - 1 - left);
    const to = cellAt(westDeg + (left + steps) * stepDeg);
    const middle = cellAt(westDeg + (left + steps / 2) * stepDeg);
    // A grid breaks off at its own date line, and a datum's shift at the edge of its region.
    const bend = Math.hypot(from[0] + to[0] - 2 * middle[0], from[1] + to[1] - 2 * middle[1]);
    const isStraight = bend <= MOST_BEND * Math.hypot(to[0] - from[0], to[1] - from[1]);
    const [column, row, perColumn, perRow] = [from[0], from[1], (to[0] - from[0]) / steps, (to[1] - from[1]) / steps];
    for (let step = 1; step <= steps; step++) {
      at += 2;
      if (isStraight) {
        cells[at] = column + perColumn * step;
        cells[at + 1] = row + perRow * step;
      } else cells.set(cellAt(westDeg + (left + step) * stepDeg), at);
    }
    from = to;
  }
}

/** The grid's column and row at each point of a patch, in pairs. One of a pair is NaN outside the grid. */
export function cellsOf(patch: Lattice, { placing, columns: across, rows: down }: Grid): Float64Array {
  const { westDeg, stepDeg, columns, latsDeg } = patch;
  const cells = new Float64Array(2 * columns * latsDeg.length);
  if ('columnAt' in placing) {
    for (let column = 0; column < columns; column++)
      cells[2 * column] = settled(placing.columnAt(westDeg + column * stepDeg), across);
    latsDeg.forEach((latDeg, row) => {
      const gridRow = settled(placing.rowAt(latDeg), down);
      for (let column = 0, at = 2 * row * columns; column < columns; column++, at += 2) {
        cells[at] = cells[2 * column];
        cells[at + 1] = gridRow;
      }
    });
    return cells;
  }
  latsDeg.forEach((latDeg, row) => {
    placeRow(cells, 2 * row * columns, patch, (lonDeg) => placing.cellAt(lonDeg, latDeg));
  });
  for (let at = 0; at < cells.length; at += 2) {
    cells[at] = settled(cells[at], across);
    cells[at + 1] = settled(cells[at + 1], down);
  }
  return cells;
}
