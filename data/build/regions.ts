/** The countries and their parts in places.bin: what each is called, where its label goes, and what a search shows of it. */
import { feature, featuresContaining } from '@rapideditor/country-coder';
import { countryName } from '../../src/base/country-name.ts';
import { territoryOf } from '../../src/earth/borders.ts';
import { COUNTRIES } from '../../src/earth/countries.ts';
import { folded } from '../../src/earth/place-search.ts';
import type { Region } from '../../src/earth/places.ts';
import { pointInside } from '../../src/geo/inside.ts';
import { type LonLat, planeArea, ringOf } from '../../src/geo/shape.ts';

/** A piece of a country counts as its main part if it is this large beside the largest. */
const MAIN_SHARE = 0.45;
/** A country is labelled from the zoom at which it is this many pixels across. */
const LABEL_PIXELS = 60;
/** No zoom reaches it. */
const UNLABELLED = 99;
const LEAST_SPAN_DEG = 0.3;
/** Beside a country's own, its name is known in these. */
const LANGUAGES = 'ar de es fr ja ko pt ru zh'.split(' ');

const rounded = (deg: number): number => Number(deg.toFixed(2));

function boundsOf(points: readonly LonLat[], roomDeg: number): Region['bounds'] {
  const [lons, lats] = [0, 1].map((axis) => points.map((point) => point[axis]));
  return [
    rounded(Math.min(...lons) - roomDeg),
    rounded(Math.max(-84, Math.min(...lats) - roomDeg)),
    rounded(Math.max(...lons) + roomDeg),
    rounded(Math.min(84, Math.max(...lats) + roomDeg)),
  ];
}

/** Less those that a search could not tell from the name, or from each other. */
export function distinct(name: string, aliases: readonly string[]): string[] {
  const seen = new Set(['', folded(name)]);
  return aliases.filter((alias) => !seen.has(folded(alias)) && seen.add(folded(alias)));
}

function countryRegion(code: string): Region[] {
  const pieces = territoryOf(code)
    .map((rings) => ({ rings, size: Math.abs(planeArea(ringOf(rings[0]))) }))
    .sort((a, b) => b.size - a.size);
  if (pieces.length === 0) return [];
  const [lonDeg, latDeg] = pointInside(pieces[0].rings.map(ringOf)).map(rounded);
  const main = pieces.filter(({ size }) => size >= MAIN_SHARE * pieces[0].size).flatMap(({ rings }) => rings[0]);
  // The short way round the date line.
  const bounds = boundsOf(
    main.map(([lon, lat]) => [lon + 360 * Math.round((lonDeg - lon) / 360), lat]),
    0,
  );
  const [west, south, east, north] = boundsOf(pieces[0].rings[0], 0);
  const acrossDeg = Math.sqrt((east - west) * (north - south));
  const name = countryName(code);
  const { nameEn = name, aliases = [] } = feature(code)?.properties ?? {};
  const own = new Intl.Locale(`und-${code}`).maximize().toString();
  const translations = [own, ...LANGUAGES].map((tag) =>
    new Intl.DisplayNames([tag, 'en'], { type: 'region' }).of(code),
  );
  const short = new Intl.DisplayNames('en', { type: 'region', style: 'short' }).of(code);
  const inEnglish = [nameEn, name.replace('&', 'and'), name.replace('St.', 'Saint'), short, ...aliases];
  return [
    {
      name,
      country: code,
      lonDeg,
      latDeg,
      minZoom: Math.max(1, Math.ceil(Math.log2((360 * LABEL_PIXELS) / (512 * acrossDeg)))),
      aliases: distinct(name, [...translations, ...inEnglish, ...(OTHER_NAMES[code] ?? [])] as string[]),
      bounds,
    },
  ];
}

/** In everyday use, and in neither source. */
const OTHER_NAMES: Record<string, string[]> = {
  AE: ['UAE', 'الإمارات'],
  CI: ['Ivory Coast'],
  GB: ['Britain', 'Great Britain'],
  KP: ['Korea, North'],
  KR: ['Korea', '한국'],
  NL: ['Holland'],
  US: ['USA', 'America'],
};

/** Those parts of countries that have a name of their own, each as far as its towns reach. */
function partRegions(towns: readonly { position: LonLat; country: string }[]): Region[] {
  const parts = new Map<string, { country: string; points: LonLat[] }>();
  for (const { position, country } of towns) {
    for (const { properties } of featuresContaining([...position])) {
      if (properties.iso1A2 || !['territory', 'subterritory'].includes(properties.level)) continue;
      if (!parts.has(properties.nameEn)) parts.set(properties.nameEn, { country, points: [] });
      parts.get(properties.nameEn)?.points.push(position);
    }
  }
  return [...parts].flatMap(([name, { country, points }]) => {
    const bounds = boundsOf(points, LEAST_SPAN_DEG);
    const [lonDeg, latDeg] = [0, 1].map((axis) => rounded((bounds[axis] + bounds[axis + 2]) / 2));
    return bounds[2] - bounds[0] < 180
      ? [{ name, country, lonDeg, latDeg, minZoom: UNLABELLED, aliases: [], bounds }]
      : [];
  });
}

export function regionsOf(towns: readonly { position: LonLat; country: string }[]): Region[] {
  const countries = COUNTRIES.flatMap(countryRegion).sort((a, b) => a.minZoom - b.minZoom);
  return [...countries, ...partRegions(towns).filter(({ name }) => !countries.some((one) => one.name === name))];
}
