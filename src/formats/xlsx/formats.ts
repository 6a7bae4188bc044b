import { isUnit } from '../../plan/values.ts';
import { attribute, tagsIn } from './tags.ts';

/** A number as its cell shows it, wherever the format changes its meaning. No digits are rounded away. */
export type Format = (value: number) => string;

const DAY_S = 86_400;
/** Days from the start of each of Excel's calendars to 1970. */
const EPOCH_DAYS = { 1900: 25_569, 1904: 24_107 };

/** ECMA-376, 18.8.30: the formats that have a number but no code in the file. */
function builtIn(id: number): string {
  if (id === 9 || id === 10) return '0%';
  if (id === 46) return '[h]:mm:ss';
  if ((id >= 18 && id <= 21) || id === 45 || id === 47 || id === 32 || id === 33) return 'h:mm:ss';
  return (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58) ? 'yyyy-mm-dd' : '';
}

/** Excel itself keeps 15 digits. */
const general: Format = (value) => String(Number(value.toPrecision(15)));

function clock(days: number): string {
  const ms = Math.round(Math.abs(days) * DAY_S * 1000);
  const two = (value: number): string => `${value < 10 ? '0' : ''}${value}`;
  return `${days < 0 ? '-' : ''}${Math.floor(ms / 3.6e6)}:${two(Math.floor(ms / 6e4) % 60)}:${two((ms % 6e4) / 1000)}`;
}

function sectionFormat(section: string, epochDays: number): Format {
  const literal = /"[^"]*"|\\./g;
  const shown = section.replace(literal, (text) => (text[0] === '"' ? text.slice(1, -1) : text[1]));
  const code = section.replace(literal, '').replace(/[_*].|\[(?![hms]+\])[^\]]*\]|general/gi, '');
  const words = (section.match(literal) ?? []).join('').match(/\p{L}+/gu) ?? [];
  const word = words.find((one) => isUnit(one) || /^[NSEW]$/.test(one));
  const suffix = word ? ` ${word}` : '';
  if (/\[h+\]/i.test(code)) return (days) => clock(days) + suffix;
  if (/[yd]/i.test(code))
    return (days) => new Date(Math.round((days - epochDays) * DAY_S * 1000)).toJSON() ?? general(days);
  if (/[hs]/i.test(code)) return (days) => clock(days) + suffix;
  if (code.includes('%')) return (value) => `${general(100 * value)}%`;
  // 342821 under 00°00'00" shows as 34°28'21".
  const [isPacked, seconds] = /[0#][°º] ?[0#]0(['′] ?[0#]0)?/.exec(shown) ?? [];
  if (!isPacked) return (value) => general(value) + suffix;
  const parts = seconds ? /(\d\d)(\d\d(?:\.\d+)?)$/ : /()(\d\d(?:\.\d+)?)$/;
  return (value) => {
    const [whole, fraction] = general(Math.abs(value)).split('.');
    const digits = `${whole.padStart(seconds ? 5 : 3, '0')}${fraction ? `.${fraction}` : ''}`;
    return `${value < 0 ? '-' : ''}${digits.replace(parts, ' $1 $2').replace('  ', ' ')}${suffix}`;
  };
}

function formatOf(code: string, epochDays: number): Format {
  const [positive = '', negative = ''] = code.slice(0, 255).match(/(?:"[^"]*"|\\.|[^;])+/g) ?? [];
  const [usual, south] = [positive, negative].map((section) => sectionFormat(section, epochDays));
  // A second section may show a negative number as south or west, with no sign.
  return / [SW]$/.test(south(1)) ? (value) => (value < 0 ? south(-value) : usual(value)) : usual;
}

/** The format of a cell, by the number of its style. */
export function formatsIn(stylesXml: string, calendar: keyof typeof EPOCH_DAYS): (style: number) => Format {
  const codes = new Map<number, string>();
  const ids: number[] = [];
  let within = '';
  for (const tag of tagsIn(stylesXml)) {
    const id = (): number => Number(attribute(tag, 'numFmtId'));
    if (/^\/?(numFmts|cellXfs)$/.test(tag.name)) within = tag.name;
    else if (tag.name === 'numFmt' && within === 'numFmts') codes.set(id(), attribute(tag, 'formatCode') ?? '');
    else if (tag.name === 'xf' && within === 'cellXfs') ids.push(id());
  }
  const made = new Map<number, Format>();
  return (style) => {
    const id = ids[style] ?? 0;
    const format = made.get(id) ?? formatOf(codes.get(id) ?? builtIn(id), EPOCH_DAYS[calendar]);
    made.set(id, format);
    return format;
  };
}
