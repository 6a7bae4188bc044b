import type { Catalogue } from './voice.ts';

export const PATTERN_FILES = {
  stored_pattern_number_wrong: ({ key, found, bounds }: { key: string; found: string; bounds: string }) =>
    `"${key}" is ${found}; wanted a number from ${bounds}`,
  stored_cut_lists_wrong: ({ key }: { key: string }) =>
    `"${key}" needs the lists "angles_deg" and "loss_db", of one length`,
  stored_cut_too_long: ({ key, limit }: { key: string; limit: number }) => `"${key}" has over ${limit} angles`,
  stored_cut_angles_wrong: ({ key, bounds }: { key: string; bounds: string }) =>
    `the angles of "${key}" must rise, between ${bounds}°`,
  stored_cut_losses_wrong: ({ key, limitDb }: { key: string; limitDb: number }) =>
    `the losses of "${key}" must be from 0 to ${limitDb} dB, and the least 0`,
  stored_pattern_name_wrong: ({ found }: { found: string }) => `"name" is ${found}; wanted text`,
  stored_pattern_empty: () => 'it has neither a "horizontal" nor a "vertical" cut',
  pafx_refused: () => "Offing does not read Planet's .pafx antenna files; export the pattern as MSI",
  pattern_row_wrong: ({ place, found, wanted }: { place: string; found: string; wanted: string }) =>
    `${place}: found ${found}; wanted ${wanted}`,
  cut_too_long: ({ rows, limit }: { rows: number; limit: number }) => `a cut has ${rows} rows; the limit is ${limit}`,
  pattern_angle_wrong: ({ found }: { found: number }) => `it has an angle of ${found}; wanted degrees`,
  cut_has_gap: ({ gapDeg }: { gapDeg: number }) =>
    `the horizontal cut has no value over ${gapDeg}° of the circle; wanted all of it`,
  cut_misses_horizon: () => 'the vertical cut does not reach the horizon; wanted angles on both sides of it',
  msi_cuts_wrong: ({ count, keyword, cuts }: { count: string | number; keyword: string; cuts: string }) =>
    `it has ${count} ${keyword} ${cuts}; wanted one`,
  msi_rows_wrong: ({
    place,
    keyword,
    stated,
    found,
    hint,
  }: {
    place: string;
    keyword: string;
    stated: number;
    found: number;
    hint: string;
  }) => `${place}: ${keyword} promises ${stated} rows, but ${found} follow${hint}`,
  nsma_cut_missing: ({ names }: { names: string }) => `it has no co-polar cut with PATCUT ${names}`,
  nsma_rows_wrong: ({ place, stated, found }: { place: string; stated: number; found: number }) =>
    `${place}: the cut promises ${stated} rows, but ${found} follow`,
  nsma_units_wrong: ({ found }: { found: string }) => `GUNITS is ${found}; wanted units such as DBI/DBR or DBD/LIN`,
  ant_count_wrong: ({ count }: { count: number }) =>
    `it has ${count} values; a Radio Mobile pattern has 360, 540, 541 or 720`,
  splat_header_wrong: ({ wanted }: { wanted: string }) => `wanted a line with ${wanted}, then angles and field ratios`,
  splat_ratio_wrong: ({ place, ratio }: { place: string; ratio: number }) =>
    `${place}: the field ratio is ${ratio}; wanted 0 to 1`,
  splat_all_zero: () => 'every field ratio is 0',
  splat_tilt_wrong: ({ tiltDeg }: { tiltDeg: number }) => `the tilt is ${tiltDeg}; wanted -90 to 90°`,
  pattern_too_large: () => 'it is over 5 MB, the limit for an antenna pattern',
} satisfies Catalogue;
