import type { Ring } from './shape.ts';

/** Right, down, left and up, as steps in column and row. */
const STEPS = [1, 0, 0, 1, -1, 0, 0, -1];

/**
 * The outlines of where a grid is 0 or more, by marching squares, in fractional columns and rows. They close along the
 * grid's border, and inside is what an odd number of them enclose.
 */
export function zeroContours(values: Float32Array, columns: number, rows: number): Ring[] {
  const inGrid = (x: number, y: number): boolean => x >= 0 && x < columns && y >= 0 && y < rows;
  const inside = (x: number, y: number): boolean => inGrid(x, y) && values[y * columns + x] >= 0;
  /** Marks a cell whose left side has been traced. */
  const traced = new Uint8Array(values.length);

  /** Keeps to cells inside, always facing a neighbour that is outside. */
  function trace(startX: number, startY: number): Ring {
    const xy: number[] = [];
    let [x, y, facing] = [startX, startY, 2];
    do {
      const [dx, dy] = [STEPS[2 * facing], STEPS[2 * facing + 1]];
      const here = values[y * columns + x];
      const share = inGrid(x + dx, y + dy) ? here / (here - values[(y + dy) * columns + x + dx]) : 0;
      xy.push(x + share * dx, y + share * dy);
      if (facing === 2) traced[y * columns + x] = 1;
      if (!inside(x - dy, y + dx)) facing = (facing + 1) & 3;
      else if (!inside(x - dy + dx, y + dx + dy)) [x, y] = [x - dy, y + dx];
      else [x, y, facing] = [x - dy + dx, y + dx + dy, (facing + 3) & 3];
    } while (x !== startX || y !== startY || facing !== 2);
    return Float64Array.from(xy);
  }

  const rings: Ring[] = [];
  for (let y = 0, at = 0; y < rows; y++) {
    for (let x = 0; x < columns; x++, at++)
      if (values[at] >= 0 && (x === 0 || !(values[at - 1] >= 0)) && !traced[at]) rings.push(trace(x, y));
  }
  return rings;
}
