import type { Work } from '../base/work.ts';
import { hillCeiling } from '../earth/hills.ts';
import { cellOf, type GridWindow, nearestCell, positionOf, windowAround } from '../earth/lattice.ts';
import { HEIGHT_SHIFT, LAND, type Landscape, type Relief, type Reliefs, UNSURVEYED } from '../earth/relief.ts';
import { Frame } from '../geo/frame.ts';
import { RAD_PER_DEG, roughKm } from '../geo/geodesy.ts';
import { type RadialSolver, ZONE } from '../model/model.ts';
import type { Source } from './source.ts';

/** The geodesic is found this often and taken as straight between, which is true to a few metres. */
const KNOT_KM = 9;
/** P.1812's coastal land is low, and near the sea. */
const COASTAL_LAND = { heightM: 100, distanceKm: 50 };
/** Ground that the user states outranks the terrain for this far round the mast. */
const STATED_GROUND_KM = 0.2;

type Profile = Pick<RadialSolver, 'groundM' | 'zone'>;

/** The relief within a distance of a station, or only along one bearing from it. */
export function reliefRound(
  reliefs: Reliefs,
  { position, ground }: Source,
  landscape: Landscape,
  { radiusKm, coarseness, bearingDeg }: { radiusKm: number; coarseness: number; bearingDeg?: number },
  work: Work,
): Promise<Relief> {
  const window = windowAround(position, radiusKm, coarseness);
  const frame = new Frame(position, radiusKm);
  const along = (km: number, deg: number): number[] =>
    cellOf(window, frame.at(km * Math.sin(deg * RAD_PER_DEG), km * Math.cos(deg * RAD_PER_DEG)));
  const marks =
    bearingDeg === undefined ? [] : Array.from({ length: 401 }, (_, i) => along((radiusKm * i) / 400, bearingDeg));
  const [x, y] = cellOf(window, position);
  const isNeeded = ({ firstColumn, firstRow, columns, rows }: GridWindow): boolean => {
    const [left, top] = [firstColumn - window.firstColumn, firstRow - window.firstRow];
    const nearestTo = (column: number, row: number): number[] => [
      Math.max(left, Math.min(left + columns, column)),
      Math.max(top, Math.min(top + rows, row)),
    ];
    const spare = 2 + Math.max(window.columns, window.rows) / 400;
    if (bearingDeg !== undefined)
      return marks.some((mark) => nearestTo(mark[0], mark[1]).every((at, axis) => Math.abs(at - mark[axis]) <= spare));
    const [column, row] = nearestTo(x, y);
    const nearest = [(window.firstColumn + column) * window.stepDeg, -(window.firstRow + row) * window.rowDeg] as const;
    // Far from the equator a block's nearest point is not the nearest on the grid, so there every block is taken.
    return Math.abs(position[1]) > 70 || roughKm(position, nearest) <= 1.05 * radiusKm + 2;
  };
  return reliefs.on(window, landscape, ground.waterM, isNeeded, work);
}

/** From a station to the nearest water in a relief, or 0 if it holds none. */
export function shoreKmIn(relief: Relief, { position }: Source): number {
  const cell = nearestCell(relief, position, (at) => !(relief.cells[at] & LAND));
  return cell === undefined ? 0 : roughKm(position, positionOf(relief, cell));
}

/** Takes profiles of the ground along bearings from one station. */
export class Profiler {
  /** The nearest land with no terrain on any profile so far. */
  unsurveyedKm = Infinity;
  /** 1 at each point that has lain on such land. */
  readonly isUnsurveyed: Uint8Array;
  private readonly frame: Frame;
  /** For each point, the highest that an estimated hill may stand. */
  private readonly ceilingsM: Float32Array;

  constructor(
    private readonly relief: Relief,
    private readonly source: Source,
    private readonly stepKm: number,
    points: number,
    hills: { readonly hillsM: number; readonly shoreKm: number },
  ) {
    const ceilingM = hillCeiling(source.heightM, hills.shoreKm, hills.hillsM);
    this.frame = new Frame(source.position, points * stepKm);
    this.isUnsurveyed = new Uint8Array(points);
    this.ceilingsM = Float32Array.from({ length: points }, (_, i) => ceilingM(i * stepKm));
  }

  /** Fills points `first` up to `end`, and returns how many of the last ones are land. */
  private fill(
    { groundM, zone }: Profile,
    first: number,
    end: number,
    from: number[],
    to: number[],
    landPoints: number,
  ): number {
    const { cells, columns } = this.relief;
    const columnStep = (to[0] - from[0]) / (end - first);
    const rowStep = (to[1] - from[1]) / (end - first);
    const coastalPoints = COASTAL_LAND.distanceKm / this.stepKm;
    let [column, row, land] = [from[0], from[1], landPoints];
    for (let i = first; i < end; i++, column += columnStep, row += rowStep) {
      const at = (row | 0) * columns + (column | 0);
      const a = cells[at];
      const b = cells[at + 1];
      const c = cells[at + columns];
      const d = cells[at + columns + 1];
      if ((a | b | c | d) === 0) {
        groundM[i] = land = 0;
        zone[i] = ZONE.sea;
        continue;
      }
      const right = column - (column | 0);
      const down = row - (row | 0);
      const upper = (a >> HEIGHT_SHIFT) + ((b >> HEIGHT_SHIFT) - (a >> HEIGHT_SHIFT)) * right;
      const lower = (c >> HEIGHT_SHIFT) + ((d >> HEIGHT_SHIFT) - (c >> HEIGHT_SHIFT)) * right;
      const nearest = down < 0.5 ? (right < 0.5 ? a : b) : right < 0.5 ? c : d;
      let heightM = upper + (lower - upper) * down;
      if ((a | b | c | d) & UNSURVEYED && (nearest & UNSURVEYED || !(nearest & LAND))) {
        heightM = Math.min(heightM, this.ceilingsM[i]);
        this.isUnsurveyed[i] = 1;
        if (nearest & UNSURVEYED && i * this.stepKm < this.unsurveyedKm) this.unsurveyedKm = i * this.stepKm;
      }
      groundM[i] = heightM;
      land = nearest & LAND ? land + 1 : 0;
      if (land === 0) zone[i] = ZONE.sea;
      else zone[i] = heightM <= COASTAL_LAND.heightM && land <= coastalPoints ? ZONE.coastalLand : ZONE.inland;
    }
    return land;
  }

  sample(bearingDeg: number, profile: Profile): void {
    const { relief, stepKm, source } = this;
    const { groundM } = profile;
    const [east, north] = [Math.sin(bearingDeg * RAD_PER_DEG), Math.cos(bearingDeg * RAD_PER_DEG)];
    const knotPoints = Math.ceil(KNOT_KM / stepKm);
    let from = cellOf(relief, source.position);
    for (let first = 0, land = 0; first < groundM.length; first += knotPoints) {
      const end = Math.min(groundM.length, first + knotPoints);
      const to = cellOf(relief, this.frame.at(east * end * stepKm, north * end * stepKm));
      land = this.fill(profile, first, end, from, to, land);
      from = to;
    }
    const { heightM, waterM } = source.ground;
    const isStated = source.ground.source === 'stated';
    groundM[0] = Math.max(0, (heightM ?? waterM) - waterM);
    for (let i = 1; isStated && i * stepKm <= STATED_GROUND_KM; i++) groundM[i] = Math.min(groundM[i], groundM[0]);
  }
}

/** Follows a profile outward, and tells how far below the horizontal the highest raised ground so far lies. */
export class SkylineAngle {
  private slope = -Infinity;
  private reached = 1;

  constructor(
    private readonly groundM: Float32Array,
    private readonly antennaM: number,
    private readonly stepKm: number,
    private readonly radiusKm: number,
  ) {}

  /** Of the ground before a point; 90° if all of that is at the water's level. Ask in rising order. */
  downDeg(point: number): number {
    const { groundM, antennaM, stepKm } = this;
    const curve = (500 * stepKm * stepKm) / this.radiusKm;
    for (let i = this.reached; i < point; i++)
      if (groundM[i] > 0) this.slope = Math.max(this.slope, (groundM[i] - antennaM) / i - curve * i);
    this.reached = Math.max(this.reached, point);
    return -Math.atan(this.slope / (1000 * stepKm)) / RAD_PER_DEG;
  }
}
