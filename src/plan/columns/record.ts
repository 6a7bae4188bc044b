import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { shown } from '../../base/shown.ts';
import type { Intake } from '../intake.ts';
import { eirpDbmOf, referenceIn } from '../radiated.ts';
import { isSettingKey, USUAL_MAST_M } from '../settings.ts';
import { type DecimalMark, quantityOr } from '../values.ts';
import { type Properties, sourceName } from '../versions.ts';
import { declarationOf, readField } from './fit.ts';
import { type Column, type Grid, isAbsent, isCellError, textAt, UNCALCULATED } from './grid.ts';
import type { Field } from './headers.ts';
import { qualifiedAt, withoutDatum } from './qualifiers.ts';

export interface StationRecord {
  /** Under our own names, with the rest as they came. */
  readonly properties: Properties;
  readonly eirpDbm?: number;
}

const NO_SECTOR = /^(omni\w*|nd|non-?directional|무지향성?|無指向性?|全向)$/i;

export function checkCell(key: string, text: string): void {
  if (text === UNCALCULATED) throw new InputError(message('formula_unsaved', { column: key }));
  if (isCellError(text)) throw new InputError(message('cell_error', { column: key, text }));
}

/** Turns rows into stations' properties, once the columns are judged. */
export class Records {
  constructor(
    private readonly intake: Intake,
    private readonly grid: Grid,
    private readonly columns: readonly Column[],
    private readonly decimalMark?: DecimalMark,
  ) {}

  /** Lists give a height of 0, or a receiver's few metres below it, where they have none. */
  private isNoHeight({ field, vague, unit, index }: Column, text: string): boolean {
    const heightM = field === 'height_m' && vague ? quantityOr(text, 'm', { unit }) : Number.NaN;
    if (heightM !== 0 && !(heightM < 0 && vague === 'elevation')) return false;
    this.intake.note(message('height_of_nothing', { column: this.grid.keys[index] }));
    return true;
  }

  private values(row: number): Map<Field, unknown> {
    const found = new Map<Field, unknown>();
    for (const column of this.columns) {
      const { index } = column;
      const { field: usual, unit } = qualifiedAt(this.grid, row, column);
      const text = textAt(this.grid, row, index);
      const field = (['power_w', 'erp', 'eirp'].includes(usual) ? referenceIn(text) : '') || usual;
      const declared = declarationOf(field);
      if (!text || found.has(field) || (!declared && field !== 'name')) continue;
      checkCell(this.grid.keys[index], text);
      const cell = this.grid.cell(row, index);
      const raw = typeof cell === 'string' && declared ? withoutDatum(field, cell) : cell;
      if (!declared) found.set(field, raw);
      // As text NaN is a blank, but as a number it is a caller's sum gone wrong.
      else if ((isAbsent(text) && !Number.isNaN(cell)) || this.isNoHeight(column, text)) continue;
      else if (field === 'azimuth_deg' && NO_SECTOR.test(text)) continue;
      else {
        const name = column.rank < 1 ? column.field : shown(this.grid.keys[index]);
        found.set(field, readField(field, raw, { unit, decimalMark: this.decimalMark }, name));
      }
    }
    return found;
  }

  /** Stands the antenna on the ground. Under our own two names, both simply are settings. */
  private raise(values: Map<Field, unknown>): void {
    const [groundM, mastM] = [values.get('ground_m'), values.get('mast_m')];
    if (typeof groundM !== 'number') return;
    const isOurs = this.columns.some(({ field, rank, stated }) => field === 'ground_m' && rank < 1 && !stated);
    if (values.has('height_m') || isOurs) return;
    this.intake.note(mastM === undefined ? message('usual_mast', { mastM: USUAL_MAST_M }) : message('mast_on_ground'));
    values.set('height_m', Number((groundM + Number(mastM ?? USUAL_MAST_M)).toPrecision(12)));
    values.delete('mast_m');
  }

  /** Lines and areas have only a name to find. */
  nameAt(row: number): Properties {
    const column = this.columns.find(({ field, index }) => field === 'name' && textAt(this.grid, row, index));
    return column ? { name: this.grid.cell(row, column.index) } : {};
  }

  /** `kept` are the row's properties that stay as they are. One of them must never pass for a setting or the name. */
  read(row: number, kept: Iterable<readonly [string, unknown]>): StationRecord {
    const values = this.values(row);
    this.raise(values);
    const [erpW, eirpW] = [values.get('erp'), values.get('eirp')] as (number | undefined)[];
    const eirpDbm = eirpW === undefined ? erpW && eirpDbmOf(erpW, 'erp') : eirpDbmOf(eirpW, 'eirp');
    values.delete('erp');
    values.delete('eirp');
    const others = Array.from(kept, ([key, value]) => [
      key === 'name' || isSettingKey(key) || (key === 'kind' && value === 'station')
        ? sourceName(key, (name) => this.grid.keys.includes(name))
        : key,
      value,
    ]);
    return { properties: Object.fromEntries([...others, ...values]), eirpDbm };
  }
}
