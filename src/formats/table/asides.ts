import { type Message, message } from '../../base/messages/message.ts';
import type { Aside } from '../../base/messages/tables.ts';
import { isCellError } from '../../plan/columns/grid.ts';
import { NOTICE } from '../../plan/plan.ts';
import { isHeader, type Layout, type Row } from './layout.ts';
import type { Positions } from './positions.ts';

const TOTAL =
  /^(grand |sub)?(totals?|totale|totaal|sum|summe|gesamt|somme|suma|итого|всего|합계|총계|계|合計|合计|総計|計)\P{L}*$/iu;
const isTotal = (cells: Row['cells']): boolean => cells.some((cell) => TOTAL.test(cell));
const NAMED_ROWS = 5;
/** Past so many rows with no position, a header must be the very same to be known again. */
const MAX_TRIED_ROWS = 200;

/** Parts the rows of data from titles, comments, totals and repeated headers, which get a note. */
export function withoutAsides(
  layout: Layout,
  positions: Positions,
  rowWord: string,
): { body: Row[]; notes: Message[] } {
  const { body, titles, headerRows } = layout;
  let tried = 0;
  const isSumOfOthers = (row: number): boolean => {
    let sum = 0;
    for (let other = 0; other < row; other++) sum += positions.latitudeAt(other) || 0;
    return Math.abs(sum - positions.latitudeAt(row)) < 0.01;
  };
  const asideAt = (row: number): Aside | undefined => {
    const { cells } = body[row];
    if (positions.isPlaced(row))
      return row === body.length - 1 && isTotal(cells) && isSumOfOthers(row) ? 'total' : undefined;
    const first = cells.find(Boolean) ?? '';
    if ((first.startsWith('#') && !isCellError(first)) || first === NOTICE) return 'comment';
    if (headerRows.some((header) => String(header.cells) === String(cells))) return 'header';
    if (isTotal(cells)) return 'total';
    if (tried++ < MAX_TRIED_ROWS && isHeader(body[row])) return 'header';
  };
  const lines = new Map<Aside, number[]>([
    ['title', titles.map(({ line }) => line)],
    ['units', headerRows.slice(1).map(({ line }) => line)],
  ]);
  const data = body.filter(({ line }, row) => {
    const aside = asideAt(row);
    if (aside && !lines.get(aside)?.push(line)) lines.set(aside, [line]);
    return !aside;
  });
  const notes = [...lines]
    .filter(([, all]) => all.length > 0)
    .map(([aside, all]) =>
      message('rows_aside', { aside, rowWord, lines: all.slice(0, NAMED_ROWS), count: all.length }),
    );
  return { body: data, notes };
}
