import { type Ring, UNITS_PER_DEG } from '../geo/shape.ts';

/** The longest that a position gets, with its brackets and commas. */
const POSITION_BYTES = 56;
const [ZERO, POINT, MINUS, COMMA, OPEN, CLOSE] = Array.from('0.-,[]', (char) => char.charCodeAt(0));

/** Writes plane units as degrees, and returns the next free place. Nearly all are whole, and need no float printer. */
function writeDegrees(bytes: Uint8Array, start: number, units: number): number {
  let at = start;
  const size = Math.abs(units) | 0;
  if (size !== Math.abs(units)) {
    const text = String(units / UNITS_PER_DEG);
    for (let i = 0; i < text.length; i++) bytes[at++] = text.charCodeAt(i);
    return at;
  }
  if (units < 0) bytes[at++] = MINUS;
  const whole = (size / UNITS_PER_DEG) | 0;
  if (whole >= 100) bytes[at++] = ZERO + ((whole / 100) | 0);
  if (whole >= 10) bytes[at++] = ZERO + (((whole / 10) | 0) % 10);
  bytes[at++] = ZERO + (whole % 10);
  let rest = size - whole * UNITS_PER_DEG;
  if (rest > 0) bytes[at++] = POINT;
  while (rest > 0) {
    rest *= 10;
    const digit = (rest / UNITS_PER_DEG) | 0;
    bytes[at++] = ZERO + digit;
    rest -= digit * UNITS_PER_DEG;
  }
  return at;
}

/** The JSON of `geometryOf(polygons)`, without an array for each of what may be millions of positions. */
export function polygonsJson(polygons: readonly Ring[][]): string {
  const positions = polygons.flat().reduce((sum, ring) => sum + ring.length / 2 + 2, 1);
  const bytes = new Uint8Array(POSITION_BYTES * positions);
  let at = 0;
  for (const [p, polygon] of polygons.entries()) {
    if (p > 0) bytes[at++] = COMMA;
    bytes[at++] = OPEN;
    for (const ring of polygon) {
      bytes[at++] = OPEN;
      for (let i = 0; i <= ring.length; i += 2) {
        const from = i < ring.length ? i : 0;
        bytes[at++] = OPEN;
        at = writeDegrees(bytes, at, ring[from]);
        bytes[at++] = COMMA;
        at = writeDegrees(bytes, at, ring[from + 1]);
        bytes[at++] = CLOSE;
        bytes[at++] = COMMA;
      }
      bytes[at - 1] = CLOSE;
      bytes[at++] = COMMA;
    }
    bytes[at - 1] = CLOSE;
  }
  const text = new TextDecoder().decode(bytes.subarray(0, at));
  return polygons.length === 1
    ? `{"type":"Polygon","coordinates":${text}}`
    : `{"type":"MultiPolygon","coordinates":[${text}]}`;
}
