import { batch, computed, signal } from '@preact/signals';
import type { Bounds } from '../../earth/terrain/terrain.ts';
import type { LonLat } from '../../geo/shape.ts';
import type { Plan, Station } from '../../plan/plan.ts';
import type { Target } from '../../plan/reshape.ts';
import { siteWith } from '../../plan/sites.ts';
import { plan, settledPlan } from './history.ts';

/** What the user is looking at and has picked. None of it is part of the plan. */

export type Tab = 'station' | 'design' | 'network' | 'targets' | 'map' | 'trial';
export type Tool = 'station' | 'path' | 'area' | 'route';

export const tab = signal<Tab>('station');
export const tool = signal<Tool>('station');
export const isDrawing = computed(() => tool.value === 'area' || tool.value === 'route');
/** The points of an area or route being drawn. */
export const sketch = signal<readonly LonLat[]>([]);
/** Where the ship is for the path profile. */
export const ship = signal<LonLat | undefined>(undefined);
/** The place on the selected route that its chart and the map both mark. */
export const routeMark = signal<{ readonly alongKm: number; readonly position: LonLat } | undefined>(undefined);
/** The gap that the user last asked to see. */
export const gapMark = signal<LonLat | undefined>(undefined);
/** A request for the map to show a part of the world. */
export const wantedView = signal<{ readonly bounds: Bounds } | { readonly reveal: LonLat } | undefined>(undefined);
/** What the map shows. Undefined while there is no map. */
export const viewport = signal<{ readonly bounds: Bounds; readonly kmPerPixel: number } | undefined>(undefined);

const picked = signal<ReadonlySet<string>>(new Set());

export const selectedStations = computed(() => plan.value.stations.filter(({ name }) => picked.value.has(name)));
export const selectedStation = computed(() =>
  selectedStations.value.length === 1 ? selectedStations.value[0] : undefined,
);
/** The selection, if it is all the stations of a site that has several, and no more. */
export const selectedSite = computed((): readonly Station[] | undefined => {
  const stations = selectedStations.value;
  const site = stations.length > 1 ? siteWith(settledPlan.value, stations[0].name) : [];
  return site.length > 1 && site.length === stations.length && site.every(({ name }) => picked.value.has(name))
    ? stations
    : undefined;
});
/** The selected station, or the stations of the selected site. */
export const focusedStations = computed(
  () => selectedSite.value ?? (selectedStation.value ? [selectedStation.value] : []),
);
/** The station that speaks for the selection: the only one, or the first of a site whose sectors are all alike. */
export const leadStation = computed((): Station | undefined => {
  const kinds = focusedStations.value.map(({ settings }) =>
    JSON.stringify({ ...settings, azimuth_deg: settings.azimuth_deg === null, cost: 0, enabled: true }),
  );
  return new Set(kinds).size === 1 ? focusedStations.value[0] : undefined;
});
export const selectedTarget = computed((): Target | undefined =>
  [...plan.value.routes, ...plan.value.areas].find(({ name }) => picked.value.has(name)),
);
export const selectedName = computed(() => (selectedStation.value ?? selectedTarget.value)?.name);
export const selectedNames = computed(() =>
  selectedTarget.value ? [selectedTarget.value.name] : selectedStations.value.map(({ name }) => name),
);

export function select(names: readonly string[]): void {
  batch(() => {
    picked.value = new Set(names);
    routeMark.value = undefined;
    if (!selectedStation.value) ship.value = undefined;
  });
}

/** Takes stations out of the selection if all are in it, and otherwise adds them. */
export function toggleSelected(...toggled: string[]): void {
  const names = selectedStations.peek().map((station) => station.name);
  const areIn = toggled.every((name) => names.includes(name));
  select(areIn ? names.filter((name) => !toggled.includes(name)) : [...names, ...toggled]);
}

export function pickTool(next: Tool): void {
  batch(() => {
    tool.value = next;
    sketch.value = [];
  });
}

/** Brings stations, with room for their rings, and targets into view, the short way round the date line. */
export function showAll({ stations, routes, areas }: Plan): void {
  const points = [
    ...stations.map(({ position }) => position),
    ...routes.flatMap(({ lines }) => lines.flat()),
    ...areas.flatMap(({ polygons }) => polygons.flat(2)),
  ];
  if (points.length === 0) return;
  const lonsDeg = Float64Array.from(points, ([lonDeg]) => lonDeg).sort();
  const latsDeg = Float64Array.from(points, ([, latDeg]) => latDeg).sort();
  let [westDeg, eastDeg] = [lonsDeg[0], lonsDeg[points.length - 1]];
  for (let i = 1; i < points.length; i++) {
    if (lonsDeg[i - 1] + 360 - lonsDeg[i] < eastDeg - westDeg) [westDeg, eastDeg] = [lonsDeg[i], lonsDeg[i - 1] + 360];
  }
  const roomDeg = stations.length > 0 ? 0.65 : 0.01;
  const [southDeg, northDeg] = [
    Math.max(-84, latsDeg[0] - roomDeg),
    Math.min(84, latsDeg[points.length - 1] + roomDeg),
  ];
  wantedView.value = { bounds: [westDeg - roomDeg, southDeg, eastDeg + roomDeg, northDeg] };
}
