import { roughKm } from '../geo/geodesy.ts';
import type { LonLat } from '../geo/shape.ts';
import type { Gazetteer, Place, Region } from './places.ts';

export interface Found {
  readonly place: Place | Region;
  /** The name that matched, if it is not the usual one. */
  readonly alias?: string;
  /** Whether the query is the whole of that name. */
  readonly isWhole: boolean;
}

const MOST_FOUND = 6;
const NEAR_KM = 500;

/** Letters that Unicode does not take apart, and those that keyboards of one script spell differently. */
const PLAIN: Record<string, string> = {
  ø: 'o',
  æ: 'ae',
  œ: 'oe',
  ð: 'd',
  đ: 'd',
  þ: 'th',
  ħ: 'h',
  ł: 'l',
  ı: 'i',
  ß: 'ss',
  ς: 'σ',
  ى: 'ي',
  ی: 'ي',
  ک: 'ك',
  ة: 'ه',
};
const UNPLAIN = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

/** A name without its case, accents and spaces. Hangul comes apart into letters, so a half-typed syllable matches. */
export const folded = (text: string): string =>
  text
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]|\p{Lm}/gu, '')
    .toLowerCase()
    .replace(UNPLAIN, (letter) => PLAIN[letter]);

/**
 * Whole names come first, then beginnings, then the rest. Among equals a usual name comes before an alias, then what is
 * `near`, a country before a town, and a town that is labelled sooner before another.
 */
export function placeSearch({ places, regions }: Gazetteer): (query: string, near?: LonLat) => Found[] {
  const all = [...regions, ...places];
  const keys = all.map(({ name, aliases }) => [name, ...aliases].map(folded));
  return (query, near) => {
    const wanted = folded(query);
    if (!wanted) return [];
    const matches: (Found & { rank: number })[] = [];
    all.forEach((place, i) => {
      let [rank, best] = [Infinity, 0];
      keys[i].forEach((key, k) => {
        const at = key.indexOf(wanted);
        // The inside of an alias would match almost anything.
        if (at < 0 || (at > 0 && k > 0)) return;
        const isAlias = k > 0 && !('bounds' in place && key === wanted);
        const own = 2 * (key === wanted ? 0 : at === 0 ? 1 : 2) + Number(isAlias);
        if (own < rank) [rank, best] = [own, k];
      });
      if (rank === Infinity) return;
      const isFar = !near || roughKm(near, [place.lonDeg, place.latDeg]) > NEAR_KM;
      matches.push({ place, alias: place.aliases[best - 1], isWhole: rank < 2, rank: 2 * rank + Number(isFar) });
    });
    return matches.sort((a, b) => a.rank - b.rank).slice(0, MOST_FOUND);
  };
}
