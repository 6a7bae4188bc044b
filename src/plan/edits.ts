import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import type { LonLat } from '../geo/shape.ts';
import { detailsOf } from './details.ts';
import { readiedFor } from './own-values.ts';
import { changedStation, fitted, pooled } from './patterns.ts';
import { checkedPosition, checkStationCount, Names, namesIn, type Plan, type Station } from './plan.ts';
import type { Changes, Settings } from './settings.ts';
import { tidy } from './values.ts';

/** Edits give a new plan and share what they do not touch, which keeps undo and recomputation cheap. */

export function addStation(plan: Plan, position: LonLat, settings: Settings): Plan {
  checkStationCount(plan.stations.length + 1);
  // "Station 1 A" is a sector of what was "Station 1", and its site still goes by that name.
  const name = new Names(namesIn(plan).map((taken) => taken.replace(/ [A-L]$/, ''))).numbered('Station');
  const station = fitted({ name, position: checkedPosition(position), settings, extra: {} }, plan.patterns);
  return { ...plan, stations: [...plan.stations, station] };
}

function editStations(plan: Plan, names: readonly string[], edit: (station: Station) => Partial<Station>): Plan {
  const chosen = new Set(names);
  return {
    ...plan,
    stations: plan.stations.map((station) => (chosen.has(station.name) ? { ...station, ...edit(station) } : station)),
  };
}

export function moveStation(plan: Plan, name: string, position: LonLat): Plan {
  return editStations(plan, [name], () => ({ position: checkedPosition(position) }));
}

/** The changes may depend on each station's own settings. */
export function changeStations(
  plan: Plan,
  names: readonly string[],
  changes: Changes | ((own: Settings) => Changes),
): Plan {
  const chosen = new Set(names);
  const edited = (station: Station): Station => {
    const own = typeof changes === 'function' ? changes(station.settings) : changes;
    return changedStation(readiedFor(station, own), own, plan.patterns);
  };
  return { ...plan, stations: plan.stations.map((station) => (chosen.has(station.name) ? edited(station) : station)) };
}

export function remove(plan: Plan, names: readonly string[]): Plan {
  const gone = new Set(names);
  const kept = <T extends { name: string }>(items: readonly T[]): T[] => items.filter(({ name }) => !gone.has(name));
  return { ...plan, stations: kept(plan.stations), routes: kept(plan.routes), areas: kept(plan.areas) };
}

export function rename(plan: Plan, from: string, to: string): { plan: Plan; name: string } {
  if (!tidy(to)) throw new InputError(message('name_blank'));
  const name = new Names(namesIn(plan).filter((taken) => taken !== from)).claim(tidy(to));
  const renamed = <T extends { name: string }>(items: readonly T[]): T[] =>
    items.map((item) => (item.name === from ? { ...item, name } : item));
  return {
    name,
    plan: { ...plan, stations: renamed(plan.stations), routes: renamed(plan.routes), areas: renamed(plan.areas) },
  };
}

/** All the features of the plans; where names clash, the later is numbered. */
export function merge(plans: readonly Plan[]): Plan {
  const names = new Names();
  const unique = <T extends { name: string }>(items: readonly T[]): T[] =>
    items.map((item) => {
      const name = names.claim(item.name);
      return name === item.name ? item : { ...item, name };
    });
  const parts = plans.map((plan) => ({
    stations: unique(plan.stations),
    routes: unique(plan.routes),
    areas: unique(plan.areas),
  }));
  const { patterns, refit } = pooled(plans);
  const stations = parts.flatMap((part) => part.stations.map(refit));
  checkStationCount(stations.length);
  const terrain = plans.find((plan) => plan.terrain)?.terrain;
  const hillsM = plans.find((plan) => plan.hillsM !== undefined)?.hillsM;
  return {
    ...detailsOf(...plans),
    stations,
    routes: parts.flatMap((part) => part.routes),
    areas: parts.flatMap((part) => part.areas),
    ...(terrain && { terrain }),
    ...(patterns.length > 0 && { patterns }),
    ...(hillsM !== undefined && { hillsM }),
  };
}
