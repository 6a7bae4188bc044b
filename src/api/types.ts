/** What the library takes and gives. All of it is promised, and it imports nothing of the engine. */
import type { Feature, FeatureCollection, Geometry } from 'geojson';

/** A plan, or anything else that has points, lines or polygons. */
export type PlanInput = FeatureCollection<Geometry | null> | Feature | Geometry;

/** Settings by their property names, or as the command's `key=value` texts. */
type SettingsInput = Readonly<Record<string, string | number | boolean | null>> | string | readonly string[];

export interface CoverOptions {
  /** Where coastline.bin lies. In Node it defaults to the package's own file; a browser passes its URL. */
  readonly coastline?: string | URL;
  /** A tile service's URL template or, in Node, terrain files and folders. */
  readonly terrain?: string | readonly string[];
  /** The kinds of feature to return, such as `['station', 'network']`. All by default. */
  readonly layers?: readonly string[];
  /** Adds the sea near a shore as an area, such as `'GB:30NM'`, `'KR:50km'` or `'NO:territorial'`. */
  readonly targetShore?: string | readonly string[];
  /** Keeps that sea inside these polygons. */
  readonly within?: PlanInput;
  /** Overrides settings on every station. */
  readonly set?: SettingsInput;
  /** These three are kept in the result's `offing` member, and head a report. */
  readonly planName?: string;
  readonly author?: string;
  readonly note?: string;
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
  /** Where new sites may stand: ISO 3166 codes, or `'any'`. Generated candidates keep to the plan's own by default. */
  readonly country?: string | readonly string[];
  /** New sites stand only inside these polygons. */
  readonly keepIn?: PlanInput;
  /** No new site stands inside these polygons. */
  readonly keepOut?: PlanInput;
  /** No new site stands on a smaller island. It is 1 for generated candidates by default. */
  readonly minIslandKm2?: number;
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
  /** Without `rangeKm`: the share of each of the plan's areas and routes to cover, in percent. 100 by default. */
  readonly cover?: number;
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

export interface CoverDesignResult {
  readonly station: string;
  /** It and the other sectors of its site, which rise with it. */
  readonly stations: readonly string[];
  readonly cover_pct: number;
  readonly reachable: boolean;
  /** The least height of its antenna above the sea. */
  readonly height_m: number | null;
  /** The same above the ground, where that is known. */
  readonly mast_m: number | null;
  /** At that height or, if there is none, at the best one tried. */
  readonly targets: readonly { readonly name: string; readonly covered_pct: number }[];
  readonly reason: string | null;
  readonly warnings: readonly string[];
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

/** A file, or GeoJSON points with `level_dbm`. */
export type LogInput = { readonly name: string; readonly bytes: Uint8Array | ArrayBuffer } | PlanInput;

export interface TrialOptions extends CoverOptions {
  /** The station that the logs are of. By default those that they name, or the plan's only one. */
  readonly station?: string;
  /** An uplink's level is measured at the station. By default as the log's form implies. */
  readonly direction?: 'uplink' | 'downlink';
  /** Only readings at these distances are judged, such as `[2, 25]` or `'2-25'`. */
  readonly rangeKm?: readonly [number, number] | string;
  /** From a field to a column's header or number, such as `{ level: 'RxLev' }`. */
  readonly logColumns?: Readonly<Record<string, string | number>> | string | readonly string[];
  readonly encoding?: string;
  /** The coordinate system of a table, such as `EPSG:5179`. */
  readonly crs?: string;
  /** Also work out the corrected coverage, as the command's `-o` does. Giving `layers` does so too. */
  readonly output?: boolean;
}

/** A figure is null where there are too few points for it, or the levels are relative. */
export interface TrialFigures {
  /** The groups of readings used. */
  readonly points: number;
  /** Measured less predicted. */
  readonly bias_db: number | null;
  readonly sd_db: number | null;
  readonly rms_db: number | null;
  /** The error once corrected, on points held out of the fit. */
  readonly held_out_rms_db: number | null;
}

interface TrialStation extends TrialFigures {
  readonly name: string;
  readonly model: string;
  /** Ships' reports that have a position and a level. */
  readonly readings: number;
  readonly held_out: 'ships' | 'stretches' | null;
  /** The setting's new value: its present one plus the bias. Null if it is declined. */
  readonly correction_db: number | null;
  readonly places_heard: number;
  /** Of those, the ones outside the station's predicted coverage. */
  readonly places_unserved: number;
  readonly furthest_km: number;
  readonly warnings: readonly string[];
  readonly warning_codes: readonly string[];
  readonly logs: readonly (TrialFigures & {
    readonly name: string;
    readonly direction: 'uplink' | 'downlink';
    readonly readings: number;
  })[];
  readonly models: readonly (TrialFigures & { readonly model: string })[];
}

export interface TrialResult {
  readonly stations: readonly TrialStation[];
  /** With `output` or `layers`: the coverage with the corrections applied, and the features of kind `reading`. */
  readonly coverage?: FeatureCollection;
}
