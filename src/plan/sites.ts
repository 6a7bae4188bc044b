import { type Message, message } from '../base/messages/message.ts';
import { oncePer } from '../base/once.ts';
import { course, KM_PER_DEG, RAD_PER_DEG } from '../geo/geodesy.ts';
import type { LonLat } from '../geo/shape.ts';
import type { Plan, Station } from './plan.ts';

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

const SEPARATORS = /[\s\-_/.,:#(]+$/;
const isDigit = (letter: string): boolean => /\d/.test(letter);

/** The whole words that begin every name: "Jindo" of "Jindo-1" and "Jindo-2", "K17" of "K17a" and "K17b". */
export function sharedStem(names: readonly string[]): string | undefined {
  const [first] = names;
  if (names.length === 1) return first;
  const endsWord = (name: string, at: number): boolean =>
    at === name.length || SEPARATORS.test(name[at]) || isDigit(name[at - 1]) !== isDigit(name[at]);
  for (let at = first.length; at > 0; at--) {
    const stem = first.slice(0, at);
    if (SEPARATORS.test(stem) || !names.every((name) => name.startsWith(stem) && endsWord(name, at))) continue;
    // Offing numbers unnamed stations after these words, which name no place.
    return /^(Station|Site)$/.test(stem) ? undefined : stem;
  }
}

/** A site has no name of its own. It goes by what its stations' names share, or else by the first of them. */
export function siteName(site: readonly { readonly name: string }[]): string {
  return sharedStem(site.map(({ name }) => name)) ?? site[0].name;
}

/** What tells a station from the others of its site: "B" of "Jindo B". */
export function nameInSite(site: readonly { readonly name: string }[], name: string): string {
  const stem = sharedStem(site.map((one) => one.name)) ?? '';
  return name.slice(stem.length).replace(/^[\s\-_/.,:#]+/, '') || name;
}

const sitesByName = oncePer(
  (stations: readonly Station[]) => new Map(sitesOf(stations).flatMap((site) => site.map(({ name }) => [name, site]))),
);

/** The stations of the site that has this one. None if the plan lacks it. */
export const siteWith = ({ stations }: Plan, name: string): readonly Station[] => sitesByName(stations).get(name) ?? [];

/** Costs add up by station. A list that gives each sector its site's cost, or none, thus counts the site several times. */
export function repeatedCostNotes(stations: readonly Station[]): Message[] {
  const repeated = sitesOf(stations)
    .map((site) => site.filter(({ settings }) => settings.enabled && settings.azimuth_deg !== null))
    .filter(
      ([first, ...rest]) =>
        rest.length > 0 &&
        first.settings.cost > 0 &&
        rest.every(({ settings }) => settings.cost === first.settings.cost),
    );
  return repeated.slice(0, 1).map((site) =>
    message('cost_for_each_sector', {
      name: siteName(site),
      sectors: site.length,
      cost: site[0].settings.cost,
      more: repeated.length - 1,
    }),
  );
}
