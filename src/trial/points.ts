import { checkpoint, type Work } from '../base/work.ts';
import { failureOf } from '../coverage/receiver.ts';
import type { Signal } from '../coverage/signal.ts';
import type { Coastline } from '../earth/coastline.ts';
import { type Course, destination } from '../geo/geodesy.ts';
import { type LonLat, wrapLonDeg } from '../geo/shape.ts';
import { LEAST_POINTS } from './fit.ts';
import type { Group, LeftOut, Sample } from './groups.ts';
import type { Hearing } from './hearings.ts';
import { carrierDb, directionDb } from './prediction.ts';
import { median } from './statistics.ts';

/** A group, judged against the prediction. Levels and errors are NaN in a log with no levels. */
export interface Point extends Course {
  readonly log: string;
  readonly ship: string;
  readonly position: LonLat;
  readonly readings: number;
  readonly levelDb: number;
  readonly predictedDbm: number;
  /** Measured less predicted. Relative levels are first shifted, so that their errors average nothing. */
  readonly errorDb: number;
  /** The level is not in dBm. */
  readonly isRelative?: boolean;
  /** The plan says that it is served. */
  readonly isServed: boolean;
  readonly leftOut?: LeftOut;
}

/** In a log of many messages, a point of fewer is a ship that was barely heard, or a garbled position. */
const LEAST_READINGS = 5;
const DENSE_SHARE = 0.8;
/** The shore's own error, and quays built since it was drawn. */
const INLAND_KM = 1.5;

/** The median, over a group's readings, of the level less what `levelDbm` expects at the ship. */
export function errorOf({ samples }: Group, hearing: Hearing, levelDbm: (way: Course) => number): number {
  const shiftDb = carrierDb(hearing) - directionDb(hearing);
  return shiftDb + median(samples.map((sample) => sample.levelDb - levelDbm(sample)));
}

/** The reading at the middle distance. */
const middleOf = ({ samples }: Group): Sample =>
  samples.toSorted((a, b) => a.distanceKm - b.distanceKm)[samples.length >> 1];

async function isInland(coastline: Coastline, position: LonLat): Promise<boolean> {
  if (await coastline.isSea(position)) return false;
  for (const km of [INLAND_KM / 3, INLAND_KM]) {
    for (let bearingDeg = 0; bearingDeg < 360; bearingDeg += 45) {
      const [lonDeg, latDeg] = destination(position, bearingDeg, km);
      if (await coastline.isSea([wrapLonDeg(lonDeg), latDeg])) return false;
    }
  }
  return true;
}

function leastReadings(groups: readonly Group[]): number {
  const usable = groups.filter(({ leftOut }) => !leftOut);
  const full = usable.filter(({ count }) => count >= LEAST_READINGS);
  const total = (some: readonly Group[]): number => some.reduce((sum, { count }) => sum + count, 0);
  return full.length >= 2 * LEAST_POINTS && total(full) >= DENSE_SHARE * total(usable) ? LEAST_READINGS : 1;
}

export interface Judge {
  readonly coastline: Coastline;
  /** The station's signal as the plan has it. */
  readonly planned: Signal;
  /** Its median level at the ship. */
  levelDbm(way: Course): number;
}

export async function pointsOf(groups: readonly Group[], hearing: Hearing, judge: Judge, work: Work): Promise<Point[]> {
  const { coastline, planned, levelDbm } = judge;
  const { name, shipNames } = hearing.log;
  const [least, points] = [leastReadings(groups), [] as Point[]];
  for (const group of groups) {
    const middle = middleOf(group);
    const { position, distanceKm, bearingDeg } = middle;
    const levelDb = median(group.samples.map((sample) => sample.levelDb)) + carrierDb(hearing);
    const errorDb = errorOf(group, hearing, levelDbm);
    const isAshore = group.leftOut !== 'relayed' && (await isInland(coastline, position));
    points.push({
      log: name,
      ship: shipNames.has(group.ship) ? `${shipNames.get(group.ship)} (${group.ship})` : group.ship,
      position,
      distanceKm,
      bearingDeg,
      readings: group.count,
      levelDb,
      predictedDbm: Number.isNaN(levelDb) ? levelDbm(middle) + directionDb(hearing) : levelDb - errorDb,
      errorDb,
      isServed: !failureOf(planned, planned.at(distanceKm, bearingDeg), distanceKm, bearingDeg),
      leftOut: isAshore ? 'inland' : (group.leftOut ?? (group.count < least ? 'few_readings' : undefined)),
    });
    await checkpoint(work, { stage: 'Judging readings', done: points.length, total: groups.length });
  }
  return points;
}
