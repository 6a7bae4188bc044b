import { isSettingKey } from '../settings.ts';
import { declarationOf, fitted, type Habits } from './fit.ts';
import { type Column, type Grid, isAbsent, textAt, valuesIn } from './grid.ts';
import { type Field, LOOSE, meaningOf, POSITION_FIELDS } from './headers.ts';
import { withGroundGuessed, withHeightsSettled } from './heights.ts';
import { qualifier, qualifiersOf } from './qualifiers.ts';
import type { Stated } from './stated.ts';

/** What the columns other than the position hold. */
export interface Judgement {
  /** The surest first. Where a field has several, a row takes the first that it fills. */
  readonly columns: readonly Column[];
  /** Those whose header names a setting, but whose unit or values are not that setting's. */
  readonly misfits: readonly Column[];
}

const MAX_RIVALS = 12;

export const isPositionField = (field: Field): boolean => POSITION_FIELDS.includes(field as 'lat');

/** Whether a column says what the surer ones of its field leave blank. One of a doubtful meaning must never vie with them. */
function fillsIn(grid: Grid, column: Column, surer: readonly Column[]): boolean {
  const mayOverlap = !column.vague && column.rank < (column.field === 'name' ? LOOSE : 2);
  let fills = false;
  for (let row = 0; row < grid.rowCount; row++) {
    if (isAbsent(textAt(grid, row, column.index))) continue;
    if (surer.every(({ index }) => isAbsent(textAt(grid, row, index)))) fills = true;
    else if (!mayOverlap) return false;
  }
  return fills;
}

/**
 * The one reader of columns, for tables and for the properties of features. A header's words and unit propose a meaning,
 * the values confirm or refute it, and the heights then settle one another. `taken` columns are not judged.
 */
export function judgeColumns(grid: Grid, { columns: stated, taken }: Stated, habits: Habits = {}): Judgement {
  const meanings = grid.headers.map((header, index) => (taken.has(index) ? undefined : meaningOf(header)));
  const refusesSlips =
    habits.refusesSlips && meanings.every((meaning, index) => taken.has(index) || meaning?.rank === 0);
  const qualified = qualifier(grid, (index) => !taken.has(index));
  const proposed = meanings
    .flatMap((meaning, index) => (meaning && !isPositionField(meaning.field) ? [{ ...meaning, index }] : []))
    .sort((a, b) => a.rank - b.rank);
  const tried = new Map<Field, number>();
  const confirmed: Column[] = stated.filter(({ field }) => !isPositionField(field)).map(qualified);
  const misfits: Column[] = [];
  for (const column of proposed) {
    tried.set(column.field, (tried.get(column.field) ?? 0) + 1);
    if (Number(tried.get(column.field)) > MAX_RIVALS) continue;
    const values = valuesIn(grid, column.index);
    // An empty column tells nothing of its neighbours.
    if (values.length === 0 && column.field !== 'name' && column.rank >= 1) continue;
    const fit = fitted(qualified(column), values, { ...habits, refusesSlips });
    if (fit) confirmed.push(fit);
    else if (declarationOf(column.field) && column.rank < LOOSE) misfits.push(column);
  }
  const columns: Column[] = [];
  const unread = [...grid.headers.keys()].filter((index) => !taken.has(index) && !meanings[index]);
  for (const column of withHeightsSettled(grid, withGroundGuessed(grid, confirmed, unread))) {
    const surer = columns.filter(({ field }) => field === column.field);
    const isRival = surer.length > 0 && !['track', 'time', 'date'].includes(column.field);
    if (surer.some((one) => one.stated) || (isRival && !fillsIn(grid, column, surer))) continue;
    columns.push(column);
  }
  return { columns, misfits: misfits.filter(({ index }) => !qualifiersOf(columns).includes(index)) };
}

/** In what Offing wrote, only our exact names count, and the intake reads those. */
export function exactColumns({ keys }: Grid, { columns, taken }: Stated): Column[] {
  const isFree = (key: string, index: number): boolean =>
    !taken.has(index) && (key === 'name' || isSettingKey(key)) && !columns.some(({ field }) => field === key);
  return keys.flatMap((key, index) =>
    isFree(key, index) ? [{ field: key as Field, index, rank: 0, ideas: new Map() }] : [],
  );
}
