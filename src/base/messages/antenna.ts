import { shown } from '../shown.ts';
import type { Catalogue, Voice } from './voice.ts';

const tenths = (value: number): number => Number(value.toFixed(1)) + 0;
const listed = (keys: readonly string[], voice: Voice): string =>
  new Intl.ListFormat('en-GB').format(keys.map((key) => voice.setting(key)));

export interface Named {
  readonly name: string;
}

export interface Figures extends Named {
  readonly gainDbi: number | null;
  /** Undefined for a cut that is missing, and null for one with no half-power points. */
  readonly widthDeg?: number | null;
  readonly heightDeg?: number | null;
  readonly tiltDeg: number;
}

/** A station's warnings. These codes are written to `warning_codes`, so each is kept for ever. */
const ANTENNA_WARNINGS = {
  pattern_missing: ({ name }: Named, voice) =>
    `The antenna pattern ${shown(name)} is missing, so this coverage is not the real antenna's: it is worked out with no antenna gain. ${voice.advice(
      {
        app: 'Open the pattern’s file to put that right',
        command: "Give the pattern's file with the plan, or clear antenna to use none",
        library: "Read the pattern's file with the plan, in readPlan, or clear `antenna` to use none",
      },
    )}`,
  pattern_overrides: ({ name, keys }: Named & { keys: readonly string[] }, voice) =>
    `The pattern ${shown(name)} overrides ${listed(keys, voice)}, which ${keys.length > 1 ? 'are' : 'is'} not used`,
  pattern_without_azimuth: ({ name }: Named) =>
    `The pattern ${shown(name)} is directional and the station has no azimuth, so the pattern's 0° points north`,
  pattern_one_cut: ({ name, missing }: Named & { missing: 'horizontal' | 'vertical' }) =>
    `The pattern ${shown(name)} has no ${missing} cut, so its gain is taken as the same ${
      missing === 'vertical' ? 'at every angle up and down' : 'all round'
    }. SPLAT! keeps that cut in a second file, ending in ${missing === 'vertical' ? '.el' : '.az'}`,
  pattern_turned: ({ name }: Named) =>
    `The pattern ${shown(name)} looks wrong: its vertical lobes lie at 90° and 270°, which is straight down and up. Its angles are taken as counted from straight up, so check its tilt against the data sheet`,
  pattern_steep: ({ name, tiltDeg, lossDb }: Named & { tiltDeg: number; lossDb: number }) =>
    `The pattern ${shown(name)} looks wrong: its beam points ${Math.abs(Math.round(tiltDeg))}° ${tiltDeg > 0 ? 'down' : 'up'}, and it is ${Math.round(lossDb)} dB weaker at the horizon`,
  pattern_gain_doubtful: ({ name, gainDbi, mostDbi }: Named & { gainDbi: number; mostDbi: number }) =>
    `The pattern ${shown(name)} looks wrong: it states ${tenths(gainDbi)} dBi, but a beam so wide gives about ${Math.round(mostDbi)} dBi at most`,
  pattern_frequency: ({ name, patternMhz, mhz }: Named & { patternMhz: number; mhz: number }) =>
    `The pattern ${shown(name)} is for ${patternMhz} MHz, and the station is on ${mhz} MHz`,
  tilt_without_azimuth: () => 'A mechanical tilt needs an azimuth to dip towards; without one it is not used',
  tilt_without_beamwidth: (_: undefined, voice) =>
    `A tilt does nothing until the antenna has a vertical pattern. Give its ${voice.setting('vertical_beamwidth_deg')}, or a pattern file with a vertical cut`,
  over_eirp: ({ eirpDbm, limitDbm }: { eirpDbm: number; limitDbm: number }) =>
    `It radiates ${tenths(eirpDbm)} dBm EIRP, and no LoRa preset on this frequency goes above ${limitDbm} dBm. Check the local limit`,
} satisfies Catalogue;

export const ANTENNA = {
  ...ANTENNA_WARNINGS,
  drop_pattern: () => 'Use no pattern',
  clear_overridden: ({ count }: { count: number }) => `Clear ${count > 1 ? 'them' : 'it'}`,
  pattern_read: ({ name, gainDbi, widthDeg, heightDeg, tiltDeg }: Figures) =>
    `Read the antenna pattern ${shown(name)}: ${[
      gainDbi === null ? 'no gain stated' : `${Number(gainDbi.toFixed(2))} dBi`,
      ...(widthDeg === undefined ? [] : [widthDeg === null ? 'omnidirectional' : `${tenths(widthDeg)}° wide`]),
      ...(heightDeg ? [`${tenths(heightDeg)}° high`, `tilt ${tenths(tiltDeg)}°`] : []),
    ].join(', ')}`,
  pattern_no_gain: (_: undefined, voice) =>
    `The file states no gain, so a station that uses it keeps its own ${voice.setting('gain_dbi')}`,
  pattern_gain_dbd: ({ gainDbd }: { gainDbd: number }) => `Read the gain of ${gainDbd}, which has no unit, as dBd`,
  pattern_off_axis: ({ offDeg }: { offDeg: number }) =>
    `Its beam points ${Math.abs(Math.round(offDeg))}° ${offDeg > 0 ? 'clockwise' : 'anticlockwise'} of the pattern's 0°, and so of a station's azimuth`,
  pattern_signs: () => 'Its values are negative, so they were read as gains below the peak and not as losses',
  pattern_not_relative: ({ peakDb }: { peakDb: number }) =>
    `Its values should be relative to the peak, but reach ${tenths(peakDb)} dB. They were counted from that peak`,
  pattern_tilt_differs: ({ statedDeg, tiltDeg }: { statedDeg: number; tiltDeg: number }) =>
    `It states a tilt of ${statedDeg}°, but its numbers give ${tenths(tiltDeg)}°, with down positive. The numbers are used`,
  pattern_down_positive: ({ statedDeg }: { statedDeg: number }) =>
    `Read its vertical angles as positive downward, which fits its stated tilt of ${statedDeg}°`,
  pattern_first_of: ({ count, mhz }: { count: number; mhz: number | null }) =>
    `It holds ${count} frequencies. Only the first${mhz ? `, ${mhz} MHz,` : ''} was read`,
  pattern_numbered: ({ from, to }: { from: string; to: string }) =>
    `Two different antenna patterns are named ${shown(from)}, so the later is now ${shown(to)}`,
  patterns_lost: ({ names, count }: { names: readonly string[]; count: number }, voice) =>
    `The antenna pattern ${shown(names[0])}${names.length > 1 ? ` and ${names.length - 1} more are` : ' is'} missing, so the coverage of ${
      count > 1 ? `${count} stations` : '1 station'
    } is not the real one: it counts no antenna gain. ${voice.advice({
      app: 'Drop the pattern’s file here to put that right',
      command: "Give the pattern's file with the other inputs",
    })}`,
  patterns_left_out: () =>
    'A CSV holds only the names of antenna patterns. Keep their files with it, or save the plan as GeoJSON',
  site_too_low: ({ name, belowM }: Named & { belowM: number }) =>
    `${shown(name)} is ${belowM} m below the top antenna, so the site cannot be lowered that far`,
  pattern_unused: ({ name }: Named, voice) =>
    `No station uses the antenna pattern ${shown(name)}. ${voice.advice({
      app: 'Choose it in a station’s settings',
      command: 'Name it in --set antenna=NAME, or in a column called antenna',
      library: "Name it in a station's `antenna`",
    })}`,
  best_tilt: (v: { key: string; tiltDeg: number; rangeKm: number; nowKm: number }, voice) =>
    `With ${voice.setting(v.key)} at ${v.tiltDeg}° it reaches furthest: ${v.rangeKm.toFixed(1)} km, against ${v.nowKm.toFixed(1)} km now`,
  uplink_binds: ({ enoughW }: { enoughW: number }) =>
    `The uplink binds: the ship hears the station further than the station hears the ship, so power above ${enoughW} W would not help. A higher or better antenna helps both ways`,
} satisfies Catalogue;
