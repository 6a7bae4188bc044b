import { InputError } from '../base/input-error.ts';
import { shown } from '../base/shown.ts';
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
  [/north|북위|北緯/gi, 'N'],
  [/south|남위|南緯/gi, 'S'],
  [/east|동경|東経/gi, 'E'],
  [/west|서경|西経/gi, 'W'],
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

function angleOf(text: string): Angle | string {
  const wanted = `wanted degrees such as 34.4724, 34°28.3'N or 34 28 21 N`;
  if (/^[+-]?\d(\.\d+)?E[+-]\d+$/.test(text)) return { deg: Number(text), parts: 1 };
  const [match, before, sign, degrees, minutes, seconds, after] = ANGLE.exec(text) ?? [];
  if (/^O ?\d|[\d°'"] ?O$/.test(text)) return 'O is east in German but west in French and Spanish, so write E or W';
  if (!match || (before && after)) return wanted;
  const hemisphere = before ?? after;
  const axis = hemisphere ? ('NS'.includes(hemisphere) ? 'lat' : 'lon') : undefined;
  const digits = axis && !minutes ? unpacked(degrees, axis) : [degrees, minutes, seconds].filter(Boolean);
  const values = digits.map((part) => Number(part.replace(',', '.')));
  if (digits.slice(0, -1).some((part) => /[.,]/.test(part))) return wanted;
  if (values.slice(1).some((value) => value >= 60)) return 'minutes and seconds must be under 60';
  if (sign === '-' && (hemisphere === 'N' || hemisphere === 'E')) return 'its sign and its hemisphere disagree';
  const size = values.reduce((sum, value, i) => sum + value / 60 ** i, 0);
  // SPLAT! writes 0 -30 00, since -0 is lost. A minus that only parts the numbers has no space or sign before it.
  const isTurned = !hemisphere && /[ °']-[\d.]/.test(text);
  return {
    deg: sign === '-' || isTurned || hemisphere === 'S' || hemisphere === 'W' ? -size : size,
    axis,
    parts: values.length,
  };
}

/** An angle in any usual spelling, or the reason that it is none. */
export function tryAngle(text: string): Angle | string {
  if (/^-?\d{1,9}(\.\d+)?$/.test(text)) return { deg: Number(text), parts: 1 };
  return angleOf(text.length > MAX_LENGTH ? '' : normalised(text));
}

export function readAngle(text: string, axis: Axis): Angle {
  const name = axis === 'lat' ? 'latitude' : 'longitude';
  const angle = tryAngle(text);
  if (typeof angle === 'string') throw new InputError(`the ${name} is ${tidy(text) ? shown(text) : 'blank'}; ${angle}`);
  if (angle.axis && angle.axis !== axis)
    throw new InputError(
      `the ${name} is ${shown(text)}, which is on the other axis; latitude and longitude look swapped`,
    );
  return angle;
}

/** The one way to cut a text into two like angles, if there is exactly one. */
export function tryPair(source: string): [Angle, Angle] | undefined {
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

/** Two angles in one text. Without hemispheres, `first` tells their order. */
export function readPosition(text: string, first: Axis = 'lat'): LonLat {
  const pair = tryPair(text);
  if (!pair)
    throw new InputError(
      `the position is ${tidy(text) ? shown(text) : 'blank'}; wanted a latitude and a longitude, such as 34.4724, 126.3228 or 34°28.3'N 126°19.4'E`,
    );
  return (pair[0].axis ?? first) === 'lat' ? [pair[1].deg, pair[0].deg] : [pair[0].deg, pair[1].deg];
}
