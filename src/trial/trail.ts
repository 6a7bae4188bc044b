import type { LonLat } from '../geo/shape.ts';
import type { Examined } from './examine.ts';
import type { Log } from './log.ts';
import type { Judge } from './points.ts';
import { carrierDb, directionDb } from './prediction.ts';
import { thinned } from './statistics.ts';

/** A single reading, for the map. NaN stands for what is not known. */
export interface Mark {
  readonly position: LonLat;
  readonly levelDb: number;
  readonly errorDb: number;
}

const MOST_MARKS = 5000;
/** About 100 m. */
const CELLS_A_DEG = 1000;

/** Only the first in each spot, so that ships at anchor leave room for those under way. */
function spread<Item extends { readonly position: LonLat }>(items: readonly Item[]): readonly Item[] {
  const spots = new Map<string, Item>();
  for (const item of thinned(items, 10 * MOST_MARKS)) {
    const spot = item.position.map((deg) => Math.round(deg * CELLS_A_DEG)).join();
    if (!spots.has(spot)) spots.set(spot, item);
  }
  return thinned([...spots.values()], MOST_MARKS);
}

export function trailOf(all: readonly Examined[], { levelDbm }: Judge): Mark[] {
  const readings = all.flatMap((of) =>
    of.groups.flatMap(({ samples, leftOut }) => (leftOut === 'relayed' ? [] : samples.map((one) => ({ ...one, of })))),
  );
  return spread(readings).map((reading) => {
    const { hearing, shiftDb } = reading.of;
    const levelDb = reading.levelDb + carrierDb(hearing);
    return {
      position: reading.position,
      levelDb,
      errorDb: levelDb - levelDbm(reading) - directionDb(hearing) - shiftDb,
    };
  });
}

/** Where logs were taken, before there is a station to judge. */
export function bareTrail(logs: readonly Log[]): readonly Mark[] {
  const marks = logs.flatMap((log) =>
    thinned([...log.flags.keys()], 5 * MOST_MARKS).flatMap((row) =>
      (log.hasBothEnds ? (['sender', 'receiver'] as const) : (['sender'] as const)).map((end) => ({
        position: log.position(row, end),
        levelDb: log.levelsDb[row],
        errorDb: Number.NaN,
      })),
    ),
  );
  return spread(marks.filter(({ position }) => !Number.isNaN(position[0])));
}
