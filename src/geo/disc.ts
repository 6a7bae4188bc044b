import { cutAtDateLine } from './booleans.ts';
import { destination, EQUATOR_RADIUS_KM, KM_PER_DEG, RAD_PER_DEG } from './geodesy.ts';
import { type Box, type LonLat, ringOf, type Shape, UNITS_PER_DEG } from './shape.ts';

const MAX_SAG_KM = 0.008;
/** Under this the vertices would merge on the plane's grid. */
const LEAST_KM = 0.01;

/** Enough vertices that no chord, drawn straight in longitude and latitude, strays more than MAX_SAG_KM. */
function vertexCount(latDeg: number, radiusKm: number): number {
  const highestLatDeg = Math.min(89, Math.abs(latDeg) + radiusKm / KM_PER_DEG);
  const curvaturePerKm =
    1 / Math.max(LEAST_KM, radiusKm) + (1.2 * Math.tan(highestLatDeg * RAD_PER_DEG)) / EQUATOR_RADIUS_KM;
  const chordKm = Math.sqrt((8 * MAX_SAG_KM) / curvaturePerKm);
  return Math.max(128, 4 * Math.ceil((2 * Math.PI * radiusKm) / chordKm / 4));
}

/** Everything within a distance of a point on WGS 84, cut at the date line. */
export function disc(centre: LonLat, radiusKm: number): Shape {
  return lobe(centre, () => radiusKm, vertexCount(centre[1], radiusKm), 0);
}

/** As `disc`, with a distance that depends on the bearing. The first vertex lies on `firstBearingDeg`. */
export function lobe(
  centre: LonLat,
  radiusKmAt: (bearingDeg: number) => number,
  vertices: number,
  firstBearingDeg: number,
): Shape {
  const positions = Array.from({ length: vertices }, (_, i) => {
    const bearingDeg = firstBearingDeg - (360 * i) / vertices;
    return destination(centre, bearingDeg, Math.max(LEAST_KM, radiusKmAt(bearingDeg)));
  });
  return cutAtDateLine([ringOf(positions)]);
}

/** A box that holds the disc. It may run past ±180°. */
export function discBox([lonDeg, latDeg]: LonLat, radiusKm: number): Box {
  const latSpanDeg = (1.01 * radiusKm) / KM_PER_DEG;
  const lonSpanDeg =
    Math.asin(Math.min(1, Math.sin(latSpanDeg * RAD_PER_DEG) / Math.cos(latDeg * RAD_PER_DEG))) / RAD_PER_DEG;
  const units = (deg: number): number => deg * UNITS_PER_DEG;
  return [
    units(lonDeg - lonSpanDeg),
    units(latDeg - latSpanDeg),
    units(lonDeg + lonSpanDeg),
    units(latDeg + latSpanDeg),
  ];
}

/** Boxes that hold all within a distance of a box. What runs past ±180° is given again on the other side. */
export function boxesRound([west, south, east, north]: Box, distanceKm: number): Box[] {
  const polewardDeg = Math.min(89, Math.max(-south, north) / UNITS_PER_DEG);
  const [, , lonRoom, top] = discBox([0, polewardDeg], distanceKm);
  const latRoom = top - polewardDeg * UNITS_PER_DEG;
  const turn = 360 * UNITS_PER_DEG;
  return [0, -turn, turn]
    .map((shift): Box => [west - lonRoom + shift, south - latRoom, east + lonRoom + shift, north + latRoom])
    .filter((box) => box[0] < turn / 2 && box[2] > -turn / 2);
}
