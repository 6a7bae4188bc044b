import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { countryAt, countryNamed } from '../earth/countries.ts';
import type { LonLat } from '../geo/shape.ts';

/** Reads "KR,JP", or a list of such texts, as codes. "any" gives none. */
export function readCountries(given: unknown): string[] {
  const texts = [given]
    .flat()
    .flatMap((text) => String(text).split(','))
    .map((text) => text.trim());
  if (texts.length === 1 && /^any$/i.test(texts[0])) return [];
  const codes = (texts.length > 0 ? texts : ['']).map((text) => {
    const code = countryNamed(text);
    if (!code) throw new InputError(message('country_unknown', { text }));
    return code;
  });
  return [...new Set(codes)];
}

/** The countries of some positions, the one with most of them first. */
export function countriesOf(positions: readonly LonLat[]): string[] {
  const counts = new Map<string, number>();
  for (const code of positions.map(countryAt)) if (code) counts.set(code, (counts.get(code) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1]).map(([code]) => code);
}
