import type { PointResult } from '../coverage/features.ts';
import { changeStations } from '../plan/edits.ts';
import type { Plan } from '../plan/plan.ts';
import type { StationTrial } from './station.ts';

/** The plan with each correction that was not declined. Nothing else of a log goes into it. */
export function corrected(plan: Plan, trials: readonly StationTrial[]): Plan {
  return trials.reduce(
    (next, { name, correction }) => (correction ? changeStations(next, [name], correction) : next),
    plan,
  );
}

const rounded = (value: number, digits: number): number | null =>
  Number.isNaN(value) ? null : Number(value.toFixed(digits)) + 0;

/** The features of kind `reading`, one for each point, as the trial found them. */
export function readingsOf(trials: readonly StationTrial[]): PointResult[] {
  return trials.flatMap(({ name, dots }) =>
    dots.map((dot) => ({
      position: dot.position,
      properties: {
        station: name,
        log: dot.log,
        ship: dot.ship || null,
        readings: dot.readings,
        distance_km: rounded(dot.distanceKm, 3),
        bearing_deg: rounded(dot.bearingDeg, 1),
        level_dbm: dot.isRelative ? null : rounded(dot.levelDb, 1),
        predicted_dbm: rounded(dot.predictedDbm, 1),
        error_db: rounded(dot.errorDb, 1),
        served: dot.isServed,
        left_out: dot.leftOut ?? null,
      },
    })),
  );
}
