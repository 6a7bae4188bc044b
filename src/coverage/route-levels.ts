import { checkpoint, type Work } from '../base/work.ts';
import type { LonLat } from '../geo/shape.ts';
import type { StationResult } from './engine.ts';
import { bestServerAt, type Reception } from './receiver.ts';
import type { RouteResult } from './targets.ts';
import { partOf } from './track.ts';

const SAMPLES = 400;

export interface RouteSample {
  readonly alongKm: number;
  readonly position: LonLat;
  readonly reception: Reception | undefined;
}

/** The best server at evenly spaced points from one end of a route to the other. */
export async function levelsAlong(
  stations: readonly StationResult[],
  { steps, lengthKm }: RouteResult,
  work: Work,
): Promise<RouteSample[]> {
  const samples: RouteSample[] = [];
  for (let i = 0, at = 0; i <= SAMPLES && steps.length > 0; i++) {
    const alongKm = (lengthKm * i) / SAMPLES;
    while (at < steps.length - 1 && steps[at + 1].startKm < alongKm) at++;
    const position = partOf(steps[at], 0, (alongKm - steps[at].startKm) / steps[at].lengthKm).to;
    samples.push({ alongKm, position, reception: bestServerAt(stations, position) });
    await checkpoint(work);
  }
  return samples;
}
