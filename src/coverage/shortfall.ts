import type { Work } from '../base/work.ts';
import type { Coastline } from '../earth/coastline.ts';
import { difference } from '../geo/booleans.ts';
import { Edges } from '../geo/edges.ts';
import { type LonLat, type Shape, UNITS_PER_DEG } from '../geo/shape.ts';
import { shapeOfOutline } from '../plan/outline.ts';
import type { Analysis, StationResult } from './engine.ts';
import { Overlay } from './overlay.ts';
import { seaOf } from './targets.ts';
import { lengthKm, stepsWhere } from './track.ts';

const MOST_POINTS = 100;

/** What some stations leave of one area or route, for others to cover. */
export interface Shortfall {
  readonly name: string;
  /** Some points of it, out to its edges. */
  readonly points: readonly LonLat[];
  /** The whole target's share, once a footprint is added to those stations'. */
  pctWith(footprint: Shape): Promise<number>;
}

const thinned = <Item>(items: readonly Item[]): Item[] =>
  items.filter((_, i) => i % Math.ceil(items.length / MOST_POINTS) === 0 || i === items.length - 1);

const verticesOf = (shape: Shape): LonLat[] =>
  shape.flatMap((ring) =>
    Array.from(
      { length: ring.length / 2 },
      (_, i): LonLat => [ring[2 * i] / UNITS_PER_DEG, ring[2 * i + 1] / UNITS_PER_DEG],
    ),
  );

/** For each area that holds sea, then each route that has a length. */
export async function shortfallsOf(
  coastline: Coastline,
  { areas, routes }: Analysis,
  stations: readonly StationResult[],
  work: Work,
): Promise<Shortfall[]> {
  const { once: covered } = await new Overlay(false).of(
    stations.map(({ footprint }) => footprint),
    work,
  );
  const shortfalls: Shortfall[] = [];
  for (const { area, seaKm2 } of areas.filter((result) => result.seaKm2 > 0)) {
    const left = difference(shapeOfOutline(area.polygons), covered);
    shortfalls.push({
      name: area.name,
      points: thinned(verticesOf((await seaOf(coastline, left)).shape)),
      pctWith: async (footprint) =>
        Math.max(0, 100 * (1 - (await seaOf(coastline, difference(left, footprint))).km2 / seaKm2)),
    });
  }
  const edges = new Edges(routes.length > 0 ? covered : []);
  for (const { route, steps, lengthKm: wholeKm } of routes.filter((result) => result.lengthKm > 0)) {
    const left = stepsWhere(steps, edges, 'outside');
    shortfalls.push({
      name: route.name,
      points: thinned(left.flatMap(({ from, to }) => [from, to])),
      pctWith: async (footprint) =>
        Math.max(0, 100 * (1 - lengthKm(stepsWhere(left, new Edges(footprint), 'outside')) / wholeKm)),
    });
  }
  return shortfalls;
}
