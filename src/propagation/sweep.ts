import { checkpoint, type Work } from '../base/work.ts';
import type { Landscape, Reliefs } from '../earth/relief.ts';
import { EARTH_RADIUS_KM } from '../model/horizon.ts';
import { type RadialSolver, ZONE } from '../model/model.ts';
import { KNOT, LOSS_PER_DB, type LossField, NO_SIGNAL_DB, SKYLINE_PER_DEG, WIDEST_GAP } from './field.ts';
import { Profiler, reliefRound, SkylineAngle, shoreKmIn } from './profile.ts';
import { solverFor } from './solver.ts';
import { type Fineness, POINTS_PER_CELL, type Source } from './source.ts';

/** Behind raised ground the loss falls with the logarithm of the distance, so strides grow by this share of that. */
const GROWTH = 0.5;
/** The longest strides, in km: over the sea and land so low that it may hide a river, and over the rest. */
const LONGEST_KM = { low: 3.6, high: 7 };
const STRAIGHT_DB = 0.2;
const LOW_LAND_M = 15;
/** A radial goes on for this many cells past the last water or low land, so that its neighbours can be blended with it. */
const SPARE_CELLS = 3;
const RADIALS_PER_TURN = 48;

/** Past this cell a radial crosses only high land, where no ship can be. */
function lastWantedCell({ groundM, zone }: RadialSolver, cells: number): number {
  let point = groundM.length - 1;
  while (point > 0 && zone[point] !== ZONE.sea && groundM[point] > LOW_LAND_M) point--;
  return Math.min(cells - 1, Math.ceil(point / POINTS_PER_CELL) + SPARE_CELLS);
}

/** How many cells on the next loss is worked out: closely behind land, sparsely on open sea and inland. */
function strideFrom({ groundM, zone }: RadialSolver, cell: number, longest: number): number {
  const atSea = zone[cell * POINTS_PER_CELL] === ZONE.sea;
  // Stop short of a shore, so that both sides of it are worked out.
  for (let point = cell * POINTS_PER_CELL + 1; point <= (cell + longest) * POINTS_PER_CELL; point++) {
    if ((zone[point] === ZONE.sea) !== atSea || (atSea && groundM[point] > 0))
      return Math.max(1, Math.floor((point - 1) / POINTS_PER_CELL) - cell);
  }
  return longest;
}

/** From each cell, the longest stride over which a straight line follows the model's loss on open sea, with any nulls. */
function openSeaStrides(source: Source, { cells, cellKm }: Fineness, longest: number): Uint8Array {
  const lossAt = source.model.overOpenSea(source);
  const lossDb = Float64Array.from({ length: cells }, (_, cell) => lossAt(Math.max(1, cell) * cellKm));
  const isStraight = (from: number, stride: number): boolean => {
    const slope = (lossDb[from + stride] - lossDb[from]) / stride;
    for (let i = 1; i < stride; i++)
      if (!(Math.abs(lossDb[from] + i * slope - lossDb[from + i]) <= STRAIGHT_DB)) return false;
    return true;
  };
  return Uint8Array.from(lossDb, (_, cell) => {
    // Near the mast the antenna's pattern changes quickly too.
    const most = Math.min(longest, Math.ceil(cell / 6), cells - 1 - cell, 255);
    let stride = 1;
    while (stride < most && isStraight(cell, stride + 1)) stride++;
    return stride;
  });
}

class Sweep {
  readonly starts: Uint32Array;
  private knots = new Int16Array(1 << 16);
  private size = 0;
  private readonly longest: { readonly low: number; readonly high: number };
  private readonly atSea: Uint8Array;

  constructor(
    private readonly source: Source,
    private readonly solver: RadialSolver,
    private readonly fineness: Fineness,
  ) {
    this.starts = new Uint32Array(fineness.radials + 1);
    const [low, high] = [LONGEST_KM.low, LONGEST_KM.high].map((km) => Math.max(4, Math.floor(km / fineness.cellKm)));
    this.longest = { low, high };
    this.atSea = openSeaStrides(source, fineness, low);
  }

  get packed(): Int16Array {
    return this.knots.slice(0, this.size);
  }

  private add(cell: number, lossDb: number, skylineDeg: number): void {
    if (this.size + KNOT > this.knots.length) {
      const larger = new Int16Array(2 * this.knots.length);
      larger.set(this.knots);
      this.knots = larger;
    }
    this.knots[this.size++] = cell;
    this.knots[this.size++] = Math.round(
      LOSS_PER_DB * (Number.isNaN(lossDb) ? NO_SIGNAL_DB : Math.min(lossDb, NO_SIGNAL_DB)),
    );
    this.knots[this.size++] = Math.round(SKYLINE_PER_DEG * skylineDeg);
  }

  /** Works out the radial whose profile the solver holds, from a cell outward. */
  follow(radial: number, firstCell: number): void {
    const { solver, source } = this;
    const { groundM, zone } = solver;
    const { cells, cellKm } = this.fineness;
    const last = Math.max(firstCell, lastWantedCell(solver, cells));
    const radiusKm = source.model.kFactor(source) * EARTH_RADIUS_KM;
    const skyline = new SkylineAngle(groundM, source.heightM, cellKm / POINTS_PER_CELL, radiusKm);
    const { low, high } = this.longest;
    solver.restart(last * POINTS_PER_CELL + 1);
    let lastRaised = firstCell;
    while (lastRaised > 0 && groundM[lastRaised * POINTS_PER_CELL] === 0) lastRaised--;
    for (let cell = Math.max(1, firstCell); ; ) {
      const point = cell * POINTS_PER_CELL;
      const [lossDb, skylineDeg] = [solver.lossDbAt(point), skyline.downDeg(point)];
      if (cell === 1 && firstCell === 0) this.add(0, lossDb, skylineDeg);
      this.add(cell, lossDb, skylineDeg);
      if (cell === last) break;
      if (groundM[point] > 0 || groundM[point - 1] > 0) lastRaised = cell;
      const overLand = groundM[point] > LOW_LAND_M ? high : low;
      const atSea = Math.min(this.atSea[cell], Math.max(1, Math.floor(GROWTH * (cell - lastRaised))));
      cell += strideFrom(solver, cell, Math.min(last - cell, zone[point] === ZONE.sea ? atSea : overLand));
    }
    if (last < cells - 1) this.add(last + 1, NO_SIGNAL_DB, 0);
    if (last < cells - 2) this.add(cells - 1, NO_SIGNAL_DB, 0);
    this.starts[radial + 1] = this.size / KNOT;
  }
}

/** The losses all round a station whose model sees terrain. */
export async function sweep(
  reliefs: Reliefs,
  source: Source,
  landscape: Landscape,
  fineness: Fineness,
  work: Work,
): Promise<LossField> {
  const { radiusKm, radials, cells, cellKm, gapKm, coarseness } = fineness;
  const [points, stepKm] = [(cells - 1) * POINTS_PER_CELL + 1, cellKm / POINTS_PER_CELL];
  const solver = solverFor(source, landscape, points, stepKm);
  if (!solver) throw new Error(`${source.model.label} does not see terrain`);
  const relief = await reliefRound(reliefs, source, landscape, { radiusKm: radiusKm + cellKm, coarseness }, work);
  const shoreKm = shoreKmIn(relief, source);
  const profiler = new Profiler(relief, source, stepKm, points, { hillsM: landscape.hillsM, shoreKm });
  const firstCells = [2, 4, WIDEST_GAP].map((gap) =>
    Math.min(cells - 2, Math.ceil((gapKm * radials) / (2 * Math.PI * gap) / cellKm)),
  );
  const swept = new Sweep(source, solver, fineness);
  for (let radial = 0; radial < radials; radial++) {
    profiler.sample((360 * radial) / radials, solver);
    swept.follow(radial, radial % WIDEST_GAP === 0 ? 0 : firstCells[Math.log2(radial & -radial)]);
    if (radial % RADIALS_PER_TURN === 0) await checkpoint(work);
  }
  reliefs.release(relief);
  const { unsurveyedKm } = profiler;
  return {
    radiusKm,
    radials,
    cells,
    cellKm,
    starts: swept.starts,
    knots: swept.packed,
    firstCells,
    shoreKm,
    unsurveyedKm,
    failures: relief.failures,
  };
}
