import type { Limit } from '../../coverage/signal.ts';
import { RAD_PER_DEG } from '../../geo/geodesy.ts';
import type { Antenna } from '../../model/antenna.ts';
import { signedDeg } from '../../model/antenna-pattern.ts';
import type { Pixel, Screen } from './screen.ts';

/** Clockwise from the top. Each ring's label has its own place, so that close rings can both be read. */
const BEARINGS_DEG = { timing: 200, horizon: 260, power: 140 };
/** For a sector, in beamwidths from boresight. The power limit holds only on boresight itself. */
const OFF_BORESIGHT = { timing: -0.4, horizon: 0.4, power: 0 };
const WIDEST_DEG = 120;
/** A sector's label stands this far outside its ring, clear of the handle that turns the sector. */
const CLEAR_PIXELS = 19;
const EDGE_PIXELS = 44;
const LEAST_RADIUS_PIXELS = 42;

export interface LabelSpot {
  readonly pixel: Pixel;
  readonly turnRad: number;
}

/** Where a ring's label goes: in view, and for a sector on the main lobe or nowhere. */
export function labelSpot(
  limit: Limit,
  { azimuthDeg, beamwidthDeg }: Pick<Antenna, 'azimuthDeg' | 'beamwidthDeg'>,
  line: readonly Pixel[],
  centre: Pixel,
  screen: Pick<Screen, 'shows'>,
): LabelSpot | undefined {
  const widthDeg = Math.min(WIDEST_DEG, beamwidthDeg);
  const clearPixels = azimuthDeg === undefined ? 0 : CLEAR_PIXELS;
  const bearingOf = ([x, y]: Pixel): number => Math.atan2(x - centre[0], centre[1] - y) / RAD_PER_DEG;
  const offDeg = (pixel: Pixel, fromDeg: number): number => Math.abs(signedDeg(bearingOf(pixel) - fromDeg));
  const wantedDeg = azimuthDeg === undefined ? BEARINGS_DEG[limit] : azimuthDeg + widthDeg * OFF_BORESIGHT[limit];
  const [at] = line
    .filter((pixel) => screen.shows(pixel, EDGE_PIXELS + clearPixels))
    .filter((pixel) => azimuthDeg === undefined || offDeg(pixel, azimuthDeg) <= widthDeg / 2)
    .sort((a, b) => offDeg(a, wantedDeg) - offDeg(b, wantedDeg));
  if (!at) return;
  const [dx, dy] = [at[0] - centre[0], at[1] - centre[1]];
  const radius = Math.hypot(dx, dy);
  if (radius < LEAST_RADIUS_PIXELS) return;
  const out = clearPixels / radius;
  return { pixel: [at[0] + dx * out, at[1] + dy * out], turnRad: Math.atan(-dx / dy) };
}
