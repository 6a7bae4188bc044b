import { message } from '../../base/messages/message.ts';
import type { LonLat } from '../../geo/shape.ts';
import type { Intake } from '../intake.ts';
import { clockIn } from './clock.ts';
import { type Column, columnFor, type Grid, mostly, textAt } from './grid.ts';
import { LOOSE } from './headers.ts';
import type { ColumnOptions } from './options.ts';
import { pastMidnight } from './times.ts';
import { type Fix, isNoFix } from './tracks.ts';

/** Rows that are the points of tracks. */
export interface Tracks {
  /** The column that tells the ships apart, if there are several. */
  readonly shipAt?: number;
  fix(row: number, position: LonLat | undefined, place: string): Fix;
}

const HOUR_MS = 3_600_000;
const MAX_SPEED_KMH = 200;
/** Lists of stations have dates too, but not one every day or oftener. */
const MAX_USUAL_STEP_MS = 25 * HOUR_MS;
/** A fixed receiver's position wanders about this far. */
const STILL_KM = 0.1;
const [LOGGER_STEP_MS, LOGGER_STEP_KM] = [60_000, 0.3];
const MAX_TRIED_COLUMNS = 30;
const LONG_LOG = 10;
const SAMPLED_ROWS = 5000;
const OF_STATIONS = /^(power_w|erp|eirp|gain_dbi|mast_m|beamwidth_deg)$/;

/** Near enough for a speed. */
function roughKm([lonA, latA]: LonLat, [lonB, latB]: LonLat): number {
  const eastDeg = ((lonB - lonA + 540) % 360) - 180;
  return 111.2 * Math.hypot(latB - latA, eastDeg * Math.cos(((latA + latB) * Math.PI) / 360));
}

interface Evidence {
  /** Some identity occurs in places apart. */
  readonly moves: boolean;
  /** It does so at a ship's speed, and at the pace of a log. */
  readonly sails: boolean;
  /** It keeps that pace, even if it stays at its mooring. */
  readonly logs: boolean;
  readonly repeats: boolean;
  /** It does so oftener than anyone could survey masts. */
  readonly ticks: boolean;
  /** Along all the timed tracks. */
  readonly lengthKm: number;
}

interface Sighting {
  readonly row: number;
  readonly position: LonLat;
  readonly timeMs: number | undefined;
}

function evidenceOf(sightings: readonly Sighting[], identityOf: (row: number) => string): Evidence {
  const groups = new Map<string, Sighting[]>();
  for (const one of sightings) {
    if (!groups.get(identityOf(one.row))?.push(one)) groups.set(identityOf(one.row), [one]);
  }
  let [moves, steps, likely, quick, lengthKm] = [false, 0, 0, 0, 0];
  for (const group of groups.values()) {
    moves ||= group.some(({ position }) => roughKm(group[0].position, position) > STILL_KM);
    const timed = group.filter(({ timeMs }) => timeMs !== undefined);
    const log = pastMidnight(timed.map(({ timeMs }) => Number(timeMs)))
      .map((timeMs, i) => ({ timeMs, position: timed[i].position }))
      .sort((a, b) => a.timeMs - b.timeMs);
    const lasts = log.length > 1 && log[0].timeMs < log[log.length - 1].timeMs;
    for (let i = 1; i < log.length; i++) {
      const [km, stepMs] = [roughKm(log[i - 1].position, log[i].position), log[i].timeMs - log[i - 1].timeMs];
      if (km === 0) continue;
      steps++;
      lengthKm += km;
      if (stepMs > 0 && stepMs <= LOGGER_STEP_MS && km <= LOGGER_STEP_KM) quick++;
      // Times are often cut to the minute.
      if (lasts && stepMs <= MAX_USUAL_STEP_MS && km <= (MAX_SPEED_KMH * Math.max(stepMs, 30_000)) / HOUR_MS) likely++;
    }
  }
  const logs = steps > 0 && likely >= 0.8 * steps;
  const [sails, repeats] = [moves && logs, groups.size <= (2 * sightings.length) / 3];
  return { moves, logs, sails, repeats, ticks: sails && quick >= 0.8 * steps, lengthKm };
}

/** Each row's identity. Loggers give a track's name in its first row only, so one that most rows lack is carried down. */
function identitiesIn(grid: Grid, index: number | undefined, rowCount: number, isName: boolean): string[] {
  const texts = Array.from({ length: rowCount }, (_, row) => textAt(grid, row, index));
  if (isName && texts[0] && texts.filter(Boolean).length < rowCount / 2)
    for (let row = 1; row < rowCount; row++) texts[row] ||= texts[row - 1];
  return texts;
}

/** With no times, a speed beside a course still shows a log. */
const isUnderWay = ({ headers }: Grid): boolean =>
  [/^(sog|speed)(?![a-z])/i, /^(cog|course|heading)(?![a-z])/i].every((word) => headers.some((one) => word.test(one)));

/**
 * Decides between stations and tracks, and gives the tracks. Rows are tracks when a ship's identity recurs in other
 * places, or when their times and positions make speeds that a vessel could keep. Names that never recur are stations'.
 */
export function tracksIn(
  intake: Intake,
  grid: Grid,
  columns: readonly Column[],
  positionAt: (row: number) => LonLat | undefined,
  asked: ColumnOptions['rows'],
): Tracks | undefined {
  if (asked === 'stations') return;
  const isShip = ({ ideas, stated, field }: Column): boolean =>
    ideas.has('mmsi') || ideas.has('ship') || ideas.has('track') || (field === 'track' && Boolean(stated));
  const named = columns.filter(({ field }) => field === 'track' || field === 'name');
  const ships = named.filter(isShip).sort((a, b) => Number(b.field === 'track') - Number(a.field === 'track'));
  const clock = clockIn(grid, columns);
  if (!asked && !clock && ships.length === 0 && !isUnderWay(grid)) return;
  const times = clock?.timesMs ?? [];
  const sightings: Sighting[] = [];
  // Times may be in any order, and ships few among many, so only the search through other columns is cut short.
  for (let row = 0; row < grid.rowCount; row++) {
    const position = positionAt(row);
    if (position && !isNoFix(position)) sightings.push({ row, position, timeMs: times[row] });
  }
  const identitiesBy = (index?: number, rowCount = grid.rowCount): string[] =>
    identitiesIn(
      grid,
      index,
      rowCount,
      named.some((column) => column.index === index && !isShip(column)),
    );
  const by = (index?: number, most = grid.rowCount): Evidence => {
    const identities = identitiesBy(index, Math.min(most, grid.rowCount));
    return evidenceOf(
      sightings.filter(({ row }) => row < most),
      (row) => identities[row],
    );
  };
  const tracksBy = (shipAt?: number): Tracks => {
    const identities = identitiesBy(shipAt);
    if (!asked)
      intake.note(message('read_as_tracks', { column: shipAt === undefined ? undefined : grid.keys[shipAt] }));
    return {
      shipAt,
      fix: (row, position, place) => ({ ship: identities[row], timeMs: times[row], position, place }),
    };
  };
  const isList =
    !asked && columns.some(({ field, rank }) => OF_STATIONS.test(field) || (rank < 1 && field.includes('_')));
  // A log may have a radio's settings too, but only a long one is taken for that.
  const isLong = sightings.length >= LONG_LOG;
  for (const column of [...ships, ...named.filter((one) => !isShip(one))]) {
    const { moves, sails, repeats } = by(column.index);
    if (asked && ((isShip(column) && column.field === 'track') || repeats)) return tracksBy(column.index);
    // One coast station's MMSI may serve several masts.
    if (isList && !(isLong && sails)) continue;
    const isCalledShip = isShip(column) && (clock || (repeats && !columnFor(columns, 'name')));
    if (isCalledShip ? moves : repeats && (sails || (moves && column.field === 'track' && named.length === 1)))
      return tracksBy(column.index);
  }
  const isEachNamed = named.some((column) => (isShip(column) || column.field === 'name') && column.rank < LOOSE + 2);
  if (asked || ((!isList || isLong) && !isEachNamed)) {
    const { sails, logs, moves } = by();
    const isOne = sails || (logs && isLong) || (!clock && !isList && moves && isUnderWay(grid));
    const wholeKm = by(undefined, SAMPLED_ROWS).lengthKm;
    for (let index = 0; index < Math.min(grid.keys.length, MAX_TRIED_COLUMNS); index++) {
      // Ships in one harbour pass for one that zigzags. Parted by their names, its track is far shorter.
      if (isOne && !mostly(grid, index, (text) => /^\p{L}/u.test(text))) continue;
      const own = by(index, SAMPLED_ROWS);
      if (own.sails && own.repeats && (!isOne || own.lengthKm < wholeKm / 2)) return tracksBy(index);
    }
    if (isOne) return tracksBy();
  }
  // A logger may number its points, and then no name recurs.
  const isSerial = ({ index }: Column): boolean =>
    new Set(identitiesBy(index).map((text) => text.replace(/\d+/g, ''))).size === 1;
  if (!isList && isLong && named.every(isSerial) && by().ticks) return tracksBy();
  if (asked) return tracksBy();
  if ((!isList || isLong) && sightings.length > 1 && clock?.hasTimeOfDay) intake.note(message('read_as_stations'));
}
