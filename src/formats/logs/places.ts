import { InputError } from '../../base/input-error.ts';
import type { Message } from '../../base/messages/message.ts';
import type { Crs } from '../../earth/crs/crs.ts';
import type { LonLat } from '../../geo/shape.ts';
import type { Grid } from '../../plan/columns/grid.ts';
import { statedIn } from '../../plan/columns/stated.ts';
import { checkedPosition } from '../../plan/plan.ts';
import { positionColumns } from '../table/position-columns.ts';
import { Positions } from '../table/positions.ts';
import type { Named } from './columns.ts';

type Cells = readonly string[];

/** Reads one position from each row of a log as a plan's table would be read, having seen only its first rows. */
export class Places {
  readonly notes: readonly Message[];
  private readonly positions: Positions;
  private readonly indices: readonly number[];
  /** The sample, and after it the row in hand. */
  private readonly rows: Cells[];

  constructor(headers: Cells, sample: readonly Cells[], named: Named, crs: Crs | undefined) {
    const rows = [...sample, []];
    const grid: Grid = { keys: headers, headers, rowCount: sample.length, cell: (row, column) => rows[row][column] };
    const { columns, doubt } = positionColumns(grid, statedIn(grid, named), crs?.isGeographic === false);
    this.rows = rows;
    this.indices = columns.map(({ index }) => index);
    this.positions = new Positions(grid, columns, crs);
    this.notes = this.positions.notes;
    const cause = doubt ?? this.positions.doubt;
    if (cause && sample.length > 0) throw new InputError(cause);
  }

  /** Undefined where the row gives none. */
  at(cells: Cells): LonLat | undefined {
    if (!this.indices.some((index) => /\d/.test(cells[index] ?? ''))) return;
    const last = this.rows.length - 1;
    this.rows[last] = cells;
    const position = this.positions.at(last);
    const [lonDeg, latDeg] = position;
    // 91 is AIS's word for no position.
    return latDeg === 91 || (Math.abs(latDeg) <= 90 && Math.abs(lonDeg) <= 360) ? position : checkedPosition(position);
  }
}
