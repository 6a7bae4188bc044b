import { checkpoint, type Work } from '../base/work.ts';
import { type Course, course, roughKm } from '../geo/geodesy.ts';
import type { LonLat } from '../geo/shape.ts';
import type { Hearing } from './hearings.ts';
import { FLAG, type Log } from './log.ts';
import { groupedBy, thinned } from './statistics.ts';

/** Why a point takes no part in the figures. */
export type LeftOut = 'relayed' | 'other_class' | 'saturated' | 'out_of_range' | 'few_readings' | 'inland' | 'duct';

export interface Sample extends Course {
  readonly position: LonLat;
  /** NaN in a log with no levels. */
  readonly levelDb: number;
}

/** What one ship gave in one patch of sea. Its readings are not independent, so it counts once. */
export interface Group {
  readonly ship: string;
  readonly count: number;
  readonly samples: readonly Sample[];
  readonly leftOut?: LeftOut;
}

export interface Grouping {
  readonly groups: readonly Group[];
  /** Reports with a level. */
  readonly readings: number;
  /** Reports from where their ship cannot have been. */
  readonly impossible: number;
}

export type RangeKm = readonly [least: number, most: number];

/** Nearer than this, a position's own error matters and receivers overload. */
export const USUAL_RANGE_KM: RangeKm = [0.25, Infinity];
const IMPOSSIBLE_KM = 1500;
/** A patch is a tenth of a decade of distance, and as wide as it is long. */
const RINGS_A_DECADE = 10;
const SECTORS = 27;
/** A ship at anchor swings this far, perhaps over a patch's edge. */
const SWING_KM = 0.3;
const STEP_KM = 2;
const JUMP_KM = 20;
/** The readings of a group whose errors give its median. A long log keeps fewer, or they would fill the memory. */
const SAMPLES = { most: 101, least: 9, inAll: 200_000 };
/** A station that takes its ships to have more than this means class A. */
const CLASS_B_W = 5;
const ROWS_A_TURN = 4096;
const GROUPS_A_TURN = 256;

/** Of one ship's reports in order, those that lie far from both their neighbours, if it otherwise moves steadily. */
function jumpsIn(rows: readonly number[], at: (row: number) => LonLat): Set<number> {
  const stepsKm = rows.slice(1).map((row, i) => roughKm(at(rows[i]), at(row)));
  if (stepsKm.filter((km) => km > STEP_KM).length > Math.max(2, stepsKm.length / 10)) return new Set();
  const isJump = (i: number): boolean =>
    stepsKm[i - 1] > JUMP_KM && stepsKm[i] > JUMP_KM && roughKm(at(rows[i - 1]), at(rows[i + 1])) < STEP_KM;
  return new Set(rows.filter((_, i) => isJump(i)));
}

interface Patch {
  readonly first: LonLat;
  readonly rows: number[];
  readonly leftOut?: LeftOut;
}

/** One ship's patches, by ring and sector. */
class Patches {
  readonly all: Patch[] = [];
  private readonly byCell = new Map<string, Patch>();

  at(position: LonLat, { distanceKm, bearingDeg }: Course, leftOut: LeftOut | undefined): Patch {
    const ring = Math.floor(RINGS_A_DECADE * Math.log10(Math.max(0.01, distanceKm)));
    const cell = `${ring} ${Math.floor((bearingDeg / 360) * SECTORS)} ${leftOut}`;
    let patch = this.byCell.get(cell);
    if (patch) return patch;
    patch = this.all.find((other) => other.leftOut === leftOut && roughKm(other.first, position) < SWING_KM);
    patch ??= this.all[this.all.push({ first: position, rows: [], leftOut }) - 1];
    this.byCell.set(cell, patch);
    return patch;
  }
}

async function grouped(hearing: Hearing, [leastKm, mostKm]: RangeKm, work: Work): Promise<Grouping> {
  const { log, station, shipEnd } = hearing;
  const at = (row: number): LonLat => log.position(row, shipEnd);
  const levelled = hearing.rows.filter((row) => !Number.isNaN(log.levelsDb[row]));
  const rows = levelled.length > 0 ? levelled : hearing.rows;
  const isLowPower = (row: number): boolean => (log.flags[row] & FLAG.lowPower) > 0;
  const hasBothClasses = rows.some(isLowPower) && !rows.every(isLowPower);
  const meansLowPower = (station.settings.mobile_power_w ?? Infinity) <= CLASS_B_W;
  const reasonFor = (row: number, distanceKm: number): LeftOut | undefined => {
    if (log.flags[row] & FLAG.relayed) return 'relayed';
    if (hasBothClasses && isLowPower(row) !== meansLowPower) return 'other_class';
    if (log.flags[row] & FLAG.saturated) return 'saturated';
    return distanceKm < leastKm || distanceKm > mostKm ? 'out_of_range' : undefined;
  };
  const sampleOf = (row: number): Sample => ({
    position: at(row),
    ...course(station.position, at(row)),
    levelDb: log.levelsDb[row],
  });
  const found: (Patch & Pick<Group, 'ship'>)[] = [];
  let [done, impossible] = [0, 0];
  // Where the station sends, the log's "ship" is the sender's name, and the receiver is the one ship.
  for (const [ship, own] of groupedBy(rows, (row) => (shipEnd === 'sender' ? log.ships.texts[log.shipAt[row]] : ''))) {
    const [patches, jumps] = [new Patches(), jumpsIn(own, at)];
    for (const row of own) {
      const way = course(station.position, at(row));
      if (way.distanceKm > IMPOSSIBLE_KM || jumps.has(row)) impossible++;
      else patches.at(at(row), way, reasonFor(row, way.distanceKm)).rows.push(row);
      if (++done % ROWS_A_TURN === 0) await checkpoint(work, { stage: 'Grouping readings', done, total: rows.length });
    }
    for (const patch of patches.all) found.push({ ...patch, ship });
  }
  const share = rows.length > SAMPLES.inAll ? Math.floor(SAMPLES.inAll / found.length) : Infinity;
  const kept = Math.min(SAMPLES.most, Math.max(SAMPLES.least, share));
  const groups: Group[] = [];
  for (const { ship, rows: its, leftOut } of found) {
    groups.push({ ship, count: its.length, samples: thinned(its, kept).map(sampleOf), leftOut });
    if (groups.length % GROUPS_A_TURN === 0)
      await checkpoint(work, { stage: 'Sampling readings', done: groups.length, total: found.length });
  }
  return { groups, readings: levelled.length, impossible };
}

const known = new WeakMap<Log, Map<string, { key: string; grouping: Grouping }>>();

/** Remembers each hearing's last grouping while its log lives, since this is the slow part and few edits alter it. */
export async function groupsOf(hearing: Hearing, rangeKm: RangeKm, work: Work): Promise<Grouping> {
  const { log, station, shipEnd, rows } = hearing;
  const slots = known.get(log) ?? new Map<string, { key: string; grouping: Grouping }>();
  const slot = [shipEnd, rows[0], rows.length].join();
  const key = [station.position, station.settings.mobile_power_w, rangeKm].join();
  const last = slots.get(slot);
  const grouping = last?.key === key ? last.grouping : await grouped(hearing, rangeKm, work);
  known.set(log, slots.set(slot, { key, grouping }));
  return grouping;
}
