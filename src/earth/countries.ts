import { borders, feature, featuresContaining, iso1A2Code } from '@rapideditor/country-coder';
import { type Box, boxOf, type LonLat, ringOf } from '../geo/shape.ts';

/**
 * Countries and territories by their ISO 3166 codes, so that the Isle of Man and Greenland each have their own. The data
 * names whoever is in control, and is no legal boundary. It is large: load this module on demand.
 */

/** Right for small islands. It gives a country for much open sea too. */
export const countryAt = ([lonDeg, latDeg]: LonLat): string | undefined =>
  iso1A2Code([lonDeg, latDeg], { level: 'territory', maxLevel: 'country' }) ?? undefined;

/** Akrotiri, Dhekelia and Clipperton have no ISO code, but nobody means them by the British or the French coast. */
const OUTPOSTS = ['Akrotiri', 'Dhekelia', 'Clipperton Island'];

/** The smallest regions, by the country that `countryAt` gives for them. */
const PARTS = new Map<string, typeof borders.features>();
for (const part of borders.features.filter(
  ({ geometry, properties }) => geometry && !OUTPOSTS.includes(properties.nameEn),
)) {
  const code = featuresContaining(part.properties.id).find(
    ({ properties: { level, iso1A2 } }) => iso1A2 && ['territory', 'subcountryGroup', 'country'].includes(level),
  )?.properties.iso1A2;
  if (code) PARTS.set(code, [...(PARTS.get(code) ?? []), part]);
}

export const COUNTRIES: readonly string[] = [...PARTS.keys()].sort();

/** The code for a two- or three-letter code, or for an English name. */
export function countryNamed(text: string): string | undefined {
  const code = /^\d+$/.test(text) ? undefined : feature(text)?.properties.iso1A2;
  return code && PARTS.has(code) ? code : undefined;
}

/** Boxes within ±180° that hold all of a country but its outposts. */
export function countryBoxes(code: string): Box[] {
  return (PARTS.get(code) ?? []).flatMap(({ geometry }) =>
    geometry.type === 'MultiPolygon' ? geometry.coordinates.map(([outer]) => boxOf([ringOf(outer)])) : [],
  );
}
