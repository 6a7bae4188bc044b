import { deviation, median, quantile } from './statistics.ts';

/** How far above the best of the near points a far one must be. It grows with their scatter, between these. */
const DUCT_DB = { least: 10, most: 15, deviations: 2 };
/** Less than that, but over all the far points, may be a weak duct. */
const SUSPECT_DB = { least: 4, most: 12, deviations: 1.2 };
/** One ship alone may just be tall, or have a better radio. */
const LONE_DB = 10;
/** Once this share of the far points is lifted, the rest cannot be trusted either. */
const WIDESPREAD = 0.2;
const LEAST_NEAR = 3;

export interface Lift {
  readonly distanceKm: number;
  /** Measured less predicted over open sea, so that a hill whose shadow is overrated does not pass for a duct. */
  readonly overSeaDb: number;
}

export interface Duct<Point> {
  /** Those to leave out. */
  readonly points: readonly Point[];
  /** The usual distance and excess of the points that show it. */
  readonly km: number;
  readonly excessDb: number;
}

/** A duct lifts levels beyond the horizon and leaves those within it, which therefore tell the equipment's own offset. */
export function ductIn<Point extends Lift>(
  points: readonly Point[],
  horizonKm: number,
  isRelative: boolean,
): Duct<Point> | undefined {
  const nearDb = points.filter(({ distanceKm }) => distanceKm <= horizonKm).map(({ overSeaDb }) => overSeaDb);
  const far = points.filter(({ distanceKm }) => distanceKm > horizonKm);
  if (far.length === 0 || (isRelative && nearDb.length === 0)) return;
  const hasNear = nearDb.length >= LEAST_NEAR;
  // The best of the near paths are those that no land or quay shades.
  const offsetDb = hasNear || isRelative ? quantile(nearDb, 0.95) : 0;
  const barDb = ({ least, most, deviations }: typeof DUCT_DB): number =>
    hasNear ? Math.min(most, Math.max(least, deviations * deviation(nearDb))) : most;
  const duct = (showing: readonly Point[], leftOut: readonly Point[]): Duct<Point> => ({
    points: leftOut,
    km: median(showing.map(({ distanceKm }) => distanceKm)),
    excessDb: median(showing.map(({ overSeaDb }) => overSeaDb)) - offsetDb,
  });
  const ductDb = offsetDb + barDb(DUCT_DB);
  const lifted = far.filter(({ overSeaDb }) => overSeaDb > ductDb);
  if (lifted.length > 1 || lifted[0]?.overSeaDb > ductDb + LONE_DB)
    return duct(lifted, lifted.length >= WIDESPREAD * far.length ? far : lifted);
  // With nothing near to tell the equipment's offset, any gain may be the air's.
  const weak = duct(far, []);
  return far.length >= LEAST_NEAR && weak.excessDb > (hasNear ? barDb(SUSPECT_DB) : SUSPECT_DB.least)
    ? weak
    : undefined;
}
