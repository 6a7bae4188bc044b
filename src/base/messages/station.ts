import { shown } from '../shown.ts';
import type { Catalogue, Voice } from './voice.ts';

const short = (value: number): number => Number(value.toPrecision(4));
const amount = (value: number, unit: string): string => `${short(value)} ${unit}`.trim();
const failed = (failures: readonly string[]): string =>
  failures.length > 0 ? ` (${failures.length > 1 ? `${failures.length} tiles failed: ` : ''}${failures[0]})` : '';

type Bounded = {
  readonly what: string;
  readonly value: number;
  readonly unit: string;
  readonly least: number;
  readonly most: number;
  readonly source: string;
};

/** A station's warnings. These codes are written to `warning_codes`, so each is kept for ever. */
const STATION_WARNINGS = {
  outside_model: ({ what, value, unit, least, most, source, label }: Bounded & { label: string }, voice: Voice) => {
    const whose = voice.advice({ app: label, command: source, library: source });
    return `A ${what} of ${short(value)} ${unit} is ${value > most ? `past ${whose}'s ${most}` : `below ${whose}'s ${least}`} ${unit}; it simulated ${least}-${most} ${unit}`;
  },
  held_at_limit: ({ what, value, unit, least, most, source }: Bounded) =>
    `${source} cannot take a ${what} of ${amount(value, unit)}, so it is held at ${amount(value > most ? most : least, unit)}`,
  outside_valid_range: ({ what, value, unit, least, most, source }: Bounded) =>
    `A ${what} of ${amount(value, unit)} is outside the ${least}-${amount(most, unit)} that ${source} is meant for`,
  outside_band: (v: { mhz: number; system: string; bandMhz: readonly number[] }) =>
    `The frequency, ${v.mhz} MHz, does not fit ${v.system} (${v.bandMhz.join('-')} MHz)`,
  many_chips: ({ chips, most }: { chips: number; most: number }, voice: Voice) => {
    const cited = `the paper's ${most}`;
    return `${chips} extra chips is past ${voice.advice({ app: `the ${most} that were studied`, command: cited, library: cited })}`;
  },
  uplink_incomplete: () =>
    "The uplink is checked only when both the ship's power and the station's threshold are given",
  not_drawn: ({ limit, km, mostKm }: { limit: string; km: number; mostKm: number }) =>
    `The ${limit} limit, ${Number(km.toFixed(1))} km, is not drawn: rings and served sea stop at ${mostKm} km`,
  ground_unknown: () => 'There is no terrain here, so the ground under the mast is taken as 0 m',
  buried: (v: { heightM: number; groundM: number; mastM: number }) =>
    `A height of ${v.heightM} m is below the ground (${Math.round(v.groundM)} m), so it is computed as a ${v.mastM} m mast`,
  sector_without_azimuth: () => 'A sector needs an azimuth; without one the antenna is omnidirectional',
  sector_defaults: ({ beamwidthDeg, frontToBackDb }: { beamwidthDeg?: number; frontToBackDb?: number }) =>
    `The sector is given ${[
      ...(beamwidthDeg ? [`a beamwidth of ${beamwidthDeg}°`] : []),
      ...(frontToBackDb ? [`a front-to-back ratio of ${frontToBackDb} dB`] : []),
    ].join(' and ')}, by default`,
  no_sea: () => 'It serves no sea: there is none within its range',
  no_shadows: () => 'There is no terrain, so islands and hills cast no shadow',
  terrain_not_at_hand: () => 'The terrain that this plan was made with is not at hand',
  terrain_missing_at_station: ({ failures }: { failures: readonly string[] }) =>
    `Terrain is missing under the station${failed(failures)}`,
  terrain_missing: ({ km, failures, hillsM }: { km: number; failures: readonly string[]; hillsM: number }) =>
    `Terrain is missing over some land, the nearest ${km < 1 ? 'at the station' : `${km.toFixed(0)} km away`}${failed(failures)}. ${
      hillsM > 0
        ? `Its hills are estimated, up to ${hillsM} m high`
        : 'That land is taken as flat, so it casts no shadow'
    }`,
  hills_estimated: ({ hillsM }: { hillsM: number }) =>
    `Shadows are an estimate: there is no terrain, so hills up to ${hillsM} m high are estimated from the coastline`,
  lake_level_unknown: ({ waterM }: { waterM: number }) =>
    `The water here is a lake whose level is not known, so it is taken as ${
      waterM === 0 ? '0 m' : 'that of the ground under the mast'
    }. Use terrain that covers its shore, or give only the antenna's height above the lake`,
} satisfies Catalogue;

export const STATION = {
  ...STATION_WARNINGS,
  use_mast: ({ mastM }: { mastM: number }) => `Use a ${mastM} m mast`,
  open_sea_model: ({ label, others }: { label: string; others: readonly string[] }, voice: Voice) =>
    `The model of ${label} assumes open sea. Islands and hills in the way need ${voice.advice({
      app: others.map((id) => voice.value('model', id)).join(' or '),
      command: `--set model=${others.join(' or ')}`,
      library: `the model ${others.join(' or ')}`,
    })}`,
  terrain_unused: ({ source }: { source: string }, voice: Voice) =>
    `The plan was made with terrain (${source}). ${voice.advice({
      app: 'It is not in use',
      command: 'Give --terrain to use it',
      library: 'Give the option `terrain` to use it',
    })}`,
  mixed_systems: ({ systems }: { systems: readonly string[] }) =>
    `Areas and routes count as covered by any of ${systems.join(', ')}, though a ship may carry only one of these radios`,
  timing_rules_out: ({ label, km }: { label: string; km: number }, voice: Voice) =>
    `Timing rules it out: ${label} reaches only ${km.toFixed(1)} km. If the equipment does better, give its ${voice.setting('timing_km')}`,
  horizon_too_near: ({ km }: { km: number }) =>
    `Even from 4,000 m, the limit for an antenna, the horizon is at ${km.toFixed(1)} km`,
  link_too_weak: ({ weaker, km }: { weaker: string; km: number }) =>
    `No height will do. From 4,000 m, the limit for an antenna, the ${weaker} reaches only ${km.toFixed(1)} km`,
  design_needs_aim: (_: undefined, voice: Voice) =>
    voice.advice({
      app: 'Give a range to reach',
      command: 'give --range-km, or a plan with an area or a route to cover',
      library: 'give `rangeKm`, or a plan with an area or a route to cover',
    }),
  which_station: ({ name, names }: { name?: string; names: readonly string[] }, voice: Voice) => {
    if (names.length === 0) return 'the plan has no station';
    const some = `${names.slice(0, 8).map(shown).join(', ')}${names.length > 8 ? ' and more' : ''}`;
    if (name !== undefined) return `there is no station ${shown(name)}; the plan has ${some}`;
    return `the plan has several stations (${some}); ${voice.advice({ app: 'select one', command: 'name one with --station', library: 'name one as `station`' })}`;
  },
  which_sector: ({ name, names }: { name: string; names: readonly string[] }) =>
    `the stations of ${shown(name)} differ, so name one of them: ${names.slice(0, 8).map(shown).join(', ')}${names.length > 8 ? ' and more' : ''}`,
  latitude_assumed: ({ latDeg }: { latDeg: number }, voice: Voice) =>
    `Ducts depend on the latitude, which is taken as ${latDeg}°. ${voice.advice({
      app: 'Select a station to use its own',
      command: 'Give --latitude for another',
      library: 'Give `latitude` for another',
    })}`,
} satisfies Catalogue;
