import { InputError } from '../../base/input-error.ts';
import { type Message, message } from '../../base/messages/message.ts';
import type { Crs } from '../../earth/crs/crs.ts';
import type { LonLat } from '../../geo/shape.ts';
import { type Column, columnFor, type Grid, isAbsent, textAt } from '../../plan/columns/grid.ts';
import { checkCell } from '../../plan/columns/record.ts';
import type { ToLonLat } from '../../plan/geometry.ts';
import { type DecimalMark, quantityOr } from '../../plan/values.ts';
import { type Angle, type Axis, readAngle, readPosition, tryAngle, tryPair } from '../coordinates.ts';
import { oldDatumIn } from './old-datum.ts';
import { coordinateAt, indicesOf } from './parts.ts';
import { coordinateOf } from './position-columns.ts';
import { firstPointIn } from './wkt.ts';

const SAMPLED_ROWS = 500;

/** The digits after the degrees, where a header or the user says that they run together, as in DDMMSS. */
function packedDigits(grid: Grid, { index, unit }: Column): number {
  return /(?<![a-z])d{2,3}(mm(?:ss)?)/i.exec(unit ?? grid.headers[index])?.[1].length ?? 0;
}

/** 342821 as "34 28 21". Any other text is left as it is. */
function unpacked(text: string, digits: number): string {
  const [, sign, whole, fraction = '', rest] = (digits > 0 && /^([+-]?)(\d+)([.,]\d+)?( ?[NSEW]|)$/i.exec(text)) || [];
  if (!whole || (fraction && whole.length < 3)) return text;
  const all = whole.padStart(digits + 1, '0');
  return `${sign}${all.slice(0, -digits)} ${all.slice(-digits).replace(/^(\d\d)(?=\d)/, '$1 ')}${fraction}${rest}`;
}

type Pair = readonly [lat: Pick<Angle, 'deg' | 'axis'>, lon: Pick<Angle, 'deg' | 'axis'>];

/** Reads each row's position from the columns that hold it. */
export class Positions {
  /** As the coordinates show it. */
  readonly decimalMark: DecimalMark | undefined;
  readonly notes: Message[] = [];
  /** Why the columns cannot be what they were taken for. */
  readonly doubt: Message | undefined;
  /** For well-known text too. Undefined in WGS 84. */
  readonly toLonLat: ToLonLat | undefined;
  private readonly axes: Record<Axis, { column: Column; packed: number } | undefined>;
  private readonly cell: Column | undefined;
  private readonly firstInCell: Axis;
  readonly isProjected: boolean;
  private readonly indices: readonly number[];

  constructor(
    private readonly grid: Grid,
    private readonly columns: readonly Column[],
    crs: Crs | undefined,
  ) {
    const [lat, lon] = (['lat', 'lon'] as const).map((axis) => {
      const column = columnFor(columns, axis);
      return column && { column, packed: packedDigits(grid, column) };
    });
    this.axes = { lat, lon };
    this.indices = columns.flatMap(indicesOf);
    this.cell = columnFor(columns, 'position') ?? columnFor(columns, 'lonlat');
    const rows = Array.from({ length: Math.min(grid.rowCount, SAMPLED_ROWS) }, (_, row) => row);
    const texts = rows.map((row) => `${this.text(row, 'lat')} ${this.text(row, 'lon')}`);
    this.decimalMark = (['.', ','] as const).find((mark) => texts.some((text) => text.includes(mark)));
    const pairs = rows.map((row) => this.pairAt(row)).filter((pair) => pair !== undefined);
    const most = (test: (pair: Pair) => boolean): boolean => pairs.filter(test).length > pairs.length / 2;
    const isLarge = most((pair) => pair.some(({ deg }) => Math.abs(deg) > 360));
    this.isProjected = isLarge && crs?.isGeographic === false;
    const isLonFirst =
      pairs.some(([a]) => !a.axis && Math.abs(a.deg) > 90) && !pairs.some(([, b]) => Math.abs(b.deg) > 90);
    const isEastFirst = this.isProjected && !this.cell?.stated && !this.cell?.ideas.has('y');
    this.firstInCell = this.cell?.field === 'lonlat' || isLonFirst || isEastFirst ? 'lon' : 'lat';
    if (isLarge && !this.isProjected) this.doubt = this.notDegrees(rows, pairs);
    else if (
      lat &&
      lon &&
      !isLarge &&
      most(([a, b]) => a.axis === 'lon' || (Math.abs(a.deg) > 90 && Math.abs(b.deg) <= 90))
    )
      this.doubt = message('axes_swapped', { lat: lon.column.index + 1, lon: lat.column.index + 1 });
    if (this.cell && pairs.some(([a]) => !a.axis)) this.notes.push(message('pair_order', { first: this.firstInCell }));
    if (lat && !isLarge && pairs.length > 1 && pairs.every((pair) => pair.every(({ deg }) => Number.isInteger(deg))))
      this.notes.push(message('whole_degrees'));
    this.noteColumns();
    if (!crs) this.notes.push(...oldDatumIn(grid, columns));
    if (crs && !crs.isWgs84) this.toLonLat = this.converter(crs);
  }

  private text(row: number, axis: Axis): string {
    const { column, packed = 0 } = this.axes[axis] ?? {};
    return unpacked(coordinateAt(this.grid, row, column), packed);
  }

  /** A row's two numbers, in the order of the cell if they share one. */
  private pairAt(row: number): Pair | undefined {
    if (this.cell) return tryPair(textAt(this.grid, row, this.cell.index));
    const point = !this.text(row, 'lat') && firstPointIn(this.wktAt(row));
    if (point) return [{ deg: point[1] }, { deg: point[0] }];
    const [lat, lon] = (['lat', 'lon'] as const).map((axis) => {
      const angle = tryAngle(this.text(row, axis));
      return typeof angle === 'string' ? { deg: coordinateOf(this.text(row, axis)) } : angle;
    });
    return Number.isNaN(lat.deg + lon.deg) ? undefined : [lat, lon];
  }

  /** Large numbers are a grid's metres or, if all of them can be, degrees and minutes run together. */
  private notDegrees(rows: readonly number[], pairs: readonly Pair[]): Message {
    const { lat, lon } = this.axes;
    const example = pairs[0].map(({ deg }) => deg);
    const fits = (digits: number): boolean =>
      rows.every((row) =>
        (['lat', 'lon'] as const).every((axis) => {
          const text = this.text(row, axis);
          return !text || Math.abs(coordinateOf(unpacked(text, digits))) <= (axis === 'lat' ? 90 : 180);
        }),
      );
    const digits = lat?.column.ideas.has('lat') || lat?.column.rank === 0 ? [2, 4].find(fits) : undefined;
    if (!lat || !lon || !digits) return message('projected', { example });
    const [form, columns] = [digits > 2 ? 'ddmmss' : 'ddmm', [lat, lon].map(({ column }) => column.index + 1)];
    return message('packed_or_projected', { example, form, columns });
  }

  private noteColumns(): void {
    const { keys } = this.grid;
    for (const column of this.columns) {
      const { field, index, side, rank, guessed } = column;
      const others = indicesOf(column)
        .slice(1)
        .map((at) => keys[at]);
      if (side)
        this.notes.push(message('column_side', { column: keys[index], side: field === 'lat' ? 'south' : 'west' }));
      if (others.length > 0) this.notes.push(message('column_parts', { column: keys[index], others }));
      else if (!this.isProjected && (guessed || rank >= 20))
        this.notes.push(message('column_guessed', { column: keys[index], field }));
    }
  }

  private converter(crs: Crs): ToLonLat | undefined {
    if (!crs.isGeographic && !this.isProjected) return void this.notes.push(message('crs_unused', { name: crs.name }));
    const { lat, lon } = this.axes;
    this.notes.push(message('layer_converted', { name: crs.name }), ...(crs.warning ? [crs.warning] : []));
    const isSpeltOut = /east|rechts|ost/i.test(this.grid.headers[lon?.column.index ?? -1] ?? '');
    if (this.isProjected && lat && lon && !isSpeltOut) {
      const [east, north] = [lon, lat].map(({ column }) => ({
        key: this.grid.keys[column.index],
        number: column.index + 1,
      }));
      this.notes.push(message('grid_axes', { east, north }));
    }
    return ([x, y]) => {
      const position = crs.toLonLat(x, y);
      if (position.some(Number.isNaN)) throw new InputError(message('outside_layer_crs', { x, y, name: crs.name }));
      return position;
    };
  }

  private coordinate(row: number, axis: Axis): number {
    const text = this.text(row, axis);
    if (this.isProjected) {
      const value = quantityOr(text, 'm');
      if (Number.isNaN(value)) throw new InputError(message('not_a_grid_number', { axis, text }));
      return value;
    }
    const angle = readAngle(text, axis);
    const side = angle.axis ? undefined : this.axes[axis]?.column.side;
    return side === 'negative' ? -Math.abs(angle.deg) : side ? -angle.deg : angle.deg;
  }

  wktAt(row: number): string {
    return textAt(this.grid, row, columnFor(this.columns, 'wkt')?.index);
  }

  /** Whether the row's place is its well-known text. */
  isShape(row: number): boolean {
    return (
      Boolean(columnFor(this.columns, 'wkt')) && !this.text(row, 'lat') && (!this.axes.lat || this.wktAt(row) !== '')
    );
  }

  /** The latitude as a number, or NaN. */
  latitudeAt(row: number): number {
    return coordinateOf(this.text(row, 'lat'));
  }

  /** Whether the row has anything like a position. */
  isPlaced(row: number): boolean {
    return !Number.isNaN(this.latitudeAt(row)) || /\d/.test(textAt(this.grid, row, this.cell?.index) + this.wktAt(row));
  }

  /** Whether the row gives no position at all, as a log's may. */
  isBlank(row: number): boolean {
    return this.columns.every(({ index }) => isAbsent(textAt(this.grid, row, index)));
  }

  /** In WGS 84, still to be checked. Of well-known text, it is the first point. */
  at(row: number): LonLat {
    for (const index of this.indices) checkCell(this.grid.keys[index], textAt(this.grid, row, index));
    const own: LonLat =
      (this.isShape(row) && firstPointIn(this.wktAt(row))) ||
      (this.cell
        ? readPosition(textAt(this.grid, row, this.cell.index), this.firstInCell)
        : ((['lat', 'lon'] as const).map((axis) => this.coordinate(row, axis)).reverse() as [number, number]));
    return this.toLonLat?.(own) ?? own;
  }
}
