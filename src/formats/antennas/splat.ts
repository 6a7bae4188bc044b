import { InputError } from '../../base/input-error.ts';
import { wrapDeg } from '../../model/antenna-pattern.ts';
import { type Line, lossOfField, numbersOf, type PatternReader, type Row } from './cuts.ts';

/** SPLAT! takes whatever follows a semicolon as a comment. */
const uncommented = (lines: readonly Line[]): Line[] =>
  lines.map(({ place, text }) => ({ place, text: text.replace(/;.*/, '').trim() })).filter(({ text }) => text);

function partsOf(lines: readonly Line[], turnDeg: (head: number[]) => number, ...wanted: string[]): [number[], Row[]] {
  const [first, ...rest] = uncommented(lines);
  if (rest.length === 0)
    throw new InputError(`wanted a line with ${wanted.join(' and ')}, then angles and field ratios`);
  const head = numbersOf(first, ...wanted);
  const rows = rest.map((line): Row => {
    const [deg, ratio] = numbersOf(line, 'an angle', 'a field ratio');
    if (ratio < 0 || ratio > 1.01) throw new InputError(`${line.place}: the field ratio is ${ratio}; wanted 0 to 1`);
    return [deg + turnDeg(head), lossOfField(ratio)];
  });
  if (rows.every(([, db]) => db === lossOfField(0))) throw new InputError('every field ratio is 0');
  return [head, rows];
}

/** A rotation clockwise, then azimuths and field ratios. */
export const readSplatAzimuth: PatternReader = (lines) => ({
  horizontal: partsOf(lines, ([rotationDeg]) => rotationDeg, 'a rotation')[1],
});

/** A mechanical tilt and the azimuth that it dips towards, then angles below the horizon and field ratios. */
export const readSplatElevation: PatternReader = (lines) => {
  const [[tiltDeg, towardsDeg], vertical] = partsOf(lines, () => 0, 'a tilt', 'its azimuth');
  if (Math.abs(tiltDeg) > 90) throw new InputError(`the tilt is ${tiltDeg}; wanted -90 to 90°`);
  return { vertical, lean: tiltDeg === 0 ? null : { tiltDeg, towardsDeg: wrapDeg(towardsDeg) } };
};
