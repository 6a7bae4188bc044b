import { converter } from '../values.ts';
import { type Column, type Grid, mostly, textAt, valuesIn } from './grid.ts';
import { type Field, unitOf } from './headers.ts';
import { phraseOf } from './words.ts';

/** Databases often keep a number in one column, and its unit or what it is measured from in another. */

const UNIT_HEADER = /units?(?!\p{Ll})|uom|einheit|unit[éeà](?!\p{Ll})|unidad|eenheid|единиц|단위|単位|单位/iu;
const SEARCHED_COLUMNS = 300;
const MAX_QUALIFIERS = 20;

const POWERS: Record<string, Field> = { erp: 'erp', eirp: 'eirp' };
const HEIGHTS: Record<string, Field> = { agl: 'mast_m', asl: 'height_m', amsl: 'height_m', msl: 'height_m' };

const lettersOf = (text: string): string => text.toLowerCase().replaceAll('.', '');

/** What a word such as "ERP" or "AGL" makes of a column's value. */
function basisOf({ field, vague }: Column, text: string): Field | undefined {
  const bases = unitOf(field) === 'W' && field !== 'mobile_power_w' ? POWERS : vague && vague !== 'sea' ? HEIGHTS : {};
  const word = lettersOf(text);
  return Object.hasOwn(bases, word) ? bases[word] : undefined;
}

/** Gives a function that finds a column's qualifiers among the `free` ones. The nearest after it comes first. */
export function qualifier(grid: Grid, isFree: (index: number) => boolean): (column: Column) => Column {
  const isBasis = (text = ''): boolean => [POWERS, HEIGHTS].some((bases) => Object.hasOwn(bases, lettersOf(text)));
  const likely = [...grid.headers.keys()]
    .slice(0, SEARCHED_COLUMNS)
    .filter((index) => isFree(index) && (UNIT_HEADER.test(grid.headers[index]) || isBasis(valuesIn(grid, index, 1)[0])))
    .slice(0, MAX_QUALIFIERS);
  return (column) => {
    const { field, index, rank, stated, unit, ideas } = column;
    if (!unitOf(field) || (rank < 1 && !stated && field.includes('_'))) return column;
    // "Ground unit" is not the antenna's. "Type" and "datum" name no other quantity.
    const isOwn = (at: number): boolean =>
      [...phraseOf(grid.headers[at]).ideas.keys()].every(
        (idea) => idea === 'other' || idea === 'date' || ideas.has(idea),
      );
    const near = [...likely.filter((at) => at > index), ...likely.filter((at) => at < index).reverse()];
    const isUnit = (text: string): boolean => text === 'MW' || Boolean(converter(unitOf(field), text));
    const unitAt = near.find(
      (at) => !unit && UNIT_HEADER.test(grid.headers[at]) && isOwn(at) && mostly(grid, at, isUnit),
    );
    const basisAt = near.find((at) => mostly(grid, at, (text) => basisOf(column, text)) && isOwn(at));
    return {
      ...column,
      ...(unitAt !== undefined && { unitAt, unit: valuesIn(grid, unitAt).find(isUnit) }),
      ...(basisAt !== undefined && { basisAt }),
    };
  };
}

const DATUM_SUFFIX = / ?\(?(a\.?[gs]\.?l|a?\.?m\.?s\.?l)\.?\)?$/i;

/** A height such as "45 m AGL", less what it is measured from. */
export const withoutDatum = (field: Field, text: string): string =>
  unitOf(field) === 'm' && text.length < 40 ? text.replace(DATUM_SUFFIX, '') : text;

/** What a column holds in one row, and in what unit. */
export function qualifiedAt(grid: Grid, row: number, column: Column): Pick<Column, 'field' | 'unit'> {
  const { field, index, unit, unitAt, basisAt } = column;
  const isUpright = field === 'height_m' || field === 'mast_m';
  const own = isUpright ? DATUM_SUFFIX.exec(textAt(grid, row, index).slice(0, 40))?.[1] : undefined;
  // A height that was settled as the ground's stays so.
  const basis = basisAt === undefined || field === 'ground_m' ? undefined : basisOf(column, textAt(grid, row, basisAt));
  return { field: own ? HEIGHTS[lettersOf(own)] : (basis ?? field), unit: textAt(grid, row, unitAt) || unit };
}

export const qualifiersOf = (columns: readonly Column[]): number[] =>
  columns.flatMap(({ unitAt, basisAt }) => [unitAt ?? [], basisAt ?? []].flat());
