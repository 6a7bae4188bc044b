import { InputError } from '../../base/input-error.ts';
import { type Message, message, placed } from '../../base/messages/message.ts';
import { crsNamed } from '../../earth/crs/crs.ts';
import type { LonLat } from '../../geo/shape.ts';
import { type Column, columnFor, UNCALCULATED, unlessBad, valuesIn } from '../../plan/columns/grid.ts';
import { meaningOf } from '../../plan/columns/headers.ts';
import { exactColumns, isPositionField, type Judgement, judgeColumns } from '../../plan/columns/judge.ts';
import { type Tracks, tracksIn } from '../../plan/columns/movement.ts';
import { qualifiersOf } from '../../plan/columns/qualifiers.ts';
import { Records } from '../../plan/columns/record.ts';
import { previewOf, reportColumns, reportUnused } from '../../plan/columns/report.ts';
import { type Stated, statedIn } from '../../plan/columns/stated.ts';
import { type Fix, takeFixes } from '../../plan/columns/tracks.ts';
import { type Taker, takeGeometry } from '../../plan/geometry.ts';
import { Intake } from '../../plan/intake.ts';
import { NOTICE } from '../../plan/plan.ts';
import { isResult, KINDS, type Kind } from '../../plan/properties.ts';
import { type DecimalMark, tidy } from '../../plan/values.ts';
import { ColumnError, type ReadOptions, type ReadResult } from '../format.ts';
import { withoutAsides } from './asides.ts';
import { type Layout, layOut, type Row, withBody } from './layout.ts';
import { indicesOf } from './parts.ts';
import { positionColumns, SEARCHED_COLUMNS } from './position-columns.ts';
import { Positions } from './positions.ts';
import { nameByValues } from './unnamed.ts';
import { geometryOfWkt } from './wkt.ts';

export const MAX_ROWS = 500_000;
export const MAX_COLUMNS = 16_384;

type RowWord = 'line' | 'row';

/** In a table that Offing wrote, any name but our exact ones is a property that it merely kept. */
function isOurs({ keys, body }: Layout): boolean {
  const hasOwnKeys = keys.includes('system') || keys.includes('plan_version');
  return hasOwnKeys && KINDS.includes(body[0]?.cells[keys.indexOf('kind')] as Kind);
}

/** Our own position columns, as if the user had named them. */
function withOwnPosition(table: Layout, stated: Stated): Stated {
  if (stated.columns.some(({ field }) => isPositionField(field))) return stated;
  const isOwn = (key: string): boolean => ['lat', 'lon', 'WKT'].includes(key);
  if (!table.keys.some(isOwn)) return stated;
  return { ...stated, taken: new Set([...stated.taken, ...table.keys.flatMap((key, i) => (isOwn(key) ? [] : [i]))]) };
}

/** Flattened records put one path before many columns, as in gateway.location.altitude. The position's shows which. */
function withoutPrefix(table: Layout, placing: readonly number[]): Layout {
  const [first = '', last = ''] = [placing[0], placing.at(-1)].map((index) => table.headers[index ?? -1]);
  const prefixes = Array.from(first.slice(0, 100).matchAll(/[._/: ]/g), ({ index }) => first.slice(0, index + 1));
  const shared = placing.length > 1 ? prefixes.filter((prefix) => last.startsWith(prefix)) : [];
  const headers = table.headers.map((header) => {
    const prefix = shared.findLast((one) => header.startsWith(one));
    // The rest must not pass for one of our exact names.
    return prefix && !meaningOf(header) ? `${header.slice(prefix.length)}.` : header;
  });
  return { ...table, headers };
}

function judged(table: Layout, stated: Stated, placing: readonly number[], decimalMark?: DecimalMark): Judgement {
  const taken = new Set([...stated.taken, ...placing]);
  const judgement = judgeColumns(withoutPrefix(table, placing), { ...stated, taken }, { decimalMark });
  if (table.headerRows.length > 0 || columnFor(judgement.columns, 'name')) return judgement;
  const free = [...table.keys.keys()].slice(0, SEARCHED_COLUMNS).filter((index) => !taken.has(index));
  return { ...judgement, columns: [...judgement.columns, ...nameByValues(table, free)] };
}

class TableReader {
  /** `used` are the columns that are read, and so not kept. */
  constructor(
    private readonly intake: Intake,
    private readonly table: Layout,
    private readonly positions: Positions,
    private readonly rowWord: RowWord,
    private readonly records: Records,
    private readonly used: ReadonlySet<number>,
  ) {}

  private each(take: (row: number, place: string) => void): void {
    const { body, keys, headerRows } = this.table;
    body.forEach(({ line, cells }, row) => {
      const place = `${this.rowWord} ${line}`;
      this.intake.row(place, () => {
        if (headerRows.length > 0 && cells.slice(keys.length).some(Boolean))
          throw new InputError(message('row_too_wide', { count: cells.length, wanted: keys.length }));
        take(row, place);
      });
    });
  }

  private kept(row: number): [string, unknown][] {
    const { table, used } = this;
    const kept: [string, unknown][] = [];
    table.body[row].cells.forEach((cell, index) => {
      if (cell && cell !== NOTICE && cell !== UNCALCULATED && !used.has(index))
        kept.push([table.keys[index] ?? `column_${index + 1}`, table.cell(row, index)]);
    });
    return kept;
  }

  readFeatures(ours: boolean): void {
    const { intake, positions, records } = this;
    this.each((row) => {
      const kept = this.kept(row);
      const raw = Object.fromEntries(kept);
      const wkt = positions.isShape(row) ? positions.wktAt(row) : undefined;
      if (
        isResult(raw, wkt === undefined ? (positions.isPlaced(row) ? 'Point' : '') : (/^[a-z]*/i.exec(wkt)?.[0] ?? ''))
      )
        return;
      const station = (position: LonLat): void => {
        const { properties, eirpDbm } = records.read(row, ours ? [] : kept);
        intake.station(position, ours ? { ...raw, ...properties } : properties, eirpDbm);
      };
      if (wkt === undefined) return station(positions.at(row));
      const ofShape = (): Record<string, unknown> => ({ ...raw, ...records.nameAt(row) });
      const taker: Taker = {
        station,
        route: (lines) => intake.route(lines, ofShape()),
        area: (polygons) => intake.area(polygons, ofShape()),
      };
      takeGeometry(taker, geometryOfWkt(wkt), raw, positions.toLonLat);
    });
  }

  readTracks(tracks: Tracks): void {
    const { positions } = this;
    const fixes: Fix[] = [];
    this.each((row, place) =>
      fixes.push(tracks.fix(row, positions.isBlank(row) ? undefined : positions.at(row), place)),
    );
    takeFixes(this.intake, fixes, true);
  }
}

export function checkRowCount(count: number): void {
  if (count > MAX_ROWS) throw new InputError(message('too_many_rows'));
}

function rowsOf(source: readonly Row[], rowWord: RowWord): Row[] {
  checkRowCount(source.length);
  const wide = source.find(({ cells }) => cells.length > MAX_COLUMNS);
  if (wide) throw new InputError(placed(`${rowWord} ${wide.line}`, message('too_many_columns')));
  const rows = source
    .map(({ line, cells }) => ({ line, cells: cells.map(tidy) }))
    .filter(({ cells }) => cells.some(Boolean));
  if (rows.length === 0) throw new InputError(message('table_empty'));
  return rows;
}

const GRID_DOUBTS = ['projected', 'grid_columns_unknown'];

/** Reads rows of cells from any kind of table. */
export async function readTable(
  source: readonly Row[],
  options: ReadOptions,
  rowWord: RowWord,
  notes: readonly Message[],
): Promise<ReadResult> {
  const rows = rowsOf(source, rowWord);
  const layout = layOut(rows);
  const crs = options.crs ? await crsNamed(options.crs) : undefined;
  const [ours, stated] = [isOurs(layout), statedIn(layout, options.columns)];
  const found = positionColumns(layout, ours ? withOwnPosition(layout, stated) : stated, crs?.isGeographic === false);
  const placing = found.columns.flatMap(indicesOf);
  const asides = withoutAsides(layout, new Positions(layout, found.columns, crs), rowWord);
  const table = withBody(layout, asides.body);
  const positions = new Positions(table, found.columns, crs);
  // A workbook's numbers always have a point, whatever its texts have.
  const decimalMark = rowWord === 'row' && positions.decimalMark === ',' ? undefined : positions.decimalMark;
  const doubt = found.doubt ?? positions.doubt;
  if (table.rowCount === 0 && !doubt) throw new InputError(message('header_alone'));

  const own = stated.columns.filter(({ field }) => !isPositionField(field));
  const judgement = ours ? { columns: own, misfits: [] } : judged(table, stated, placing, decimalMark);
  const columns = judgement.columns;
  const shown = [...found.columns, ...columns, ...(ours ? exactColumns(table, stated) : [])];
  const onGrid = doubt ? GRID_DOUBTS.includes(doubt.code) : crs?.isGeographic === false && positions.isProjected;
  if (doubt) {
    const { line, cells } = rows[0];
    const said = placed(`${rowWord} ${line}`, {
      ...doubt,
      values: { ...(doubt.values as object), first: cells.join(', ').slice(0, 80) },
    });
    throw new ColumnError(said, { ...previewOf(table, shown, options.rows === 'tracks' ? {} : undefined), onGrid });
  }

  const intake = new Intake();
  for (const note of [...notes, ...asides.notes, ...positions.notes]) intake.note(note);
  const arePoints = table.body.every((_, row) => !positions.isShape(row) || /^point/i.test(positions.wktAt(row)));
  const asked = options.rows ?? (ours ? 'stations' : undefined);
  const tracks = arePoints
    ? tracksIn(intake, table, columns, (row) => unlessBad(() => positions.at(row)), asked)
    : undefined;
  const isRead = ({ field }: Column): boolean => !['track', 'time', 'date'].includes(field);
  const used = new Set([...placing, ...qualifiersOf(columns), ...columns.filter(isRead).map(({ index }) => index)]);
  const reader = new TableReader(
    intake,
    table,
    positions,
    rowWord,
    new Records(intake, table, columns, decimalMark),
    used,
  );
  if (tracks) reader.readTracks(tracks);
  else {
    reportColumns(intake, table, judgement);
    const isUnused = (index: number): boolean =>
      !used.has(index) && !judgement.misfits.some((one) => one.index === index) && valuesIn(table, index, 1).length > 0;
    if (!ours)
      reportUnused(
        intake,
        table.keys.filter((_, index) => isUnused(index)),
      );
    reader.readFeatures(ours);
  }
  return { ...intake.finish(), preview: { ...previewOf(table, shown, tracks), onGrid } };
}
