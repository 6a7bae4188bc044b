import { oncePer } from '../base/once.ts';
import { course, KM_PER_DEG, RAD_PER_DEG } from '../geo/geodesy.ts';
import type { LonLat } from '../geo/shape.ts';

/** A station this near to an earlier site's first station belongs to that site. */
const SITE_KM = 0.03;
/** Cubes of space this large, so that a station's site lies in its own or a touching one wherever it is on the globe. */
const CUBE_KM = 0.1;
const RADIUS_KM = KM_PER_DEG / RAD_PER_DEG;

function cubesNear([lonDeg, latDeg]: LonLat): string[] {
  const [lon, lat] = [lonDeg * RAD_PER_DEG, latDeg * RAD_PER_DEG];
  const [xs, ys, zs] = [Math.cos(lat) * Math.cos(lon), Math.cos(lat) * Math.sin(lon), Math.sin(lat)].map((share) => {
    const at = (share * RADIUS_KM) / CUBE_KM;
    return [Math.floor(at), Math.floor(at) + (at - Math.floor(at) < 0.5 ? -1 : 1)];
  });
  return xs.flatMap((x) => ys.flatMap((y) => zs.map((z) => `${x} ${y} ${z}`)));
}

const cubesOf = oncePer(cubesNear);

/** For each station, the index of its site's first station. */
export const siteIndexes = oncePer((stations: readonly { readonly position: LonLat }[]): readonly number[] => {
  const firsts = new Map<string, number[]>();
  return stations.map(({ position }, own) => {
    const cubes = cubesOf(position);
    const near = cubes.flatMap((cube) => firsts.get(cube) ?? []);
    const first = Math.min(own, ...near.filter((i) => course(stations[i].position, position).distanceKm <= SITE_KM));
    if (first === own) firsts.set(cubes[0], [...(firsts.get(cubes[0]) ?? []), own]);
    return first;
  });
});

/** The stations of each site, in the order of the plan. */
export function sitesOf<T extends { readonly position: LonLat }>(stations: readonly T[]): T[][] {
  const sites = new Map<number, T[]>();
  siteIndexes(stations).forEach((first, i) => {
    if (first === i) sites.set(i, []);
    sites.get(first)?.push(stations[i]);
  });
  return [...sites.values()];
}
