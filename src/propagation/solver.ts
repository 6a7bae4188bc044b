import type { Landscape } from '../earth/relief.ts';
import type { RadialSolver } from '../model/model.ts';
import type { Source } from './source.ts';

/**
 * The model's solver for one landscape, if the model sees terrain. A real hill can carry a signal further than open sea
 * does. A guessed one must not, so with no real terrain the loss is never less than over open sea.
 */
export function solverFor(
  source: Source,
  { terrainId }: Landscape,
  points: number,
  stepKm: number,
): RadialSolver | undefined {
  const solver = source.model.alongRadial?.(source, points, stepKm);
  if (!solver || terrainId !== undefined) return solver;
  const overOpenSea = source.model.overOpenSea(source);
  const openSeaDb = new Float64Array(points);
  return {
    groundM: solver.groundM,
    zone: solver.zone,
    restart: (count) => solver.restart(count),
    lossDbAt(point) {
      openSeaDb[point] ||= overOpenSea(point * stepKm);
      return Math.max(openSeaDb[point], solver.lossDbAt(point));
    },
  };
}
