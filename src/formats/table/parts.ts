import { type Column, type Grid, mostly, textAt, valuesIn } from '../../plan/columns/grid.ts';
import { meaningOf } from '../../plan/columns/headers.ts';
import { phraseOf } from '../../plan/columns/words.ts';
import type { Axis } from '../coordinates.ts';

/** A coordinate may be spread over columns: degrees, minutes, seconds and the hemisphere. */

const HEMISPHERES = { lat: /^(n|s|north|south)$/i, lon: /^(e|w|o|east|west)$/i };

export const isHemisphere = (grid: Grid, index: number, axis: Axis): boolean =>
  mostly(grid, index, (text) => HEMISPHERES[axis].test(text));
export const isWhole = (grid: Grid, index: number): boolean =>
  mostly(grid, index, (text) => /^[+-]?\d{1,3}([.,]0*)? ?°?$/.test(text));
export const isUnderSixty = (grid: Grid, index: number): boolean =>
  mostly(grid, index, (text) => /^-?0?[0-5]?\d([.,]\d*)? ?['′"″]*$/.test(text));

/** 1 if a header speaks of minutes, 2 if of seconds, and of no quantity but this coordinate. Otherwise 0. */
export function partNamed(header: string, axis: Axis): number {
  const { ideas, units, strangers } = phraseOf(header);
  const field = meaningOf(header)?.field;
  if (field ? field !== axis : strangers > 0) return 0;
  if (ideas.has('degrees') || units.some((unit) => /^(°|deg)/i.test(unit))) return 0;
  if (ideas.has('seconds') || ideas.has('south') || /["″]|''/.test(header)) return 2;
  return ideas.has('minutes') || units.some((unit) => /^[m'′]$/i.test(unit)) ? 1 : 0;
}

/** The column with its minutes, seconds and hemisphere, if it has any among the columns that are free. */
export function withParts(grid: Grid, column: Column, isFree: (index: number) => boolean): Column {
  const { headers } = grid;
  const [axis, own] = [column.field as Axis, headers[column.index]];
  const ofAxis = (index: number): boolean => meaningOf(headers[index])?.field === axis;
  const isNumber = (index: number): boolean =>
    isFree(index) && (isUnderSixty(grid, index) || valuesIn(grid, index).length === 0);
  const isSide = (index: number): boolean => isFree(index) && isHemisphere(grid, index, axis);
  const others = headers.map((_, index) => index).slice(Math.max(0, column.index - 16), column.index + 17);
  const parts = [...(column.parts ?? [])];
  for (const part of !column.parts && isWhole(grid, column.index) ? [1, 2] : []) {
    const next = column.index + part;
    const mayBe = isNumber(next) && parts.every((index) => index < next);
    const isUnnamed = mayBe && (ofAxis(next) || !meaningOf(headers[next]));
    const isNext =
      (mayBe && partNamed(headers[next], axis) === part) ||
      (isUnnamed && (isSide(next + 1) || (part === 1 && isNumber(next + 1) && isSide(next + 2)))) ||
      // A heading merged over its parts, or LATD, LATM and LATS, or LAT1, LAT2 and LAT3.
      (isUnnamed &&
        own !== '' &&
        isUnderSixty(grid, next) &&
        ['', own, `${own.slice(0, -1)}${'ms'[part - 1]}`, own.replace(/1$/, String(part + 1))].some(
          (text) => text.toLowerCase() === headers[next].toLowerCase(),
        ));
    const found = isNext
      ? next
      : others.find((index) => ofAxis(index) && partNamed(headers[index], axis) === part && isNumber(index));
    if (found === undefined) break;
    parts.push(found);
  }
  const named = others.filter(
    (index) => ofAxis(index) || (!meaningOf(headers[index]) && /^(n\W?s|e\W?w)$/i.test(headers[index])),
  );
  const hemisphere = [(parts.at(-1) ?? column.index) + 1, column.index - 1, ...named].find(
    (index) => !parts.includes(index) && isSide(index),
  );
  return { ...column, ...(parts.length > 0 && { parts }), ...(hemisphere !== undefined && { hemisphere }) };
}

export const indicesOf = ({ index, parts = [], hemisphere }: Column): number[] => [
  index,
  ...parts,
  ...(hemisphere === undefined ? [] : [hemisphere]),
];

/** A row's coordinate as one text. */
export function coordinateAt(grid: Grid, row: number, column: Column | undefined): string {
  const degrees = textAt(grid, row, column?.index);
  if (!column || !degrees || (!column.parts && column.hemisphere === undefined)) return degrees;
  const [minutes, seconds] = [0, 1].map((part) => textAt(grid, row, column.parts?.[part]));
  const numbers = [degrees, minutes || (seconds && '0'), seconds].filter(Boolean);
  // A spreadsheet may give whole degrees and minutes their decimals too.
  const bare = numbers.map((text, i) => (i < numbers.length - 1 ? text.replace(/[.,]0*$/, '') : text));
  return `${bare.join(' ')} ${textAt(grid, row, column.hemisphere)}`.trim();
}
