import type { Work } from '../../base/work.ts';
import { discBox } from '../../geo/disc.ts';
import { KM_PER_DEG, RAD_PER_DEG } from '../../geo/geodesy.ts';
import { type LonLat, UNITS_PER_DEG } from '../../geo/shape.ts';
import type { Coastline } from '../coastline.ts';
import { type Lattice, seaMask, worldParts } from '../sea-mask.ts';
import type { Bounds, Raster, Terrain } from './terrain.ts';

/** Three seconds of arc, SRTM's own grid, so its heights are copied and not blurred. */
const CELL_DEG = 1 / 1200;
/** The height of a cell that no source gave. */
export const UNKNOWN = -1;
const VOID_BELOW_M = -20_000;
const HIGHEST_M = 9000;

/** Land and sea on one lattice, as plain data that can cross threads. */
export interface Relief extends Lattice {
  /** Whole metres, never below 0 but for UNKNOWN. */
  readonly heightsM: Int16Array;
  readonly isSea: Uint8Array;
  /** Why parts could not be fetched. Another try may do better. */
  readonly failures: readonly string[];
}

/** The two samples on either side of a fractional index, and the weight of the second; none outside the raster. */
function neighbours(index: number, count: number): [number, number, number] | undefined {
  if (!(index >= -0.5 - 1e-6 && index < count - 0.5 - 1e-6)) return;
  const snapped = Math.max(0, Math.min(count - 1, Math.round(index * 1e4) / 1e4));
  const low = Math.floor(snapped);
  return [low, snapped === low ? low : low + 1, snapped - low];
}

/** Depths and voids count as 0 before heights are blended, so the sea floor never drags a shore down. */
const raised = (heightM: number): number => (heightM > 0 && heightM < HIGHEST_M ? heightM : 0);

function paintRow(
  target: Int16Array,
  at: number,
  source: ArrayLike<number>,
  above: number,
  below: number,
  down: number,
  across: Float64Array,
): void {
  for (let i = 0; i < across.length; i += 3, at++) {
    const left = across[i];
    const right = across[i + 1];
    const share = across[i + 2];
    const nearest = source[(down < 0.5 ? above : below) + (share < 0.5 ? left : right)];
    if (!(nearest > VOID_BELOW_M && nearest < HIGHEST_M)) continue;
    if (down === 0 && share === 0) {
      target[at] = raised(nearest) + 0.5;
      continue;
    }
    const upper = raised(source[above + left]) * (1 - share) + raised(source[above + right]) * share;
    const lower = raised(source[below + left]) * (1 - share) + raised(source[below + right]) * share;
    target[at] = upper + (lower - upper) * down + 0.5;
  }
}

function paint(relief: Relief, raster: Raster, shiftDeg: number): void {
  const { westDeg, stepDeg, columns, latsDeg, heightsM } = relief;
  const spans = Array.from({ length: columns }, (_, i) =>
    neighbours(raster.columnAt(westDeg + i * stepDeg - shiftDeg), raster.columns),
  );
  const first = spans.findIndex(Boolean);
  const across = Float64Array.from(spans.flatMap((span) => span ?? []));
  latsDeg.forEach((latDeg, row) => {
    const span = neighbours(raster.rowAt(latDeg), raster.rows);
    if (span)
      paintRow(
        heightsM,
        row * columns + first,
        raster.heightsM,
        span[0] * raster.columns,
        span[1] * raster.columns,
        span[2],
        across,
      );
  });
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
  for (const { box, shiftDeg } of worldParts(lattice)) {
    await earth.terrain.read(
      {
        bounds: box.map((units) => units / UNITS_PER_DEG) as unknown as Bounds,
        cellM: 1000 * KM_PER_DEG * (latsDeg[0] - latsDeg[1]),
        isWanted: ([west, south, east, north]) =>
          atSeaToo || holdsLand(relief, [west + shiftDeg, south, east + shiftDeg, north]),
        use: (raster) => paint(relief, raster, shiftDeg),
        failed: (reason) => failures.push(reason),
      },
      work,
    );
  }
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
