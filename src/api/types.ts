/** What the library takes and gives. All of it is promised, and it imports nothing of the engine. */
import type { Feature, FeatureCollection, Geometry } from 'geojson';

/** A plan, or anything else that has points, lines or polygons. */
export type PlanInput = FeatureCollection<Geometry | null> | Feature | Geometry;

/** Settings by their property names, or as the command's `key=value` texts. */
export type SettingsInput = Readonly<Record<string, string | number | boolean | null>> | string | readonly string[];

export interface CoverOptions {
  /** Where coastline.bin lies. In Node it defaults to the package's own file; a browser passes its URL. */
  readonly coastline?: string | URL;
  /** A Terrarium URL template or, in Node, terrain files and folders. */
  readonly terrain?: string | readonly string[];
  /** The kinds of feature to return, such as `['station', 'network']`. All by default. */
  readonly layers?: readonly string[];
  /** Overrides settings on every station. */
  readonly set?: SettingsInput;
  /** For shadows, in Node. */
  readonly threads?: number;
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: { readonly stage: string; readonly done: number; readonly total: number }) => void;
  /** Told of each guess made and each thing left out. A station's warnings are in its properties. */
  readonly onNote?: (note: string) => void;
}

export interface SiteOptions extends CoverOptions {
  /** The sites to choose from. By default they are made along the coast, with the settings of `set`. */
  readonly candidates?: PlanInput;
  /** The share of each area and route to cover, in percent. */
  readonly cover?: number;
  readonly budget?: number;
  readonly redundancy?: 1 | 2;
  /** In seconds. */
  readonly timeLimit?: number;
}

export interface DesignOptions extends Omit<CoverOptions, 'layers'> {
  readonly rangeKm?: number;
  /** With a plan: the station to design for, if it has several. */
  readonly station?: string;
  /** Without a plan. */
  readonly latitude?: number;
}

export interface DesignHeight {
  readonly power_w: number;
  readonly reachable: boolean;
  /** The least height above the sea. */
  readonly height_m: number | null;
  readonly height_set_by: 'horizon' | 'power' | 'ground' | null;
  readonly reason: string | null;
  readonly warnings: readonly string[];
}

export interface DesignResult extends DesignHeight {
  readonly range_km: number;
  readonly system: string;
  readonly model: string;
  readonly latitude_deg: number;
  /** The timing settings to use, as far as the system has them. */
  readonly extra_chips: number | null;
  readonly preamble_format?: number | null;
  readonly zero_correlation?: number | null;
  readonly extended_cell?: boolean | null;
  readonly timing_limit_km: number | null;
  readonly by_power: readonly DesignHeight[];
  /** The tilt that reaches furthest from the station's present height. Null for an antenna that cannot be tilted. */
  readonly best_tilt: {
    readonly setting: 'tilt_deg' | 'electrical_tilt_deg';
    readonly tilt_deg: number;
    readonly range_km: number;
  } | null;
  /** Where the uplink binds, the power above which nothing is gained. */
  readonly enough_power_w: number | null;
}

export interface PlanTotals {
  /** Those that are switched on. */
  readonly stations: number;
  readonly cost: number;
  readonly sea_km2: number;
}

export interface CompareResult {
  readonly before: PlanTotals;
  readonly after: PlanTotals;
  readonly gained_km2: number;
  readonly lost_km2: number;
  /** The areas, then the routes. A share is null for an area that holds no sea. */
  readonly targets: readonly {
    readonly name: string;
    readonly before_pct: number | null;
    readonly after_pct: number | null;
  }[];
  /** The later plan's features, with `gained` and `lost`. It is there only if `layers` says which kinds are wanted. */
  readonly coverage?: FeatureCollection;
}
