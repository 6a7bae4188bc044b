/** Geometry lives on a plane of longitude and latitude in units of 1e-7° (about 1 cm), so booleans are exact. */
export const UNITS_PER_DEG = 1e7;

export type LonLat = readonly [lonDeg: number, latDeg: number];

/** x, y pairs in plane units. The last vertex is not a repeat of the first. */
export type Ring = Float64Array;

/** Rings with the inside on their left: outer ones counter-clockwise, holes clockwise. */
export type Shape = readonly Ring[];

/** West, south, east, north, in plane units. */
export type Box = readonly [number, number, number, number];

export function ringOf(positions: readonly (readonly number[])[]): Ring {
  const ring = new Float64Array(positions.length * 2);
  positions.forEach(([lonDeg, latDeg], i) => {
    ring[2 * i] = Math.round(lonDeg * UNITS_PER_DEG);
    ring[2 * i + 1] = Math.round(latDeg * UNITS_PER_DEG);
  });
  return ring;
}

export function rectangle([west, south, east, north]: Box): Ring {
  return Float64Array.of(west, south, east, south, east, north, west, north);
}

export function boxOf(rings: Shape): Box {
  let west = Infinity;
  let south = Infinity;
  let east = -Infinity;
  let north = -Infinity;
  for (const ring of rings) {
    for (let i = 0; i < ring.length; i += 2) {
      if (ring[i] < west) west = ring[i];
      if (ring[i] > east) east = ring[i];
      if (ring[i + 1] < south) south = ring[i + 1];
      if (ring[i + 1] > north) north = ring[i + 1];
    }
  }
  return [west, south, east, north];
}

export function boxesMeet(a: Box, b: Box): boolean {
  return a[0] <= b[2] && b[0] <= a[2] && a[1] <= b[3] && b[1] <= a[3];
}

/** Area on the plane, positive for a counter-clockwise ring. */
export function planeArea(ring: Ring): number {
  let twice = 0;
  for (let i = 4; i < ring.length; i += 2) {
    twice += (ring[i - 2] - ring[0]) * (ring[i + 1] - ring[1]) - (ring[i] - ring[0]) * (ring[i - 1] - ring[1]);
  }
  return twice / 2;
}

export function reversed(ring: Ring): Ring {
  return ring.map((_, i) => ring[ring.length - 2 - (i & ~1) + (i & 1)]);
}

export function concatenated(parts: readonly ArrayLike<number>[]): Ring {
  const ring = new Float64Array(parts.reduce((sum, part) => sum + part.length, 0));
  let offset = 0;
  for (const part of parts) {
    ring.set(part, offset);
    offset += part.length;
  }
  return ring;
}

/** The same meridian, from −180 to 180. */
export function wrapLonDeg(lonDeg: number): number {
  return Math.abs(lonDeg) <= 180 ? lonDeg : lonDeg - 360 * Math.round(lonDeg / 360);
}
