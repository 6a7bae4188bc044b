import { destination, RAD_PER_DEG } from './geodesy.ts';
import type { LonLat } from './shape.ts';

/** Knots from the centre to the rim. Between them a position is true to 1 m in 100 km at middling latitudes. */
const KNOTS = 16;
const SIDE = 2 * KNOTS + 3;

/** Many ends of geodesics from one centre, interpolated between exact ones. Longitudes run on past ±180°. */
export class Frame {
  private readonly lonsDeg = new Float64Array(SIDE * SIDE);
  private readonly latsDeg = new Float64Array(SIDE * SIDE).fill(Number.NaN);
  private readonly knotKm: number;

  constructor(
    private readonly centre: LonLat,
    radiusKm: number,
  ) {
    this.knotKm = radiusKm / KNOTS;
  }

  private knot(at: number): void {
    const [east, north] = [(at % SIDE) - KNOTS - 1, Math.floor(at / SIDE) - KNOTS - 1];
    const end = destination(this.centre, Math.atan2(east, north) / RAD_PER_DEG, this.knotKm * Math.hypot(east, north));
    // The meridian through the centre is kept exact, so that the two sides of a seam along it join.
    this.lonsDeg[at] = east === 0 ? 0 : end[0] - this.centre[0];
    this.latsDeg[at] = end[1];
  }

  /** The end of the geodesic whose length has these parts at its start. */
  at(eastKm: number, northKm: number): LonLat {
    const { lonsDeg, latsDeg } = this;
    const x = eastKm / this.knotKm + KNOTS + 1;
    const y = northKm / this.knotKm + KNOTS + 1;
    const a = (y | 0) * SIDE + (x | 0);
    const b = a + SIDE;
    if (Number.isNaN(latsDeg[a] + latsDeg[a + 1] + latsDeg[b] + latsDeg[b + 1]))
      for (const at of [a, a + 1, b, b + 1]) if (Number.isNaN(latsDeg[at])) this.knot(at);
    const right = x - (x | 0);
    const up = y - (y | 0);
    const blend = (deg: Float64Array): number =>
      (deg[a] + (deg[a + 1] - deg[a]) * right) * (1 - up) + (deg[b] + (deg[b + 1] - deg[b]) * right) * up;
    return [this.centre[0] + blend(lonsDeg), blend(latsDeg)];
  }
}
