import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { wrapDeg } from '../../model/antenna-pattern.ts';
import { type Line, lossOfField, numbersOf, type PatternReader, type Row } from './cuts.ts';

/** SPLAT! takes whatever follows a semicolon as a comment. */
const uncommented = (lines: readonly Line[]): Line[] =>
  lines.map(({ place, text }) => ({ place, text: text.replace(/;.*/, '').trim() })).filter(({ text }) => text);

function partsOf(lines: readonly Line[], turnDeg: (head: number[]) => number, ...wanted: string[]): [number[], Row[]] {
  const [first, ...rest] = uncommented(lines);
  if (rest.length === 0) throw new InputError(message('splat_header_wrong', { wanted: wanted.join(' and ') }));
  const head = numbersOf(first, ...wanted);
  const rows = rest.map((line): Row => {
    const [deg, ratio] = numbersOf(line, 'an angle', 'a field ratio');
    if (ratio < 0 || ratio > 1.01) throw new InputError(message('splat_ratio_wrong', { place: line.place, ratio }));
    return [deg + turnDeg(head), lossOfField(ratio)];
  });
  if (rows.every(([, db]) => db === lossOfField(0))) throw new InputError(message('splat_all_zero'));
  return [head, rows];
}

/** A rotation clockwise, then azimuths and field ratios. */
export const readSplatAzimuth: PatternReader = (lines) => ({
  horizontal: partsOf(lines, ([rotationDeg]) => rotationDeg, 'a rotation')[1],
});

/** A mechanical tilt and the azimuth that it dips towards, then angles below the horizon and field ratios. */
export const readSplatElevation: PatternReader = (lines) => {
  const [[tiltDeg, towardsDeg], vertical] = partsOf(lines, () => 0, 'a tilt', 'its azimuth');
  if (Math.abs(tiltDeg) > 90) throw new InputError(message('splat_tilt_wrong', { tiltDeg }));
  return { vertical, lean: tiltDeg === 0 ? null : { tiltDeg, towardsDeg: wrapDeg(towardsDeg) } };
};
