import { geodesicLeg, rhumbLeg } from '../geo/legs.ts';
import type { LonLat } from '../geo/shape.ts';
import type { Route } from './plan.ts';

/** In a plan a route's leg goes the short way round. In a file it is cut at the date line, as RFC 7946 asks. */

type Course = Pick<Route, 'lines' | 'rhumbLegs'>;

interface Piece {
  readonly from: LonLat;
  readonly to: LonLat;
  readonly rhumb: boolean;
  /** It begins a line. */
  readonly first: boolean;
}

const onDateLine = ([lonDeg]: LonLat): boolean => Math.abs(lonDeg) === 180;
const beside = (point: LonLat, other: LonLat): LonLat =>
  onDateLine(point) ? [other[0] < 0 ? -180 : 180, point[1]] : point;

function piecesOf({ lines, rhumbLegs }: Course): Piece[] {
  const rhumb = new Set(rhumbLegs);
  return lines
    .flatMap((line) => line.slice(1).map((to, i) => ({ from: line[i], to, first: i === 0 })))
    .map((piece, i) => ({ ...piece, rhumb: rhumb.has(i + 1) }));
}

function courseOf(pieces: readonly Piece[]): Course {
  const lines: LonLat[][] = [];
  for (const { from, to, first } of pieces) {
    if (first) lines.push([from]);
    lines[lines.length - 1].push(to);
  }
  return { lines, rhumbLegs: pieces.flatMap(({ rhumb }, i) => (rhumb ? i + 1 : [])) };
}

function crossingLatDeg({ from, to, rhumb }: Piece): number {
  const leg = (rhumb ? rhumbLeg : geodesicLeg)(from, to);
  let [before, after] = [0, 1];
  while (after - before > 1e-12) {
    const share = (before + after) / 2;
    if (Math.abs(leg.at(share)[0]) < 180) before = share;
    else after = share;
  }
  return Number(leg.at(before)[1].toFixed(7));
}

const jumps = ({ from, to }: Piece): boolean => Math.abs(to[0] - from[0]) > 180;

export function cutRoute(route: Course): Course {
  const pieces = piecesOf(route).flatMap((given): Piece[] => {
    const to = beside(given.to, given.from);
    const piece = { ...given, to, from: beside(given.from, to) };
    if (!jumps(piece)) return [piece];
    const crossing: LonLat = [180, crossingLatDeg(piece)];
    return [
      { ...piece, to: beside(crossing, piece.from) },
      { ...piece, from: beside(crossing, to), first: true },
    ];
  });
  return courseOf(
    pieces.map((piece, i) => ({ ...piece, first: piece.first || piece.from[0] !== pieces[i - 1].to[0] })),
  );
}

/** Joins lines that meet across the date line, and drops the points that only `cutRoute` put there. */
export function rejoinedRoute(route: Course): Course {
  const pieces: Piece[] = [];
  for (const piece of piecesOf(route)) {
    const last = pieces.at(-1);
    if (!last || !onDateLine(last.to) || last.to[0] !== -piece.from[0] || last.to[1] !== piece.from[1]) {
      pieces.push(piece);
      continue;
    }
    const whole = { ...last, to: piece.to };
    if (last.rhumb === piece.rhumb && jumps(whole) && crossingLatDeg(whole) === last.to[1])
      pieces[pieces.length - 1] = whole;
    else pieces.push({ ...piece, first: false });
  }
  return courseOf(pieces);
}
