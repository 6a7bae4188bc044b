import { type Message, message } from '../base/messages/message.ts';
import type { Work } from '../base/work.ts';
import type { Course } from '../geo/geodesy.ts';
import { ductIn } from './duct.ts';
import { LEAST_POINTS } from './fit.ts';
import { floorOf } from './floor.ts';
import type { Group, Grouping, LeftOut } from './groups.ts';
import type { Hearing } from './hearings.ts';
import { FLAG } from './log.ts';
import { betterPlace } from './misplaced.ts';
import { errorOf, type Judge, type Point, pointsOf } from './points.ts';
import { carrierDb } from './prediction.ts';
import { mean } from './statistics.ts';

/** A hearing's points, searched for each trap. */
export interface Examined extends Grouping {
  readonly hearing: Hearing;
  /** One for each group. */
  readonly points: readonly Point[];
  /** `shape` where the levels have no zero that can be trusted. */
  readonly tells: 'levels' | 'shape' | 'places';
  /** What was taken off relative levels' errors. */
  readonly shiftDb: number;
  readonly warnings: readonly Message[];
}

export interface Examiner extends Judge {
  atSeaDbm(way: Course): number;
}

/** Those whose levels are sound, even if they take no part in the figures. */
const SOUND: readonly (LeftOut | undefined)[] = [undefined, 'out_of_range', 'few_readings'];

/** Why the levels cannot be set against the station's budget, if they cannot. */
function whyOnlyShape({ log, direction, station: { settings } }: Hearing): Message | undefined {
  const [lowMhz, highMhz] = log.bandMhz ?? [0, Infinity];
  if (log.scale === 'relative') return message('trial_relative');
  if (settings.frequency_mhz < lowMhz || settings.frequency_mhz > highMhz)
    return message('trial_other_band', { mhz: settings.frequency_mhz });
  if (direction === 'uplink' && settings.mobile_power_w === null) return message('trial_ship_power_unknown');
}

function* onLevels(hearing: Hearing, points: readonly Point[]): Generator<Message> {
  const { log, rows, station } = hearing;
  if (log.scale === 'rsrp') yield message('trial_rsrp', { addedDb: carrierDb(hearing) });
  if (log.scale === 'snr') yield message('trial_snr', { saturated: readingsOf(points, 'saturated') });
  const powerW = station.settings.mobile_power_w ?? 0;
  if (powerW > 5 && rows.every((row) => log.flags[row] & FLAG.lowPower)) yield message('trial_class_b', { powerW });
}

const readingsOf = (points: readonly Point[], reason: LeftOut): number =>
  points.reduce((sum, { leftOut, readings }) => sum + (leftOut === reason ? readings : 0), 0);

function* onPlaces({ impossible, groups }: Grouping, points: readonly Point[]): Generator<Message> {
  if (impossible > 0) yield message('trial_impossible', { count: impossible, isAll: groups.length === 0 });
  const [relayed, inland] = [readingsOf(points, 'relayed'), readingsOf(points, 'inland')];
  if (relayed > 0) yield message('trial_relayed', { count: relayed });
  if (inland > 0) yield message('trial_inland', { count: inland });
}

function withDuct(
  points: readonly Point[],
  groups: readonly Group[],
  hearing: Hearing,
  { planned, atSeaDbm }: Examiner,
  isRelative: boolean,
): { points: readonly Point[]; warnings: Message[] } {
  const lifts = points.flatMap(({ distanceKm, leftOut }, at) =>
    SOUND.includes(leftOut) ? { at, distanceKm, overSeaDb: errorOf(groups[at], hearing, atSeaDbm) } : [],
  );
  const duct = ductIn(lifts, planned.horizonKm, isRelative);
  if (!duct) return { points, warnings: [] };
  const ducted = new Set(duct.points.map(({ at }) => at));
  const { km, excessDb } = duct;
  return {
    points: points.map((point, at) => (ducted.has(at) ? { ...point, leftOut: 'duct' } : point)),
    warnings: [
      ducted.size > 0
        ? message('trial_duct', { km, excessDb, count: ducted.size })
        : message('trial_duct_suspected', { km, excessDb }),
    ],
  };
}

export async function examine(hearing: Hearing, grouping: Grouping, examiner: Examiner, work: Work): Promise<Examined> {
  const plain = await pointsOf(grouping.groups, hearing, examiner, work);
  const warnings = [...hearing.warnings, ...onPlaces(grouping, plain)];
  if (grouping.readings === 0) return { ...grouping, hearing, points: plain, tells: 'places', shiftDb: 0, warnings };
  const onlyShape = whyOnlyShape(hearing);
  const { points, warnings: onDuct } = withDuct(plain, grouping.groups, hearing, examiner, Boolean(onlyShape));
  const used = points.filter(({ leftOut }) => !leftOut);
  const sound = points.filter(({ leftOut }) => !leftOut || leftOut === 'out_of_range');
  const isPlaced = warnings.some(({ code }) => code === 'trial_misplaced');
  const place = isPlaced ? undefined : betterPlace(hearing.station.position, sound, examiner.atSeaDbm);
  const floor = floorOf(used);
  const centre = used.length >= LEAST_POINTS || used.length > points.length / 2 ? used : points;
  const shiftDb = onlyShape ? mean(centre.map(({ errorDb }) => errorDb)) || 0 : 0;
  return {
    ...grouping,
    hearing,
    points: points.map((point) => ({
      ...point,
      errorDb: point.errorDb - shiftDb,
      isRelative: hearing.log.scale === 'relative',
    })),
    tells: onlyShape ? 'shape' : 'levels',
    shiftDb,
    warnings: [
      ...(place ? [message('trial_misplaced', { ...place, isStated: false })] : []),
      ...onDuct,
      ...(onlyShape ? [onlyShape] : []),
      ...(floor ? [message('trial_floor', { ...floor, isRelative: Boolean(onlyShape) })] : []),
      ...onLevels(hearing, points),
      ...warnings,
    ],
  };
}
