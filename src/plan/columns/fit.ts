import { RADIATED, withoutReference } from '../radiated.ts';
import { type Declaration, isSettingKey, SETTINGS } from '../settings.ts';
import { type DecimalMark, isQuantity, readSetting, readValue, type Spelling } from '../values.ts';
import { existedIn } from '../versions.ts';
import { type Column, isCellError, unlessBad } from './grid.ts';
import { type Field, LOOSE, unitOf } from './headers.ts';
import { withoutDatum } from './qualifiers.ts';

/** Undefined for a field that is no setting or power, such as a name. */
export function declarationOf(field: Field): Declaration | undefined {
  if (field === 'erp' || field === 'eirp') return RADIATED;
  return isSettingKey(field) ? SETTINGS[field] : undefined;
}

/** A value for a field that has a declaration. An error calls it `name`. */
export function readField(field: Field, raw: unknown, spelling: Spelling, name: string = field): unknown {
  if (isSettingKey(field)) return readSetting(field, raw, spelling, name);
  return readValue(name, RADIATED, typeof raw === 'string' ? withoutReference(raw) : raw, spelling);
}

export interface Habits {
  readonly decimalMark?: DecimalMark;
  /**
   * Under a name that has always been ours, a plain word that is none of the choices is a slip, and not another program's
   * column. Older files have "enabled" and "uplink" of their own.
   */
  readonly refusesSlips?: boolean;
}

/** Whether a word starts as one of the choices does, as "lte800" and "p1813" do. */
const isNearMiss = (text: string, { choices = [] }: Declaration): boolean =>
  choices.some((choice) => typeof choice === 'string' && text.slice(0, 3).toLowerCase() === choice.slice(0, 3));

const FREQUENCY_UNITS = ['kHz', 'Hz', 'GHz'];

/**
 * The column as its values bear it out, or undefined if they show it to hold something else. A few values that fit are
 * enough, since the others are then bad rows.
 */
export function fitted(
  column: Column,
  given: readonly string[],
  { decimalMark, refusesSlips }: Habits,
): Column | undefined {
  const { field, rank, ideas } = column;
  const declared = declarationOf(field);
  const values = given
    .filter((text) => !isCellError(text))
    .map((text) => (declared ? withoutDatum(field, text) : text));
  if (field === 'name') return rank < LOOSE || new Set(values).size > values.length / 2 ? column : undefined;
  if (!declared || values.length === 0 || (rank < 1 && field.includes('_'))) return column;
  // Under "Antenna", small numbers are heights or counts, and no patterns' names.
  if (declared.isText)
    return rank > 0 && values.every((text) => /^\d{1,3}([.,]\d+)? ?(m|ft)?$/.test(text)) ? undefined : column;
  const isPower = unitOf(field) === 'W';
  const isRadio = ideas.has('tx') || ideas.has('rx') || field === 'erp' || field === 'eirp';
  // Capitals or small letters throughout leave open whether a power is in megawatts, as a turbine's is.
  if (isPower && /^(MW|mw)$/.test(column.unit ?? ''))
    return ideas.has('tx') || (isRadio && column.unit === 'mw') ? { ...column, unit: 'mW' } : undefined;
  const fits = (unit: string | undefined): number =>
    values.filter(
      (text) => unlessBad(() => readField(field, withoutReference(text), { unit, decimalMark })) !== undefined,
    ).length;
  const count = fits(column.unit);
  if (declared.choices && rank > 1 && count < values.length) return;
  if (count > 0) return column;
  const isSlip = (text: string): boolean =>
    isNearMiss(text, declared) || (Boolean(refusesSlips) && existedIn(1, field) && /^[a-z]+$/.test(text));
  if (rank < 1 && values.every(isSlip)) return column;
  // "Rx power" in dBm is a level that was received.
  if (rank >= LOOSE || (rank > 1 && ideas.has('rx'))) return;
  if (field === 'frequency_mhz' && !column.unit) {
    // 518 kHz is no 518 MHz, but nothing tells them apart. Only values that cannot be MHz are tried otherwise.
    const unit = FREQUENCY_UNITS.find((one) => fits(one) === values.length);
    if (unit) return { ...column, unit };
  }
  // A list of medium-wave stations has frequencies, but none of ours.
  if (declared.choices || (rank > 0 && (field === 'frequency_mhz' || field === 'cost'))) return;
  if (isPower && !isRadio && /^kw$/i.test(column.unit ?? '')) return;
  return values.some((text) => isQuantity(withoutReference(text), declared.unit, column.unit)) ? column : undefined;
}
