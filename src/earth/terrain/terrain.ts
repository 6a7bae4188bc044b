import type { NamedBytes } from '../../base/bytes.ts';
import type { Message } from '../../base/messages/message.ts';
import type { Work } from '../../base/work.ts';
import type { Lattice } from '../sea-mask.ts';

export type Bounds = readonly [westDeg: number, southDeg: number, eastDeg: number, northDeg: number];

/** The height of a point that no source gives. */
export const UNKNOWN = -32768;

export interface TerrainRequest {
  /** False where nothing need be fetched, as over open sea. The longitudes are the lattice's, even past ±180°. */
  isWanted(bounds: Bounds): boolean;
  /** Told why a part could not be had just now. */
  failed(reason: string): void;
  /** Lower heights are raised to this before blending, so that the sea floor never drags a shore down. */
  readonly floorM: number;
}

export interface Credit {
  readonly text: string;
  readonly url?: string;
}

export interface Terrain {
  /** What a plan records of it. */
  readonly record: { readonly url: string } | { readonly files: readonly string[] };
  /** Whom to name wherever a service's heights are shown. */
  readonly credit?: Credit;
  /** What was guessed or left out on opening it, for the user. */
  readonly notes?: readonly Message[];
  /** Whole metres at each point, row by row, or UNKNOWN. Any number of calls may be under way at once. */
  heightsOn(lattice: Lattice, request: TerrainRequest, work: Work): Promise<Int16Array>;
  /** Forgets having given up on a service, for when the user asks to try again. */
  retry?(): void;
}

export interface TerrainFile extends NamedBytes {
  /** Tells apart files of one name, so that each finds its own sidecars. */
  readonly folder?: string;
  /** It came in a folder or a zip, and the user did not name it. */
  readonly isFound?: boolean;
}

/** The default online service. */
export const TERRARIUM_URL = 'https://s3.amazonaws.com/elevation-tiles-prod/terrarium/{z}/{x}/{y}.png';

export function creditFor(template: string): Credit {
  if (/^https:\/\/(s3\.amazonaws\.com\/elevation-tiles-prod|elevation-tiles-prod\.s3\.amazonaws\.com)\//.test(template))
    return {
      text: 'USGS (SRTM, GMTED2010, 3DEP), NOAA (ETOPO1) and others, via Tilezen',
      url: 'https://github.com/tilezen/joerd/blob/master/docs/attribution.md',
    };
  // The host alone: the rest of a template may hold a key.
  const host = /^https?:\/\/(?:[^/]*@)?([^/?#]+)/i.exec(template)?.[1] ?? 'this site';
  return { text: /(^|\.)mapterhorn\.com$/i.test(host) ? 'Mapterhorn, from Copernicus and others' : host };
}
