import { SETTINGS } from '../settings.ts';
import { converter, quantityOr } from '../values.ts';
import { type Column, columnFor, type Grid, mostly, textAt } from './grid.ts';
import { LOOSE } from './headers.ts';
import { phraseOf } from './words.ts';

/** Whether, in every row that has both, the first height is at most the second. */
function isNeverAbove(grid: Grid, low: Column, high: Column): boolean {
  for (let row = 0; row < grid.rowCount; row++) {
    const [lowM, highM] = [low, high].map(({ index, unit }) =>
      quantityOr(textAt(grid, row, index), SETTINGS.height_m.unit, { unit }),
    );
    if (lowM > highM) return false;
  }
  return true;
}

/**
 * An antenna's height with no ground leaves a gap. The one `unread` column that speaks of an elevation fills it, though
 * its other words mean nothing to us.
 */
export function withGroundGuessed(
  grid: Grid,
  columns: readonly Column[],
  unread: readonly number[],
): readonly Column[] {
  const heights = columns.filter(({ field }) => ['height_m', 'mast_m', 'ground_m'].includes(field));
  const isUpright = ({ field, vague }: Column): boolean => field === 'mast_m' || vague === 'antenna';
  if (!heights.some(({ ideas }) => ideas.has('antenna')) || !heights.every(isUpright)) return columns;
  const found = unread.flatMap((index): Column[] => {
    const { ideas, units } = phraseOf(grid.headers[index]);
    const unit = units.at(-1);
    const isOfGround = [...ideas.keys()].every((idea) => ['elevation', 'site', 'spot'].includes(idea));
    const isLength = (text: string): boolean => Number.isFinite(quantityOr(text, 'm', { unit }));
    const fits =
      ideas.has('elevation') && isOfGround && (!unit || converter('m', unit)) && mostly(grid, index, isLength);
    return fits ? [{ field: 'ground_m', index, unit, rank: LOOSE, ideas }] : [];
  });
  return found.length === 1 ? [...columns, ...found] : columns;
}

/**
 * Settles heights whose headers leave something open, by the company that they keep. Beside the height of an antenna or
 * a mast, an elevation or a height above the sea is the ground's, and the antenna stands on it. `columns` has the surest first.
 */
export function withHeightsSettled(grid: Grid, columns: readonly Column[]): Column[] {
  const vague = (word: Column['vague']): Column | undefined => columns.find((column) => column.vague === word);
  const isSure = (column: Column): boolean => column.field === 'height_m' && !column.vague;
  const [antenna, height, sea, mast] = [vague('antenna'), vague('height'), vague('sea'), columnFor(columns, 'mast_m')];
  const recast = (...pairs: [Column, 'ground_m' | 'mast_m'][]): Column[] => [
    ...pairs.map(([column, field]) => ({ ...column, field })),
    ...columns.filter((column) => !column.vague && !pairs.some(([{ index }]) => index === column.index)),
  ];
  if (columns.some(isSure)) return columns.toSorted((a, b) => Number(Boolean(a.vague)) - Number(Boolean(b.vague)));
  // An antenna that is never above its tower is measured up that tower.
  const isOnTower = antenna && mast?.ideas.has('mast') && !mast.stated && isNeverAbove(grid, antenna, mast);
  const upright = (isOnTower ? antenna : mast) ?? antenna ?? height;
  // "Height ASL" and "Height AGL" are one antenna's two heights, unless the first is ever the less.
  const isTwin =
    sea &&
    !sea.ideas.has('elevation') &&
    !sea.ideas.has('site') &&
    upright &&
    !upright.ideas.has('antenna') &&
    !upright.ideas.has('mast') &&
    !upright.stated &&
    isNeverAbove(grid, upright, sea);
  const ground = columnFor(columns, 'ground_m') ?? (isTwin ? undefined : (sea ?? vague('elevation')));
  if (sea && ground?.field === 'ground_m' && !upright?.stated) return [sea, ...columns.filter((one) => one !== sea)];
  if (ground && upright) return recast([ground, 'ground_m'], [upright, 'mast_m']);
  if (upright && (isOnTower || upright.stated)) return recast([upright, 'mast_m']);
  const first = sea ?? antenna ?? height;
  return first ? [first, ...columns.filter((column) => column !== first)] : [...columns];
}
