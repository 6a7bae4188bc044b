import { LEAST_POINTS } from './fit.ts';
import { deviation, mean, quantile } from './statistics.ts';

const AFFECTED_SHARE = 0.1;

export interface Floor {
  readonly levelDb: number;
  /** The bias of the points that were expected well above it, if there are enough of them. */
  readonly clearBiasDb: number | null;
}

/**
 * Where a receiver hears all that comes, the weakest levels lie well below the weakest that were expected, by the
 * scatter. Where they do not, something cut them off.
 */
export function floorOf(points: readonly { levelDb: number; errorDb: number }[]): Floor | undefined {
  if (points.length < LEAST_POINTS) return;
  const errorsDb = points.map(({ errorDb }) => errorDb);
  const [biasDb, sdDb] = [mean(errorsDb), deviation(errorsDb)];
  const floorDb = quantile(
    points.map(({ levelDb }) => levelDb),
    0.005,
  );
  const expectedDb = points.map(({ levelDb, errorDb }) => levelDb - errorDb + biasDb);
  const near = points.filter((_, i) => expectedDb[i] < floorDb + sdDb / 2);
  if (sdDb < 0.5 || near.length < Math.max(4, AFFECTED_SHARE * points.length)) return;
  const clearDb = errorsDb.filter((_, i) => expectedDb[i] > floorDb + sdDb);
  return { levelDb: floorDb, clearBiasDb: clearDb.length >= LEAST_POINTS ? mean(clearDb) : null };
}
