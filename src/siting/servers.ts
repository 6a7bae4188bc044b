import type { Footprint } from '../coverage/footprint.ts';
import { MAX_DRAWN_KM } from '../coverage/signal.ts';
import { Edges } from '../geo/edges.ts';
import { KM_PER_DEG, RAD_PER_DEG } from '../geo/geodesy.ts';
import { type LonLat, type Shape, UNITS_PER_DEG } from '../geo/shape.ts';

/** The sphere is within this share of WGS 84, with room for a ring's chords. */
const SPHERE_ERROR = 0.012;

function unitVector([lonDeg, latDeg]: LonLat): number[] {
  const [lon, lat] = [lonDeg * RAD_PER_DEG, latDeg * RAD_PER_DEG];
  return [Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)];
}

/** As much of a footprint as siting keeps. */
export interface Outline {
  readonly shape: Shape;
  readonly position: LonLat;
  /** All that is nearer is served. */
  readonly sureKm: number;
  /** Nothing further is. */
  readonly outerKm: number;
  readonly hasShadows: boolean;
  readonly coarse: boolean;
}

export function outlineOf({ signal, shape, coarse }: Footprint): Outline {
  const { position, field } = signal;
  const isDisc = !field && signal.isSteady && signal.antenna.azimuthDeg === undefined;
  const outerKm = isDisc ? Math.min(MAX_DRAWN_KM, signal.rangeKm) : signal.radiusKm;
  return { shape, position, sureKm: isDisc ? outerKm : 0, outerKm, hasShadows: Boolean(field), coarse };
}

/** Tells which outlines hold a point. Distance settles most; only the doubtful are tested against their polygon. */
export function serverFinder(outlines: readonly Outline[]): (position: LonLat) => number[] {
  const cosineAt = (km: number): number => Math.cos((km / KM_PER_DEG) * RAD_PER_DEG);
  const table = Float64Array.from(
    outlines.flatMap(({ position, sureKm, outerKm }) => [
      ...unitVector(position),
      sureKm > 0 ? cosineAt(sureKm * (1 - SPHERE_ERROR)) : 2,
      cosineAt(outerKm * (1 + SPHERE_ERROR) + 0.01),
    ]),
  );
  const edges: Edges[] = [];
  return (position) => {
    const [x, y, z] = unitVector(position);
    const servers: number[] = [];
    for (let i = 0, at = 0; i < outlines.length; i++, at += 5) {
      const cosine = x * table[at] + y * table[at + 1] + z * table[at + 2];
      if (cosine < table[at + 4]) continue;
      if (cosine < table[at + 3]) {
        edges[i] ??= new Edges(outlines[i].shape);
        if (!edges[i].hold(position[0] * UNITS_PER_DEG, position[1] * UNITS_PER_DEG)) continue;
      }
      servers.push(i);
    }
    return servers;
  };
}
