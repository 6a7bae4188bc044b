import Flatbush from 'flatbush';
import { LEVELS } from '../../src/earth/coast-format.ts';
import { type Box, planeArea, UNITS_PER_DEG } from '../../src/geo/shape.ts';
import { simplified, simplifiedRing } from '../../src/geo/simplify.ts';
import type { Piece } from './cut.ts';

const { lattice } = LEVELS[0];
/** 2 m: drops only vertices that add nothing. */
const TOLERANCE = 180;
/** No vertex moves further than this along either axis (17 m, so 24 m in all). */
const REACH = 1500;

interface Vertex {
  x: number;
  y: number;
  readonly sourceX: number;
  readonly sourceY: number;
  readonly fixed: boolean;
  readonly segments: number[];
}

type Segment = readonly [Vertex, Vertex];

const side = (a: Vertex, b: Vertex, c: Vertex): number =>
  Math.sign((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x));

const between = (a: Vertex, b: Vertex, c: Vertex): boolean =>
  side(a, b, c) === 0 && (c.x - a.x) * (c.x - b.x) + (c.y - a.y) * (c.y - b.y) <= 0;

/** Whether two segments share any point other than the vertex that joins them. */
function clash([a, b]: Segment, [c, d]: Segment): boolean {
  if (b === c) return between(a, b, d) || between(c, d, a);
  if (d === a) return between(a, b, c) || between(c, d, b);
  if (between(a, b, c) || between(a, b, d) || between(c, d, a) || between(c, d, b)) return true;
  return side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0;
}

/** Offsets to try for a vertex in a clash, nearest first. */
const NUDGES = [0, 40, 120, 300, 600, 1000, REACH].flatMap((reach) =>
  Array.from({ length: reach ? 16 : 1 }, (_, i) =>
    [Math.cos, Math.sin].map((part) => Math.round(reach * part(((i + 0.3) * Math.PI) / 8))),
  ),
);

function thinned({ xy, closed }: Piece, box: Box): Piece {
  const xScale = Math.cos(((box[1] / UNITS_PER_DEG + 0.5) * Math.PI) / 180);
  const thin = (closed ? simplifiedRing : simplified)(xy, TOLERANCE, xScale);
  // A run needs a vertex inside its tile, and a ring three.
  return { xy: thin.length < 6 ? xy : thin, closed };
}

function vertices({ xy, closed }: Piece, box: Box): Vertex[] {
  const snap = (value: number, axis: number): number =>
    Math.max(box[axis] + lattice, Math.min(box[axis + 2] - lattice, Math.round(value / lattice) * lattice));
  const snapped = xy.map((value, i) => snap(value, i % 2));
  const distorted = closed && !(planeArea(snapped) / planeArea(xy) > 0.5);
  return Array.from({ length: xy.length / 2 }, (_, i) => {
    const fixed = !closed && (i === 0 || 2 * i === xy.length - 2);
    const from = fixed || distorted ? xy : snapped;
    return { x: from[2 * i], y: from[2 * i + 1], sourceX: xy[2 * i], sourceY: xy[2 * i + 1], fixed, segments: [] };
  });
}

/** Undoes a twist, where a segment of the source crosses the next but one, by swapping the vertices between them. */
function untwisted(line: Vertex[]): Vertex[] {
  const source = line.map((vertex) => ({ ...vertex, x: vertex.sourceX, y: vertex.sourceY }));
  for (let i = 0; i + 3 < line.length; i++) {
    const [a, b, c, d] = source.slice(i, i + 4);
    if (side(a, b, c) * side(a, b, d) >= 0 || side(c, d, a) * side(c, d, b) >= 0) continue;
    console.log(`Untwisted the shore at ${b.x / UNITS_PER_DEG}, ${b.y / UNITS_PER_DEG}`);
    [line[i + 1], line[i + 2]] = [line[i + 2], line[i + 1]];
    i += 2;
  }
  return line;
}

/**
 * Puts a tile's shore on the lattice, except where that would make it touch or cross itself: the engine relies on
 * that never happening. Returns the places that could not be mended.
 */
export function snapTile(source: Piece[], box: Box, untwist = false): { pieces: Piece[]; faults: number[][] } {
  const lines = source
    .map((piece) => vertices(thinned(piece, box), box))
    .map((line) => (untwist ? untwisted(line) : line));
  const segments: Segment[] = [];
  lines.forEach((line, piece) => {
    const count = line.length - (source[piece].closed ? 0 : 1);
    for (let i = 0; i < count; i++) {
      const ends = [line[i], line[(i + 1) % line.length]] as const;
      for (const end of ends) end.segments.push(segments.length);
      segments.push(ends);
    }
  });
  const reachOf = ([a, b]: Segment): Box => [
    Math.min(a.sourceX, b.sourceX) - REACH,
    Math.min(a.sourceY, b.sourceY) - REACH,
    Math.max(a.sourceX, b.sourceX) + REACH,
    Math.max(a.sourceY, b.sourceY) + REACH,
  ];
  const index = new Flatbush(segments.length);
  for (const segment of segments) index.add(...reachOf(segment));
  index.finish();
  const clashes = (i: number): number =>
    index.search(...reachOf(segments[i]), (j) => i !== j && clash(segments[i], segments[j])).length;
  const clashesAt = (vertex: Vertex): number => vertex.segments.reduce((sum, i) => sum + clashes(i), 0);

  const mend = (vertex: Vertex): void => {
    let best = { x: vertex.x, y: vertex.y, count: clashesAt(vertex) };
    for (const [dx, dy] of NUDGES) {
      if (best.count === 0) break;
      vertex.x = Math.max(box[0] + 1, Math.min(box[2] - 1, vertex.sourceX + dx));
      vertex.y = Math.max(box[1] + 1, Math.min(box[3] - 1, vertex.sourceY + dy));
      const count = clashesAt(vertex);
      if (count < best.count) best = { x: vertex.x, y: vertex.y, count };
    }
    vertex.x = best.x;
    vertex.y = best.y;
  };

  let faulty: Segment[] = [];
  for (let round = 0; round < 12; round++) {
    faulty = segments.filter((_, i) => clashes(i) > 0);
    if (faulty.length === 0) break;
    const movable = faulty.flat().filter((vertex) => !vertex.fixed);
    // First go back to the source's own positions; what still clashes then, clashes in the source.
    if (round < 4) for (const vertex of movable) Object.assign(vertex, { x: vertex.sourceX, y: vertex.sourceY });
    else movable.forEach(mend);
  }
  if (faulty.length > 0 && !untwist) return snapTile(source, box, true);
  return {
    pieces: lines.map((line, i) => ({
      xy: Float64Array.from(line.flatMap(({ x, y }) => [x, y])),
      closed: source[i].closed,
    })),
    faults: faulty.map(([a]) => [a.x / UNITS_PER_DEG, a.y / UNITS_PER_DEG]),
  };
}
