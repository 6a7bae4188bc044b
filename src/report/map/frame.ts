import { kmPerDegAt } from '../../geo/geodesy.ts';
import { mercatorLatDeg, mercatorY } from '../../geo/mercator.ts';
import { type Box, boxOf, type LonLat, type Ring, UNITS_PER_DEG } from '../../geo/shape.ts';
import { simplified } from '../../geo/simplify.ts';

export type Point = readonly [x: number, y: number];

/** A unit is a quarter of a millimetre on A4. Lines are true within a dot at 1,000 dpi. */
const TOLERANCE = 0.1;
/** Paths are written in whole tenths of a unit, under this transform. */
export const TENTHS = 'scale(.1)';
const ROOM = 34;
const LEAST_SPAN_DEG = 0.03;
const MOST_LAT_DEG = 85;
/** An edge is straight in longitude and latitude, and so bends on the chart. It is drawn in pieces this long. */
const PIECE_DEG = 0.2;

/** The shortest run of longitude that holds every box. Its east may lie past 180°. */
function spanOf(boxes: readonly Box[]): [westDeg: number, eastDeg: number] {
  const runs = boxes.map(([west, , east]) => [west / UNITS_PER_DEG, east / UNITS_PER_DEG]).sort((a, b) => a[0] - b[0]);
  let best: [number, number] = [runs[0][0], runs.reduce((most, [, east]) => Math.max(most, east), -180)];
  let reachedDeg = runs[0][1];
  for (const [westDeg, eastDeg] of runs) {
    if (reachedDeg + 360 - westDeg < best[1] - best[0]) best = [westDeg, reachedDeg + 360];
    reachedDeg = Math.max(reachedDeg, eastDeg);
  }
  return best;
}

/** Mercator's y, southward, in degrees of longitude. */
const downDeg = (latDeg: number): number => 360 * mercatorY(Math.max(-MOST_LAT_DEG, Math.min(MOST_LAT_DEG, latDeg)));

/** A Mercator chart, fitted to some boxes the short way round the world. */
export class Frame {
  readonly height: number;
  readonly westDeg: number;
  readonly eastDeg: number;
  readonly unitsPerDeg: number;
  private readonly topDeg: number;

  constructor(
    boxes: readonly Box[],
    readonly width: number,
    [leastHeight, mostHeight]: readonly [number, number],
  ) {
    const [westDeg, eastDeg] = spanOf(boxes);
    const topDeg = downDeg(boxes.reduce((most, box) => Math.max(most, box[3]), -Infinity) / UNITS_PER_DEG);
    const footDeg = downDeg(boxes.reduce((least, box) => Math.min(least, box[1]), Infinity) / UNITS_PER_DEG);
    const [wideDeg, tallDeg] = [eastDeg - westDeg, footDeg - topDeg].map((deg) => Math.max(LEAST_SPAN_DEG, deg));
    this.unitsPerDeg = Math.min((width - 2 * ROOM) / wideDeg, (mostHeight - 2 * ROOM) / tallDeg);
    this.height = Math.round(Math.max(leastHeight, tallDeg * this.unitsPerDeg + 2 * ROOM));
    this.westDeg = (westDeg + eastDeg - width / this.unitsPerDeg) / 2;
    this.eastDeg = this.westDeg + width / this.unitsPerDeg;
    this.topDeg = (topDeg + footDeg - this.height / this.unitsPerDeg) / 2;
  }

  x = (lonDeg: number): number => (lonDeg - this.westDeg) * this.unitsPerDeg;
  y = (latDeg: number): number => (downDeg(latDeg) - this.topDeg) * this.unitsPerDeg;
  latDegAt = (y: number): number => mercatorLatDeg((this.topDeg + y / this.unitsPerDeg) / 360);

  /** At the middle latitude. */
  get kmPerUnit(): number {
    return kmPerDegAt(this.latDegAt(this.height / 2))[0] / this.unitsPerDeg;
  }

  /** What is shown, as one box or, across the date line, more. */
  get boxes(): Box[] {
    const [southDeg, northDeg] = [this.latDegAt(this.height), this.latDegAt(0)];
    return [-360, 0, 360]
      .map((turn) => [Math.max(-180, this.westDeg + turn), southDeg, Math.min(180, this.eastDeg + turn), northDeg])
      .filter(([westDeg, , eastDeg]) => westDeg < eastDeg)
      .map((box) => box.map((deg) => deg * UNITS_PER_DEG) as unknown as Box);
  }

  at([lonDeg, latDeg]: LonLat): Point {
    return [this.x(lonDeg + 360 * Math.round(((this.westDeg + this.eastDeg) / 2 - lonDeg) / 360)), this.y(latDeg)];
  }

  private projected(line: Ring, closed: boolean, turnDeg: number): Ring {
    const xy: number[] = [];
    for (let i = 0, end = line.length + (closed ? 2 : 0); i < end; i += 2) {
      const [at, before] = [i % line.length, Math.max(0, i - 2)];
      const [dx, dy] = [line[at] - line[before], line[at + 1] - line[before + 1]];
      for (let count = Math.ceil(Math.abs(dy) / UNITS_PER_DEG / PIECE_DEG) || 1, left = count - 1; left >= 0; left--) {
        const [x, y] = [line[at] - (dx * left) / count, line[at + 1] - (dy * left) / count];
        xy.push(this.x(x / UNITS_PER_DEG + turnDeg), this.y(y / UNITS_PER_DEG));
      }
    }
    return simplified(Float64Array.from(xy), TOLERANCE);
  }

  /** SVG path data, in tenths, for the rings or lines that are in view and large enough to see. */
  path(lines: readonly Ring[], closed: boolean): string {
    const parts: string[] = [];
    for (const line of lines) {
      const [west, south, east, north] = boxOf([line]).map((units) => units / UNITS_PER_DEG);
      const [top, foot] = [this.y(north), this.y(south)];
      const isSpeck = closed && Math.max(foot - top, (east - west) * this.unitsPerDeg) < 3 * TOLERANCE;
      if (isSpeck || foot < 0 || top > this.height) continue;
      for (const turnDeg of [-360, 0, 360]) {
        if (east + turnDeg < this.westDeg || west + turnDeg > this.eastDeg) continue;
        const tenths = Array.from(this.projected(line, closed, turnDeg), (units) => Math.round(10 * units));
        const steps = tenths.slice(2).map((value, i) => value - tenths[i]);
        parts.push(`M${tenths[0]} ${tenths[1]}l${steps.join(' ').replaceAll(' -', '-')}${closed ? 'z' : ''}`);
      }
    }
    return parts.join('');
  }
}
