import Flatbush from 'flatbush';
import type { MultiPolygon, Polygon, Position } from 'geojson';
import { Edges } from './edges.ts';
import { boxOf, planeArea, type Ring, type Shape, UNITS_PER_DEG } from './shape.ts';

/** Groups rings into polygons, largest first: each an outer ring, then its holes. */
export function polygonsOf(shape: Shape): Ring[][] {
  const sized = shape.map((ring) => ({ ring, area: planeArea(ring) }));
  const polygons = sized
    .filter(({ area }) => area > 0)
    .sort((a, b) => b.area - a.area)
    .map(({ ring }) => [ring]);
  if (polygons.length === 0) return [];
  const index = new Flatbush(polygons.length);
  for (const polygon of polygons) index.add(...boxOf(polygon));
  index.finish();
  const outlines: Edges[] = [];
  for (const { ring, area } of sized) {
    if (area >= 0) continue;
    const [x, y] = [(ring[0] + ring[2]) / 2, (ring[1] + ring[3]) / 2];
    // The smallest outer ring that holds the hole owns it; the largest, the costliest to test, wins by elimination.
    const candidates = index.search(x, y, x, y).sort((a, b) => b - a);
    const owner = candidates.find((candidate, i) => {
      if (i === candidates.length - 1) return true;
      outlines[candidate] ??= new Edges([polygons[candidate][0]]);
      return outlines[candidate].hold(x, y);
    });
    if (owner !== undefined) polygons[owner].push(ring);
  }
  return polygons;
}

function positionsOf(ring: Ring): Position[] {
  const count = ring.length / 2;
  const positions: Position[] = new Array(count + 1);
  for (let i = 0; i < count; i++) positions[i] = [ring[2 * i] / UNITS_PER_DEG, ring[2 * i + 1] / UNITS_PER_DEG];
  positions[count] = [...positions[0]];
  return positions;
}

export function geometryOf(polygons: readonly Ring[][]): Polygon | MultiPolygon {
  const coordinates = polygons.map((polygon) => polygon.map(positionsOf));
  return coordinates.length === 1
    ? { type: 'Polygon', coordinates: coordinates[0] }
    : { type: 'MultiPolygon', coordinates };
}
