import { PLAN_VERSION } from './plan.ts';
import { type Kind, RESULT_NAMES } from './properties.ts';

/**
 * Every property that version 1 read or wrote. It is frozen: any other name that is ours today was the user's own in a
 * version 1 feature, so a new setting or result needs no migration of its own.
 */
const VERSION_1_NAMES: ReadonlySet<string> = new Set(
  `name rhumb_legs system model height_m mast_m power_w gain_dbi mobile_height_m mobile_gain_dbi threshold_dbm card_chips
   extra_chips preamble_format zero_correlation extended_cell timing_km frequency_mhz feeder_loss_db fade_margin_db
   mobile_power_w station_threshold_dbm azimuth_deg beamwidth_deg front_to_back_db k_factor time_pct delta_n n0 polarization
   cost kind antenna_asl_m timing_limit_km horizon_limit_km power_limit_km power_limited_by sea_area_a1_km range_km limited_by
   sea_km2 warnings station limit radius_km binding stations cost_bound covered_pct length_km covered_km longest_gap_km of`.split(
    /\s+/,
  ),
);

export type Properties = Readonly<Record<string, unknown>>;

const statesThisVersion = ({ plan_version: stated }: Properties): boolean =>
  typeof stated !== 'object' && Number(stated) === PLAN_VERSION;

/** The version of Offing that wrote a feature, if any did. The file's own word outranks the feature's. */
export function versionOf(kind: Kind, properties: Properties, ofFile: number | undefined): number | undefined {
  if (properties.kind !== kind) return;
  return ofFile ?? (statesThisVersion(properties) ? PLAN_VERSION : 1);
}

export const existedIn = (version: number | undefined, name: string): boolean =>
  version !== 1 || VERSION_1_NAMES.has(name);

/** Whether Offing computed this property, so that it can be dropped. */
export const isOurResult = (version: number | undefined, name: string): boolean =>
  version !== undefined && RESULT_NAMES.has(name) && existedIn(version, name);

/** The name under which a user's property is kept when its own is ours. */
export function sourceName(name: string, isTaken: (name: string) => boolean): string {
  let free = `source_${name}`;
  while (isTaken(free)) free = `source_${free}`;
  return free;
}
