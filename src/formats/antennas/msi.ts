import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { shown } from '../../base/shown.ts';
import {
  DIPOLE_DBI,
  firstNumber,
  type Line,
  numbersOf,
  type PatternReader,
  type Row,
  startsWithNumber,
} from './cuts.ts';

function rowsAfter(lines: readonly Line[], keyword: 'HORIZONTAL' | 'VERTICAL'): Row[] {
  const heading = new RegExp(`^${keyword}[\\s:,;=]*(\\d*)[\\s,;]*$`, 'i');
  const starts = lines.flatMap(({ text }, i) => (heading.test(text) ? i : []));
  if (starts.length !== 1)
    throw new InputError(
      message('msi_cuts_wrong', { count: starts.length || 'no', keyword, cuts: starts.length ? 'cuts' : 'cut' }),
    );
  const { place, text } = lines[starts[0]];
  const rest = lines.slice(starts[0] + 1);
  const end = rest.findIndex((line) => !startsWithNumber(line));
  const rows = (end < 0 ? rest : rest.slice(0, end)).map((line) => numbersOf(line, 'an angle', 'a loss in dB'));
  const stated = Number(heading.exec(text)?.[1] || 360);
  // Some files close the circle with a row for 360° that they do not count.
  if (rows.length === 0 || rows.length < stated || rows.length > stated + 1) {
    const stop = rest[end] ? `, up to ${shown(rest[end].text)} on ${rest[end].place}` : '';
    throw new InputError(message('msi_rows_wrong', { place, keyword, stated, found: rows.length, hint: stop }));
  }
  return rows.map(([deg, db]) => [deg, db]);
}

/** MSI Planet: keyword lines, then two cuts of angle and loss. Vertical 0 is the horizon, and 90 is down. */
export const readMsi: PatternReader = (lines, note) => {
  const valueFor = (keyword: string): string | undefined => {
    const start = new RegExp(`^${keyword}(?![a-z_])`, 'i');
    return lines.find(({ text }) => start.test(text))?.text.replace(start, '');
  };
  const [horizontal, vertical] = [rowsAfter(lines, 'HORIZONTAL'), rowsAfter(lines, 'VERTICAL')].map((rows) => {
    const [losses, gains] = [1, -1].map((sign) => rows.reduce((most, [, db]) => Math.max(most, sign * db), 0));
    if (gains <= losses) return rows;
    note(message('pattern_signs'));
    return rows.map(([deg, db]): Row => [deg, -db]);
  });
  const gainText = valueFor('GAIN') ?? '';
  const gain = firstNumber(gainText);
  if (gain !== undefined && !/db[id]/i.test(gainText)) note(message('pattern_gain_dbd', { gainDbd: gain }));
  const frequencyText = valueFor('FREQUENCY') ?? '';
  const frequency = firstNumber(frequencyText);
  return {
    gainDbi: gain === undefined ? null : gain + (/dbi/i.test(gainText) ? 0 : DIPOLE_DBI),
    frequencyMhz: frequency ? frequency * (/ghz/i.test(frequencyText) ? 1000 : 1) : null,
    statedTiltDeg: firstNumber(valueFor('ELECTRICAL_TILT')) ?? firstNumber(valueFor('TILT')),
    horizontal,
    vertical,
  };
};
