import { fromGeojsonVt } from '@maplibre/vt-pbf';
import { oncePer } from '../../base/once.ts';
import { mapTileBounds, mercatorY } from '../../geo/mercator.ts';
import { polygonsOf } from '../../geo/polygons.ts';
import {
  type Box,
  boxesMeet,
  boxOf,
  type LonLat,
  planeArea,
  type Ring,
  type Shape,
  UNITS_PER_DEG,
} from '../../geo/shape.ts';

export type TileId = readonly [zoom: number, x: number, y: number];
type Tags = Record<string, string | number | boolean>;
type Path = number[][];

/** A tile is drawn 512 to 1,024 pixels wide. */
const EXTENT = 4096;
const BUFFER = 48;
const FINEST = 3;
/** An edge that is straight in degrees bends on the map, so it gets a vertex this often. */
const STRAIGHT_UNITS = 0.1 * UNITS_PER_DEG;
const DATE_LINE = 180 * UNITS_PER_DEG;

const boxOfRing = oncePer((ring: Ring) => boxOf([ring]));
const polygonsOfShape = oncePer(polygonsOf);

function project(ring: Ring, closed: boolean): Float64Array {
  const xy: number[] = [];
  for (let i = 0; i < ring.length; i += 2) {
    const j = closed || i + 2 < ring.length ? (i + 2) % ring.length : i;
    const [dx, dy] = [ring[j] - ring[i], ring[j + 1] - ring[i + 1]];
    const pieces = Math.ceil(Math.min(Math.abs(dx), Math.abs(dy)) / STRAIGHT_UNITS) || 1;
    for (let piece = 0; piece < pieces; piece++) {
      xy.push(
        (ring[i] + (dx * piece) / pieces) / (2 * DATE_LINE) + 0.5,
        mercatorY((ring[i + 1] + (dy * piece) / pieces) / UNITS_PER_DEG),
      );
    }
  }
  if (closed) xy.push(xy[0], xy[1]);
  return Float64Array.from(xy);
}
const projectedRing = oncePer((ring: Ring) => project(ring, true));
const projectedLine = oncePer((line: Ring) => project(line, false));

/** The stretches of a path on the tile's side of one of its four edges. */
function stretchesInside(path: Path, edge: number): Path[] {
  const axis = edge % 2;
  const depth = (point: number[]): number => (edge < 2 ? point[axis] + BUFFER : EXTENT + BUFFER - point[axis]);
  const stretches: Path[] = [];
  let [before, beforeDepth] = [path[0], -1];
  path.forEach((point, i) => {
    const here = depth(point);
    if (here >= 0 && beforeDepth < 0) stretches.push([]);
    if (i > 0 && here >= 0 !== beforeDepth >= 0) {
      const share = beforeDepth / (beforeDepth - here);
      stretches[stretches.length - 1].push(before.map((value, k) => Math.round(value + share * (point[k] - value))));
    }
    if (here >= 0) stretches[stretches.length - 1].push(point);
    [before, beforeDepth] = [point, here];
  });
  return stretches;
}

/** Cuts shapes into one vector tile, straight from the typed arrays that the engine holds. */
export class TileCutter {
  readonly box: Box;
  private readonly layers: Record<string, { features: object[] }> = {};

  constructor(private readonly tile: TileId) {
    const [zoom, x, y] = tile;
    const margin = BUFFER / EXTENT;
    const [west, , , north] = mapTileBounds(zoom, x - margin, y - margin);
    const [, south, east] = mapTileBounds(zoom, x + margin, y + margin);
    this.box = [west * UNITS_PER_DEG, south * UNITS_PER_DEG, east * UNITS_PER_DEG, north * UNITS_PER_DEG];
  }

  private add(layer: string, type: 1 | 2 | 3, geometry: Path | Path[], tags: Tags): void {
    this.layers[layer] ??= { features: [] };
    if (geometry.length > 0) this.layers[layer].features.push({ type, geometry, tags });
  }

  private shows(ring: Ring): boolean {
    const box = boxOfRing(ring);
    const size = Math.max(box[2] - box[0], box[3] - box[1]);
    return boxesMeet(box, this.box) && size > ((this.box[2] - this.box[0]) * FINEST) / EXTENT / 2;
  }

  /** In the tile's units, less the vertices too close to see. Long edges keep both ends, so neighbours still meet. */
  private placed(xy: Float64Array): Path {
    const [zoom, column, row] = this.tile;
    const scale = EXTENT * 2 ** zoom;
    const path: Path = [];
    for (let i = 0, last = 0; i < xy.length; i += 2) {
      const offset = Math.max(
        Math.abs(xy[i] - xy[last]) + Math.abs(xy[i + 1] - xy[last + 1]),
        Math.abs(xy[i] - xy[i + 2]) + Math.abs(xy[i + 1] - xy[i + 3]),
      );
      if (i > 0 && offset * scale < FINEST) continue;
      path.push([Math.round(xy[i] * scale - column * EXTENT), Math.round(xy[i + 1] * scale - row * EXTENT)]);
      last = i;
    }
    return path;
  }

  private clippedRing(ring: Ring): Path {
    let path = this.placed(projectedRing(ring));
    for (let edge = 0; edge < 4 && path.length > 0; edge++) {
      const stretches = stretchesInside(path, edge);
      path = stretches.length === 1 ? stretches[0] : stretches.flat();
      if (path.length > 0 && String(path[0]) !== String(path.at(-1))) path.push(path[0]);
    }
    return path;
  }

  fill(layer: string, shape: Shape, tags: Tags = {}): void {
    // The tile's y runs south, which reverses the sign. A speck that rounding turned inside out is dropped.
    const wound = (path: Path, sign: number): boolean => sign * planeArea(Float64Array.from(path.flat())) < 0;
    for (const [outer, ...holes] of polygonsOfShape(shape)) {
      const outline = this.shows(outer) ? this.clippedRing(outer) : [];
      if (!wound(outline, 1)) continue;
      const inner = holes.filter((hole) => this.shows(hole)).map((hole) => this.clippedRing(hole));
      this.add(layer, 3, [outline, ...inner.filter((path) => wound(path, -1))], tags);
    }
  }

  /** Edges on the date line are cuts, not outline, and are left out. */
  stroke(layer: string, lines: readonly Ring[], closed: boolean, tags: Tags = {}): void {
    const parts = lines
      .filter((line) => this.shows(line))
      .flatMap((line) => {
        const [west, , east] = boxOfRing(line);
        const xy = closed ? projectedRing(line) : projectedLine(line);
        if (!closed || Math.max(-west, east) < DATE_LINE) return [xy];
        const pieces: Float64Array[] = [];
        for (let i = 2, start = 0; i <= xy.length; i += 2) {
          if (i < xy.length && !(xy[i] === xy[i - 2] && xy[i] % 1 === 0)) continue;
          pieces.push(xy.subarray(start, i));
          start = i;
        }
        return pieces;
      });
    let paths = parts.map((xy) => this.placed(xy));
    for (let edge = 0; edge < 4; edge++) paths = paths.flatMap((path) => stretchesInside(path, edge));
    this.add(
      layer,
      2,
      paths.filter((path) => path.length > 1),
      tags,
    );
  }

  point(layer: string, [lonDeg, latDeg]: LonLat, tags: Tags): void {
    this.add(layer, 1, this.placed(Float64Array.of(lonDeg / 360 + 0.5, mercatorY(latDeg))), tags);
  }

  bytes(): ArrayBuffer {
    const layers = this.layers as Parameters<typeof fromGeojsonVt>[0];
    return fromGeojsonVt(layers, { version: 2, extent: EXTENT }).slice().buffer;
  }
}
