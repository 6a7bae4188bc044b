import { type Box, boxesMeet, UNITS_PER_DEG } from '../geo/shape.ts';
import { CHUNK_SEGMENTS, type Run, type ShoreTile, segmentCount } from '../geo/shore.ts';
import type { Coastline } from './coastline.ts';

/** Sample points in rows and evenly spaced columns. Longitudes may run past ±180°. */
export interface Lattice {
  /** Of the first column. */
  readonly westDeg: number;
  readonly stepDeg: number;
  readonly columns: number;
  /** Of each row, north first. */
  readonly latsDeg: Float64Array;
}

/** The parts of a lattice's extent within ±180°, each with the degrees that bring it back to the lattice. */
export function worldParts({ westDeg, stepDeg, columns, latsDeg }: Lattice): { box: Box; shiftDeg: number }[] {
  const eastDeg = westDeg + stepDeg * (columns - 1);
  const parts = [];
  for (let turn = Math.round(westDeg / 360); turn <= Math.round(eastDeg / 360); turn++) {
    const shiftDeg = 360 * turn;
    const degs = [
      Math.max(-180, westDeg - shiftDeg),
      latsDeg[latsDeg.length - 1],
      Math.min(180, eastDeg - shiftDeg),
      latsDeg[0],
    ];
    parts.push({ box: degs.map((deg) => deg * UNITS_PER_DEG) as unknown as Box, shiftDeg });
  }
  return parts;
}

/** The part of a lattice that lies in one tile. */
interface Window {
  readonly mask: Uint8Array;
  readonly columns: number;
  /** Of every row of the lattice, in plane units. */
  readonly ys: Float64Array;
  readonly box: Box;
  readonly firstRow: number;
  readonly endRow: number;
  readonly firstColumn: number;
  readonly endColumn: number;
  columnFrom(x: number): number;
}

/** Flips the first point east of each place where a row meets the run. */
function markCrossings(
  { mask, columns, ys, box, firstRow, endRow, firstColumn, endColumn, columnFrom }: Window,
  run: Run,
): void {
  const { xy } = run;
  const segments = segmentCount(run);
  let row = firstRow;
  const rowBelow = (y: number): number => {
    while (row < endRow && ys[row] >= y) row++;
    while (row > firstRow && ys[row - 1] < y) row--;
    return row;
  };
  run.chunkBoxes.forEach((chunkBox, chunk) => {
    if (!boxesMeet(chunkBox, box)) return;
    const end = 2 * Math.min(segments, (chunk + 1) * CHUNK_SEGMENTS);
    let from = rowBelow(xy[2 * chunk * CHUNK_SEGMENTS + 1]);
    for (let i = 2 * chunk * CHUNK_SEGMENTS; i < end; i += 2) {
      const j = i + 2 === xy.length ? 0 : i + 2;
      const to = rowBelow(xy[j + 1]);
      for (let at = Math.min(from, to); at < Math.max(from, to); at++) {
        const x = xy[i] + ((xy[j] - xy[i]) * (ys[at] - xy[i + 1])) / (xy[j + 1] - xy[i + 1]);
        const column = Math.max(firstColumn, columnFrom(x));
        if (column < endColumn) mask[at * columns + column] ^= 1;
      }
      from = to;
    }
  });
}

function paintTile(window: Window, { runs, box, southWestIsSea }: ShoreTile): void {
  const { mask, columns, ys, firstRow, endRow, firstColumn, endColumn } = window;
  const westEnds: number[] = [];
  for (const run of runs) {
    if (!run.closed) for (const i of [0, run.xy.length - 2]) if (run.xy[i] === box[0]) westEnds.push(run.xy[i + 1]);
    if (boxesMeet(run.box, window.box)) markCrossings(window, run);
  }
  for (let row = firstRow; row < endRow; row++) {
    let isSea = Number(southWestIsSea);
    for (const y of westEnds) if (y <= ys[row]) isSea ^= 1;
    const cells = mask.subarray(row * columns + firstColumn, row * columns + endColumn);
    for (let from = 0, flip = cells.indexOf(1); ; isSea ^= 1, from = flip, flip = cells.indexOf(1, flip + 1)) {
      const next = flip < 0 ? cells.length : flip;
      if (next > from) cells.fill(isSea, from, next);
      if (flip < 0) break;
    }
  }
}

/** 1 where a point of the lattice is sea, row by row. */
export async function seaMask(coastline: Coastline, lattice: Lattice, level = 0): Promise<Uint8Array> {
  const { westDeg, stepDeg, columns, latsDeg } = lattice;
  const mask = new Uint8Array(columns * latsDeg.length);
  const ys = latsDeg.map((latDeg) => Math.round(latDeg * UNITS_PER_DEG));
  const rowBelow = (limit: number): number => (ys.findIndex((y) => y < limit) + ys.length + 1) % (ys.length + 1);
  for (const { box, shiftDeg } of worldParts(lattice)) {
    const columnFrom = (x: number): number =>
      Math.max(0, Math.min(columns, Math.ceil((x / UNITS_PER_DEG + shiftDeg - westDeg) / stepDeg - 1e-7)));
    for (const tile of await coastline.tilesIn([box[0], box[1] - 1, box[2] + 1, box[3] + 1], level)) {
      const [west, south, east, north] = tile.box;
      const [firstRow, endRow] = [rowBelow(north), rowBelow(south)];
      const [firstColumn, endColumn] = [columnFrom(west), columnFrom(east)];
      if (firstRow === endRow || firstColumn === endColumn) continue;
      const within: Box = [west, ys[endRow - 1], box[2] + 1, ys[firstRow]];
      paintTile({ mask, columns, ys, box: within, firstRow, endRow, firstColumn, endColumn, columnFrom }, tile);
    }
  }
  return mask;
}
