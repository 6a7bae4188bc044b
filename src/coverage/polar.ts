import { cutAtDateLine, untangled } from '../geo/booleans.ts';
import { zeroContours } from '../geo/contour.ts';
import { destination } from '../geo/geodesy.ts';
import { type LonLat, type Ring, ringOf, type Shape } from '../geo/shape.ts';
import { simplifiedRing } from '../geo/simplify.ts';
import type { Signal } from './signal.ts';

/** In cells of the polar grid. */
const TOLERANCE = 0.2;
/** An edge that is straight on the polar grid is curved on the map, so it gets a vertex at least this often. */
const MAX_EDGE = { radials: 4, cells: 30 };

/** For open sea, as fine as a field over terrain. */
const OPEN_SEA = { radials: 720, cellKm: 0.18, leastCells: 200, mostCells: 900 };

interface Grid {
  readonly radials: number;
  /** The first is at the station, and the last on the rim. */
  readonly cells: number;
  readonly cellKm: number;
}

function gridFor({ field, usefulKm }: Signal): Grid {
  if (field) return field;
  const steps = Math.max(OPEN_SEA.leastCells, Math.min(OPEN_SEA.mostCells, Math.ceil(usefulKm / OPEN_SEA.cellKm)));
  return { radials: OPEN_SEA.radials, cells: steps + 1, cellKm: usefulKm / steps };
}

/** The spare signal in each cell. A last row repeats the first, so that contours reach right round. */
function marginsDb(signal: Signal, { radials, cells, cellKm }: Grid): Float32Array {
  const margins = new Float32Array((radials + 1) * cells);
  for (let radial = 0; radial < radials; radial++) {
    for (let cell = 0; cell < cells; cell++)
      margins[radial * cells + cell] = signal.at(cell * cellKm * (1 - 1e-12), (360 * radial) / radials).marginDb;
  }
  return margins.copyWithin(radials * cells, 0, cells);
}

function onMap(polar: Ring, centre: LonLat, { radials, cellKm }: Grid): Ring {
  const positions: LonLat[] = [];
  for (let i = 0; i < polar.length; i += 2) {
    const j = (i + 2) % polar.length;
    const [out, round] = [polar[j] - polar[i], polar[j + 1] - polar[i + 1]];
    const pieces = Math.ceil(Math.max(Math.abs(round) / MAX_EDGE.radials, Math.abs(out) / MAX_EDGE.cells));
    for (let piece = 0; piece < pieces; piece++) {
      const bearingDeg = (360 * ((polar[i + 1] + (round * piece) / pieces) % radials)) / radials;
      const distanceKm = (polar[i] + (out * piece) / pieces) * cellKm;
      // Due north is kept exact, so that the two sides of the grid's seam fall on one line and join.
      const [lonDeg, latDeg] = destination(centre, bearingDeg, distanceKm);
      positions.push([bearingDeg === 0 || distanceKm === 0 ? centre[0] : lonDeg, latDeg]);
    }
  }
  return ringOf(positions);
}

/** Simplifies a contour, but keeps the places where it meets the grid's seam or its rim. */
function thinned(ring: Ring, { radials, cells }: Grid): Ring {
  const onBorder = (i: number): number => {
    const at = (2 * i + ring.length) % ring.length;
    return Number(ring[at + 1] % radials === 0) + 2 * Number(ring[at] === cells - 1);
  };
  const turns = (i: number): boolean =>
    onBorder(i) > 0 && (onBorder(i - 1) !== onBorder(i) || onBorder(i + 1) !== onBorder(i));
  return simplifiedRing(ring, TOLERANCE, 1, turns);
}

/** Where a signal's margin is not negative, inside the timing limit, from a grid of bearings and distances. */
export function polarShape(signal: Signal): Shape {
  const grid = gridFor(signal);
  const contours = zeroContours(marginsDb(signal, grid), grid.cells, grid.radials + 1);
  return cutAtDateLine(untangled(contours.map((contour) => onMap(thinned(contour, grid), signal.position, grid))));
}
