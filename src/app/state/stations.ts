import { batch, computed, signal } from '@preact/signals';
import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { antennaOf } from '../../coverage/antenna.ts';
import { settingsLike } from '../../coverage/sectors.ts';
import { course } from '../../geo/geodesy.ts';
import type { LonLat } from '../../geo/shape.ts';
import { addStation, changeStations, rename } from '../../plan/edits.ts';
import { replacedNote, replacedValues } from '../../plan/own-values.ts';
import type { Plan, Station } from '../../plan/plan.ts';
import { type Changes, SETTINGS, type SettingKey, type Settings, USUAL_MAST_M } from '../../plan/settings.ts';
import { changeSite, moveSite, namesOf, removeKeepingCosts } from '../../plan/site-edits.ts';
import { siteName, siteWith } from '../../plan/sites.ts';
import { changed, defaultSettings } from '../../plan/systems/index.ts';
import { timeLowered } from '../../plan/time-share.ts';
import { inWords } from '../voice.ts';
import { counted, distance, figure } from '../words.ts';
import { draft, edit, settledPlan, undo } from './history.ts';
import { job } from './jobs.ts';
import { dismiss, say } from './notices.ts';
import { terrainSource } from './terrain.ts';
import {
  select,
  selectedName,
  selectedNames,
  selectedSite,
  selectedStation,
  selectedStations,
  ship,
  tab,
} from './view.ts';

/** What the user does to stations, and to whatever is selected. */

const HIGH_GROUND_KM = 3;
const lastEdited = signal(defaultSettings());

const onMast = (settings: Settings): Settings =>
  settings.mast_m === null ? changed(settings, { mast_m: USUAL_MAST_M }) : settings;

/** For the next new station. */
export const nextSettings = computed(() => (terrainSource.value ? onMast(lastEdited.value) : lastEdited.value));

function remember(station: Station | undefined, plan = settledPlan.peek()): void {
  if (station) lastEdited.value = settingsLike(station, siteWith(plan, station.name));
}

/** New stations in a plan that was just opened are like its last one, and not like those of the plan before. */
export function carryOnFrom(plan: Plan): void {
  lastEdited.value = defaultSettings();
  remember(plan.stations.at(-1), plan);
}

export function showStation(...names: string[]): void {
  batch(() => {
    select(names);
    if (tab.peek() === 'targets' || tab.peek() === 'map') tab.value = 'station';
  });
}

/** Selects the whole site that a station belongs to. */
export function showSite(name: string): void {
  showStation(...namesOf(siteWith(settledPlan.peek(), name)));
}

/** Of the selected site's working stations, the one that points most nearly at a spot. */
function sectorFacing(position: LonLat): Station | undefined {
  const lossDb = (station: Station): number =>
    antennaOf(station).lossDb(course(station.position, position).bearingDeg, 0);
  return selectedSite
    .peek()
    ?.filter(({ settings }) => settings.enabled)
    .sort((a, b) => lossDb(a) - lossDb(b))[0];
}

export function siteStation(position: LonLat): void {
  batch(() => {
    edit((plan) => addStation(plan, position, nextSettings.peek()));
    ship.value = undefined;
    showStation((settledPlan.peek().stations.at(-1) as Station).name);
  });
}

/** From the selected station or, with none, from the one that serves the spot best. */
export async function showPathTo(position: LonLat): Promise<void> {
  const { isSea, reception } = await job('probe', [position]);
  const name = (selectedStation.peek() ?? sectorFacing(position))?.name ?? reception?.station;
  if (!isSea) throw new InputError(message('path_ends_on_land'));
  if (!name) throw new InputError(message('path_needs_station'));
  batch(() => {
    showStation(name);
    ship.value = position;
  });
}

function withChanges(plan: Plan, changes: Changes): Plan {
  const names = selectedNames.peek();
  const next = selectedSite.peek() ? changeSite(plan, names[0], changes) : changeStations(plan, names, changes);
  const same = ({ settings }: Station, i: number): boolean =>
    settings === plan.stations[i].settings || JSON.stringify(settings) === JSON.stringify(plan.stations[i].settings);
  return next.stations.every(same) ? plan : next;
}

/** Shows changes to the selected stations without making an undo step of them. */
export function tryChanges(changes: Changes): void {
  draft.value = withChanges(settledPlan.peek(), changes);
}

/** Lists the user's own values that a new system replaced, and offers them back. */
function offerReplaced(before: readonly Station[], changes: Changes): void {
  const after = new Map(selectedStations.peek().map((station) => [station.name, station]));
  const replaced = before.map((station) => replacedValues(station, after.get(station.name) ?? station, changes));
  const note = changes.system && replacedNote(replaced, changes.system);
  if (!note) return;
  // One system's timing settings mean nothing to another.
  const kept = replaced.map((values) =>
    Object.fromEntries(Object.entries(values).filter(([key]) => SETTINGS[key as SettingKey].readBy !== 'system')),
  );
  const byName = new Map(before.map(({ name }, i) => [name, kept[i]]));
  const restored = (station: Station): Station => {
    const values = station.settings.system === changes.system && byName.get(station.name);
    return values ? { ...station, settings: changed(station.settings, values) } : station;
  };
  const keep = (): void => {
    dismiss('system');
    edit((plan) => ({ ...plan, stations: plan.stations.map(restored) }));
    remember(selectedStations.peek().at(-1));
  };
  const canKeep = kept.some((values) => Object.keys(values).length > 0);
  say({
    topic: 'system',
    tone: 'warning',
    text: inWords(note),
    actions: canKeep ? [{ label: 'Keep mine', run: keep }] : [],
  });
  const stop = settledPlan.subscribe((plan) => {
    if (plan.stations.some(({ name, settings }) => byName.has(name) && settings.system === changes.system)) return;
    dismiss('system');
    queueMicrotask(() => stop());
  });
}

export function applyChanges(changes: Changes): void {
  for (const said of timeLowered(selectedStations.peek(), changes))
    say({ topic: 'edit', tone: 'note', text: inWords(said) });
  // A draft may already show the changes.
  const names = new Set(changes.system ? selectedNames.peek() : []);
  const before = settledPlan.peek().stations.filter(({ name }) => names.has(name));
  edit((plan) => withChanges(plan, changes));
  remember(selectedStations.peek().at(-1));
  offerReplaced(before, changes);
}

/** For changes that depend on each station's own settings. */
export function applyEach(stations: readonly Station[], changesFor: (own: Settings) => Changes): void {
  const names = stations.map(({ name }) => name);
  edit((plan) => changeStations(plan, names, changesFor));
  remember(settledPlan.peek().stations.find(({ name }) => name === names.at(-1)));
}

export function renameSelected(to: string): void {
  const from = selectedName.peek();
  if (from === undefined || from === to) return;
  const renamed = rename(settledPlan.peek(), from, to);
  batch(() => {
    edit(() => renamed.plan);
    select([renamed.name]);
  });
}

export function deleteSelected(): void {
  const names = selectedNames.peek();
  if (names.length === 0) return;
  const site = selectedSite.peek();
  const several = `${site ? `${siteName(site)}, with its ` : ''}${counted(names.length, 'station')}`;
  edit((plan) => removeKeepingCosts(plan, names));
  const after = settledPlan.peek();
  say({
    topic: 'edit',
    tone: 'note',
    text: `Deleted ${names.length === 1 ? names[0] : several}.`,
    actions: [{ label: 'Undo', run: () => settledPlan.peek() === after && undo() }],
  });
}

export async function moveToHighGround({ name, position }: Station): Promise<void> {
  const summit = await job('highGround', [position, HIGH_GROUND_KM], { label: 'Looking for high ground' });
  if (!summit) throw new InputError(message('no_hill_nearby', { within: distance(HIGH_GROUND_KM) }));
  const site = siteWith(settledPlan.peek(), name);
  if (site.length === 0) return;
  const onItsMast = (own: Settings): Changes => ({ mast_m: onMast(own).mast_m });
  edit((plan) => changeStations(moveSite(plan, name, summit.position), namesOf(site), onItsMast));
  say({ topic: 'edit', tone: 'note', text: `Moved ${siteName(site)} to ground ${figure(summit.heightM)} m high.` });
}
