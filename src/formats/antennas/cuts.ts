import { InputError } from '../../base/input-error.ts';
import type { Message } from '../../base/messages/message.ts';
import { message } from '../../base/messages/message.ts';
import { shown } from '../../base/shown.ts';
import { SIDE_LOBE_DB } from '../../model/antenna.ts';
import {
  type Cut,
  MAX_CUT_POINTS,
  MAX_PATTERN_LOSS_DB,
  type PatternData,
  signedDeg,
  wrapDeg,
} from '../../model/antenna-pattern.ts';

/** What the pattern formats share: their lines of numbers, and the way from a file's rows to a pattern's cuts. */

/** A line that is not blank. */
export interface Line {
  readonly place: string;
  readonly text: string;
}

/** The loss may be counted from any level. */
export type Row = readonly [angleDeg: number, lossDb: number];

/** What a format's reader finds, with its angles clockwise, and down from the horizon. */
export interface Found extends Partial<Pick<PatternData, 'gainDbi' | 'frequencyMhz' | 'lean'>> {
  readonly horizontal?: readonly Row[];
  readonly vertical?: readonly Row[];
  readonly statedTiltDeg?: number;
}

export type PatternReader = (lines: readonly Line[], note: (said: Message) => void) => Found;

export const DIPOLE_DBI = 2.15;
const NUMBER = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;

/** The numbers of a line, or undefined if it holds anything else. Commas are decimal unless they must part the numbers. */
function numbersIn(text: string, count: number): number[] | undefined {
  const bare = text.replace(/[\s,;]+$/, '');
  const ways = [bare.split(/,?[\s;]+/).map((word) => word.replace(',', '.')), bare.split(/\s*,\s*/)];
  return ways.find((words) => words.length === count && words.every((word) => NUMBER.test(word)))?.map(Number);
}

/** Exactly as many finite numbers as `wanted` names. */
export function numbersOf({ place, text }: Line, ...wanted: string[]): number[] {
  const numbers = numbersIn(text, wanted.length);
  if (numbers?.every(Number.isFinite)) return numbers;
  throw new InputError(message('pattern_row_wrong', { place, found: shown(text), wanted: wanted.join(' and ') }));
}

export const startsWithNumber = ({ text }: Line): boolean => /^[+-]?[.,]?\d/.test(text);

/** The first number in a keyword's value, as in "16.5 dBd" or "ELECTRICAL 4". */
export function firstNumber(text = ''): number | undefined {
  const found = /[+-]?(\d+([.,]\d+)?|\.\d+)/.exec(text);
  return found ? Number(found[0].replace(',', '.')) : undefined;
}

export const lossOfField = (ratio: number): number => (ratio > 0 ? -20 * Math.log10(ratio) : 2 * MAX_PATTERN_LOSS_DB);
export const leastDb = (rows: readonly Row[]): number => rows.reduce((least, [, db]) => Math.min(least, db), Infinity);

const rounded = (value: number): number => Math.round(value * 1000) / 1000 + 0;

/** In rising order. An angle that comes twice, as 0° and 360° do, keeps its greater loss. */
function sorted(rows: readonly Row[], angleOf: (deg: number) => number): Row[] {
  if (rows.length > MAX_CUT_POINTS)
    throw new InputError(message('cut_too_long', { rows: rows.length, limit: MAX_CUT_POINTS }));
  const byAngle = new Map<number, number>();
  for (const [given, db] of rows) {
    if (Math.abs(given) > 720) throw new InputError(message('pattern_angle_wrong', { found: given }));
    const deg = rounded(angleOf(rounded(given)));
    byAngle.set(deg, Math.max(db, byAngle.get(deg) ?? -Infinity));
  }
  return [...byAngle].sort(([a], [b]) => a - b);
}

/** Counted from its own peak, so that a tilt's loss in one cut is not added to the same loss in the other. */
function cutOf(rows: readonly Row[]): Cut {
  const peakDb = leastDb(rows);
  const all = rows.map(([deg, db]): Row => [deg, rounded(Math.min(MAX_PATTERN_LOSS_DB, db - peakDb))]);
  const kept = all.filter(([, db], i) => db !== all[i - 1]?.[1] || db !== all[i + 1]?.[1]);
  return { anglesDeg: kept.map(([deg]) => deg), lossDb: kept.map(([, db]) => db) };
}

const widestGapDeg = (round: readonly Row[]): number =>
  round.reduce((widest, [deg], i) => Math.max(widest, (round[i + 1]?.[0] ?? round[0][0] + 360) - deg), 0);

export function horizontalCut(rows: readonly Row[]): Cut {
  const round = sorted(rows, wrapDeg);
  const gapDeg = widestGapDeg(round);
  if (gapDeg > 120 && round.some(([, db]) => db !== round[0][1]))
    throw new InputError(message('cut_has_gap', { gapDeg: Math.round(gapDeg) }));
  return cutOf(round);
}

/** The half of a vertical circle around `middleDeg`, as angles from there. Past a file's last row, a side lobe is assumed. */
function halfOf(rows: readonly Row[], middleDeg: number, way: 1 | -1): Row[] {
  const all = sorted(rows, (deg) => signedDeg(way * (deg - middleDeg)));
  const half = all.filter(([deg]) => Math.abs(deg) <= 90);
  if (half.length === 0) return half;
  const floorDb = leastDb(half) + SIDE_LOBE_DB;
  const pole = (side: 1 | -1): Row[] => {
    const [deg, db] = half.at(side > 0 ? -1 : 0) as Row;
    if (side * deg > 89) return [];
    const beyond = side > 0 ? all.find(([other]) => other > 90) : all.findLast(([other]) => other < -90);
    if (beyond) return [[side * 90, db + ((beyond[1] - db) * (side * 90 - deg)) / (beyond[0] - deg)]];
    return [[rounded(deg + side), Math.max(db, floorDb)]];
  };
  return [...pole(-1), ...half, ...pole(1)];
}

const nearDb = (rows: readonly Row[], middleDeg: number, spanDeg: number): number =>
  leastDb(rows.filter(([deg]) => Math.abs(signedDeg(deg - middleDeg)) <= spanDeg));

/**
 * The half of the vertical cut that holds the main lobe. The other half would repeat the horizontal cut's front-to-back
 * ratio. No antenna beams both straight down and straight up: such a file has counted its angles from the zenith.
 */
export function verticalCut(rows: readonly Row[], facesBack: boolean): { cut: Cut; isTurned: boolean } {
  const polesDb = Math.max(nearDb(rows, 90, 15), nearDb(rows, 270, 15));
  const horizonDb = Math.min(nearDb(rows, 0, 15), nearDb(rows, 180, 15));
  const isTurned = polesDb < leastDb(rows) + 6 && Number.isFinite(horizonDb) && horizonDb > polesDb + 10;
  const [front, back] = isTurned ? [halfOf(rows, 90, 1), []] : [halfOf(rows, 0, 1), halfOf(rows, 180, -1)];
  const half = facesBack && leastDb(back) < leastDb(front) ? back : front;
  if (!(half[0]?.[0] < 0 && half[half.length - 1][0] > 0)) throw new InputError(message('cut_misses_horizon'));
  return { cut: cutOf(half), isTurned };
}
