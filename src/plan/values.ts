import { InputError } from '../base/input-error.ts';
import { shown } from '../base/shown.ts';
import { KM_PER_NAUTICAL_MILE } from '../model/horizon.ts';
import { type Declaration, SETTINGS, type SettingKey, type Settings, type Unit } from './settings.ts';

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
    [/^(m|met(er|re|ro)s?|mètres?|미터|メートル)$/, same],
    [/^(ft|feet|foot|pieds?|['′])$/, times(0.3048)],
    [/^km$/, times(1000)],
  ],
  km: [
    [/^km$/, same],
    [/^m$/, times(0.001)],
    [/^(nm|nmi)$/, times(KM_PER_NAUTICAL_MILE)],
  ],
  W: [
    [/^(w|watts?)$/, same],
    [/^mw$/, times(0.001)],
    [/^kw$/, times(1000)],
    [/^dbm$/, (dbm) => 10 ** ((dbm - 30) / 10)],
    [/^dbw$/, (dbw) => 10 ** (dbw / 10)],
  ],
  dBi: [
    [/^dbi?$/, same],
    [/^dbd$/, (dbd) => dbd + 2.15],
  ],
  dBm: [
    [/^dbm$/, same],
    [/^dbw$/, (dbw) => dbw + 30],
  ],
  dB: [[/^db$/, same]],
  MHz: [
    [/^mhz$/, same],
    [/^khz$/, times(0.001)],
    [/^ghz$/, times(1000)],
  ],
  '°': [[/^(°t?|deg|degrees?)$/, same]],
  '%': [[/^(%|pct)$/, same]],
  chips: [[/^chips?$/, same]],
  '': [],
};

export function converter(unit: Unit, spelling: string): Convert | undefined {
  return UNITS[unit].find(([pattern]) => pattern.test(spelling.toLowerCase()))?.[1];
}

/** Text without the invisible marks and odd spaces that copying brings along. */
export function tidy(text: string): string {
  return text
    .replace(/[\ufeff\u200b\u200e\u200f]/g, '')
    .replace(/[\u00a0\u2009\u202f]/g, ' ')
    .trim();
}

export function isBlank(value: unknown): boolean {
  return value === null || value === undefined || (typeof value === 'string' && tidy(value) === '');
}

/** NaN if the digits are no number. 1,200 is one only when the file shows which mark is its decimal. */
function numberOf(digits: string, decimalMark: DecimalMark | undefined): number {
  const grouped = /^([+-]?[1-9]\d{0,2})((?:([., '’])\d{3})(?:\3\d{3})*)(?:(?!\3)[.,](\d+))?$/.exec(digits);
  if (grouped) {
    const [, head, groups, mark, fraction] = grouped;
    const mayBeDecimal = groups.length === 4 && !fraction && '.,'.includes(mark);
    if (mayBeDecimal && mark === ',' && !decimalMark) {
      throw new InputError(
        `could be ${head}${groups.slice(1)} or ${head}.${groups.slice(1)}; write it as one of these`,
      );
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

function quantityOf(raw: unknown, unit: Unit, spelling: Spelling): number {
  const text = typeof raw === 'string' && raw.length < 80 ? tidy(raw.normalize('NFKC')).replace(/^[−–]/, '-') : '';
  const [, digits = '', ownUnit] = /^([+-]?[\d.,](?:[\d., '’]*\d)?(?:e[+-]?\d+)?)\.?\s*(.*)$/i.exec(text) ?? [];
  const value = typeof raw === 'number' ? raw : numberOf(digits, spelling.decimalMark);
  const given = ownUnit || spelling.unit;
  const converted = given ? (converter(unit, given)?.(value) ?? Number.NaN) : value;
  return converted === value ? value : Number(converted.toPrecision(12));
}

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

/** Reads a value for a declaration, or throws an InputError that says what was found and what was wanted. */
export function readValue<Value>(
  name: string,
  declared: Declaration<Value>,
  raw: unknown,
  spelling: Spelling = {},
): Value {
  const { choices, bounds: [least, most] = [-Infinity, Infinity], unit, whole } = declared;
  const refuse = (why: string): never => {
    throw new InputError(`${name} is ${shown(raw)}${spelling.unit ? ` (in ${spelling.unit})` : ''}; ${why}`);
  };
  if (declared.isText) return (typeof raw === 'object' ? refuse('wanted text') : tidy(String(raw))) as Value;
  if (choices) {
    const word = typeof raw === 'object' ? '' : squeezed(raw);
    const choice = choices.find((candidate) => [word, ALIASES[word]].includes(squeezed(candidate)));
    return (choice ?? refuse(`wanted one of ${choices.join(', ')}`)) as Value;
  }
  let value = Number.NaN;
  try {
    value = quantityOf(raw, unit, spelling);
  } catch (error) {
    refuse(`that ${(error as InputError).message}`);
  }
  if (value >= least && value <= most && (!whole || Number.isInteger(value))) return (value + 0) as Value;
  return refuse(`wanted a ${whole ? 'whole ' : ''}number from ${least} to ${most} ${unit}`.trim());
}

/** As `readValue`, for a station's setting. Blank gives null. */
export function readSetting<Key extends SettingKey>(key: Key, raw: unknown, spelling?: Spelling): Settings[Key] | null {
  return isBlank(raw) ? null : readValue<Settings[Key]>(key, SETTINGS[key], raw, spelling);
}
