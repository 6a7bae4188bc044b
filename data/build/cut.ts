import { LEVELS, tileIdAt } from '../../src/earth/coast-format.ts';
import { UNITS_PER_DEG as DEG, type Ring } from '../../src/geo/shape.ts';
import type { Loop } from './gshhg.ts';

export interface Piece {
  xy: Ring;
  closed: boolean;
}

/** How far a vertex on a tile border is moved off it: about 30 cm. */
const CLEARANCE = 30;

/** Moves vertices off the borders, each toward its neighbours so that a shore which only touches one is not cut. */
function offBorders(source: Loop): Loop {
  const loop = source.slice();
  const last = loop.length - 2;
  const turn = source[last] - source[0];
  for (let i = 0; i < last; i += 2) {
    if (source[i] % DEG !== 0 && source[i + 1] % DEG !== 0) continue;
    const before = i === 0 ? [source[last - 2] - turn, source[last - 1]] : [source[i - 2], source[i - 1]];
    const toBefore = [before[0] - source[i], before[1] - source[i + 1]];
    const toAfter = [source[i + 2] - source[i], source[i + 3] - source[i + 1]];
    for (const axis of [0, 1]) {
      const lean = toBefore[axis] / Math.hypot(...toBefore) + toAfter[axis] / Math.hypot(...toAfter);
      const onBorder = source[i + axis] % DEG === 0;
      loop[i + axis] += onBorder ? (lean < 0 ? -1 : 1) * (CLEARANCE + 7 * axis) : Math.round(lean * CLEARANCE);
    }
  }
  loop[last] = loop[0] + turn;
  loop[last + 1] = loop[1];
  return loop;
}

/** The points at which a segment leaves each tile that it crosses. */
function borderCrossings(x0: number, y0: number, x1: number, y1: number): number[][] {
  const found: number[][] = [];
  const inside = (value: number): number => (Math.round(value) % DEG === 0 ? Math.floor(value) - 1 : Math.round(value));
  for (let x = Math.ceil(Math.min(x0, x1) / DEG) * DEG; x < Math.max(x0, x1); x += DEG) {
    const along = (x - x0) / (x1 - x0);
    found.push([x, inside(y0 + along * (y1 - y0)), along]);
  }
  for (let y = Math.ceil(Math.min(y0, y1) / DEG) * DEG; y < Math.max(y0, y1); y += DEG) {
    const along = (y - y0) / (y1 - y0);
    found.push([inside(x0 + along * (x1 - x0)), y, along]);
  }
  return found.sort((a, b) => a[2] - b[2]);
}

function cutLoop(loop: Loop): Piece[] {
  const stretches: number[][] = [[loop[0], loop[1]]];
  for (let i = 2; i < loop.length; i += 2) {
    for (const [x, y] of borderCrossings(loop[i - 2], loop[i - 1], loop[i], loop[i + 1])) {
      stretches[stretches.length - 1].push(x, y);
      stretches.push([x, y]);
    }
    stretches[stretches.length - 1].push(loop[i], loop[i + 1]);
  }
  if (stretches.length === 1) return [{ xy: loop.slice(0, -2), closed: true }];
  const turn = loop[loop.length - 2] - loop[0];
  const tail = (stretches.pop() as number[]).map((value, i) => (i % 2 ? value : value - turn));
  stretches[0] = tail.concat(stretches[0].slice(2));
  return stretches.map((stretch) => ({ xy: Float64Array.from(stretch), closed: false }));
}

function withoutRepeats(loop: Loop): Loop {
  return loop.filter((_, i) => i < 2 || loop[i & ~1] !== loop[(i & ~1) - 2] || loop[i | 1] !== loop[(i | 1) - 2]);
}

/** Cuts shores at whole degrees and files the pieces under their tile. */
export function cutIntoTiles(loops: Loop[]): Map<number, Piece[]> {
  const tiles = new Map<number, Piece[]>();
  for (const loop of loops.map(withoutRepeats)) {
    if (loop.length < 8) continue;
    for (const { xy, closed } of cutLoop(offBorders(loop))) {
      const shift = 360 * DEG * Math.round((xy[0] + xy[2]) / 2 / (360 * DEG));
      const wrapped = xy.map((value, i) => (i % 2 ? value : value - shift));
      const id = tileIdAt(LEVELS[0], (wrapped[0] + wrapped[2]) / 2, (wrapped[1] + wrapped[3]) / 2);
      if (!tiles.has(id)) tiles.set(id, []);
      tiles.get(id)?.push({ xy: wrapped, closed });
    }
  }
  return tiles;
}
