import type { NamedBytes } from '../../base/bytes.ts';
import type { Work } from '../../base/work.ts';

export type Bounds = readonly [westDeg: number, southDeg: number, eastDeg: number, northDeg: number];

/** Heights in rows from the north, on any grid whose columns follow meridians and rows parallels. */
export interface Raster {
  readonly columns: number;
  readonly rows: number;
  /** Voids are NaN or −32768. */
  readonly heightsM: ArrayLike<number>;
  /** Fractional, and whole at the middle of a cell. */
  columnAt(lonDeg: number): number;
  rowAt(latDeg: number): number;
}

export interface TerrainRequest {
  readonly bounds: Bounds;
  /** Finer detail than this is not needed. */
  readonly cellM: number;
  /** False for open sea, where nothing need be fetched. */
  isWanted(bounds: Bounds): boolean;
  use(raster: Raster): void;
  /** Told why a part could not be had just now. */
  failed(reason: string): void;
}

export interface Terrain {
  /** What a plan records of it. */
  readonly record: { readonly url: string } | { readonly files: readonly string[] };
  read(request: TerrainRequest, work: Work): Promise<void>;
}

export type TerrainFile = NamedBytes;

export const TERRAIN_FILE = /\.(hgt|zip|tiff?)$/i;
export const TERRARIUM_URL = 'https://s3.amazonaws.com/elevation-tiles-prod/terrarium/{z}/{x}/{y}.png';

export function boundsMeet(a: Bounds, b: Bounds): boolean {
  return a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
}
