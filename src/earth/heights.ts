import type { Work } from '../base/work.ts';
import type { Lattice } from './sea-mask.ts';
import type { Bounds, Terrain } from './terrain/terrain.ts';

export interface HeightsRequest {
  readonly lattice: Lattice;
  /** If given, nothing is fetched for parts that are all sea. */
  readonly isSea?: Uint8Array;
  /** Lower heights are raised to this. */
  readonly floorM: number;
}

export interface Heights {
  /** Whole metres above the sea, or UNKNOWN. */
  readonly heightsM: Int16Array;
  /** Why parts could not be fetched. Another try may do better. */
  readonly failures: readonly string[];
}

function holdsLand({ lattice, isSea }: HeightsRequest, [west, south, east, north]: Bounds): boolean {
  const { westDeg, stepDeg, columns, latsDeg } = lattice;
  const first = Math.max(0, Math.floor((west - westDeg) / stepDeg));
  const end = Math.max(first, Math.min(columns, Math.ceil((east - westDeg) / stepDeg) + 1));
  const rowHolds = (latDeg: number, row: number): boolean =>
    latDeg >= south - 1e-6 &&
    latDeg <= north + 1e-6 &&
    isSea?.subarray(row * columns + first, row * columns + end).includes(0) === true;
  return !isSea || latsDeg.some(rowHolds);
}

/** Asks a terrain with plain data and answers with it, so that the question can come from another thread. */
export async function heightsFrom(terrain: Terrain, request: HeightsRequest, { signal }: Work): Promise<Heights> {
  const failures = new Set<string>();
  const heightsM = await terrain.heightsOn(
    request.lattice,
    {
      isWanted: (bounds) => holdsLand(request, bounds),
      failed: (reason) => failures.add(reason),
      floorM: request.floorM,
    },
    { signal },
  );
  return { heightsM, failures: [...failures] };
}
