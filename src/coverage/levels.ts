import { checkpoint, type Work } from '../base/work.ts';
import type { Lattice } from '../earth/sea-mask.ts';
import { discBox } from '../geo/disc.ts';
import { course, RAD_PER_DEG } from '../geo/geodesy.ts';
import { UNITS_PER_DEG } from '../geo/shape.ts';
import { gridAt } from '../propagation/field.ts';
import { marginsDb } from './polar.ts';
import type { Signal } from './signal.ts';

/** The best server at each point of a lattice: the station with most margin. */
export interface Levels {
  /** NaN where no station's limits reach. */
  readonly levelDbm: Float32Array;
  readonly marginDb: Float32Array;
  /** An index into the signals. */
  readonly server: Uint16Array;
  /** 0 where no level was asked for. */
  readonly isWanted: Uint8Array;
}

/** Exact geodesics are taken this far apart, and offsets east and north interpolated between. */
const KNOT_DEG = 0.08;

/** Reading one point from a packed field takes as long as unpacking this many cells. */
const CELLS_PER_POINT = 12;

/** Hastings's polynomial for the arctangent, in place of `Math.atan2`. It is within 0.001°, or 2 m at 100 km. */
function bearingDeg(eastKm: number, northKm: number): number {
  const east = Math.abs(eastKm);
  const north = Math.abs(northKm);
  const t = east < north ? east / north : north / east || 0;
  const s = t * t;
  const deg = (t * (0.999866 + s * (-0.3302995 + s * (0.180141 + s * (-0.085133 + s * 0.0208351))))) / RAD_PER_DEG;
  const quadrantDeg = east < north ? deg : 90 - deg;
  const halfDeg = northKm < 0 ? 180 - quadrantDeg : quadrantDeg;
  return eastKm < 0 ? 360 - halfDeg : halfDeg;
}

/** Paints `count` points from `start`, between knot `k` and the next, which is `span` points on. */
function paintSpan(
  { levelDbm, marginDb, server: servers, isWanted }: Levels,
  signal: Signal,
  server: number,
  start: number,
  count: number,
  span: number,
  knots: number[],
  k: number,
  margins: Float32Array | undefined,
): void {
  const { radiusKm, field } = signal;
  const zero = signal.reading(0, 0);
  const levelOverMarginDb = zero.levelDbm - zero.marginDb;
  const eastStepKm = (knots[k + 2] - knots[k]) / span;
  const northStepKm = (knots[k + 3] - knots[k + 1]) / span;
  for (let i = 0, at = start; i < count; i++, at++) {
    const eastKm = knots[k] + i * eastStepKm;
    const northKm = knots[k + 1] + i * northStepKm;
    const distanceKm = Math.sqrt(eastKm * eastKm + northKm * northKm);
    if (!isWanted[at] || distanceKm > radiusKm) continue;
    const deg = bearingDeg(eastKm, northKm);
    const spareDb = margins && field ? gridAt(margins, field, distanceKm, deg) : signal.at(distanceKm, deg).marginDb;
    if (marginDb[at] >= spareDb) continue;
    marginDb[at] = spareDb;
    levelDbm[at] = spareDb + levelOverMarginDb;
    servers[at] = server;
  }
}

function paintSignal(levels: Levels, lattice: Lattice, signal: Signal, server: number, shiftDeg: number): void {
  const { westDeg, stepDeg, columns, latsDeg } = lattice;
  const { position } = signal;
  const [west, south, east, north] = discBox(position, signal.radiusKm).map((units) => units / UNITS_PER_DEG);
  const first = Math.max(0, Math.ceil((west + shiftDeg - westDeg) / stepDeg));
  const last = Math.min(columns - 1, Math.floor((east + shiftDeg - westDeg) / stepDeg));
  const span = Math.max(1, Math.floor(KNOT_DEG / Math.cos(position[1] * RAD_PER_DEG) / 2 / stepDeg));
  const { field } = signal;
  const points = (last + 1 - first) * latsDeg.filter((latDeg) => latDeg >= south && latDeg <= north).length;
  const margins =
    field && points * CELLS_PER_POINT > field.radials * field.cells ? marginsDb(signal, field) : undefined;
  const knotRows = new Map<number, number[]>();
  const knotsOn = (knotRow: number): number[] => {
    const offsetsKm = knotRows.get(knotRow) ?? [];
    for (let column = first; !knotRows.has(knotRow) && column <= last + span; column += span) {
      const { distanceKm, bearingDeg } = course(position, [westDeg + column * stepDeg, knotRow * KNOT_DEG]);
      offsetsKm.push(distanceKm * Math.sin(bearingDeg * RAD_PER_DEG), distanceKm * Math.cos(bearingDeg * RAD_PER_DEG));
    }
    knotRows.set(knotRow, offsetsKm);
    return offsetsKm;
  };
  latsDeg.forEach((latDeg, row) => {
    if (latDeg < south || latDeg > north || first > last) return;
    const knotRow = Math.floor(latDeg / KNOT_DEG);
    const above = knotsOn(knotRow + 1);
    const knots = knotsOn(knotRow).map((km, i) => km + (above[i] - km) * (latDeg / KNOT_DEG - knotRow));
    for (let column = first, k = 0; column <= last; column += span, k += 2) {
      paintSpan(
        levels,
        signal,
        server,
        row * columns + column,
        Math.min(span, last + 1 - column),
        span,
        knots,
        k,
        margins,
      );
    }
  });
}

export async function levelsOn(
  signals: readonly Signal[],
  lattice: Lattice,
  isWanted: Uint8Array,
  work: Work,
): Promise<Levels> {
  const { westDeg, stepDeg, columns, latsDeg } = lattice;
  const size = columns * latsDeg.length;
  const levels = {
    levelDbm: new Float32Array(size).fill(Number.NaN),
    marginDb: new Float32Array(size).fill(Number.NaN),
    server: new Uint16Array(size),
    isWanted,
  };
  for (const [server, signal] of signals.entries()) {
    const [west, south, east, north] = discBox(signal.position, signal.radiusKm).map((units) => units / UNITS_PER_DEG);
    if (!signal.settings.enabled || south > latsDeg[0] || north < latsDeg[latsDeg.length - 1]) continue;
    for (let turn = Math.ceil((westDeg - east) / 360); west + 360 * turn <= westDeg + columns * stepDeg; turn++) {
      paintSignal(levels, lattice, signal, server, 360 * turn);
    }
    await checkpoint(work, { stage: 'Mapping signal levels', done: server + 1, total: signals.length });
  }
  return levels;
}
