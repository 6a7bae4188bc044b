import Flatbush from 'flatbush';
import { type LonLat, type Ring, ringOf } from '../geo/shape.ts';

export interface BorderLines {
  /** Where two countries meet, on land or at sea. Each is there once. */
  readonly borders: Ring[];
  /** Where a country meets the open sea. */
  readonly limits: Ring[];
}

interface Edge {
  readonly country: number;
  readonly from: LonLat;
  readonly to: LonLat;
}

/** Each outline was simplified by itself, so two that share a border can be this far apart. */
const SAME_DEG = 0.012;
/** Antarctica's outline is closed along the edge of the map. */
const LAST_LAT_DEG = 85;

function gapDeg([x, y]: LonLat, { from, to }: Edge): number {
  const [dx, dy] = [to[0] - from[0], to[1] - from[1]];
  const share = Math.max(0, Math.min(1, ((x - from[0]) * dx + (y - from[1]) * dy) / (dx * dx + dy * dy) || 0));
  return Math.hypot(from[0] + share * dx - x, from[1] + share * dy - y);
}

/** Parts the outlines of territories, each as MultiPolygon coordinates, into borders and seaward limits. */
export function borderLines(territories: readonly (readonly LonLat[])[][][]): BorderLines {
  const isCut = ({ from, to }: Edge): boolean =>
    [from, to].every(([lonDeg, latDeg]) => Math.abs(lonDeg) > 179.999 || Math.abs(latDeg) >= LAST_LAT_DEG);
  const edges = territories
    .flatMap((polygons, country) =>
      polygons.flat().flatMap((ring) => ring.slice(1).map((to, i): Edge => ({ country, from: ring[i], to }))),
    )
    .filter((edge) => !isCut(edge));
  const index = new Flatbush(edges.length);
  for (const { from, to } of edges)
    index.add(Math.min(from[0], to[0]), Math.min(from[1], to[1]), Math.max(from[0], to[0]), Math.max(from[1], to[1]));
  index.finish();

  const lines = { borders: [] as LonLat[][], limits: [] as LonLat[][] };
  for (const { country, from, to } of edges) {
    const [x, y] = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
    const beside = index
      .search(x - SAME_DEG, y - SAME_DEG, x + SAME_DEG, y + SAME_DEG)
      .filter((i) => edges[i].country !== country && gapDeg([x, y], edges[i]) <= SAME_DEG);
    // The earlier of two countries draws their border.
    if (beside.length > 0 && beside.every((i) => edges[i].country < country)) continue;
    const own = beside.length > 0 ? lines.borders : lines.limits;
    if (own.at(-1)?.at(-1) !== from) own.push([from]);
    own[own.length - 1].push(to);
  }
  return { borders: lines.borders.map(ringOf), limits: lines.limits.map(ringOf) };
}
