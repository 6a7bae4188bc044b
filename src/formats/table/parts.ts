import type { Axis } from '../coordinates.ts';
import { mostly, type Sample } from './mostly.ts';

const MINUTES = /(?:^|[^a-z]|lat|lon|long|itude)(?:m|mm|mins?|minutes?|minuten|minutos)\W*$|[분分′']\W*$/i;
const SECONDS = /(?:^|[^a-z]|lat|lon|long|itude)(?:s|ss|se[ck]s?|seconde?s?|sekunden|segundos)\W*$|[초秒″"]\W*$/i;
const SIDES = { lat: /^(n|s|north|south)$/i, lon: /^(e|w|east|west)$/i };

/** The columns that go on with a coordinate whose degrees are at `index`: its minutes, seconds and hemisphere. */
export function partsOf(axis: Axis, index: number, headers: readonly string[], sample: Sample): number[] {
  const parts: number[] = [];
  // "Height (m)" also ends like minutes, so the header must name no quantity but this coordinate.
  const isPart = (header: string, pattern: RegExp): boolean =>
    pattern.test(header) &&
    (header.replace(pattern, '').length < 2 || header.slice(0, 2) === headers[index].slice(0, 2));
  for (const pattern of mostly(sample, index, (cell) => /^[+-]?\d+°?$/.test(cell)) ? [MINUTES, SECONDS] : []) {
    const next = index + parts.length + 1;
    if (!isPart(headers[next] ?? '', pattern)) break;
    parts.push(next);
  }
  const side = [index + parts.length + 1, index - 1].find((at) => mostly(sample, at, (cell) => SIDES[axis].test(cell)));
  return side === undefined ? parts : [...parts, side];
}
