import type { Work } from '../../base/work.ts';
import { discBox } from '../../geo/disc.ts';
import { RAD_PER_DEG } from '../../geo/geodesy.ts';
import { type LonLat, UNITS_PER_DEG } from '../../geo/shape.ts';
import type { Coastline } from '../coastline.ts';
import { type Lattice, seaMask } from '../sea-mask.ts';
import type { Bounds, Terrain } from './terrain.ts';

/** Three seconds of arc, SRTM's own grid, so its heights are copied and not blurred. */
const CELL_DEG = 1 / 1200;
/** The height of a cell that no source gave. */
export const UNKNOWN = -1;

/** Land and sea on one lattice, as plain data that can cross threads. */
export interface Relief extends Lattice {
  /** Whole metres, never below 0 but for UNKNOWN. */
  readonly heightsM: Int16Array;
  readonly isSea: Uint8Array;
  /** Why parts could not be fetched. Another try may do better. */
  readonly failures: readonly string[];
}

function holdsLand({ westDeg, stepDeg, columns, latsDeg, isSea }: Relief, [west, south, east, north]: Bounds): boolean {
  const first = Math.max(0, Math.floor((west - westDeg) / stepDeg));
  const end = Math.min(columns, Math.ceil((east - westDeg) / stepDeg) + 1);
  return latsDeg.some(
    (latDeg, row) =>
      latDeg >= south - 1e-6 &&
      latDeg <= north + 1e-6 &&
      isSea.subarray(row * columns + first, row * columns + end).includes(0),
  );
}

export interface Earth {
  readonly coastline: Coastline;
  readonly terrain: Terrain;
}

/** Heights on a lattice. Tiles of open sea are skipped unless `atSeaToo`. */
export async function reliefOn(earth: Earth, lattice: Lattice, work: Work, atSeaToo = false): Promise<Relief> {
  const { latsDeg, columns } = lattice;
  const failures: string[] = [];
  const isSea = await seaMask(earth.coastline, lattice);
  // Where memory can be shared, threads then read the heights uncopied.
  const memory = new (globalThis.SharedArrayBuffer ?? ArrayBuffer)(2 * columns * latsDeg.length);
  const relief = { ...lattice, isSea, failures, heightsM: new Int16Array(memory).fill(UNKNOWN) };
  const heightsM = await earth.terrain.heightsOn(
    lattice,
    {
      isWanted: (bounds) => atSeaToo || holdsLand(relief, bounds),
      failed: (reason) => failures.push(reason),
      floorM: 0,
    },
    work,
  );
  for (let cell = 0; cell < heightsM.length; cell++) relief.heightsM[cell] = Math.max(UNKNOWN, heightsM[cell]);
  return relief;
}

/** A lattice that holds a disc, with cells `coarseness` times 3″ high. */
export function latticeAround(centre: LonLat, radiusKm: number, coarseness = 1): Lattice {
  const rowDeg = coarseness * CELL_DEG;
  const stepDeg = rowDeg * Math.floor(1 / Math.cos(centre[1] * RAD_PER_DEG));
  const [west, south, east, north] = discBox(centre, radiusKm).map((units) => units / UNITS_PER_DEG);
  const [firstColumn, firstRow] = [Math.floor(west / stepDeg) - 1, Math.ceil(north / rowDeg) + 1];
  return {
    westDeg: firstColumn * stepDeg,
    stepDeg,
    columns: Math.ceil(east / stepDeg) + 2 - firstColumn,
    latsDeg: Float64Array.from(
      { length: firstRow - Math.floor(south / rowDeg) + 2 },
      (_, row) => (firstRow - row) * rowDeg,
    ),
  };
}

/** The fractional column and row of a position, in a lattice from `latticeAround`. */
export function cellOf({ westDeg, stepDeg, latsDeg }: Lattice, [lonDeg, latDeg]: LonLat): [number, number] {
  return [(lonDeg - westDeg) / stepDeg, (latsDeg[0] - latDeg) / (latsDeg[0] - latsDeg[1])];
}

export function positionOf({ westDeg, stepDeg, columns, latsDeg }: Lattice, cell: number): LonLat {
  return [westDeg + (cell % columns) * stepDeg, latsDeg[Math.floor(cell / columns)]];
}

/** Bilinear, with unknown cells as 0. */
export function heightAtM(heightsM: Int16Array, columns: number, column: number, row: number): number {
  const left = column | 0;
  const top = row | 0;
  const at = top * columns + left;
  const a = Math.max(0, heightsM[at]);
  const b = Math.max(0, heightsM[at + 1]);
  const c = Math.max(0, heightsM[at + columns]);
  const d = Math.max(0, heightsM[at + columns + 1]);
  if ((a | b | c | d) === 0) return 0;
  const upper = a + (b - a) * (column - left);
  return upper + (c + (d - c) * (column - left) - upper) * (row - top);
}
