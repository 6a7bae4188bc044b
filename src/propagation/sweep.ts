import { cellOf, heightAtM, type Relief, UNKNOWN } from '../earth/terrain/relief.ts';
import { destination } from '../geo/geodesy.ts';
import type { LonLat } from '../geo/shape.ts';
import { type Link, type RadialSolver, ZONE } from '../model/model.ts';
import { modelOf } from './models.ts';

/** Profile points to a cell of the loss field. */
export const POINTS_PER_CELL = 2;
/** The geodesic is worked out exactly this often and taken as straight between, which is true to a few metres. */
const KNOT_KM = 9;
/** Far from any obstacle the loss changes slowly, so up to this many cells are bridged by a straight line. */
const MAX_STRIDE = 10;
/** P.1812's coastal land is low, and near the sea. */
const COASTAL_LAND = { heightM: 100, distanceKm: 50 };

export interface Ray {
  readonly relief: Relief;
  readonly centre: LonLat;
  readonly groundM: number;
  readonly stepKm: number;
}

/** Fills a profile along a bearing, and returns the distance to the first land whose height is unknown. */
export function sampleProfile(ray: Ray, bearingDeg: number, groundM: Float32Array, zone: Uint8Array): number {
  const { relief, centre, stepKm } = ray;
  const { heightsM, isSea, columns } = relief;
  const knotPoints = Math.ceil(KNOT_KM / stepKm);
  let unknownKm = Infinity;
  let landKm = 0;
  let [column, row] = cellOf(relief, centre);
  for (let first = 0; first < groundM.length; first += knotPoints) {
    const end = Math.min(groundM.length, first + knotPoints);
    const [toColumn, toRow] = cellOf(relief, destination(centre, bearingDeg, end * stepKm));
    const columnStep = (toColumn - column) / (end - first);
    const rowStep = (toRow - row) / (end - first);
    for (let i = first; i < end; i++, column += columnStep, row += rowStep) {
      const nearest = ((row + 0.5) | 0) * columns + ((column + 0.5) | 0);
      const heightM = heightAtM(heightsM, columns, column, row);
      groundM[i] = heightM;
      if (isSea[nearest]) {
        zone[i] = ZONE.sea;
        landKm = 0;
        continue;
      }
      landKm += stepKm;
      zone[i] = heightM <= COASTAL_LAND.heightM && landKm <= COASTAL_LAND.distanceKm ? ZONE.coastalLand : ZONE.inland;
      if (heightsM[nearest] === UNKNOWN) unknownKm = Math.min(unknownKm, i * stepKm);
    }
  }
  groundM[0] = ray.groundM;
  return unknownKm;
}

export interface SweepJob extends Ray {
  readonly link: Link<{ readonly model: string }>;
  readonly radials: number;
  readonly cells: number;
}

export interface Swept {
  /** Radial after radial, cell 0 at the station. */
  readonly lossDb: Float32Array;
  readonly unknownKm: number;
}

/** How many cells on the next loss is worked out: closely behind land, sparsely on open sea and inland. */
function strideFrom({ groundM, zone }: RadialSolver, cell: number, lastRaised: number, cells: number): number {
  const atSea = zone[cell * POINTS_PER_CELL] === ZONE.sea;
  const longest = atSea ? Math.max(1, Math.min(MAX_STRIDE, (cell - lastRaised) >> 2)) : MAX_STRIDE;
  let stride = 1;
  for (; stride < longest && cell + stride < cells - 1; stride++) {
    // Stop short of a shore, so that both sides of it are worked out.
    const ahead = (cell + stride + 1) * POINTS_PER_CELL;
    const changes = (point: number): boolean => (zone[point] === ZONE.sea) !== atSea || (atSea && groundM[point] > 0);
    if (changes(ahead) || changes(ahead - 1) || changes(ahead - 2) || changes(ahead - 3)) break;
  }
  return stride;
}

/** The losses along `count` radials from `first`; radial 0 points north and the rest follow clockwise. */
export function sweep(job: SweepJob, first: number, count: number): Swept {
  const { cells } = job;
  const points = (cells - 1) * POINTS_PER_CELL + 1;
  const radial = modelOf(job.link.settings).alongRadial?.(job.link, points, job.stepKm) as RadialSolver;
  const { groundM, zone } = radial;
  const lossDb = new Float32Array(count * cells);
  let unknownKm = Infinity;
  for (let i = 0; i < count; i++) {
    unknownKm = Math.min(unknownKm, sampleProfile(job, (360 * (first + i)) / job.radials, groundM, zone));
    radial.restart(points);
    const row = lossDb.subarray(i * cells, (i + 1) * cells);
    row[0] = row[1] = radial.lossDbAt(POINTS_PER_CELL);
    let lastRaised = 1;
    for (let cell = 1; cell < cells - 1; ) {
      const point = cell * POINTS_PER_CELL;
      if (groundM[point] > 0 || groundM[point - 1] > 0) lastRaised = cell;
      const stride = strideFrom(radial, cell, lastRaised, cells);
      const toDb = radial.lossDbAt(point + stride * POINTS_PER_CELL);
      for (let step = 1; step <= stride; step++) row[cell + step] = row[cell] + ((toDb - row[cell]) * step) / stride;
      cell += stride;
    }
  }
  return { lossDb, unknownKm };
}
