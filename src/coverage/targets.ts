import type { Coastline } from '../earth/coastline.ts';
import { areaKm2 } from '../geo/area.ts';
import { difference } from '../geo/booleans.ts';
import type { Edges } from '../geo/edges.ts';
import type { Shape } from '../geo/shape.ts';
import { shapeOfOutline } from '../plan/outline.ts';
import type { Area, Route } from '../plan/plan.ts';
import { lengthKm, type Step, stepsOf, stepsWhere, stretchesOf } from './track.ts';

export interface Sea {
  readonly shape: Shape;
  readonly km2: number;
}

export async function seaOf(coastline: Coastline, source: Shape): Promise<Sea> {
  const shape = await coastline.seaIn(source);
  return { shape, km2: areaKm2(shape) };
}

export interface AreaResult {
  readonly area: Area;
  readonly seaKm2: number;
  /** Null for an area that holds no sea. */
  readonly coveredPct: number | null;
  readonly gap: Sea;
}

export async function checkArea(coastline: Coastline, area: Area, covered: Shape): Promise<AreaResult> {
  const shape = shapeOfOutline(area.polygons);
  const seaKm2 = (await seaOf(coastline, shape)).km2;
  const gap = await seaOf(coastline, difference(shape, covered));
  return { area, seaKm2, coveredPct: seaKm2 > 0 ? Math.max(0, 100 * (1 - gap.km2 / seaKm2)) : null, gap };
}

export interface RouteResult {
  readonly route: Route;
  readonly steps: readonly Step[];
  readonly lengthKm: number;
  readonly coveredKm: number;
  readonly longestGapKm: number;
  readonly gaps: readonly (readonly Step[])[];
}

/**
 * A route is checked against footprints with their land left in. A ship is on water by definition, even in a canal or
 * harbour that the coastline lacks.
 */
export function checkRoute(route: Route, covered: Edges): RouteResult {
  const steps = stepsOf(route);
  const outside = stepsWhere(steps, covered, 'outside');
  const gaps = stretchesOf(outside);
  return {
    route,
    steps,
    lengthKm: lengthKm(steps),
    coveredKm: Math.max(0, lengthKm(steps) - lengthKm(outside)),
    longestGapKm: gaps.reduce((longest, gap) => Math.max(longest, lengthKm(gap)), 0),
    gaps,
  };
}
