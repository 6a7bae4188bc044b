import type { Analysis } from '../coverage/engine.ts';
import type { AreaResult, RouteResult } from '../coverage/targets.ts';
import { lengthKm, partOf, type Step } from '../coverage/track.ts';
import type { Bounds } from '../earth/terrain/terrain.ts';
import { areaKm2 } from '../geo/area.ts';
import { pointInside } from '../geo/inside.ts';
import { polygonsOf } from '../geo/polygons.ts';
import { boxOf, type LonLat, type Shape, UNITS_PER_DEG } from '../geo/shape.ts';

/** One unbroken piece of sea, or stretch of a route, that no station serves. */
export interface Gap {
  /** In its target's unit. */
  readonly size: number;
  /** A point in it, near its middle. */
  readonly position: LonLat;
  /** East may be past 180°. */
  readonly bounds: Bounds;
  /** Along a route, where it starts. */
  readonly fromKm?: number;
}

export interface TargetGaps {
  readonly name: string;
  /** km² for an area, km for a route. */
  readonly unit: 'km²' | 'km';
  /** The largest gaps, largest first. */
  readonly gaps: readonly Gap[];
  /** The smaller ones, together. */
  readonly rest: { readonly count: number; readonly size: number };
}

/** Smaller pieces than these are rounding: 100 m², and 1 m. */
const LEAST = { 'km²': 1e-4, km: 1e-3 };

function listed<Piece extends { size: number }>(
  name: string,
  unit: TargetGaps['unit'],
  pieces: Piece[],
  most: number,
  place: (piece: Piece) => Omit<Gap, 'size'>,
): TargetGaps {
  const real = pieces.filter(({ size }) => size > LEAST[unit]).sort((a, b) => b.size - a.size);
  const rest = real.slice(most);
  return {
    name,
    unit,
    gaps: real.slice(0, most).map((piece) => ({ size: piece.size, ...place(piece) })),
    rest: { count: rest.length, size: rest.reduce((sum, { size }) => sum + size, 0) },
  };
}

const HALF_WORLD = 180 * UNITS_PER_DEG;

/** The spans of latitude over which a polygon's outline runs along one side of the date line. */
function edgesOn([ring]: Shape, x: number): number[][] {
  const spans = [];
  for (let i = 0, j = ring.length - 2; i < ring.length; j = i, i += 2)
    if (Math.abs(ring[i] - x) <= 1 && Math.abs(ring[j] - x) <= 1)
      spans.push([ring[i + 1], ring[j + 1]].sort((a, b) => a - b));
  return spans;
}

/** Groups the polygons that only the date line parts. */
function rejoined(polygons: Shape[]): Shape[][] {
  const groups = polygons.map((polygon) => [polygon]);
  const [easts, wests] = [HALF_WORLD, -HALF_WORLD].map((x) =>
    polygons.flatMap((polygon) => edgesOn(polygon, x).map((span) => ({ polygon, span }))),
  );
  for (const east of easts) {
    for (const west of wests.filter(({ span }) => span[0] < east.span[1] && east.span[0] < span[1])) {
      const [a, b] = [east, west].map(({ polygon }) => groups.find((group) => group.includes(polygon)) as Shape[]);
      if (a !== b) a.push(...b.splice(0));
    }
  }
  return groups;
}

function boundsOf(parts: readonly Shape[]): Bounds {
  const turned = parts.map(([ring]) =>
    parts.length > 1 && ring[0] < 0 ? ring.map((v, i) => (i % 2 ? v : v + 2 * HALF_WORLD)) : ring,
  );
  return boxOf(turned).map((units) => units / UNITS_PER_DEG) as unknown as Bounds;
}

function areaGaps({ area, gap }: AreaResult, most: number): TargetGaps {
  const pieces = rejoined(polygonsOf(gap.shape)).map((parts) => ({ parts, size: areaKm2(parts.flat()) }));
  return listed(area.name, 'km²', pieces, most, ({ parts }) => ({
    position: pointInside(parts.reduce((a, b) => (areaKm2(b) > areaKm2(a) ? b : a))),
    bounds: boundsOf(parts),
  }));
}

function placeOfStretch(steps: readonly Step[], size: number): Omit<Gap, 'size'> {
  const middleKm = steps[0].startKm + size / 2;
  const step = steps.findLast(({ startKm }) => startKm <= middleKm) as Step;
  const position = partOf(step, 0, (middleKm - step.startKm) / step.lengthKm).to;
  const bounds = [Infinity, Infinity, -Infinity, -Infinity];
  for (const [lonDeg, latDeg] of [steps[0].from, ...steps.map(({ to }) => to)]) {
    for (const [axis, deg] of [lonDeg + 360 * Math.round((position[0] - lonDeg) / 360), latDeg].entries()) {
      bounds[axis] = Math.min(bounds[axis], deg);
      bounds[axis + 2] = Math.max(bounds[axis + 2], deg);
    }
  }
  return { position, bounds: bounds as unknown as Bounds, fromKm: steps[0].startKm };
}

function routeGaps({ route, gaps }: RouteResult, most: number): TargetGaps {
  const pieces = gaps.map((steps) => ({ steps, size: lengthKm(steps) }));
  return listed(route.name, 'km', pieces, most, ({ steps, size }) => placeOfStretch(steps, size));
}

/** Where is each area and route not served? It lists up to `most` gaps of each. */
export function gapsOf({ areas, routes }: Pick<Analysis, 'areas' | 'routes'>, most: number): TargetGaps[] {
  return [...areas.map((result) => areaGaps(result, most)), ...routes.map((result) => routeGaps(result, most))];
}
