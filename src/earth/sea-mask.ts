import { type Box, UNITS_PER_DEG } from '../geo/shape.ts';
import { shoreAlong } from '../geo/shore.ts';
import type { Coastline } from './coastline.ts';

const BAND_ROWS = 32;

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

/** 1 where a point of the lattice is sea, row by row. */
export async function seaMask(coastline: Coastline, lattice: Lattice, level = 0): Promise<Uint8Array> {
  const { westDeg, stepDeg, columns, latsDeg } = lattice;
  const mask = new Uint8Array(columns * latsDeg.length);
  for (const { box, shiftDeg } of worldParts(lattice)) {
    const columnFrom = (x: number): number =>
      Math.max(0, Math.min(columns, Math.ceil((x / UNITS_PER_DEG + shiftDeg - westDeg) / stepDeg - 1e-7)));
    for (const tile of await coastline.tilesIn([box[0], box[1] - 1, box[2] + 1, box[3] + 1], level)) {
      let band = { ...tile, southY: Infinity };
      latsDeg.forEach((latDeg, row) => {
        const y = Math.round(latDeg * UNITS_PER_DEG);
        if (y < tile.box[1] || y >= tile.box[3]) return;
        if (y < band.southY) {
          // Most islands lie wholly off a band of rows, and are set aside once for all of it.
          const southY = Math.floor(latsDeg[Math.min(row + BAND_ROWS, latsDeg.length - 1)] * UNITS_PER_DEG);
          const runs = tile.runs.filter((run) => !run.closed || (run.box[1] <= y && run.box[3] >= southY));
          band = { ...tile, runs, southY };
        }
        const { startsAtSea, xs } = shoreAlong(band, y);
        const bounds = [tile.box[0], ...xs.sort((a, b) => a - b), tile.box[2]];
        for (let i = startsAtSea ? 0 : 1; i + 1 < bounds.length; i += 2) {
          mask.fill(1, row * columns + columnFrom(bounds[i]), row * columns + columnFrom(bounds[i + 1]));
        }
      });
    }
  }
  return mask;
}
