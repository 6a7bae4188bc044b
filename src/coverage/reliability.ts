import { checkpoint, type Work } from '../base/work.ts';
import { roughKm } from '../geo/geodesy.ts';
import type { LonLat } from '../geo/shape.ts';
import { deviate } from '../model/deviate.ts';
import { changed } from '../plan/systems/index.ts';
import { modelForReliability, RELIABILITY_PCT } from '../plan/time-share.ts';
import type { Engine, StationResult } from './engine.ts';
import type { Footprint } from './footprint.ts';
import { receptionOf } from './receiver.ts';

/** A station's footprint for each of `RELIABILITY_PCT`. */
export interface StationOverTime {
  readonly name: string;
  readonly footprints: readonly Footprint[];
}

/** The engine keeps a station's footprint until the station changes, so these last just as long. */
const known = new WeakMap<Footprint, readonly Footprint[]>();

export async function stationsOverTime(
  engine: Engine,
  stations: readonly StationResult[],
  work: Work,
): Promise<StationOverTime[]> {
  const made: StationOverTime[] = [];
  for (const { station, footprint } of stations) {
    const model = modelForReliability(station.settings).id;
    const asked = RELIABILITY_PCT.map((pct) => ({
      ...station,
      settings: changed(station.settings, { model, time_pct: pct }),
    }));
    const footprints = known.get(footprint) ?? (await engine.footprints(asked, { signal: work.signal }));
    if (!footprints.some(({ retryable }) => retryable)) known.set(footprint, footprints);
    made.push({ name: station.name, footprints });
    await checkpoint(work, { stage: 'Working out reliability', done: made.length, total: stations.length });
  }
  return made;
}

const LEVEL_DEVIATES = RELIABILITY_PCT.map(deviate);
/** The shares that can be told, falling: by tenths down to 99 %, then by whole percents to 50. */
const TOLD = Array.from({ length: 59 }, (_, i) => (i < 10 ? (999 - i) / 10 : 108 - i));

/** Fading is normal in dB, so between the known shares, and past the last, the margin is straight in the deviate. */
function marginAtDb(marginsDb: readonly number[], timePct: number): number {
  const i = Math.min(
    RELIABILITY_PCT.length - 2,
    RELIABILITY_PCT.findLastIndex((pct) => pct <= timePct),
  );
  const along = (deviate(timePct) - LEVEL_DEVIATES[i]) / (LEVEL_DEVIATES[i + 1] - LEVEL_DEVIATES[i]);
  return marginsDb[i] + along * (marginsDb[i + 1] - marginsDb[i]);
}

/**
 * The share of the time that the steadiest station serves a position, rounded down: 50 to 99.9, or 0 for anything less.
 * Two stations may fade together, so a second adds nothing.
 */
export function timePctAt(stations: readonly StationOverTime[], position: LonLat): number {
  let bestPct = 0;
  for (const { name, footprints } of stations) {
    const median = footprints[0].signal;
    if (roughKm(median.position, position) / 1.01 > median.usefulKm) continue;
    const receptions = footprints.map(({ signal }) => receptionOf(name, signal, position));
    if (receptions[0].failure) continue;
    const marginsDb = receptions.map(({ marginDb }) => marginDb);
    bestPct = Math.max(bestPct, TOLD.find((pct) => marginAtDb(marginsDb, pct) >= 0) ?? 0);
  }
  return bestPct;
}
