import { InputError } from '../../base/input-error.ts';
import type { Message } from '../../base/messages/message.ts';
import { KM_PER_DEG, RAD_PER_DEG } from '../../geo/geodesy.ts';
import type { Lattice } from '../sea-mask.ts';
import type { Bounds, TerrainFile } from './terrain.ts';

/** Metres, in rows as long as a whole block's. A void is NaN, or any value that is no height on Earth. */
export type Block = Int16Array | Float32Array;

/** Finds places in a grid. Columns and rows are fractional, and whole at the middle of a cell. */
export type Placing =
  | { columnAt(lonDeg: number): number; rowAt(latDeg: number): number }
  | { cellAt(lonDeg: number, latDeg: number): readonly [column: number, row: number] };

/** A source's heights, in blocks that are loaded one by one. */
export interface Grid {
  readonly placing: Placing;
  readonly columns: number;
  readonly rows: number;
  readonly blockColumns: number;
  readonly blockRows: number;
  /** Undefined for a block that holds no heights. */
  load(across: number, down: number, signal?: AbortSignal): Promise<Block | undefined>;
}

/** One rectangle of terrain in a file. Only its header is read until heights are wanted. */
export interface Sheet {
  /** Its longitudes may run past ±180°. */
  readonly bounds: Bounds;
  /** The coarsest of its grids that does justice to points this far apart. */
  gridFor(spacingM: number): Grid;
}

/** What a reader is given. */
export interface Opening {
  readonly file: TerrainFile;
  /** The file of the same name with another ending, such as ".prj". */
  beside(ending: string): TerrainFile | undefined;
  note(said: Message): void;
}

/** A sound file of something other than heights. */
export class NotTerrain extends InputError {}

const DEEPEST_M = -12_000;
const HIGHEST_M = 9000;

export const isHeight = (valueM: number): boolean => valueM > DEEPEST_M && valueM < HIGHEST_M;

/** From one row of a lattice to the next, or for a lone row from one column to the next. */
export function spacingM({ latsDeg, stepDeg }: Lattice): number {
  const deg = latsDeg.length > 1 ? latsDeg[0] - latsDeg[1] : stepDeg * Math.cos(latsDeg[0] * RAD_PER_DEG);
  return 1000 * KM_PER_DEG * deg;
}
