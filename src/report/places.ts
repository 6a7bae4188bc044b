import { packageFile } from '../base/node-files.ts';
import { oncePer } from '../base/once.ts';
import { decodePlaces, type Place } from '../earth/places.ts';
import { course, roughKm } from '../geo/geodesy.ts';
import type { LonLat } from '../geo/shape.ts';
import type { ReportJob } from './job.ts';

async function packagePlaces(): Promise<Place[]> {
  return decodePlaces(await process.getBuiltinModule('node:fs/promises').readFile(packageFile('data/towns.bin')));
}

/** The first to be labelled come first. */
export const placesFor = oncePer(({ places = packagePlaces }: ReportJob) => places());

const POINTS = 'N NE E SE S SW W NW'.split(' ');

/** Where a position lies from the nearest of some named points. */
export function fromNearest(
  marks: readonly { readonly name: string; readonly position: LonLat }[],
  position: LonLat,
): { name: string; km: number; point: string } | undefined {
  let best: { name: string; position: LonLat; km: number } | undefined;
  for (const mark of marks) {
    const km = roughKm(mark.position, position);
    if (!best || km < best.km) best = { ...mark, km };
  }
  if (!best) return;
  const { distanceKm, bearingDeg } = course(best.position, position);
  return { name: best.name, km: distanceKm, point: POINTS[Math.round(bearingDeg / 45) % 8] };
}
