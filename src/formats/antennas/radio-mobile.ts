import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { leastDb, numbersOf, type PatternReader, type Row } from './cuts.ts';

/** Version 1, version 2 with or without its last angle, and version 3. */
const LENGTHS = [360, 540, 541, 720];

/** Radio Mobile: relative dB, one a line, for 360 azimuths and then for each degree from straight up, downward. */
export const readRadioMobile: PatternReader = (lines, note) => {
  const gainsDb = lines.map((line) => numbersOf(line, 'one gain in dB')[0]);
  if (!LENGTHS.includes(gainsDb.length)) throw new InputError(message('ant_count_wrong', { count: gainsDb.length }));
  const rows = gainsDb.map((db, i): Row => [i < 360 ? i : i - 450, -db]);
  if (leastDb(rows) < -1) note(message('pattern_not_relative', { peakDb: -leastDb(rows) }));
  return { horizontal: rows.slice(0, 360), vertical: rows.length > 360 ? rows.slice(360) : undefined };
};
