import { type Gap, gapsOf, type TargetGaps } from '../api/gaps.ts';
import { oncePer } from '../base/once.ts';
import type { Analysis } from '../coverage/engine.ts';

/** Of areas, and again of routes. */
const MOST_LISTED = 10;

interface Numbered {
  /** In the order of their numbers, which the map and the table share. */
  readonly listed: readonly (Gap & Pick<TargetGaps, 'name' | 'unit'>)[];
  readonly rest: readonly (TargetGaps['rest'] & Pick<TargetGaps, 'unit'>)[];
}

export const numberedGaps = oncePer((analysis: Analysis): Numbered => {
  const targets = gapsOf(analysis, MOST_LISTED);
  const kinds = (['km²', 'km'] as const).map((unit) => {
    const own = targets.filter((target) => target.unit === unit);
    const all = own
      .flatMap(({ name, gaps }) => gaps.map((gap) => ({ ...gap, name, unit })))
      .sort((a, b) => b.size - a.size);
    const others = [...own.map(({ rest }) => rest), ...all.slice(MOST_LISTED).map(({ size }) => ({ count: 1, size }))];
    const sum = (key: 'count' | 'size'): number => others.reduce((total, other) => total + other[key], 0);
    return { listed: all.slice(0, MOST_LISTED), rest: { unit, count: sum('count'), size: sum('size') } };
  });
  return {
    listed: kinds.flatMap(({ listed }) => listed),
    rest: kinds.flatMap(({ rest }) => (rest.count > 0 ? rest : [])),
  };
});
