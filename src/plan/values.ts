import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { shown } from '../base/shown.ts';
import { KM_PER_NAUTICAL_MILE } from '../model/horizon.ts';
import { eirpDbmOf, RADIATED, referenceIn, withoutReference } from './radiated.ts';
import { type Changes, type Declaration, SETTINGS, type SettingKey, type Settings, type Unit } from './settings.ts';
import { systemNamed } from './systems/infer.ts';

export type DecimalMark = '.' | ',';
type Convert = (value: number) => number;

const times =
  (factor: number): Convert =>
  (value) =>
    value * factor;
const same = times(1);

/** For each unit, the spellings accepted for it and for others that convert to it. */
const UNITS: Record<Unit, [RegExp, Convert][]> = {
  m: [
    [/^(m|met(er|re|ro)s?|mètres?|미터|メートル|米|м)$/, same],
    [/^(ft|feet|foot|pieds?|pies|fu(ss|ß)|['′])$/, times(0.3048)],
    [/^km$/, times(1000)],
  ],
  km: [
    [/^km$/, same],
    [/^m$/, times(0.001)],
    [/^(nm|nmi)$/, times(KM_PER_NAUTICAL_MILE)],
  ],
  'km²': [[/^km[²2]$/, same]],
  W: [
    [/^(w|watts?|вт|와트|瓦)$/, same],
    [/^(mw|milliwatts?)$/, times(0.001)],
    [/^(kw|kilowatts?|квт)$/, times(1000)],
    [/^(dbm|дбм)$/, (dbm) => 10 ** ((dbm - 30) / 10)],
    [/^dbw$/, (dbw) => 10 ** (dbw / 10)],
  ],
  dBi: [
    [/^(dbi?|дби?)$/, same],
    [/^dbd$/, (dbd) => dbd + 2.15],
  ],
  dBm: [
    [/^dbm$/, same],
    [/^dbw$/, (dbw) => dbw + 30],
  ],
  dB: [[/^(db|дб)$/, same]],
  MHz: [
    [/^(mhz|мгц)$/, same],
    [/^(hz|hertz|гц)$/, times(1e-6)],
    [/^(khz|кгц)$/, times(0.001)],
    [/^ghz$/, times(1000)],
  ],
  '°': [[/^(°t?|deg|degrees?)$/, same]],
  '%': [[/^(%|pct)$/, same]],
  chips: [[/^chips?$/, same]],
  '': [],
};

export function converter(unit: Unit, spelling: string): Convert | undefined {
  // Megawatts, which no transmitter here has.
  if (spelling === 'MW') return;
  return UNITS[unit].find(([pattern]) => pattern.test(spelling.toLowerCase()))?.[1];
}

export const isUnit = (word: string): boolean =>
  word === 'MW' || (Object.keys(UNITS) as Unit[]).some((unit) => unit !== 'chips' && converter(unit, word));

/** Text without the invisible marks and odd spaces that copying brings along. */
export function tidy(text: string): string {
  if (!/[^ -~]/.test(text)) return text.trim();
  return text
    .replace(/[\ufeff\u200b\u200e\u200f]/g, '')
    .replace(/[\u00a0\u2009\u202f]/g, ' ')
    .trim();
}

export function isBlank(value: unknown): boolean {
  return value === null || value === undefined || (typeof value === 'string' && tidy(value) === '');
}

type Readings = [string, string];

/** NaN if the digits are no number. 1,200 has two readings, unless the file shows which mark is its decimal. */
function numberOf(digits: string, decimalMark: DecimalMark | undefined): number | Readings {
  const grouped = /^([+-]?[1-9]\d{0,2})((?:([., '’])\d{3})(?:\3\d{3})*)(?:(?!\3)[.,](\d+))?$/.exec(digits);
  if (grouped) {
    const [, head, groups, mark, fraction] = grouped;
    const mayBeDecimal = groups.length === 4 && !fraction && '.,'.includes(mark);
    if (mayBeDecimal && mark === ',' && !decimalMark) {
      return [`${head}${groups.slice(1)}`, `${head}.${groups.slice(1)}`];
    }
    if (!mayBeDecimal || mark !== (decimalMark ?? '.'))
      return Number(`${head}${groups.replaceAll(mark, '')}.${fraction ?? 0}`);
  }
  return /^[+-]?(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i.test(digits) ? Number(digits.replace(',', '.')) : Number.NaN;
}

export interface Spelling {
  /** The unit that a column's header gives. One in the value itself wins. */
  readonly unit?: string;
  readonly decimalMark?: DecimalMark;
}

function quantityOf(raw: unknown, unit: Unit, spelling: Spelling): number | Readings {
  if (typeof raw === 'number' && !spelling.unit) return raw;
  if (typeof raw === 'string' && !spelling.unit && /^-?\d{1,15}$/.test(raw)) return Number(raw);
  const text = typeof raw === 'string' && raw.length < 80 ? tidy(raw.normalize('NFKC')).replace(/^[−–]/, '-') : '';
  const [, digits = '', ownUnit] = /^([+-]?[\d.,](?:[\d., '’]*\d)?(?:e[+-]?\d+)?)\.?\s*(.*)$/i.exec(text) ?? [];
  const value = typeof raw === 'number' ? raw : numberOf(digits, spelling.decimalMark);
  if (typeof value !== 'number') return value;
  const given = ownUnit || spelling.unit;
  const converted = given ? (converter(unit, given)?.(value) ?? Number.NaN) : value;
  return converted === value ? value : Number(converted.toPrecision(12));
}

/** A text's value in a unit, whatever its size, or NaN. */
export function quantityOr(text: string, unit: Unit, spelling: Spelling = {}): number {
  const value = quantityOf(text, unit, spelling);
  return typeof value === 'number' ? value : Number.NaN;
}

/** Whether a text is such a quantity, even if its size is out of bounds or in doubt. */
export const isQuantity = (text: string, unit: Unit, givenUnit?: string): boolean =>
  !Number.isNaN(quantityOr(text, unit, { unit: givenUnit, decimalMark: '.' }));

const ALIASES: Record<string, string> = {
  yes: 'true',
  y: 'true',
  1: 'true',
  no: 'false',
  n: 'false',
  0: 'false',
  v: 'vertical',
  h: 'horizontal',
};
const squeezed = (value: unknown): string =>
  String(value)
    .toLowerCase()
    .replace(/\.0+$|[\s._-]/g, '');

const foundIn = (name: string, raw: unknown, { unit }: Spelling): { name: string; found: string; unit?: string } => ({
  name,
  found: shown(raw),
  unit,
});

/** Reads a value for a declaration, or throws an InputError that says what was found and what was wanted. */
export function readValue<Value>(
  name: string,
  declared: Declaration<Value>,
  raw: unknown,
  spelling: Spelling = {},
): Value {
  const { choices, choiceLabels, bounds: [least, most] = [-Infinity, Infinity], unit, whole } = declared;
  if (declared.isText) {
    if (typeof raw === 'object') throw new InputError(message('not_text', foundIn(name, raw, spelling)));
    return tidy(String(raw)) as Value;
  }
  if (choices) {
    const word = typeof raw === 'object' ? '' : squeezed(raw);
    const choice =
      choices.find((candidate) => [word, ALIASES[word]].includes(squeezed(candidate))) ??
      choices.find((candidate) => word && squeezed(choiceLabels?.[String(candidate)] ?? '') === word);
    if (choice !== undefined) return choice as Value;
    throw new InputError(message('not_a_choice', { ...foundIn(name, raw, spelling), choices }));
  }
  const value = quantityOf(raw, unit, spelling);
  if (typeof value !== 'number')
    throw new InputError(message('two_readings', { ...foundIn(name, raw, spelling), readings: value }));
  if (value >= least && value <= most && (!whole || Number.isInteger(value))) return (value + 0) as Value;
  throw new InputError(
    message('out_of_bounds', { ...foundIn(name, raw, spelling), least, most, whole, wantedUnit: unit }),
  );
}

/** As `readValue`, for a station's setting. Blank gives null. */
export function readSetting<Key extends SettingKey>(
  key: Key,
  raw: unknown,
  spelling?: Spelling,
  name?: string,
): Settings[Key] | null {
  if (isBlank(raw)) return null;
  const value = (key === 'system' && typeof raw === 'string' && systemNamed(raw)) || raw;
  return readValue<Settings[Key]>(name ?? key, SETTINGS[key], value, spelling);
}

/** As `readSetting`, but the station's power may also be a radiated one, such as "100 W ERP". */
export function readChange(key: SettingKey, raw: unknown, name: string = key): Changes {
  const reference = key === 'power_w' && typeof raw === 'string' && referenceIn(raw);
  if (!reference) return { [key]: readSetting(key, raw, undefined, name) };
  return { eirpDbm: eirpDbmOf(readValue(name, RADIATED, withoutReference(raw)), reference) };
}
