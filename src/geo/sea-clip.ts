import { difference, intersection, union, untangled } from './booleans.ts';
import { clustersOf } from './clusters.ts';
import { Edges } from './edges.ts';
import { landIn } from './land.ts';
import { boxesMeet, boxOf, concatenated, planeArea, type Ring, rectangle, type Shape, UNITS_PER_DEG } from './shape.ts';
import { CHUNK_SEGMENTS, isSeaIn, type Run, type ShoreTile, segmentCount } from './shore.ts';
import { withoutTouches } from './touches.ts';

/**
 * The sea inside a shape, by Weiler and Atherton's walk. The shore is known to be simple, so the only work is where
 * it crosses the shape's outline; islands wholly inside become holes as they stand.
 *
 * 1. Nudge the outline off the shore's lattice, so that the two cross cleanly and never run together.
 * 2. Find every crossing, and link each to the next along the shore and to the next along the outline.
 * 3. From a crossing where the shore enters, follow the shore until it leaves, then the outline until the shore
 *    enters again, and so on round. Both keep the wanted side on their left, so each circuit is a ring of the result.
 * 4. Add what has no crossing: rings of the outline that lie at sea, and islands and lakes inside the shape.
 *
 * Entries and exits must alternate along the shore. Where rounding has spoilt that, a general clipper takes over.
 */

export interface Shore {
  /** Every tile that the shape meets. */
  readonly tiles: readonly ShoreTile[];
  tileAt(x: number, y: number): ShoreTile;
}

interface Crossing {
  readonly xy: readonly [number, number];
  /** The shore goes into the shape here. */
  readonly enters: boolean;
  readonly run: Run;
  readonly segment: number;
  readonly alongSegment: number;
  readonly edge: number;
  readonly alongEdge: number;
  nextOnRun?: Crossing;
  /** The outline from here to the crossing that follows on it. */
  outline?: { parts: Ring[]; to: Crossing };
}

const SHORE_LATTICE = 1000;
const DATE_LINE = 180 * UNITS_PER_DEG;
/** Slivers left by rounding, under about 0.1 m². */
const MIN_PLANE_AREA = 1000;
/** Booleans along shared edges leave hairs, of any length but about a unit wide. */
const MIN_WIDTH = 2;

function substantial(ring: Ring): boolean {
  const [west, south, east, north] = boxOf([ring]);
  return Math.abs(planeArea(ring)) > Math.max(MIN_PLANE_AREA, MIN_WIDTH * Math.hypot(east - west, north - south));
}

/** Moves vertices 1 cm off the lattice of the shore and its tiles, so that no edge runs along either. */
function offLattice(ring: Ring): Ring {
  const moved = new Float64Array(ring.length);
  const clear = (value: number): number => (value % SHORE_LATTICE === 0 ? value + (value > 0 ? -1 : 1) : value);
  const isAt = (i: number, x: number, y: number): boolean => i >= 0 && moved[i] === x && moved[i + 1] === y;
  let [start, end] = [0, 0];
  for (let i = 0; i < ring.length; i += 2) {
    const x = clear(ring[i]);
    const y = clear(ring[i + 1]);
    // A move can bring a vertex onto the last one, or onto the one before that, which would leave a spike.
    if (isAt(end - 4, x, y)) end -= 2;
    else if (!isAt(end - 2, x, y)) [moved[end++], moved[end++]] = [x, y];
  }
  if (isAt(0, moved[end - 2], moved[end - 1])) end -= 2;
  if (isAt(0, moved[end - 4], moved[end - 3])) end -= 4;
  else if (isAt(2, moved[end - 2], moved[end - 1])) start = 4;
  return moved.subarray(start, Math.max(start, end));
}

function backOnDateLine(ring: Ring): Ring {
  for (let i = 0; i < ring.length; i += 2)
    if (Math.abs(ring[i]) === DATE_LINE - 1) ring[i] = Math.sign(ring[i]) * DATE_LINE;
  return ring;
}

/** Ties are settled as if the shape lay a hair to the north, and less than that to the east, as `Edges.hold` has it. */
function crossingOf(run: Run, segment: number, ends: Float64Array, edge: number): Crossing | undefined {
  const { xy } = run;
  const next = (2 * segment + 2) % xy.length;
  const x = xy[2 * segment];
  const y = xy[2 * segment + 1];
  const dx = xy[next] - x;
  const dy = xy[next + 1] - y;
  const ex = ends[4 * edge] - x;
  const ey = ends[4 * edge + 1] - y;
  const edx = ends[4 * edge + 2] - ends[4 * edge];
  const edy = ends[4 * edge + 3] - ends[4 * edge + 1];
  const startSide = edy * ex - edx * ey;
  const endSide = edx * (dy - ey) - edy * (dx - ex);
  const tie = -edx || edy;
  if ((startSide || tie) > 0 === (endSide || tie) > 0) return;
  const tailSide = dx * ey - dy * ex;
  const headSide = dx * (ey + edy) - dy * (ex + edx);
  if ((tailSide || dx || -dy) > 0 === (headSide || dx || -dy) > 0) return;
  const alongSegment = startSide / (startSide - endSide);
  // A crossing that falls on a vertex is kept just clear of it, so that rings never touch.
  const clear = Math.max(1e-7, Math.min(1 - 1e-7, alongSegment));
  const enters = (endSide || tie) > 0;
  const alongEdge = tailSide / (tailSide - headSide);
  return {
    xy: [edx === 0 ? x + ex : x + clear * dx, y + clear * dy],
    enters,
    run,
    segment,
    alongSegment,
    edge,
    alongEdge,
  };
}

function crossingsOn(run: Run, edges: Edges): Crossing[] {
  const found: Crossing[] = [];
  if (run.chunkBoxes.length > 1 && edges.near(run.box).length === 0) return found;
  run.chunkBoxes.forEach((box, chunk) => {
    const end = Math.min(segmentCount(run), (chunk + 1) * CHUNK_SEGMENTS);
    for (const edge of edges.near(box)) {
      for (let segment = chunk * CHUNK_SEGMENTS; segment < end; segment++) {
        const crossing = crossingOf(run, segment, edges.ends, edge);
        if (crossing) found.push(crossing);
      }
    }
  });
  found.sort((a, b) => a.segment - b.segment || a.alongSegment - b.alongSegment || a.edge - b.edge);
  found.forEach((crossing, i) => {
    crossing.nextOnRun = found[i + 1];
  });
  return found;
}

/** Links each crossing to the next along the shape's outline, and returns the rings that have none. */
function linkAlongOutline(shape: Shape, crossings: Crossing[]): Ring[] {
  crossings.sort((a, b) => a.edge - b.edge || a.alongEdge - b.alongEdge || a.segment - b.segment);
  let firstEdge = 0;
  let at = 0;
  return shape.filter((ring) => {
    const start = at;
    while (at < crossings.length && crossings[at].edge < firstEdge + ring.length / 2) at++;
    const after = (crossing: Crossing): number => 2 * (crossing.edge - firstEdge + 1);
    for (let i = start; i < at; i++) {
      const wraps = i + 1 === at;
      const [from, to] = [crossings[i], crossings[wraps ? start : i + 1]];
      const parts = wraps
        ? [ring.subarray(after(from)), ring.subarray(0, after(to))]
        : [ring.subarray(after(from), after(to))];
      from.outline = { parts, to };
    }
    firstEdge += ring.length / 2;
    return at === start;
  });
}

class Walk {
  private readonly starting = new Map<string, Run>();
  private readonly firstCrossing = new Map<Run, Crossing>();
  private readonly done = new Set<Run | Crossing>();
  readonly crossings: Crossing[] = [];
  private readonly uncrossed: Run[] = [];
  /** False if the shore meets a part of the shape that is inside out, as rounding can leave a spike. */
  isSound = true;

  constructor(
    runs: readonly Run[],
    private readonly edges: Edges,
  ) {
    for (const run of runs) {
      if (!run.closed) this.starting.set(`${run.xy[0]},${run.xy[1]}`, run);
      const found = crossingsOn(run, edges);
      if (found.length === 0) this.uncrossed.push(run);
      else this.firstCrossing.set(run, found[0]);
      let inside = found.length > 0 && edges.hold(run.xy[0], run.xy[1]);
      for (const crossing of found) {
        this.crossings.push(crossing);
        this.isSound &&= crossing.enters !== inside;
        inside = !inside;
      }
    }
  }

  private following(run: Run): Run {
    const next = run.closed ? run : this.starting.get(`${run.xy.at(-2)},${run.xy.at(-1)}`);
    if (!next) throw new Error('The coastline file is damaged: a shore breaks off');
    return next;
  }

  /** Follows the shore to the next crossing, adding the vertices passed to `parts`. */
  private alongShore(from: Crossing, parts: ArrayLike<number>[]): Crossing {
    let { run, nextOnRun: to } = from;
    let start = 2 * from.segment + 2;
    while (!to) {
      parts.push(run.xy.subarray(start, 2 * segmentCount(run)));
      run = this.following(run);
      this.done.add(run);
      start = 0;
      to = this.firstCrossing.get(run);
    }
    parts.push(run.xy.subarray(start, 2 * to.segment + 2));
    return to;
  }

  /** Rings made partly of shore and partly of the shape's outline. */
  crossedRings(): Ring[] {
    const rings: Ring[] = [];
    for (const first of this.crossings) {
      const parts: ArrayLike<number>[] = [];
      for (let entry: Crossing | undefined = first; entry?.enters && !this.done.has(entry); ) {
        this.done.add(entry);
        parts.push(entry.xy);
        const exit = this.alongShore(entry, parts);
        parts.push(exit.xy, ...(exit.outline?.parts ?? []));
        entry = exit.outline?.to;
      }
      if (parts.length > 0) rings.push(backOnDateLine(concatenated(parts)));
    }
    return rings;
  }

  /** Islands and lakes wholly inside the shape. Call after `crossedRings`. */
  enclosedRings(): Ring[] {
    const rings: Ring[] = [];
    for (const first of this.uncrossed) {
      if (this.done.has(first) || !this.edges.hold(first.xy[0], first.xy[1])) continue;
      const parts: Ring[] = [];
      for (let run = first; !first.closed && !this.done.has(run); run = this.following(run)) {
        this.done.add(run);
        parts.push(run.xy.subarray(0, -2));
      }
      rings.push(first.closed ? first.xy : concatenated(parts));
    }
    return rings;
  }
}

/** Many times slower than the walk, but it takes any shape. */
function byGeneralClip(shape: Shape, { tiles }: Shore): Shape {
  const frame = [rectangle(boxOf(shape))];
  const land = union(tiles.map((tile) => intersection(landIn(tile), frame)));
  return withoutTouches(difference(untangled(shape), land).filter(substantial)).map(backOnDateLine);
}

/** The general clipper is slow and large, so it gets only the cluster of rings that spoilt the walk. */
function inParts(shape: Shape, shore: Shore): Shape {
  const clusters = clustersOf(shape);
  if (clusters.length === 1) return byGeneralClip(shape, shore);
  return clusters.flatMap((cluster) => {
    const box = boxOf(cluster);
    return clipToSea(cluster, { ...shore, tiles: shore.tiles.filter((tile) => boxesMeet(tile.box, box)) });
  });
}

/** The part of a shape that is sea. The shape must lie within ±180°. */
export function clipToSea(source: Shape, shore: Shore): Shape {
  const shape = withoutTouches(source.map(offLattice).filter(substantial));
  const box = boxOf(shape);
  const runs = shore.tiles.flatMap((tile) => tile.runs.filter((run) => boxesMeet(run.box, box)));
  const walk = new Walk(runs, new Edges(shape));
  if (!walk.isSound) return inParts(shape, shore);
  const atSea = linkAlongOutline(shape, walk.crossings).filter((ring) =>
    isSeaIn(shore.tileAt(ring[0], ring[1]), ring[0], ring[1]),
  );
  return [...atSea.map(backOnDateLine), ...walk.crossedRings().filter(substantial), ...walk.enclosedRings()];
}
