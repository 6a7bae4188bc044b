import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import type { AngleFault } from '../base/messages/tables.ts';
import type { LonLat } from '../geo/shape.ts';
import { tidy } from '../plan/values.ts';

export type Axis = 'lat' | 'lon';

export interface Angle {
  readonly deg: number;
  /** Known when a hemisphere is written. */
  readonly axis?: Axis;
  /** 1 for degrees alone, 3 with minutes and seconds. */
  readonly parts: number;
}

const HEMISPHERES: [RegExp, string][] = [
  [/north|북위|北緯|北纬|с\.? ?ш\.?/gi, 'N'],
  [/south|남위|南緯|南纬|ю\.? ?ш\.?/gi, 'S'],
  [/east|동경|東経|東經|东经|в\.? ?д\.?/gi, 'E'],
  [/west|서경|西経|西經|西经|з\.? ?д\.?/gi, 'W'],
];
const MAX_LENGTH = 80;
const NUMBER = String.raw`(\d+(?:[.,]\d*)?|[.,]\d+)`;
const ANGLE = new RegExp(
  `^([NSEW])? ?([+-])? ?${NUMBER}(?:(?: ?[°:-] ?| )${NUMBER}(?:(?: ?[':-] ?| )${NUMBER}(?: ?")?| ?')?| ?°)? ?([NSEW])?$`,
);

/** Brings the many signs for degrees, minutes and seconds down to ° ' and ". */
function normalised(text: string): string {
  return HEMISPHERES.reduce((result, [word, letter]) => result.replace(word, letter), tidy(text))
    .replace(/[º˚度도]|deg(rees?)?/gi, '°')
    .replace(/[″”“秒초]|['′’‘´`]{2}/g, '"')
    .replace(/[′’‘´`分분]/g, "'")
    .normalize('NFKC')
    .replace(/[−–—]/g, '-')
    .replace(/(\d) ?d ?([\d.]+) ?m(?: ?([\d.]+) ?s)?/g, (_, d, m, s) => `${d}°${m}'${s ? `${s}"` : ''}`)
    .replace(/(\d)(['"])([.,]\d+)(?![\d.]*°)/g, '$1$3$2')
    .replace(/\s+/g, ' ')
    .toUpperCase();
}

/** Splits the run-together forms of NMEA and of notices to mariners: 3428.34N, 1261922E. */
function unpacked(digits: string, axis: Axis): string[] {
  const pattern = axis === 'lat' ? /^(\d\d)(\d\d)(\d\d)?([.,]\d+)?$/ : /^(\d{3})(\d\d)(\d\d)?([.,]\d+)?$/;
  const [, degrees, minutes, seconds, fraction = ''] = pattern.exec(digits) ?? [];
  if (!degrees) return [digits];
  return seconds ? [degrees, minutes, seconds + fraction] : [degrees, minutes + fraction];
}

function angleOf(text: string): Angle | AngleFault {
  if (/^[+-]?\d(\.\d+)?E[+-]\d+$/.test(text)) return { deg: Number(text), parts: 1 };
  const [match, before, sign, degrees, minutes, seconds, after] = ANGLE.exec(text) ?? [];
  if (/^O ?\d|[\d°'"] ?O$/.test(text)) return 'letter';
  if (!match || (before && after)) return 'form';
  const hemisphere = before ?? after;
  const axis = hemisphere ? ('NS'.includes(hemisphere) ? 'lat' : 'lon') : undefined;
  const digits = axis && !minutes ? unpacked(degrees, axis) : [degrees, minutes, seconds].filter(Boolean);
  const values = digits.map((part) => Number(part.replace(',', '.')));
  if (digits.slice(0, -1).some((part) => /[.,]/.test(part))) return 'form';
  if (values.slice(1).some((value) => value >= 60)) return 'sixty';
  if (sign === '-' && (hemisphere === 'N' || hemisphere === 'E')) return 'sign';
  const size = values.reduce((sum, value, i) => sum + value / 60 ** i, 0);
  // SPLAT! writes 0 -30 00, since -0 is lost. A minus that only parts the numbers has no space or sign before it.
  const isTurned = !hemisphere && /[ °']-[\d.]/.test(text);
  return {
    deg: sign === '-' || isTurned || hemisphere === 'S' || hemisphere === 'W' ? -size : size,
    axis,
    parts: values.length,
  };
}

/** Notations of one place agree to a minute of arc, since one of them may stop there. */
const SAME_DEG = 1 / 60;

/** Reads a text that gives one thing in several notations, as an encyclopedia does. If they agree, the finest counts. */
function agreed<Angles extends Angle[]>(text: string, read: (part: string) => Angles | undefined): Angles | undefined {
  if (text.length > 4 * MAX_LENGTH || !/[/|=(]/.test(text)) return;
  const parts = text.split(/[/|=()]/).filter((part) => /\d/.test(part));
  const all = parts.length > 1 ? parts.map((part) => read(tidy(part))) : [];
  if (all.length === 0 || !all.every((one) => one !== undefined)) return;
  const [first] = all;
  // 34.5 / 34.5 may as well be two coordinates.
  const styles = new Set(all.map(([{ parts: count, axis }]) => `${count} ${Boolean(axis)}`));
  const isNear = ({ deg, axis }: Angle, i: number): boolean =>
    Math.abs(deg - first[i].deg) <= SAME_DEG && (!axis || !first[i].axis || axis === first[i].axis);
  if (styles.size < 2 || !all.every((one) => one.every(isNear))) return;
  const stepDeg = (i: number): number =>
    10 ** -(/[.,](\d+)/.exec(parts[i])?.[1].length ?? 0) / 60 ** (all[i][0].parts - 1);
  const finest = all.reduce((best, _, i) => (stepDeg(i) < stepDeg(best) ? i : best), 0);
  return all[finest].map((angle, i) => ({ ...angle, axis: angle.axis ?? first[i].axis })) as Angles;
}

function oneAngle(text: string): Angle | AngleFault {
  if (/^-?\d{1,9}(\.\d+)?$/.test(text)) return { deg: Number(text), parts: 1 };
  return angleOf(text.length > MAX_LENGTH ? '' : normalised(text));
}

const listed = (angle: Angle | AngleFault): [Angle] | undefined => (typeof angle === 'string' ? undefined : [angle]);

/** An angle in any usual spelling, or the reason that it is none. */
export function tryAngle(text: string): Angle | AngleFault {
  const angle = oneAngle(text);
  return listed(angle)?.[0] ?? agreed(text, (part) => listed(oneAngle(part)))?.[0] ?? angle;
}

export function readAngle(text: string, axis: Axis): Angle {
  const angle = tryAngle(text);
  if (typeof angle !== 'string' && (angle.axis ?? axis) === axis) return angle;
  const fault = typeof angle === 'string' ? angle : 'axis';
  throw new InputError(message('bad_angle', { axis, text: tidy(text).slice(0, MAX_LENGTH), fault }));
}

/** The one way to cut a text into two like angles, if there is exactly one. */
function onePair(source: string): [Angle, Angle] | undefined {
  const text = source.length > MAX_LENGTH ? '' : normalised(source).replace(/^GEO:|^[([] ?| ?[)\]]$/g, '');
  const pairs = new Map<string, [Angle, Angle]>();
  for (const { index, 0: gap } of text.matchAll(/ ?[,;/] ?| |(?<=[NSEW])|(?=[NSEW])/g)) {
    const [a, b] = [angleOf(text.slice(0, index).trim()), angleOf(text.slice(index + gap.length).trim())];
    if (typeof a === 'string' || typeof b === 'string') continue;
    const alike = a.axis && b.axis ? a.axis !== b.axis : !a.axis && !b.axis && a.parts === b.parts;
    if (alike) pairs.set(`${a.deg} ${b.deg}`, [a, b]);
  }
  return pairs.size === 1 ? [...pairs.values()][0] : undefined;
}

export const tryPair = (text: string): [Angle, Angle] | undefined => onePair(text) ?? agreed(text, onePair);

/** Two angles in one text. Without hemispheres, `first` tells their order. */
export function readPosition(text: string, first: Axis = 'lat'): LonLat {
  const pair = tryPair(text);
  if (!pair) throw new InputError(message('bad_position', { text: tidy(text).slice(0, MAX_LENGTH) }));
  return (pair[0].axis ?? first) === 'lat' ? [pair[1].deg, pair[0].deg] : [pair[0].deg, pair[1].deg];
}
