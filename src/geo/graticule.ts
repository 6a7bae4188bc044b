import { wrapLonDeg } from './shape.ts';

/** Minutes between a chart's lines, and the bars of its border between two lines. */
const STEPS = [
  [0.5, 5],
  [1, 5],
  [2, 4],
  [5, 5],
  [10, 5],
  [20, 4],
  [30, 6],
  [60, 6],
  [120, 4],
  [300, 5],
  [600, 5],
  [1200, 4],
  [1800, 6],
  [3600, 6],
] as const;

/** The finest spacing that is at least so many minutes. */
export const graticuleStep = (leastMinutes: number): readonly [minutes: number, bars: number] =>
  STEPS.find(([minutes]) => minutes >= leastMinutes) ?? STEPS[STEPS.length - 1];

/** The multiples of a step, in minutes, from the last that is not past `fromDeg` to the last short of `toDeg`. */
export function multiplesOver(fromDeg: number, toDeg: number, stepMinutes: number): number[] {
  const first = Math.floor((60 * fromDeg) / stepMinutes);
  return Array.from({ length: Math.ceil((60 * toDeg) / stepMinutes) - first }, (_, i) => (first + i) * stepMinutes);
}

function angleText(minutes: number, sides: string): string {
  const size = Math.round(10 * Math.abs(minutes)) / 10;
  const rest = size % 60;
  const side = size === 0 || size === 180 * 60 ? '' : sides[Number(minutes < 0)];
  return `${Math.floor(size / 60)}°${rest ? `${rest < 10 ? '0' : ''}${rest}′` : ''}${side}`;
}

export const meridianText = (minutes: number): string => angleText(60 * wrapLonDeg(minutes / 60), 'EW');
export const parallelText = (minutes: number): string => angleText(minutes, 'NS');
