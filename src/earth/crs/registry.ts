import table from '../../../data/crs.json' with { type: 'json' };
import { convertible, unconvertible } from './convert.ts';
import type { Crs } from './crs.ts';
import { plainName } from './methods.ts';

export interface Datum {
  /** EPSG's name, then others. */
  readonly names: string[];
  /** The ellipsoid's semi-major and semi-minor axes. */
  readonly axesM: number[];
  /** Of the meridian from which it counts longitudes. */
  readonly meridianDeg: number;
  /** The most accurate first: west, south, east and north of where it holds, then the 3 or 7 numbers of `towgs84`. */
  readonly shifts: number[][];
}

/** What data/crs.json holds, by EPSG code. */
export interface Registry {
  /** The last is a projection's PROJ string, or a geographic system's degrees in a unit, or missing if not convertible. */
  readonly systems: Record<number, [name: string, datum: number, form?: string | number]>;
  /** The horizontal part of each system that also has heights. */
  readonly compounds: Record<number, number>;
  readonly datums: Record<number, Datum>;
}

const REGISTRY = table as unknown as Registry;
const WEB_MERCATOR_ALIASES = [900913, 3785, 102100, 102113];
/** Names that older programs wrote, and that PROJ's database does not list. */
const OTHER_NAMES: Record<string, number> = { wgs84: 6326, osgb1936: 6277, korea1985: 6162 };

const keyOf = (name: string): string => plainName(name.replace(/^D_|ensemble$/gi, ''));

export function datumNamed(name: string): Datum | undefined {
  const [key, datums] = [keyOf(name), Object.values(REGISTRY.datums)];
  if (Object.hasOwn(OTHER_NAMES, key)) return REGISTRY.datums[OTHER_NAMES[key]];
  return (
    datums.find(({ names }) => keyOf(names[0]) === key) ??
    datums.find(({ names }) => names.some((other) => keyOf(other) === key))
  );
}

export const datumOfCode = (code: number): Datum | undefined => REGISTRY.datums[code];

export const datumOfSystem = (code: number): Datum | undefined => REGISTRY.datums[REGISTRY.systems[code]?.[1]];

/** `unitM` is the unit of a file that states one, which may not be the system's own. */
export function crsOfCode(given: number, unitM?: number): Crs {
  const code = WEB_MERCATOR_ALIASES.includes(given) ? 3857 : (REGISTRY.compounds[given] ?? given);
  const [title, datumCode, form] = REGISTRY.systems[code] ?? [];
  if (!title) throw unconvertible(`EPSG:${given}`, 'unknown');
  const [name, datum] = [`${title} (EPSG:${code})`, REGISTRY.datums[datumCode]];
  const common = { name, datum, axesM: datum.axesM, meridianDeg: datum.meridianDeg };
  // Web Mercator projects WGS 84's degrees as if they were on a sphere.
  if (code === 3857)
    return convertible({ ...common, definition: '+proj=merc', axesM: [datum.axesM[0], datum.axesM[0]] });
  if (!form) throw unconvertible(name, 'projection');
  if (typeof form === 'number') return convertible({ ...common, degPerUnit: form });
  return convertible({
    ...common,
    definition: unitM ? `${form.replace(/ \+to_meter=\S+/, '')} +to_meter=${unitM}` : form,
  });
}
