import Flatbush from 'flatbush';
import type { Coastline } from '../../src/earth/coastline.ts';
import { type Lattice, seaMask, worldParts } from '../../src/earth/sea-mask.ts';
import type { Bounds } from '../../src/earth/terrain/terrain.ts';
import { cutAtDateLine, untangled } from '../../src/geo/booleans.ts';
import { zeroContours } from '../../src/geo/contour.ts';
import { kmPerDegAt } from '../../src/geo/geodesy.ts';
import { mercatorY } from '../../src/geo/mercator.ts';
import { type LonLat, ringOf, UNITS_PER_DEG } from '../../src/geo/shape.ts';
import { simplifiedRing } from '../../src/geo/simplify.ts';
import { outlineOfShape } from '../../src/plan/outline.ts';
import type { Area } from '../../src/plan/plan.ts';

const SIDE_CELLS = 250;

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
 * The Korean example's outline, on which the manual's figures rest: a contour of the distance from the shore, cut off at
 * `bounds`. It takes in the land as well.
 */
export async function coastBand(
  coastline: Coastline,
  [west, south, east, north]: Bounds,
  distanceKm: number,
  isWanted: (shore: LonLat) => boolean,
): Promise<Area['polygons']> {
  const distanceDeg = distanceKm / kmPerDegAt(0)[1];
  const side = SIDE_CELLS;
  const [stepDeg, rowDeg] = [(east - west) / side, (north - south) / side];
  const lattice = {
    westDeg: west,
    stepDeg,
    columns: side + 1,
    latsDeg: Float64Array.from({ length: side + 1 }, (_, row) => north - row * rowDeg),
  };
  const shore = (await shorePoints(coastline, lattice, distanceDeg / 300)).filter(isWanted);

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
