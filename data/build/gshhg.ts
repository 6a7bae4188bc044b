import { execFileSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { concatenated, planeArea, type Ring, reversed, UNITS_PER_DEG } from '../../src/geo/shape.ts';

const TURN = 360 * UNITS_PER_DEG;

/** A closed shore with the water on its left. x runs on past ±180°; the last vertex repeats the first, modulo a turn. */
export type Loop = Ring;

function dump(filter: string): Ring[] {
  const text = execFileSync('gmt', ['coast', '-Rd', '-Df', '-W', '-M', filter], { cwd: tmpdir(), maxBuffer: 2 ** 29 });
  return text
    .toString('latin1')
    .split(/^>.*\n/m)
    .slice(1)
    .map((piece) => Float64Array.from(piece.trim().split(/\s+/), (deg) => Math.round(Number(deg) * UNITS_PER_DEG)));
}

/** GMT cuts shores at whole degrees; this joins them end to start. */
function join(pieces: Ring[]): Loop[] {
  const key = (piece: Ring, i: number): string => `${(piece[i] + TURN) % TURN},${piece[i + 1]}`;
  const endKey = (piece: Ring): string => key(piece, piece.length - 2);
  const loops = pieces.filter((piece) => key(piece, 0) === endKey(piece));
  const open = new Set(pieces.filter((piece) => key(piece, 0) !== endKey(piece)));
  const starting = new Map<string, Ring[]>();
  for (const piece of open) starting.set(key(piece, 0), [...(starting.get(key(piece, 0)) ?? []), piece]);
  for (const first of open) {
    open.delete(first);
    const parts = [first];
    for (let last = first; endKey(last) !== key(first, 0); ) {
      const next = starting.get(endKey(last))?.find((piece) => open.has(piece));
      if (!next) throw new Error(`The shore does not close at ${endKey(last)}`);
      open.delete(next);
      parts.push(next.subarray(2));
      last = next;
    }
    loops.push(concatenated(parts));
  }
  for (const loop of loops) {
    for (let i = 2; i < loop.length; i += 2) loop[i] -= TURN * Math.round((loop[i] - loop[i - 2]) / TURN);
  }
  return loops;
}

function oriented(loop: Loop, enclosesWater: boolean): Loop {
  const turn = loop[loop.length - 2] - loop[0];
  // Antarctica circles the pole, and has the sea on its left when followed eastward.
  const right = turn === 0 ? planeArea(loop) > 0 === enclosesWater : turn > 0;
  return right ? loop : reversed(loop);
}

function holds(loop: Loop, x: number, y: number): boolean {
  let inside = false;
  for (let i = 2; i < loop.length; i += 2) {
    if (loop[i - 1] > y === loop[i + 1] > y) continue;
    if (x < loop[i - 2] + ((loop[i] - loop[i - 2]) * (y - loop[i - 1])) / (loop[i + 1] - loop[i - 1])) inside = !inside;
  }
  return inside;
}

/** The ocean's shore, lakes over 1,000 km² and the islands in those lakes, from GMT's copy of GSHHG. */
export function readShores(): Loop[] {
  const lakes = join(dump('-A1000/2/2+l'));
  const lakeIslands = join(dump('-A0/3/3')).filter((island) => lakes.some((lake) => holds(lake, island[0], island[1])));
  const land = [...join(dump('-A0/1/1')), ...lakeIslands];
  return [...land.map((loop) => oriented(loop, false)), ...lakes.map((loop) => oriented(loop, true))];
}
