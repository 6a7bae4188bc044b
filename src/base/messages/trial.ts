import { shown } from '../shown.ts';
import type { Catalogue } from './voice.ts';

const whole = (value: number): string =>
  String(Math.round(value))
    .replace(/\B(?=(\d{3})+$)/g, ',')
    .replace('-', '−');
const some = (count: number, noun: string): string => `${whole(count)} ${noun}${count === 1 ? '' : 's'}`;
const listed = (texts: readonly string[]): string =>
  `${texts.slice(0, 5).map(shown).join(', ')}${texts.length > 5 ? ` and ${texts.length - 5} more` : ''}`;

type Count = { count: number };
type Lift = { km: number; excessDb: number };

export const TRIAL = {
  log_too_long: ({ most }: { most: number }) => `it has more than ${whole(most)} reports, the limit for a log`,
  log_without_reports: ({ causes }: { causes: readonly string[] }) =>
    ["there is no ship's position in it", ...causes].join('. '),
  log_without_position: ({ headers }: { headers: readonly string[] }, voice) =>
    `this is no log that Offing knows; wanted AIS sentences, AIS-catcher's JSON, or a table with lat, lon and level_dbm. Its top has ${listed(headers) || 'nothing'}${voice.advice(
      {
        app: '',
        command: '. Name the columns with --log-columns lat=2,lon=3,level=4',
        library: '. Name the columns with logColumns',
      },
    )}`,
  log_lines_damaged: ({ count }: Count) => `Left out ${some(count, 'damaged line')}`,
  log_rows_bad: ({ count, cause }: Count & { cause: string }) =>
    `Left out ${some(count, 'row')} that cannot be read; the first is ${cause}`,
  log_unplaced: ({ count }: Count) => `Left out ${some(count, 'report')} with no position`,
  log_under_noise: ({ count }: Count) =>
    `RSSI is mostly noise in ${some(count, 'weak reading')}, so the noise was taken off by the SNR`,
  log_of_others: ({ count, ids }: Count & { ids: readonly string[] }) =>
    `Left out ${some(count, 'report')} of no station in the plan${ids.some(Boolean) ? `: ${listed(ids.filter(Boolean))}` : ''}`,
  log_of_which: ({ ids, names }: { ids: readonly string[]; names: readonly string[] }, voice) =>
    `the log ${ids.length > 0 ? `names ${listed(ids)}, and the plan has no such station` : 'does not say which station it is of'}. ${voice.advice(
      { app: 'Choose', command: 'Give --station with', library: 'Give station as' },
    )} one of ${listed(names)}`,
  trial_needs_station: () => 'the plan has no station to set the log against',
  trial_not_heard: ({ name }: { name: string | undefined }) =>
    `no report in the log is of ${name === undefined ? 'a station in the plan' : shown(name)}`,

  trial_source_guessed: ({ id, others }: { id: string; others: number }) =>
    `The log has ${others + 1} receivers or cells. ${id ? shown(id) : 'The unnamed one'} was taken for this station, as its strongest levels lie nearest. To be sure, name the station as the log does`,
  trial_misplaced: ({ km, position, isStated }: { km: number; position: readonly number[]; isStated: boolean }) =>
    `The station may be misplaced: ${isStated ? 'the log puts its fixed end' : 'the strongest levels lie round a spot'} ${km.toFixed(1)} km away, at ${position[1].toFixed(4)}, ${position[0].toFixed(4)}. Check its position before trusting a correction`,
  trial_duct: ({ km, excessDb, count }: Lift & Count) =>
    `There was a duct: ships ${whole(km)} km out were heard ${whole(excessDb)} dB better than an ordinary day allows. No correction is fitted to ${some(count, 'point')} beyond the horizon`,
  trial_duct_suspected: ({ km, excessDb }: Lift) =>
    `Ships beyond the horizon, ${whole(km)} km out, were heard ${whole(excessDb)} dB better than expected, which may be a duct. They are in the fit, so repeat the trial on another day`,
  trial_only_duct: () => 'Every point came through the duct, so there is no correction',
  trial_floor: (floor: { levelDb: number; clearBiasDb: number | null; isRelative: boolean }) =>
    `The receiver's floor is near ${whole(floor.levelDb)} ${floor.isRelative ? 'dB' : 'dBm'}. Weaker signals went unheard, so the far points are the lucky ones and flatter the station${floor.clearBiasDb === null || floor.isRelative ? '' : `. Points well above the floor have a bias of ${whole(floor.clearBiasDb)} dB`}`,
  trial_impossible: ({ count, isAll }: Count & { isAll: boolean }) =>
    `Left out ${some(count, 'report')} with an impossible position, too far from the station or from the ship's track${isAll ? '. That is all of them, so the station may be misplaced, or latitude and longitude swapped' : ''}`,
  trial_relayed: ({ count }: Count) => `Left out ${some(count, 'repeated message')}, not heard from the position given`,
  trial_inland: ({ count }: Count) =>
    `Left out ${some(count, 'report')} from inland, as predictions are for ships at sea`,
  trial_relative: () => 'The levels are relative, not dBm, so only their shape is judged and they give no correction',
  trial_other_band: ({ mhz }: { mhz: number }, voice) =>
    `The log is of AIS, but the station is on ${mhz} MHz, so only the shape is judged. Set its ${voice.setting('system')} to ${voice.value('system', 'ais')}`,
  trial_ship_power_unknown: (_: undefined, voice) =>
    `The levels were measured at the station, which has no ${voice.setting('mobile_power_w')}, so only their shape is judged`,
  trial_rsrp: ({ addedDb }: { addedDb: number }) =>
    `RSRP is one subcarrier, so ${addedDb.toFixed(1)} dB was added for ${addedDb > 20 ? "a carrier 10 MHz wide, or the log's own bandwidth" : "NB-IoT's one block"}`,
  trial_snr: ({ saturated }: { saturated: number }) =>
    `The log has SNR but no RSSI, so levels are relative to an assumed noise of −114 dBm, that of a quiet LongFast radio${saturated > 0 ? `. Left out ${some(saturated, 'reading')} too strong for SNR to measure` : ''}`,
  trial_class_b: ({ powerW }: { powerW: number }, voice) =>
    `Every ship is of class B, with 2 or 5 W, but the station's ${voice.setting('mobile_power_w')} is ${powerW} W`,
  trial_no_levels: () => 'The log has no levels, so it shows only where ships were heard, and gives no correction',
  trial_too_few: ({ points, least }: { points: number; least: number }) =>
    `Too few points for a correction: ${points}, where ${least} are needed. Log more ships, or more distances and bearings`,
  trial_too_large: ({ mostDb }: { mostDb: number }) =>
    `The levels are over ${mostDb} dB from the prediction, too far for a correction. Check the log's units and the station's settings`,
  trial_pattern_missing: () =>
    "No correction is offered, since the station's antenna pattern is missing and the prediction is not that antenna's",
  correction_outlived: ({ count }: { count: number }, voice) =>
    `${count === 1 ? 'A station keeps' : `${count} stations keep`} a correction that was fitted with another model, system or antenna. Run the trial again, or set ${voice.setting('correction_db')} to 0`,
  trial_at_median: (_: undefined, voice) =>
    `The levels are set against the median prediction, whatever the station's ${voice.setting('time_pct')}`,
  log_second_header: ({ rowWord, line }: { rowWord: string; line: number }) =>
    `${rowWord} ${line}: another header starts here, so make that part a file of its own`,
  log_line_too_long: () => 'a line is far too long for a log',
  log_not_points: () => 'this is no log; wanted a FeatureCollection of points with levels',
  log_empty: () => 'the file is empty',
} satisfies Catalogue;
