import { type Message, message } from '../../base/messages/message.ts';
import { type Column, type Grid, mostly, valuesIn } from '../../plan/columns/grid.ts';
import type { Field } from '../../plan/columns/headers.ts';
import { phraseOf } from '../../plan/columns/words.ts';
import { type Angle, tryAngle, tryPair } from '../coordinates.ts';
import { isHemisphere, isUnderSixty, isWhole } from './parts.ts';
import { isWkt } from './wkt.ts';

/** Finds, by their values, columns that no header names. */

const guessed = (field: Field, index: number): Column => ({ field, index, rank: 0, ideas: new Map(), guessed: true });

function angleOf(text: string): Partial<Angle> {
  const found = tryAngle(text);
  return typeof found === 'string' ? {} : found;
}

const isAngle = (grid: Grid, index: number): boolean => mostly(grid, index, (text) => angleOf(text).deg !== undefined);
const hasFraction = (grid: Grid, index: number): boolean =>
  valuesIn(grid, index).some((text) => /[.,]\d\d|\d\D+\d+\D+\d/.test(text));

/** Numbers beside a column of N or S, and as many beside one of E or W: 48;20;12;N;4;46;10;W. */
function byHemispheres(grid: Grid, free: readonly number[]): Column[] | undefined {
  const sides = (['lat', 'lon'] as const).map((axis) => free.filter((index) => isHemisphere(grid, index, axis)));
  const count = Math.abs(sides[0][0] - sides[1][0]) - 1;
  if (sides.some(({ length }) => length !== 1) || count < 1 || count > 3) return;
  const trials = [-count, 1].map((offset) =>
    sides.map(([hemisphere], i) => {
      const [index, ...parts] = Array.from({ length: count }, (_, part) => hemisphere + offset + part);
      return { ...guessed(i ? 'lon' : 'lat', index), parts, hemisphere };
    }),
  );
  const isSound = ({ index, parts }: (typeof trials)[0][0]): boolean =>
    [index, ...parts].every((one) => free.includes(one)) &&
    (count > 1 ? isWhole(grid, index) : isAngle(grid, index) && hasFraction(grid, index)) &&
    parts.every((part) => isUnderSixty(grid, part));
  const sound = trials.filter((trial) => trial.every(isSound));
  return sound.length === 1 ? sound[0] : undefined;
}

/** Headers that are a bare "N" and "E", or "North" and "East". */
function byCompass(grid: Grid, free: readonly number[]): Column[] | undefined {
  const [north, east] = (['north', 'east'] as const).map((idea) =>
    free.filter((index) => {
      const { ideas, strangers } = phraseOf(grid.headers[index]);
      return ideas.has(idea) && ideas.size + strangers === 1 && isAngle(grid, index);
    }),
  );
  if (north.length === 1 && east.length === 1) return [guessed('lat', north[0]), guessed('lon', east[0])];
}

/** The position among the `free` columns, or why it cannot be told. `known` is one axis at most. */
export function positionByValues(grid: Grid, free: readonly number[], known: readonly Column[]): Column[] | Message {
  const marked = (['lat', 'lon'] as const).flatMap((axis) => {
    const isMarked = (text: string): boolean => angleOf(text).axis === axis && !/^\d+ ?W$/i.test(text);
    const found = free.filter((index) => mostly(grid, index, isMarked));
    return known.find(({ field }) => field === axis) ?? (found.length === 1 ? guessed(axis, found[0]) : []);
  });
  if (marked.length === 2) return marked;
  const beside = byHemispheres(grid, free) ?? byCompass(grid, free);
  if (beside) return beside;
  const pairs = free.filter((index) => mostly(grid, index, (text) => angleOf(text).deg === undefined && tryPair(text)));
  if (pairs.length === 1) return [guessed('position', pairs[0])];
  const shapes = free.filter((index) => mostly(grid, index, isWkt));
  if (shapes.length === 1) return [guessed('wkt', shapes[0])];

  const numeric = free.filter((index) => isAngle(grid, index));
  const largest = (index: number): number =>
    Math.max(...valuesIn(grid, index).map((text) => Math.abs(angleOf(text).deg ?? 0)));
  const inRange = numeric.filter((index) => largest(index) <= 360);
  const fractional = inRange.filter((index) => hasFraction(grid, index));
  const large = numeric.filter((index) => largest(index) > 1e4);
  if (known.length === 1 && fractional.length === 1)
    return [known[0], guessed(known[0].field === 'lat' ? 'lon' : 'lat', fractional[0])];
  if (fractional.length < 2 && large.length > 1)
    return message('grid_columns_unknown', {
      columns: large.length === 2 ? large.map((index) => index + 1) : undefined,
    });
  const [a, b, third] = inRange.length === 2 ? inRange : fractional;
  if (b === undefined || third !== undefined || known.length > 0) return message('position_unknown');
  if (largest(a) > 90 === largest(b) > 90) return message('axes_unknown', { a: a + 1, b: b + 1 });
  return [guessed('lat', largest(a) > 90 ? b : a), guessed('lon', largest(a) > 90 ? a : b)];
}

/** The column that reads most like names: varied, with letters, and not codes. */
export function nameByValues(grid: Grid, free: readonly number[]): Column[] {
  const scoreOf = (index: number): number =>
    [...new Set(valuesIn(grid, index))].reduce(
      (sum, text) => sum + (/^[^\d+-].*[\p{Ll}\p{Lo}]/u.test(text) ? 1 : /^\p{L}/u.test(text) ? 0.5 : 0),
      0,
    );
  const [best] = free.map((index) => ({ index, score: scoreOf(index) })).sort((a, b) => b.score - a.score);
  return best?.score > 0 ? [guessed('name', best.index)] : [];
}
