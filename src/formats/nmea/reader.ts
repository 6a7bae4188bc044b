import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { type Fix, takeFixes } from '../../plan/columns/tracks.ts';
import { Intake } from '../../plan/intake.ts';
import type { Reader } from '../format.ts';
import { Tally } from '../size.ts';
import { DAY_MS, linesOf, NmeaDecoder } from './decoder.ts';
import { type Placed, withoutLeaps } from './leaps.ts';

type Kept = { -readonly [Key in keyof Placed]: Placed[Key] };

const GPS_BEGAN_MS = Date.UTC(1980, 0, 6);

/** Gives a GPS's fixes that came before any date the date of what follows them. */
function backdate(track: readonly Kept[]): void {
  for (let i = track.findIndex(({ timeMs = 0 }) => timeMs > GPS_BEGAN_MS) - 1; i >= 0; i--) {
    const { timeMs = 0 } = track[i];
    track[i].timeMs = timeMs + DAY_MS * Math.round((Number(track[i + 1].timeMs) - timeMs) / DAY_MS);
  }
}

const isSameMoment = (a: Fix | undefined, b: Fix): boolean =>
  a?.timeMs !== undefined && b.timeMs !== undefined && (a.timeMs - b.timeMs) % DAY_MS === 0;

/** A route for the logger's own GPS, and one for each ship that its AIS heard. */
export const readNmea: Reader = ({ name, bytes }) => {
  const [intake, decoder, tally] = [new Intake(), new NmeaDecoder(), new Tally()];
  const [own, heard, notShips] = [[] as Kept[], [] as Kept[], new Set<string>()];
  let line = 0;
  for (const text of linesOf(bytes)) {
    line++;
    const fix = decoder.read(text)?.fix;
    if (!fix) continue;
    const { ship, timeMs, position, ais } = fix;
    const kept = { ship, timeMs, position, place: `line ${line}` };
    if (ais && !ais.isShip) notShips.add(ship);
    // Of the sentences that give one moment, the last has the surest date.
    else if (!ais && isSameMoment(own.at(-1), kept)) own[own.length - 1] = kept;
    else if ((ais ? heard : own).push(kept)) tally.add('positions', 1);
  }
  if (own.length + heard.length === 0) throw new InputError(message('log_without_fix', { damaged: decoder.damaged }));
  if (decoder.damaged > 0) intake.note(message('sentences_damaged', { count: decoder.damaged }));
  if (notShips.size > 0) intake.note(message('not_ships', { count: notShips.size }));
  backdate(own);
  const stem = name.replace(/^.*[/\\]|\.[^.]*$/gs, '');
  for (const fix of own) fix.name = stem;
  for (const fix of heard) fix.name = decoder.shipNames.get(fix.ship);
  takeFixes(intake, withoutLeaps(intake, [...own, ...heard]));
  return intake.finish();
};
