import type { Edges } from '../geo/edges.ts';
import { geodesicLeg, rhumbLeg } from '../geo/legs.ts';
import { type LonLat, UNITS_PER_DEG, wrapLonDeg } from '../geo/shape.ts';
import type { Route } from '../plan/plan.ts';

/** Short enough to be straight in longitude and latitude to within a metre or two. */
const STEP_KM = 3;
const MAX_STEPS = 200_000;
/** A shape does not hold its own western edge, so a step along −180° is tested just inside the world. */
const WEST_EDGE = 1 - 180 * UNITS_PER_DEG;

/** A short straight piece of a route, which does not cross the date line. */
export interface Step {
  readonly from: LonLat;
  readonly to: LonLat;
  /** Along the route, where it starts. */
  readonly startKm: number;
  readonly lengthKm: number;
  /** Which of the route's lines it is on. */
  readonly line: number;
}

export function partOf(step: Step, first: number, last: number): Step {
  const { from, to } = step;
  const at = (share: number): LonLat =>
    share === 1 ? to : [from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])];
  return {
    from: at(first),
    to: at(last),
    startKm: step.startKm + first * step.lengthKm,
    lengthKm: (last - first) * step.lengthKm,
    line: step.line,
  };
}

function withinWorld(step: Step): Step[] {
  const { from, to } = step;
  const edgeDeg = 180 * Math.sign(from[0] + to[0]);
  const share = (edgeDeg - from[0]) / (to[0] - from[0]);
  return (share > 0 && share < 1 ? [partOf(step, 0, share), partOf(step, share, 1)] : [step]).map((part) => {
    const middleDeg = (part.from[0] + part.to[0]) / 2;
    const back = ([lonDeg, latDeg]: LonLat): LonLat => [lonDeg + wrapLonDeg(middleDeg) - middleDeg, latDeg];
    return Math.abs(middleDeg) > 180 ? { ...part, from: back(part.from), to: back(part.to) } : part;
  });
}

/** A route as it is sailed: along geodesics, or rhumb lines where it says so. */
export function stepsOf({ lines, rhumbLegs }: Pick<Route, 'lines' | 'rhumbLegs'>): Step[] {
  const rhumb = new Set(rhumbLegs);
  const legs = lines
    .flatMap((points, line) => points.slice(1).map((to, i) => ({ from: points[i], to, line })))
    .map((ends, i) => ({ ...ends, leg: (rhumb.has(i + 1) ? rhumbLeg : geodesicLeg)(ends.from, ends.to) }));
  const stepKm = Math.max(STEP_KM, legs.reduce((sum, { leg }) => sum + leg.lengthKm, 0) / MAX_STEPS);
  const steps: Step[] = [];
  let startKm = 0;
  for (const { from: start, leg, line } of legs) {
    const count = Math.ceil(leg.lengthKm / stepKm);
    for (let i = 1, from = start; i <= count; i++) {
      const to = leg.at(i / count);
      steps.push(...withinWorld({ from, to, startKm, lengthKm: leg.lengthKm / count, line }));
      startKm += leg.lengthKm / count;
      from = to;
    }
  }
  return steps;
}

export const lengthKm = (steps: readonly Step[]): number => steps.reduce((sum, step) => sum + step.lengthKm, 0);

/** The parts of the steps that lie inside a shape, or outside it. */
export function stepsWhere(steps: readonly Step[], edges: Edges, side: 'inside' | 'outside'): Step[] {
  return steps.flatMap((step) => {
    const [x0, y0, x1, y1] = [...step.from, ...step.to].map((deg) => Math.max(WEST_EDGE, deg * UNITS_PER_DEG));
    const cuts = [0, ...edges.crossings(x0, y0, x1, y1), 1];
    return cuts.slice(1).flatMap((last, i) => {
      const middle = (cuts[i] + last) / 2;
      const inside = edges.hold(x0 + middle * (x1 - x0), y0 + middle * (y1 - y0));
      return last - cuts[i] > 1e-9 && inside === (side === 'inside') ? [partOf(step, cuts[i], last)] : [];
    });
  });
}

/** Groups steps into unbroken stretches. */
export function stretchesOf(steps: readonly Step[]): Step[][] {
  const stretches: Step[][] = [];
  steps.forEach((step, i) => {
    const before = steps[i - 1];
    if (before?.line !== step.line || step.startKm - before.startKm - before.lengthKm > 1e-4) stretches.push([]);
    stretches[stretches.length - 1].push(step);
  });
  return stretches;
}

/** Steps as lines to draw, broken at the date line. */
export function linesOf(steps: readonly Step[]): number[][][] {
  const rounded = (position: LonLat): number[] =>
    position.map((deg) => Math.round(deg * UNITS_PER_DEG) / UNITS_PER_DEG);
  return stretchesOf(steps).flatMap((stretch) => {
    const lines: number[][][] = [];
    stretch.forEach(({ from, to }, i) => {
      if (i === 0 || Math.abs(from[0] - stretch[i - 1].to[0]) > 180) lines.push([rounded(from)]);
      lines[lines.length - 1].push(rounded(to));
    });
    return lines;
  });
}
