import proj4 from 'proj4';
import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import type { CrsFault } from '../../base/messages/terrain.ts';
import { RAD_PER_DEG } from '../../geo/geodesy.ts';
import type { Crs } from './crs.ts';
import type { Datum } from './registry.ts';

type Pair = [number, number];
type Step = (point: Pair) => Pair;

export interface Description {
  readonly name: string;
  /** The projection, from `definitionOf`. A geographic system has none. */
  readonly definition?: string;
  /** Of a geographic system, if not 1. */
  readonly degPerUnit?: number;
  /** The ellipsoid's semi-major and semi-minor axes. */
  readonly axesM: readonly number[];
  readonly meridianDeg: number;
  readonly datum: Datum | undefined;
  /** A shift that the file itself states, which outranks the datum's. */
  readonly towgs84?: readonly number[];
}

const WGS_84_AXES_M = [6_378_137, 6_356_752.3];
const NOWHERE: Pair = [Number.NaN, Number.NaN];
/** A point that does not come back this near from a round trip lies outside what the projection can hold. */
const ROUND_TRIP_M = 5;

export const unconvertible = (name: string, fault: CrsFault): InputError =>
  new InputError(message('crs_refused', { name: name.slice(0, 100), fault }));

const isNil = (towgs84: readonly number[]): boolean =>
  towgs84.every((value, i) => Math.abs(value) < (i < 3 ? 0.5 : 0.05));

/** Degrees from a point to where a shift holds; 0 within. */
function degreesFrom([west, south, east, north]: readonly number[], [lonDeg, latDeg]: Pair): number {
  const [width, along] = [(east - west + 360) % 360 || 360, (((lonDeg - west) % 360) + 360) % 360];
  return Math.hypot(Math.max(0, Math.min(along - width, 360 - along)), Math.max(0, south - latDeg, latDeg - north));
}

/** To WGS 84 and back, by the best shift that holds at the point, or else by the nearest. */
function datumSteps(shifts: readonly number[][], [a, b]: readonly number[]): [Step, Step] {
  const converters = shifts.map((shift) =>
    isNil(shift.slice(4)) && Math.abs(a - WGS_84_AXES_M[0]) < 1
      ? undefined
      : proj4(`+proj=longlat +a=${a} +b=${b} +towgs84=${shift.slice(4)}`, 'WGS84'),
  );
  const step =
    (way: 'forward' | 'inverse'): Step =>
    (point) => {
      const distances = shifts.map((shift) => degreesFrom(shift, point));
      return converters[distances.indexOf(Math.min(...distances))]?.[way](point) ?? point;
    };
  return [step('forward'), step('inverse')];
}

/** To degrees on the system's own datum, and back. */
function projectionSteps({ name, definition, axesM, meridianDeg, degPerUnit = 1 }: Description): [Step, Step] {
  if (!definition)
    return [
      ([x, y]) => [x * degPerUnit + meridianDeg, y * degPerUnit],
      ([lonDeg, latDeg]) => [(lonDeg - meridianDeg) / degPerUnit, latDeg / degPerUnit],
    ];
  let projection: InstanceType<typeof proj4.Proj> & { to_meter?: number };
  try {
    // The Swiss projection reads the flattening, not the minor axis.
    const [a, b] = axesM;
    projection = new proj4.Proj(`${definition} +a=${a} ${a === b ? `+b=${b}` : `+rf=${a / (a - b)}`}`);
  } catch {
    throw unconvertible(name, 'projection');
  }
  // Southern Africa's grids count west and south.
  const unitM = (projection.to_meter ?? 1) * (projection.axis === 'wsu' ? -1 : 1);
  const forward: Step = ([lonDeg, latDeg]) => {
    const point = projection.forward({ x: (lonDeg - meridianDeg) * RAD_PER_DEG, y: latDeg * RAD_PER_DEG });
    return point ? [point.x / unitM, point.y / unitM] : NOWHERE;
  };
  const inverse: Step = ([x, y]) => {
    const point = projection.inverse({ x: x * unitM, y: y * unitM });
    if (!point) return NOWHERE;
    const degrees: Pair = [point.x / RAD_PER_DEG + meridianDeg, point.y / RAD_PER_DEG];
    const [backX, backY] = forward(degrees);
    return Math.hypot(backX - x, backY - y) * Math.abs(unitM) < ROUND_TRIP_M ? degrees : NOWHERE;
  };
  return [inverse, forward];
}

/** proj4 says that it cannot convert a point by throwing, by null or by infinity. */
function chained(first: Step, second: Step): (x: number, y: number) => Pair {
  return (x, y) => {
    try {
      const point = second(first([x, y]));
      return point.every(Number.isFinite) ? point : [...NOWHERE];
    } catch {
      return [...NOWHERE];
    }
  };
}

/** proj4 projects; the datum is shifted here, since proj4 leaves out in silence a shift that it does not know. */
export function convertible(description: Description): Crs {
  const { name, datum, towgs84 = [], definition, meridianDeg, degPerUnit = 1 } = description;
  const isOnEarth = description.axesM.every((axisM) => Math.abs(axisM / WGS_84_AXES_M[0] - 1) < 0.01);
  if (!isOnEarth || !Number.isFinite(meridianDeg) || !(degPerUnit > 0)) throw unconvertible(name, 'local');
  // Some programs write a shift of nothing for one that they do not know.
  const isStated =
    [3, 7].includes(towgs84.length) && towgs84.every((value) => Math.abs(value) < 1e4) && !isNil(towgs84);
  const shifts = isStated ? [[-180, -90, 180, 90, ...towgs84]] : (datum?.shifts ?? []);
  const axesM = datum?.axesM ?? description.axesM;
  const isModern = axesM.every((axisM, i) => Math.abs(axisM - WGS_84_AXES_M[i]) < 1);
  const [unproject, project] = projectionSteps(description);
  const [toWgs84, fromWgs84] = datumSteps(shifts, axesM);
  const isUnshifted = isModern && shifts.every((shift) => isNil(shift.slice(4)));
  return {
    name,
    isGeographic: !definition,
    isWgs84: !definition && isUnshifted && degPerUnit === 1 && meridianDeg === 0,
    isInFeet: definition?.includes('+to_meter=0.3'),
    toLonLat: chained(unproject, toWgs84),
    fromLonLat: chained(fromWgs84, project),
    ...(shifts.length === 0 && !isModern && { warning: message('datum_unshifted', { name: name.slice(0, 100) }) }),
  };
}
