/** Bearings and distances round a station. Radial 0 points north, and the last cell lies on the rim. */
export interface PolarGrid {
  readonly radials: number;
  readonly cells: number;
  readonly cellKm: number;
}

/** Numbers that make one knot: its cell, the loss, and how far below the horizontal the skyline lies there. */
export const KNOT = 3;
export const LOSS_PER_DB = 50;
export const SKYLINE_PER_DEG = 200;
/** The most that a knot can hold. No radio bears it. */
export const NO_SIGNAL_DB = 400;
/** Every this many radials, one starts at the station. Those between start further out, where they are needed. */
export const WIDEST_GAP = 8;

/**
 * The loss along the real paths from one antenna, which no change of power, gain, tilt or azimuth alters. Each radial is
 * kept as knots with straight lines between, in a tenth of the memory of the grid. It is plain data.
 */
export interface LossField extends PolarGrid {
  readonly radiusKm: number;
  /** Where each radial's knots start, and the last one's end. */
  readonly starts: Uint32Array;
  readonly knots: Int16Array;
  /** The cell at which the radials 1, 2 and 4 apart from their neighbours start. */
  readonly firstCells: readonly number[];
  /** From the station to the nearest water. */
  readonly shoreKm: number;
  /** To the nearest land that has no terrain. */
  readonly unsurveyedKm: number;
  readonly failures: readonly string[];
}

export const LOSS = { at: 1, scale: 1 / LOSS_PER_DB } as const;
export const SKYLINE = { at: 2, scale: 1 / SKYLINE_PER_DEG } as const;
type Quantity = typeof LOSS | typeof SKYLINE;

function alongRadial({ starts, knots }: LossField, at: number, radial: number, cell: number): number {
  let low = starts[radial];
  let high = starts[radial + 1] - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (knots[KNOT * middle] <= cell) low = middle;
    else high = middle;
  }
  const a = KNOT * low;
  const b = KNOT * high;
  return knots[a + at] + ((knots[b + at] - knots[a + at]) * (cell - knots[a])) / (knots[b] - knots[a] || 1);
}

/** The loss in dB, or the skyline in degrees, at any point within the rim. */
export function fieldAt(field: LossField, { at, scale }: Quantity, distanceKm: number, bearingDeg: number): number {
  const { radials, firstCells } = field;
  const cell = Math.min(field.cells - 1, distanceKm / field.cellKm);
  const gap = cell >= firstCells[0] ? 1 : cell >= firstCells[1] ? 2 : cell >= firstCells[2] ? 4 : WIDEST_GAP;
  const round = ((bearingDeg / 360) * radials) / gap;
  const before = alongRadial(field, at, ((round | 0) * gap) % radials, cell);
  const after = alongRadial(field, at, (((round | 0) + 1) * gap) % radials, cell);
  return scale * (before + (after - before) * (round - (round | 0)));
}

/** A value in every cell, radial after radial, from its values at the knots. A last row repeats the first. */
export function unpacked(
  { radials, cells, cellKm, starts, knots, firstCells }: LossField,
  valueAt: (lossDb: number, skylineDeg: number, distanceKm: number, bearingDeg: number) => number,
  grid: Float32Array,
): void {
  for (let radial = 0; radial < radials; radial++) {
    const [bearingDeg, row] = [(360 * radial) / radials, radial * cells];
    let [cell, value] = [knots[KNOT * starts[radial]], 0];
    for (let a = KNOT * starts[radial]; a < KNOT * starts[radial + 1]; a += KNOT) {
      const to = knots[a];
      const next = valueAt(
        LOSS.scale * knots[a + LOSS.at],
        SKYLINE.scale * knots[a + SKYLINE.at],
        to * cellKm,
        bearingDeg,
      );
      for (const step = (next - value) / (to - cell); cell < to; cell++, value += step) grid[row + cell] = value;
      value = next;
    }
    grid[row + cell] = value;
  }
  grid.copyWithin(radials * cells, 0, cells);
  for (let level = firstCells.length - 1; level >= 0; level--) {
    const apart = cells << level;
    const count = Math.min(cells, firstCells[level]);
    for (let row = apart; row < radials * cells; row += 2 * apart)
      for (let i = row; i < row + count; i++) grid[i] = (grid[i - apart] + grid[i + apart]) / 2;
  }
}

/** Reads a grid from `unpacked`, which is quicker than `fieldAt` once there are many points to read. */
export function gridAt(
  grid: Float32Array,
  { radials, cells, cellKm }: PolarGrid,
  distanceKm: number,
  bearingDeg: number,
): number {
  const out = Math.min(cells - 1.000001, distanceKm / cellKm);
  const round = Math.min(radials - 1e-6, (bearingDeg / 360) * radials);
  const a = (round | 0) * cells + (out | 0);
  const b = a + cells;
  const share = out - (out | 0);
  const onA = grid[a] + (grid[a + 1] - grid[a]) * share;
  return onA + (grid[b] + (grid[b + 1] - grid[b]) * share - onA) * (round - (round | 0));
}
