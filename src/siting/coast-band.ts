import Flatbush from 'flatbush';
import { InputError } from '../base/input-error.ts';
import { checkpoint, type Work } from '../base/work.ts';
import type { Coastline } from '../earth/coastline.ts';
import { type Lattice, seaMask, worldParts } from '../earth/sea-mask.ts';
import type { Bounds } from '../earth/terrain/terrain.ts';
import { cutAtDateLine, untangled } from '../geo/booleans.ts';
import { zeroContours } from '../geo/contour.ts';
import { kmPerDegAt } from '../geo/geodesy.ts';
import { mercatorY } from '../geo/mercator.ts';
import { type LonLat, ringOf, UNITS_PER_DEG } from '../geo/shape.ts';
import { simplifiedRing } from '../geo/simplify.ts';
import { outlineOfShape } from '../plan/outline.ts';
import type { Area } from '../plan/plan.ts';

const MAX_SPAN_DEG = 40;
const CELLS = { least: 250, most: 700, perDistance: 6 };

/** Points along the shore in a lattice, no more than about `spacingDeg` apart. */
async function shorePoints(coastline: Coastline, lattice: Lattice, spacingDeg: number): Promise<LonLat[]> {
  const points = new Map<number, LonLat>();
  for (const { box, shiftDeg } of worldParts(lattice)) {
    for (const { xy, closed } of (await coastline.tilesIn(box)).flatMap((tile) => tile.runs)) {
      for (let i = 0; i < xy.length - (closed ? 0 : 2); i += 2) {
        const [dx, dy] = [xy[(i + 2) % xy.length] - xy[i], xy[(i + 3) % xy.length] - xy[i + 1]];
        const pieces = Math.ceil(Math.hypot(dx, dy) / UNITS_PER_DEG / spacingDeg);
        for (let piece = 0; piece < pieces; piece++) {
          const [lonDeg, latDeg] = [
            (xy[i] + (dx * piece) / pieces) / UNITS_PER_DEG + shiftDeg,
            (xy[i + 1] + (dy * piece) / pieces) / UNITS_PER_DEG,
          ];
          points.set(Math.round(latDeg / spacingDeg) * 1e8 + Math.round(lonDeg / spacingDeg), [lonDeg, latDeg]);
        }
      }
    }
  }
  return [...points.values()];
}

/**
 * An outline of the sea within a distance of the shore, islands included, cut off at `bounds`. It takes in the land
 * as well, which keeps it simple and costs nothing, since only an area's sea counts.
 */
export async function coastBand(
  coastline: Coastline,
  [west, south, east, north]: Bounds,
  distanceKm: number,
  work: Work,
  isWanted: (shore: LonLat) => boolean = ([lonDeg, latDeg]) =>
    lonDeg >= west && lonDeg <= east && latDeg >= south && latDeg <= north,
): Promise<Area['polygons']> {
  if (Math.max(east - west, north - south) > MAX_SPAN_DEG)
    throw new InputError(`the view is over ${MAX_SPAN_DEG}° across; zoom in`);
  const distanceDeg = distanceKm / kmPerDegAt(0)[1];
  const cells = Math.max(
    CELLS.least,
    Math.ceil((CELLS.perDistance * Math.max(east - west, north - south)) / distanceDeg),
  );
  if (cells > CELLS.most * CELLS.perDistance)
    throw new InputError(`${distanceKm} km is too narrow a band for this view; zoom in`);
  const side = Math.min(CELLS.most, cells);
  const [stepDeg, rowDeg] = [(east - west) / side, (north - south) / side];
  const lattice = {
    westDeg: west,
    stepDeg,
    columns: side + 1,
    latsDeg: Float64Array.from({ length: side + 1 }, (_, row) => north - row * rowDeg),
  };
  const shore = (await shorePoints(coastline, lattice, distanceDeg / 300)).filter(isWanted);
  if (shore.length === 0) throw new InputError('there is no coast in this view');

  // Mercator keeps angles, so the nearest point on it is the nearest on the Earth, or as good as.
  const index = new Flatbush(shore.length);
  for (const [lonDeg, latDeg] of shore) index.add(lonDeg / 360, mercatorY(latDeg));
  index.finish();
  const isSea = await seaMask(coastline, lattice);
  const spareKm = new Float32Array(isSea.length);
  for (const [row, latDeg] of lattice.latsDeg.entries()) {
    for (let column = 0; column <= side; column++) {
      const lonDeg = west + column * stepDeg;
      const at = row * (side + 1) + column;
      if (!isSea[at] && isWanted([lonDeg, latDeg])) {
        spareKm[at] = distanceKm;
        continue;
      }
      const [nearLonDeg, nearLatDeg] = shore[index.neighbors(lonDeg / 360, mercatorY(latDeg), 1)[0]];
      const [perLon, perLat] = kmPerDegAt((latDeg + nearLatDeg) / 2);
      spareKm[at] = distanceKm - Math.hypot((lonDeg - nearLonDeg) * perLon, (latDeg - nearLatDeg) * perLat);
    }
    await checkpoint(work, { stage: 'Measuring from the coast', done: row, total: side });
  }
  const rounded = (deg: number): number => Number(deg.toFixed(5));
  const rings = zeroContours(spareKm, side + 1, side + 1).map((contour) => {
    const thin = simplifiedRing(contour, distanceDeg / 400 / Math.max(stepDeg, rowDeg));
    return ringOf(
      Array.from({ length: thin.length / 2 }, (_, i) => [
        rounded(west + thin[2 * i] * stepDeg),
        rounded(north - thin[2 * i + 1] * rowDeg),
      ]),
    );
  });
  return outlineOfShape(cutAtDateLine(untangled(rings)));
}
