import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { course, destination } from '../geo/geodesy.ts';
import type { LonLat } from '../geo/shape.ts';
import { changeStations, remove } from './edits.ts';
import { changedStation } from './patterns.ts';
import { checkedPosition, checkStationCount, Names, namesIn, type Plan, type Station } from './plan.ts';
import type { Changes, Settings } from './settings.ts';
import { sharedStem, siteName, sitesOf, siteWith } from './sites.ts';
import { tidy } from './values.ts';

/** Edits to a whole site. Each takes the name of any one of its stations. */

const LOWEST_M = 0.1;
const HEIGHT_KEYS = ['height_m', 'mast_m'] as const;

export const namesOf = (stations: readonly Station[]): string[] => stations.map(({ name }) => name);
const isSector = ({ settings }: Station): boolean => settings.azimuth_deg !== null;
const neat = (value: number): number => Number(value.toPrecision(12));
const turned = (deg: number): number => neat(((deg % 360) + 360) % 360);

/** An edit's plan, and the names of the stations that it made or renamed. */
export interface Made {
  readonly plan: Plan;
  readonly names: readonly string[];
}

function replaced(plan: Plan, next: ReadonlyMap<string, Station | readonly Station[]>): Plan {
  const stations = plan.stations.flatMap((station) => next.get(station.name) ?? station);
  checkStationCount(stations.length);
  return { ...plan, stations };
}

/** The first station goes to `to`, and the rest keep their places round it. */
function placedAt(site: readonly Station[], to: LonLat): Station[] {
  return site.map((station) => {
    const { bearingDeg, distanceKm } = course(site[0].position, station.position);
    return { ...station, position: checkedPosition(distanceKm === 0 ? to : destination(to, bearingDeg, distanceKm)) };
  });
}

export function moveSite(plan: Plan, name: string, to: LonLat): Plan {
  return replaced(plan, new Map(placedAt(siteWith(plan, name), to).map((station) => [station.name, station])));
}

/** The stations' names with another stem. With none shared, the first is the site's name and takes it whole. */
function restemmed(site: readonly Station[], stem: string, names: Names): string[] {
  const old = sharedStem(namesOf(site));
  return site.map(({ name }, i) => names.claim(old ? stem + name.slice(old.length) : i === 0 ? stem : name));
}

export function renameSite(plan: Plan, name: string, to: string): Made {
  if (!tidy(to)) throw new InputError(message('name_blank'));
  const site = siteWith(plan, name);
  const names = restemmed(site, tidy(to), new Names(namesIn(remove(plan, namesOf(site)))));
  return { names, plan: replaced(plan, new Map(site.map((one, i) => [one.name, { ...one, name: names[i] }]))) };
}

export function duplicateSite(plan: Plan, name: string, to: LonLat): Made {
  const site = siteWith(plan, name);
  checkStationCount(plan.stations.length + site.length);
  const stems = new Names([...namesIn(plan), ...sitesOf(plan.stations).map(siteName)]);
  const stem = stems.claim(siteName(site).replace(/(?<=.) \(\d+\)$/, ''));
  const names = restemmed(site, stem, new Names(namesIn(plan)));
  const copies = placedAt(site, to).map((station, i) => ({ ...station, name: names[i] }));
  return { names, plan: { ...plan, stations: [...plan.stations, ...copies] } };
}

/** A station becomes sectors, lettered from A, each with its own `changes`. The first bears the whole cost. */
export function splitIntoSectors(plan: Plan, name: string, changes: readonly Changes[]): Made {
  const station = plan.stations.find((one) => one.name === name);
  if (!station) return { plan, names: [] };
  const names = new Names(namesIn(plan));
  const sectors = changes.map((own, i) => ({
    ...changedStation(station, { ...own, ...(i > 0 && { cost: 0 }) }, plan.patterns),
    name: names.claim(`${name} ${String.fromCharCode(65 + i)}`),
  }));
  return { names: namesOf(sectors), plan: replaced(plan, new Map([[name, sectors]])) };
}

/** One more sector like this one, at no cost, in the middle of the widest gap between its site's azimuths. */
export function duplicateSector(plan: Plan, name: string): Made {
  const site = siteWith(plan, name);
  const model = site.find((one) => one.name === name) as Station;
  const takenDeg = site.flatMap(({ settings }) => settings.azimuth_deg ?? []).sort((a, b) => a - b);
  const gapsDeg = takenDeg.map((deg, i) => (takenDeg[i + 1] ?? takenDeg[0] + 360) - deg);
  const widest = gapsDeg.indexOf(Math.max(...gapsDeg));
  const azimuthDeg = isSector(model) ? turned(Math.round(takenDeg[widest] + gapsDeg[widest] / 2)) : null;
  const taken = new Set(namesIn(plan));
  const lettered = [...'ABCDEFGHIJKL'].map((letter) => `${siteName(site)} ${letter}`);
  const free = lettered.includes(name) ? lettered.find((one) => !taken.has(one)) : undefined;
  const copy = {
    ...model,
    name: free ?? new Names(taken).claim(name),
    settings: { ...model.settings, azimuth_deg: azimuthDeg, cost: 0 },
  };
  const last = site[site.length - 1];
  return { names: [copy.name], plan: replaced(plan, new Map([[last.name, [last, copy]]])) };
}

export const siteCost = (site: readonly Station[]): number =>
  neat(site.reduce((sum, { settings }) => sum + settings.cost, 0));

/** The top antenna's height, if every station states its own in this way. */
function topM(site: readonly Station[], key: (typeof HEIGHT_KEYS)[number]): number | undefined {
  const heightsM = site.flatMap(({ settings }) => settings[key] ?? []);
  return heightsM.length === site.length ? Math.max(...heightsM) : undefined;
}

/** The settings that a site has as a whole: its top antenna's height, its first sector's azimuth and its whole cost. */
export function siteSettings(site: readonly Station[]): Partial<Settings> {
  const heights = HEIGHT_KEYS.map((key) => [key, topM(site, key)]).filter(([, heightM]) => heightM !== undefined);
  return {
    ...Object.fromEntries(heights),
    azimuth_deg: site.find(isSector)?.settings.azimuth_deg ?? null,
    cost: siteCost(site),
  };
}

/** Changes every station. For those of `siteSettings`, it raises and turns them together, and sets the cost once. */
export function changeSite(plan: Plan, name: string, changes: Changes): Plan {
  const site = siteWith(plan, name);
  const whole = siteSettings(site);
  const payer = site.find(({ settings }) => settings.enabled) ?? site[0];
  const changesFor = (station: Station): Changes => {
    const own = { ...changes };
    for (const key of HEIGHT_KEYS) {
      const [toM, fromM, ownM] = [changes[key], whole[key], station.settings[key]];
      if (typeof toM !== 'number' || typeof fromM !== 'number' || ownM === null) continue;
      const heightM = neat(toM - (fromM - ownM));
      if (heightM < LOWEST_M)
        throw new InputError(message('site_too_low', { name: station.name, belowM: neat(fromM - ownM) }));
      own[key] = heightM;
    }
    const [toDeg, fromDeg, ownDeg] = [changes.azimuth_deg, whole.azimuth_deg, station.settings.azimuth_deg];
    if (typeof toDeg === 'number' && typeof fromDeg === 'number')
      own.azimuth_deg = ownDeg === null ? null : turned(ownDeg + toDeg - fromDeg);
    if (changes.cost !== undefined && changes.cost === whole.cost) own.cost = station.settings.cost;
    else if (changes.cost !== undefined && station !== payer) own.cost = 0;
    return own;
  };
  return site.reduce((next, station) => changeStations(next, [station.name], changesFor(station)), plan);
}

/** Where one sector bears a site's cost, it passes to the first that works, so that a mast in use is never free. */
function withCostsKept(before: Plan, after: Plan, touched: readonly string[]): Plan {
  const present = new Map(after.stations.map((station) => [station.name, station]));
  const next = new Map<string, Station>();
  for (const site of new Set(touched.map((name) => siteWith(before, name)))) {
    const sectors = site.filter(isSector);
    const [payer, ...others] = sectors.filter(({ settings }) => settings.cost > 0);
    const left = sectors.flatMap(({ name }) => present.get(name) ?? []);
    const heir = left.find(({ settings }) => settings.enabled) ?? left[0];
    if (!payer || others.length > 0 || !heir || heir.name === payer.name) continue;
    for (const one of left)
      next.set(one.name, { ...one, settings: { ...one.settings, cost: one === heir ? payer.settings.cost : 0 } });
  }
  return next.size > 0 ? replaced(after, next) : after;
}

export const switchStations = (plan: Plan, names: readonly string[], enabled: boolean): Plan =>
  withCostsKept(plan, changeStations(plan, names, { enabled }), names);

export const removeKeepingCosts = (plan: Plan, names: readonly string[]): Plan =>
  withCostsKept(plan, remove(plan, names), names);
