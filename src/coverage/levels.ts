import type { Lattice } from '../earth/sea-mask.ts';
import { checkpoint, type Work } from '../earth/work.ts';
import { discBox } from '../geo/disc.ts';
import { course, RAD_PER_DEG } from '../geo/geodesy.ts';
import { UNITS_PER_DEG } from '../geo/shape.ts';
import type { Engine, StationResult } from './engine.ts';
import { MAX_DRAWN_KM } from './reach.ts';
import { type Signal, signalOf } from './signal.ts';

/** The best server at each point of a lattice: the station with most margin. */
export interface Levels {
  /** NaN where no station's limits reach. */
  readonly levelDbm: Float32Array;
  readonly marginDb: Float32Array;
  /** An index into the stations. */
  readonly server: Uint16Array;
}

/** Exact geodesics are taken this far apart, and offsets east and north interpolated between. */
const KNOT_DEG = 0.08;

function paintSignal(levels: Levels, lattice: Lattice, signal: Signal, server: number, shiftDeg: number): void {
  const { westDeg, stepDeg, columns, latsDeg } = lattice;
  const { position, reach } = signal.result.footprint;
  const [west, south, east, north] = discBox(position, signal.radiusKm).map((units) => units / UNITS_PER_DEG);
  const first = Math.max(0, Math.ceil((west + shiftDeg - westDeg) / stepDeg));
  const last = Math.min(columns - 1, Math.floor((east + shiftDeg - westDeg) / stepDeg));
  const span = Math.max(1, Math.floor(KNOT_DEG / Math.cos(position[1] * RAD_PER_DEG) / 2 / stepDeg));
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
    for (let column = first; column <= last; column++) {
      const along = (column - first) / span;
      const k = 2 * (along | 0);
      const eastKm = knots[k] + (knots[k + 2] - knots[k]) * (along % 1);
      const northKm = knots[k + 1] + (knots[k + 3] - knots[k + 1]) * (along % 1);
      const distanceKm = Math.sqrt(eastKm * eastKm + northKm * northKm);
      if (distanceKm > signal.radiusKm) continue;
      const lossDb = signal.lossDb(distanceKm, 180 + Math.atan2(-eastKm, -northKm) / RAD_PER_DEG);
      const at = row * columns + column;
      if (levels.marginDb[at] >= reach.budget.maxLossDb - lossDb) continue;
      levels.marginDb[at] = reach.budget.maxLossDb - lossDb;
      levels.levelDbm[at] = reach.budget.losslessDbm - lossDb;
      levels.server[at] = server;
    }
  });
}

export async function levelsOn(
  engine: Engine,
  stations: readonly StationResult[],
  lattice: Lattice,
  work: Work,
): Promise<Levels> {
  const { westDeg, stepDeg, columns, latsDeg } = lattice;
  const size = columns * latsDeg.length;
  const levels = {
    levelDbm: new Float32Array(size).fill(Number.NaN),
    marginDb: new Float32Array(size).fill(Number.NaN),
    server: new Uint16Array(size),
  };
  for (const [server, result] of stations.entries()) {
    const { position, reach } = result.footprint;
    const [west, south, east, north] = discBox(position, Math.min(reach.ceilingKm, MAX_DRAWN_KM)).map(
      (units) => units / UNITS_PER_DEG,
    );
    if (south > latsDeg[0] || north < latsDeg[latsDeg.length - 1]) continue;
    for (let turn = Math.ceil((westDeg - east) / 360); west + 360 * turn <= westDeg + columns * stepDeg; turn++) {
      paintSignal(levels, lattice, await signalOf(engine, result, work), server, 360 * turn);
    }
    await checkpoint(work, { stage: 'Mapping signal levels', done: server + 1, total: stations.length });
  }
  return levels;
}
