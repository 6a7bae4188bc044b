import { inflateSync } from 'fflate';

export interface Place {
  readonly name: string;
  /** ISO 3166 two-letter code. */
  readonly country: string;
  readonly lonDeg: number;
  readonly latDeg: number;
  /** The zoom from which it is worth a label; the lower, the larger the place. */
  readonly minZoom: number;
}

/** data/places.bin is this, as deflated JSON. Positions are in 0.001°, each as a step from the one before. */
export interface PlaceColumns {
  names: string[];
  countries: string[];
  lonSteps: number[];
  latSteps: number[];
  minZooms: number[];
}

export function decodePlaces(bytes: Uint8Array): Place[] {
  const columns: PlaceColumns = JSON.parse(new TextDecoder().decode(inflateSync(bytes)));
  let [lon, lat] = [0, 0];
  const places = columns.names.map((name, i) => {
    lon += columns.lonSteps[i];
    lat += columns.latSteps[i];
    return {
      name,
      country: columns.countries[i],
      lonDeg: lon / 1000,
      latDeg: lat / 1000,
      minZoom: columns.minZooms[i],
    };
  });
  return places.sort((a, b) => a.minZoom - b.minZoom);
}

const folded = (text: string): string =>
  text
    .normalize('NFD')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase()
    .replace(/[øæðłıß]/g, (letter) => ({ ø: 'o', æ: 'ae', ð: 'd', ł: 'l', ı: 'i', ß: 'ss' })[letter] ?? letter);

/** A search that ignores case, accents and spaces: whole names first, then beginnings, larger places first. */
export function placeSearch(places: readonly Place[]): (query: string) => Place[] {
  const keys = places.map(({ name }) => folded(name));
  return (query) => {
    const wanted = folded(query);
    if (!wanted) return [];
    const rank = (key: string): number => (key === wanted ? 0 : key.startsWith(wanted) ? 1 : 2);
    return keys
      .flatMap((key, i) => (key.includes(wanted) ? [i] : []))
      .sort((a, b) => rank(keys[a]) - rank(keys[b]))
      .slice(0, 6)
      .map((i) => places[i]);
  };
}
