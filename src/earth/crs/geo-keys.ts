import { convertible, unconvertible } from './convert.ts';
import type { Crs } from './crs.ts';
import { definitionOf } from './methods.ts';
import { crsOfCode, datumNamed, datumOfCode, datumOfSystem } from './registry.ts';
import { crsOfWkt } from './wkt.ts';

/** A GeoTIFF's keys by their numbers, as in OGC 19-008. */
export interface GeoKeys {
  readonly numbers: ReadonlyMap<number, readonly number[]>;
  readonly texts: ReadonlyMap<number, string>;
}

const USER_DEFINED = 32767;
const GRAD = 9105;
const METRES_IN: Record<number, number> = { 9001: 1, 9002: 0.3048, 9003: 1200 / 3937, 9036: 1000 };

/** By ProjCoordTransGeoKey. */
const METHODS: Record<number, string> = {
  1: 'Transverse Mercator',
  3: 'Hotine Oblique Mercator',
  7: 'Mercator',
  8: 'Lambert Conformal Conic',
  9: 'Lambert Conformal Conic',
  10: 'Lambert Azimuthal Equal Area',
  11: 'Albers',
  14: 'Stereographic',
  15: 'Polar Stereographic',
  16: 'Oblique Stereographic',
  18: 'Cassini',
  22: 'Polyconic',
  26: 'New Zealand Map Grid',
  27: 'Transverse Mercator South Orientated',
  9815: 'Oblique Mercator',
};

const PARAMETERS: [name: string, keys: number[]][] = [
  ['Standard parallel 1', [3078]],
  ['Standard parallel 2', [3079]],
  ['Central meridian', [3095, 3080, 3084, 3088]],
  ['Latitude of origin', [3081, 3085, 3089]],
  ['False easting', [3082, 3086, 3090]],
  ['False northing', [3083, 3087, 3091]],
  ['Scale factor', [3092, 3093]],
  ['Azimuth', [3094]],
  ['Rectified grid angle', [3096]],
];

function projectionOf(key: (code: number) => number | undefined): string | undefined {
  const unitM = METRES_IN[key(3076) ?? 9001] ?? key(3077);
  const [, south, zone] = /^16([01])(0[1-9]|[1-5]\d|60)$/.exec(String(key(3074))) ?? [];
  if (zone) return `+proj=utm +zone=${Number(zone)}${south === '1' ? ' +south' : ''} +to_meter=${unitM}`;
  const parameters = PARAMETERS.flatMap(([name, codes]): [string, number][] => {
    const value = codes.map(key).find((found) => found !== undefined);
    return value === undefined ? [] : [[name, name.startsWith('False') ? value * unitM : value]];
  });
  return definitionOf({ name: METHODS[key(3075) ?? 0] ?? '', parameters, unitM, axes: [] });
}

/** The system that a GeoTIFF's keys name or spell out, or undefined if they do neither. */
export function crsOfGeoKeys({ numbers, texts }: GeoKeys): Crs | undefined {
  const key = (code: number): number | undefined => numbers.get(code)?.[0];
  const coded = (code: number): number | undefined => (key(code) === USER_DEFINED ? undefined : key(code) || undefined);
  const [projected, geographic] = [coded(3072), coded(2048)];
  const isProjected = key(1024) === 1 || (key(1024) !== 2 && [3072, 3074, 3075].some(key));
  // Spelt-out parameters beside a code mean that the code alone is not the whole truth.
  if (isProjected && projected && !key(3075)) return crsOfCode(projected, METRES_IN[key(3076) ?? 0]);
  const wkt = [...texts.values()].map((text) => /ESRI PE String = (.*)/.exec(text)?.[1]).find(Boolean);
  if (wkt) return crsOfWkt(wkt);
  if (!isProjected && geographic && !numbers.has(2062)) return crsOfCode(geographic);
  const citation = texts.get(2049) ?? '';
  const datum =
    datumOfSystem(geographic ?? projected ?? 0) ??
    datumOfCode(key(2050) ?? 0) ??
    datumNamed(/Datum = ([^|]*)/.exec(citation)?.[1] ?? citation.replace(/\|.*/, ''));
  const majorM = key(2057);
  const axesM = majorM ? [majorM, key(2058) ?? majorM * (1 - 1 / (key(2059) || Infinity))] : datum?.axesM;
  if (!axesM) return;
  const name = (texts.get(3073) ?? texts.get(1026) ?? citation).replace(/^\w+ Name = |\|.*/g, '') || 'unnamed';
  const definition = isProjected ? projectionOf(key) : undefined;
  if (isProjected && !definition) throw unconvertible(name, 'projection');
  const degPerUnit = key(2054) === GRAD ? 0.9 : 1;
  const meridianDeg = datum?.meridianDeg || (key(2061) ?? 0) * degPerUnit;
  return convertible({ name, definition, degPerUnit, axesM, meridianDeg, datum, towgs84: numbers.get(2062) });
}
