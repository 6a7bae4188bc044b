import { message } from '../../base/messages/message.ts';
import { shown } from '../../base/shown.ts';
import type { LonLat } from '../../geo/shape.ts';
import type { Intake } from '../intake.ts';
import { checkedPosition } from '../plan.ts';
import { pastMidnight } from './times.ts';

/** One report of where a ship was. */
export interface Fix {
  /** What tells the ship from others, such as its MMSI. Blank in the log of a single ship. */
  readonly ship: string;
  /** The route's name, where it is not `ship`. Any one of a ship's fixes may give it. */
  readonly name?: string;
  /** From any origin. A ship's fixes are put in order only if all have a time. */
  readonly timeMs?: number;
  /** Undefined, or AIS's latitude 91 or longitude 181, if the receiver had no position. */
  readonly position: LonLat | undefined;
  readonly place: string;
}

export const isNoFix = ([lonDeg, latDeg]: LonLat): boolean =>
  latDeg === 91 || lonDeg === 181 || (lonDeg === 0 && latDeg === 0);

type Placed = Fix & { readonly position: LonLat };

function lineOf(intake: Intake, fixes: readonly Placed[]): LonLat[] {
  const timed = fixes.every(({ timeMs }) => timeMs !== undefined);
  const timesMs = timed ? pastMidnight(fixes.map(({ timeMs }) => Number(timeMs))) : undefined;
  const ordered = timesMs ? [...fixes.keys()].sort((a, b) => timesMs[a] - timesMs[b]).map((i) => fixes[i]) : fixes;
  if (ordered.some((fix, i) => fix !== fixes[i])) intake.note(message('track_sorted'));
  return ordered.map(({ position }) => position);
}

const withoutRepeats = (line: readonly LonLat[]): LonLat[] =>
  line.filter(([lonDeg, latDeg], i) => lonDeg !== line[i - 1]?.[0] || latDeg !== line[i - 1][1]);

/**
 * Makes a route of each ship's fixes, in the order of time. What is left out gets a note. A receiver gives each
 * position several times over, but with `keepsRepeats` every fix is a point.
 */
export function takeFixes(intake: Intake, fixes: Iterable<Fix>, keepsRepeats = false): void {
  const ships = new Map<string, Placed[]>();
  const names = new Map<string, string>();
  let unplaced = 0;
  for (const fix of fixes) {
    const { ship, name, position, place } = fix;
    if (name && !names.has(ship)) names.set(ship, name);
    if (!position || isNoFix(position)) unplaced++;
    else
      intake.row(place, () => {
        const checked = { ...fix, position: checkedPosition(position) };
        if (!ships.get(ship)?.push(checked)) ships.set(ship, [checked]);
      });
  }
  if (unplaced > 0) intake.note(message('no_fix', { count: unplaced }));
  const still: string[] = [];
  for (const [ship, own] of ships) {
    const [name, line] = [names.get(ship) ?? ship, lineOf(intake, own)];
    const moved = withoutRepeats(line);
    if (moved.length < 2) still.push(name);
    else intake.row(`track ${shown(name)}`, () => intake.route([keepsRepeats ? line : moved], { name }));
  }
  if (still.length > 0) intake.note(message('heard_once', { ships: still.slice(0, 5), count: still.length }));
}
