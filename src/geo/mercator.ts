import { RAD_PER_DEG } from './geodesy.ts';

/** Web Mercator's y, from 0 at the north edge of the world to 1 at the south. */
export function mercatorY(latDeg: number): number {
  return 0.5 - Math.atanh(Math.sin(Math.max(-89.9, Math.min(89.9, latDeg)) * RAD_PER_DEG)) / (2 * Math.PI);
}

export function mercatorLatDeg(y: number): number {
  return Math.atan(Math.sinh(Math.PI * (1 - 2 * y))) / RAD_PER_DEG;
}

/** West, south, east and north of a map tile, in degrees. */
export function mapTileBounds(zoom: number, x: number, y: number): [number, number, number, number] {
  const side = 2 ** zoom;
  return [
    (360 * x) / side - 180,
    mercatorLatDeg((y + 1) / side),
    (360 * (x + 1)) / side - 180,
    mercatorLatDeg(y / side),
  ];
}
