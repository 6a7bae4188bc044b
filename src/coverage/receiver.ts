import { course, roughKm } from '../geo/geodesy.ts';
import type { LonLat } from '../geo/shape.ts';
import type { StationResult } from './engine.ts';
import { type Limit, MAX_DRAWN_KM, type Reading, type Signal } from './signal.ts';

export interface Reception {
  readonly station: string;
  readonly distanceKm: number;
  /** From the station. */
  readonly bearingDeg: number;
  readonly levelDbm: number;
  /** Spare signal in the weaker direction, after the fade margin. */
  readonly marginDb: number;
  /** Why it is not served, if it is not. */
  readonly failure?: Limit | 'shadow';
  /** The share of the time that some station serves the spot, where that has been worked out; 0 for under half. */
  readonly timePct?: number;
}

/** Why a spot with this reading is not served, if it is not. */
export function failureOf(
  signal: Signal,
  { marginDb }: Reading,
  distanceKm: number,
  bearingDeg: number,
): Reception['failure'] {
  if (distanceKm > signal.ceilingKm) return signal.ceilingKm === signal.timingKm ? 'timing' : 'horizon';
  if (marginDb >= 0 && distanceKm <= MAX_DRAWN_KM) return;
  return marginDb < 0 && signal.atSea(distanceKm, bearingDeg).marginDb >= 0 ? 'shadow' : 'power';
}

export function receptionOf(station: string, signal: Signal, position: LonLat): Reception {
  const { distanceKm, bearingDeg } = course(signal.position, position);
  const reading = signal.at(distanceKm, bearingDeg);
  const { levelDbm, marginDb } = reading;
  const failure = failureOf(signal, reading, distanceKm, bearingDeg);
  return { station, distanceKm, bearingDeg, levelDbm, marginDb, failure };
}

/** The station that serves a position with most margin; if none does, the one that comes nearest to it. */
export function bestServerAt(all: readonly StationResult[], position: LonLat): Reception | undefined {
  const stations = all.filter(({ station }) => station.settings.enabled);
  const shortfallsKm = stations.map(
    ({ station, footprint }) => roughKm(station.position, position) / 1.01 - footprint.signal.usefulKm,
  );
  const leastKm = shortfallsKm.reduce((best, km) => Math.min(best, km), Infinity);
  return stations
    .filter((_, i) => shortfallsKm[i] <= Math.max(0, leastKm))
    .map(({ station, footprint }) => receptionOf(station.name, footprint.signal, position))
    .sort((a, b) => Number(Boolean(a.failure)) - Number(Boolean(b.failure)) || b.marginDb - a.marginDb)[0];
}
