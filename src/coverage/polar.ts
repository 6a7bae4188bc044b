import { cutAtDateLine, untangled } from '../geo/booleans.ts';
import { zeroContours } from '../geo/contour.ts';
import { Frame } from '../geo/frame.ts';
import { type LonLat, type Ring, ringOf, type Shape } from '../geo/shape.ts';
import { simplifiedRing } from '../geo/simplify.ts';
import { type PolarGrid as Grid, unpacked } from '../propagation/field.ts';
import type { Signal } from './signal.ts';
import { NEAREST_KM } from './spans.ts';

/** In cells of the polar grid. */
const TOLERANCE = 0.2;
/** An edge that is straight on the polar grid is curved on the map, so it gets a vertex at least this often. */
const MAX_EDGE = { radials: 4, cells: 30 };

/** For open sea, as fine as a field over terrain. */
const OPEN_SEA = { radials: 720, cellKm: 0.18, leastCells: 200, mostCells: 900 };

/** Open sea is mapped on a grid of its own. */
function gridFor({ field, usefulKm }: Signal): Grid {
  if (field) return field;
  const steps = Math.max(OPEN_SEA.leastCells, Math.min(OPEN_SEA.mostCells, Math.ceil(usefulKm / OPEN_SEA.cellKm)));
  return { radials: OPEN_SEA.radials, cells: steps + 1, cellKm: usefulKm / steps };
}

let scratch = new Float32Array(0);

/** The spare signal in each cell, until the next call. A last row repeats the first, so that contours reach right round. */
export function marginsDb(signal: Signal, { radials, cells, cellKm }: Grid): Float32Array {
  const size = (radials + 1) * cells;
  if (scratch.length < size) scratch = new Float32Array(size);
  const margins = scratch.subarray(0, size);
  if (signal.field) {
    let [lastDeg, patternDb] = [Number.NaN, 0];
    unpacked(
      signal.field,
      (lossDb, skylineDeg, km, bearingDeg) => {
        if (bearingDeg !== lastDeg || !signal.antenna.isFlat)
          patternDb = signal.patternDb(Math.max(NEAREST_KM, km), bearingDeg, skylineDeg);
        lastDeg = bearingDeg;
        return signal.reading(lossDb, patternDb).marginDb;
      },
      margins,
    );
    return margins;
  }
  for (let radial = 0; radial < radials; radial++) {
    for (let cell = 0; cell < cells; cell++)
      margins[radial * cells + cell] = signal.at(cell * cellKm * (1 - 1e-12), (360 * radial) / radials).marginDb;
  }
  return margins.copyWithin(radials * cells, 0, cells);
}

function onMap(polar: Ring, frame: Frame, { radials, cellKm }: Grid): Ring {
  const positions: LonLat[] = [];
  for (let i = 0; i < polar.length; i += 2) {
    const j = (i + 2) % polar.length;
    const [out, round] = [polar[j] - polar[i], polar[j + 1] - polar[i + 1]];
    const pieces = Math.ceil(Math.max(Math.abs(round) / MAX_EDGE.radials, Math.abs(out) / MAX_EDGE.cells));
    for (let piece = 0; piece < pieces; piece++) {
      const bearingRad = (2 * Math.PI * ((polar[i + 1] + (round * piece) / pieces) % radials)) / radials;
      const distanceKm = (polar[i] + (out * piece) / pieces) * cellKm;
      positions.push(frame.at(distanceKm * Math.sin(bearingRad), distanceKm * Math.cos(bearingRad)));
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
  const frame = new Frame(signal.position, grid.cells * grid.cellKm);
  return cutAtDateLine(untangled(contours.map((contour) => onMap(thinned(contour, grid), frame, grid))));
}
