import { message } from '../../base/messages/message.ts';
import { roughKm } from '../../geo/geodesy.ts';
import type { LonLat } from '../../geo/shape.ts';
import type { Fix } from '../../plan/columns/tracks.ts';
import type { Intake } from '../../plan/intake.ts';

export type Placed = Fix & { readonly position: LonLat };

const MAX_SPEED_KMH = 200;
/** For reports that were logged some minutes late. */
const SLACK_KM = 20;
const HOUR_MS = 3_600_000;
/** How many of a ship's latest tracks a fix may carry on. */
const MAX_OPEN = 8;

function canReach(from: Placed, to: Placed): boolean {
  if (from.timeMs === undefined || to.timeMs === undefined) return true;
  const hours = Math.abs(to.timeMs - from.timeMs) / HOUR_MS;
  return roughKm(from.position, to.position) <= SLACK_KM + MAX_SPEED_KMH * hours;
}

/**
 * A garbled report can pass its checksum, and two ships can share an MMSI. So a fix that its ship could not have reached
 * in the time starts a track of its own, and is left out if no other joins it.
 */
export function withoutLeaps(intake: Intake, fixes: readonly Placed[]): Fix[] {
  const ships = new Map<string, Placed[][]>();
  for (const fix of fixes) {
    const tracks = ships.get(fix.ship) ?? [];
    ships.set(fix.ship, tracks);
    const open = tracks.splice(-MAX_OPEN);
    const track = open.findLast((one) => canReach(one[one.length - 1], fix)) ?? [];
    track.push(fix);
    tracks.push(...open.filter((one) => one !== track), track);
  }
  let [strays, parted] = [0, 0];
  const kept = [...ships].flatMap(([ship, tracks]) => {
    if (tracks.length === 1) return tracks[0];
    const joined = tracks.filter((track) => track.length > 1);
    strays += tracks.length - joined.length;
    parted += Number(joined.length > 1);
    return joined.flatMap((track, i) => track.map((fix) => ({ ...fix, ship: `${ship} ${i}`, name: fix.name ?? ship })));
  });
  if (strays > 0) intake.note(message('fixes_strayed', { count: strays }));
  if (parted > 0) intake.note(message('tracks_parted', { count: parted }));
  return kept;
}
