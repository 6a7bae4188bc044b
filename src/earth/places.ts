import { inflateSync } from 'fflate';

export interface Place {
  readonly name: string;
  /** ISO 3166 two-letter code. */
  readonly country: string;
  readonly lonDeg: number;
  readonly latDeg: number;
  /** The zoom from which it is worth a label: low for a large place, and for one with no larger neighbour. */
  readonly minZoom: number;
  /** What else it is called, as in its own script. */
  readonly aliases: readonly string[];
}

/** A country, or a part of one such as Scotland. */
export interface Region extends Place {
  /** West, south, east and north of its main part, in degrees. */
  readonly bounds: readonly [number, number, number, number];
}

/** data/places.bin and data/towns.bin are this, as deflated JSON. Positions are in 0.001°, each a step from the last. */
export interface PlaceColumns {
  names: string[];
  countries: string[];
  lonSteps: number[];
  latSteps: number[];
  minZooms: number[];
  /** In towns.bin only. Each place's are parted by commas. */
  aliases?: string[];
  /** In places.bin only. */
  regions?: Region[];
}

export interface Gazetteer {
  /** The first to be labelled come first. */
  readonly places: Place[];
  readonly regions: readonly Region[];
}

/** places.bin has every label up to this zoom. towns.bin has those and all the rest. */
export const LAST_ZOOM_OF_PLACES = 8;

export function decodeGazetteer(bytes: Uint8Array): Gazetteer {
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
      aliases: columns.aliases?.[i] ? columns.aliases[i].split(',') : [],
    };
  });
  return { places: places.sort((a, b) => a.minZoom - b.minZoom), regions: columns.regions ?? [] };
}

export const decodePlaces = (bytes: Uint8Array): Place[] => decodeGazetteer(bytes).places;
