import { type Message, message } from '../../base/messages/message.ts';
import { type Column, columnFor, type Grid, mostly, SAMPLED_VALUES } from '../../plan/columns/grid.ts';
import { LOOSE, meaningOf } from '../../plan/columns/headers.ts';
import { isPositionField } from '../../plan/columns/judge.ts';
import type { Stated } from '../../plan/columns/stated.ts';
import { quantityOr } from '../../plan/values.ts';
import { type Axis, tryAngle, tryPair } from '../coordinates.ts';
import { coordinateAt, indicesOf, isHemisphere, partNamed, withParts } from './parts.ts';
import { positionByValues } from './unnamed.ts';
import { isWkt } from './wkt.ts';

export interface PositionColumns {
  readonly columns: readonly Column[];
  /** Why the user must say which they are. */
  readonly doubt?: Message;
}

const MAX_RIVALS = 24;
export const SEARCHED_COLUMNS = 300;
/** Two notations of one position differ by no more than this. */
const SAME_DEG = 0.02;

/** Degrees or a grid's metres, or NaN. */
export function coordinateOf(text: string): number {
  const angle = tryAngle(text);
  return typeof angle === 'string' ? quantityOr(text, 'm') : angle.deg;
}

function agree(grid: Grid, a: Column, b: Column): boolean {
  for (let row = 0; row < Math.min(grid.rowCount, SAMPLED_VALUES); row++)
    if (Math.abs(coordinateOf(coordinateAt(grid, row, a)) - coordinateOf(coordinateAt(grid, row, b))) > SAME_DEG)
      return false;
  return true;
}

interface Candidate {
  readonly column: Column;
  /** 2 if its values are of the coordinate system, 1 if they are other numbers, and 0 if they are none. */
  readonly fit: number;
}

/** The columns whose headers name an axis, each with its parts, the likeliest first. */
function candidatesFor(
  grid: Grid,
  named: readonly Column[],
  isFree: (index: number) => boolean,
  isProjected: boolean,
): Candidate[] {
  const whole = named
    .slice(0, MAX_RIVALS)
    .map((column) => withParts(grid, column, (i) => i !== column.index && isFree(i)));
  const parts = new Set<number>();
  for (const column of whole) {
    const isPart = parts.has(column.index) || isHemisphere(grid, column.index, column.field as Axis);
    for (const index of indicesOf(column).slice(isPart ? 0 : 1, isPart ? 1 : undefined)) parts.add(index);
  }
  const fitOf = ({ index }: Column): number =>
    Number(mostly(grid, index, (text) => Number.isFinite(coordinateOf(text)))) +
    Number(
      mostly(grid, index, (text) =>
        isProjected ? Math.abs(coordinateOf(text)) > 360 : Math.abs(coordinateOf(text)) <= 360,
      ),
    );
  // A list that gives both ends of a link has the station at the transmitter's.
  const isAboard = ({ ideas }: Column): number => Number(ideas.has('rx'));
  return whole
    .filter(({ index }) => !parts.has(index))
    .map((column) => ({ column, fit: fitOf(column) }))
    .filter(({ column, fit }) => fit > 0 || column.rank < LOOSE)
    .sort((a, b) => b.fit - a.fit || isAboard(a.column) - isAboard(b.column) || a.column.rank - b.column.rank);
}

/** Why a latitude or a longitude that the user named cannot be it: it holds the minutes or seconds of one. */
function misnamed({ headers, keys }: Grid, columns: readonly Column[]): Message | undefined {
  const isPartOf = (header: string, axis: Axis): boolean =>
    meaningOf(header)?.field === axis && partNamed(header, axis) > 0 && !meaningOf(header)?.side;
  const part = columns.find(({ index, field }) => isPartOf(headers[index], field === 'lat' ? 'lon' : 'lat'));
  if (part) return message('column_is_part', { column: keys[part.index] });
}

/** Which columns hold the position: those that the user names, or else the headers, or else the values. */
export function positionColumns(grid: Grid, stated: Stated, isProjected: boolean): PositionColumns {
  const given = stated.columns.filter(({ field }) => isPositionField(field));
  const inOneCell = given.find(({ field }) => field !== 'lat' && field !== 'lon');
  if (inOneCell) return { columns: [inOneCell] };
  const isFree = (index: number): boolean => index >= 0 && index < grid.headers.length && !stated.taken.has(index);
  const meanings = grid.headers.map((header, index) => (isFree(index) ? meaningOf(header) : undefined));
  const named = meanings.flatMap((meaning, index) =>
    meaning && isPositionField(meaning.field) ? [{ ...meaning, index }] : [],
  );
  let doubt = misnamed(grid, given);
  const axes = (['lat', 'lon'] as const).flatMap((axis): Candidate[] => {
    const own = columnFor(given, axis);
    if (own) return [{ column: withParts(grid, own, isFree), fit: 2 }];
    const [best, rival] = candidatesFor(
      grid,
      named.filter(({ field }) => field === axis),
      isFree,
      isProjected,
    );
    const isClose =
      rival &&
      rival.fit === best.fit &&
      best.column.rank > 0 &&
      Math.floor(rival.column.rank) === Math.floor(best.column.rank);
    if (
      isClose &&
      rival.column.ideas.has('rx') === best.column.ideas.has('rx') &&
      !agree(grid, best.column, rival.column)
    )
      doubt ??= message('rival_columns', { a: best.column.index + 1, b: rival.column.index + 1, axis });
    return best ? [best] : [];
  });
  const cells = named
    .filter(({ field }) => field !== 'lat' && field !== 'lon')
    .sort((a, b) => a.rank - b.rank)
    .slice(0, MAX_RIVALS);
  const sound = cells.filter(({ field, index }) => mostly(grid, index, field === 'wkt' ? isWkt : tryPair));
  const pair = axes.map(({ column }) => column);
  const fit = pair.length === 2 ? Math.min(...axes.map((axis) => axis.fit)) : -1;
  // Beside a station's latitude and longitude, well-known text holds the routes and areas.
  if (fit === 2 || (fit >= 0 && sound.every(({ field }) => field === 'wkt')))
    return { columns: [...pair, ...sound.filter(({ field }) => field === 'wkt').slice(0, 1)], doubt };
  if (sound.length > 0) return { columns: [sound[0]] };
  const isUnclaimed = (index: number): boolean =>
    isFree(index) &&
    !pair.flatMap(indicesOf).includes(index) &&
    (!meanings[index] || cells.some((one) => one.index === index) || meanings[index].rank >= LOOSE);
  const found = positionByValues(grid, [...grid.headers.keys()].slice(0, SEARCHED_COLUMNS).filter(isUnclaimed), pair);
  if (Array.isArray(found)) return { columns: found, doubt };
  // Its rows are then named as bad, each with its cause.
  return cells[0]?.rank < 1 ? { columns: [cells[0]] } : { columns: pair, doubt: found };
}
