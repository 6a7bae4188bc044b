import { course } from '../geo/geodesy.ts';
import type { Plan, Station } from './plan.ts';
import { SETTING_KEYS, type SettingKey } from './settings.ts';

/** How one station differs between two plans. A new one has no `before`, and a removed one no `after`. */
export interface Difference {
  readonly before?: Station;
  readonly after?: Station;
  readonly movedKm: number;
  readonly settings: readonly SettingKey[];
}

function differenceOf(before: Station, after: Station): Difference {
  return {
    before,
    after,
    movedKm:
      String(before.position) === String(after.position) ? 0 : course(before.position, after.position).distanceKm,
    settings: SETTING_KEYS.filter((key) => before.settings[key] !== after.settings[key]),
  };
}

/** What makes two stations the same one, the surest first. Names such as "Station 2" shift when a row is added. */
const LIKENESSES: readonly ((station: Station) => string)[] = [
  ({ name, position }) => `${position} ${name}`,
  ({ position, settings }) => `${position} ${settings.system} ${settings.azimuth_deg}`,
  ({ name }) => name,
];

/** The stations that are new, then those changed, then those removed. A new name alone is no change. */
export function differences(before: Plan, after: Plan): Difference[] {
  const unpaired = new Set(before.stations);
  const earlier = new Map<Station, Station>();
  for (const likeness of LIKENESSES) {
    const byLikeness = new Map([...unpaired].map((station) => [likeness(station), station]));
    for (const station of after.stations) {
      const match = earlier.has(station) ? undefined : byLikeness.get(likeness(station));
      if (match && unpaired.delete(match)) earlier.set(station, match);
    }
  }
  const alone = { movedKm: 0, settings: [] };
  return [
    ...after.stations.filter((station) => !earlier.has(station)).map((station) => ({ ...alone, after: station })),
    ...after.stations
      .flatMap((station) => (earlier.has(station) ? differenceOf(earlier.get(station) as Station, station) : []))
      .filter(({ movedKm, settings }) => movedKm > 0 || settings.length > 0),
    ...[...unpaired].map((station) => ({ ...alone, before: station })),
  ];
}
