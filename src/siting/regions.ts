import { lengthKm, partOf, type Step, stepsOf, stepsWhere, stretchesOf } from '../coverage/track.ts';
import type { Coastline } from '../earth/coastline.ts';
import { areaKm2 } from '../geo/area.ts';
import { difference, intersection } from '../geo/booleans.ts';
import { Edges } from '../geo/edges.ts';
import { RAD_PER_DEG } from '../geo/geodesy.ts';
import { crossingsOn } from '../geo/inside.ts';
import { polygonsOf } from '../geo/polygons.ts';
import { boxOf, type LonLat, planeArea, type Shape, UNITS_PER_DEG } from '../geo/shape.ts';
import { shapeOfOutline } from '../plan/outline.ts';
import { isArea, type Target } from '../plan/reshape.ts';
import { type Cells, routeCells, seaCells } from './cells.ts';

interface Survey {
  /** In km² of sea, or km of route. */
  readonly size: number;
  /** About `count` points spread evenly. */
  even(count: number): LonLat[];
  /** A few points in each separate piece, some near its extremes, where fewest stations reach. */
  probes(): LonLat[];
  /** All of it, cut into about `count` cells. */
  cells(count: number): Cells;
}

/** Part of an area or of a route. Siting treats the two alike. */
export interface Region {
  inside(shape: Shape): Region;
  outside(shape: Shape): Region;
  survey(): Promise<Survey>;
}

/** Smaller pieces than these are rounding, not gaps: 100 m², and 1 m. */
const LEAST = { km2: 1e-4, km: 1e-3 };
const PROBE_SHARES = [0.02, 0.5, 0.98];
const PROBED_PIECES = 400;

export function evenlyIn(shape: Shape, count: number): LonLat[] {
  const [, south, , north] = boxOf(shape);
  const stretch = Math.cos((((south + north) / 2) * RAD_PER_DEG) / UNITS_PER_DEG);
  const stepY = Math.sqrt((shape.reduce((sum, ring) => sum + planeArea(ring), 0) * stretch) / count);
  const rows = Math.min(1e5, Math.ceil((north - south) / stepY));
  return crossingsOn(shape, south + stepY / 2, stepY, rows).flatMap((xs, row) => {
    const latDeg = (south + (row + 0.5) * stepY) / UNITS_PER_DEG;
    const stepX = stepY / Math.cos(latDeg * RAD_PER_DEG);
    const found: LonLat[] = [];
    for (let i = 0; i + 1 < xs.length; i += 2) {
      const offset = (row % 2) / 2;
      for (let column = Math.ceil(xs[i] / stepX - offset); (column + offset) * stepX < xs[i + 1]; column++)
        found.push([((column + offset) * stepX) / UNITS_PER_DEG, latDeg]);
    }
    return found;
  });
}

function probesIn(polygon: Shape): LonLat[] {
  const [, south, , north] = boxOf(polygon);
  const [firstY, stepY] = [south + 0.02 * (north - south), 0.24 * (north - south)];
  return crossingsOn(polygon, firstY, stepY, 5).flatMap((xs, row) => {
    let widest = 0;
    for (let i = 2; i + 1 < xs.length; i += 2) if (xs[i + 1] - xs[i] > xs[widest + 1] - xs[widest]) widest = i;
    if (xs.length < 2) return [];
    return PROBE_SHARES.map(
      (share): LonLat => [
        (xs[widest] + share * (xs[widest + 1] - xs[widest])) / UNITS_PER_DEG,
        (firstY + row * stepY) / UNITS_PER_DEG,
      ],
    );
  });
}

function seaRegion(coastline: Coastline, shape: Shape): Region {
  return {
    inside: (other) => seaRegion(coastline, intersection(shape, other)),
    outside: (other) => seaRegion(coastline, difference(shape, other)),
    async survey() {
      const sea = await coastline.seaIn(shape);
      const size = areaKm2(sea);
      return {
        size,
        even: (count) => (size > LEAST.km2 ? evenlyIn(sea, count) : []),
        probes: () =>
          polygonsOf(sea)
            .slice(0, PROBED_PIECES)
            .flatMap((polygon) => (areaKm2(polygon) > LEAST.km2 ? probesIn(polygon) : [])),
        cells: (count) => seaCells(sea, count),
      };
    },
  };
}

/** Points at rising shares of the way along some steps. */
function along(steps: readonly Step[], shares: number[]): LonLat[] {
  const totalKm = lengthKm(steps);
  let [at, passedKm] = [0, 0];
  return shares.map((share) => {
    while (at < steps.length - 1 && passedKm + steps[at].lengthKm < share * totalKm) passedKm += steps[at++].lengthKm;
    return partOf(steps[at], 0, (share * totalKm - passedKm) / steps[at].lengthKm).to;
  });
}

function routeRegion(steps: readonly Step[]): Region {
  const size = lengthKm(steps);
  return {
    inside: (shape) => routeRegion(stepsWhere(steps, new Edges(shape), 'inside')),
    outside: (shape) => routeRegion(stepsWhere(steps, new Edges(shape), 'outside')),
    survey: async () => ({
      size,
      even: (count) =>
        size > LEAST.km
          ? along(
              steps,
              Array.from({ length: count }, (_, i) => (i + 0.5) / count),
            )
          : [],
      probes: () =>
        stretchesOf(steps).flatMap((stretch) => (lengthKm(stretch) > LEAST.km ? along(stretch, PROBE_SHARES) : [])),
      cells: (count) => routeCells(steps, count),
    }),
  };
}

export function regionOf(coastline: Coastline, target: Target): Region {
  return isArea(target) ? seaRegion(coastline, shapeOfOutline(target.polygons)) : routeRegion(stepsOf(target));
}
