import { batch, computed, signal } from '@preact/signals';
import { InputError } from '../../base/input-error.ts';
import type { LonLat } from '../../geo/shape.ts';
import { addStation, changeStations, moveStation, remove, rename } from '../../plan/edits.ts';
import { replacedNote, replacedValues } from '../../plan/own-values.ts';
import type { Plan, Station } from '../../plan/plan.ts';
import { type Changes, SETTINGS, type SettingKey, type Settings, USUAL_MAST_M } from '../../plan/settings.ts';
import { changed, defaultSettings } from '../../plan/systems/index.ts';
import { timeLowered } from '../../plan/time-share.ts';
import { inWords } from '../voice.ts';
import { counted, distance, figure } from '../words.ts';
import { draft, edit, settledPlan, undo } from './history.ts';
import { job } from './jobs.ts';
import { dismiss, say } from './notices.ts';
import { terrainSource } from './terrain.ts';
import { select, selectedName, selectedNames, selectedStation, selectedStations, ship, tab } from './view.ts';

/** What the user does to stations, and to whatever is selected. */

const HIGH_GROUND_KM = 3;
const lastEdited = signal(defaultSettings());

const onMast = (settings: Settings): Settings =>
  settings.mast_m === null ? changed(settings, { mast_m: USUAL_MAST_M }) : settings;

/** For the next new station. */
export const nextSettings = computed(() => (terrainSource.value ? onMast(lastEdited.value) : lastEdited.value));

/** New stations in a plan that was just opened are like its last one, and not like those of the plan before. */
export function carryOnFrom({ stations }: Plan): void {
  lastEdited.value = stations.at(-1)?.settings ?? defaultSettings();
}

export function showStation(name: string): void {
  batch(() => {
    select([name]);
    if (tab.peek() === 'targets' || tab.peek() === 'map') tab.value = 'station';
  });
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
  const name = selectedStation.peek()?.name ?? reception?.station;
  if (!isSea) throw new InputError('that is land, and a path ends at a ship, so choose a spot at sea');
  if (!name) throw new InputError('a path starts at a station, so site one first');
  batch(() => {
    showStation(name);
    ship.value = position;
  });
}

function withChanges(plan: Plan, changes: Changes): Plan {
  const next = changeStations(plan, selectedNames.peek(), changes);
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
    lastEdited.value = selectedStations.peek().at(-1)?.settings ?? lastEdited.peek();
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
  lastEdited.value = selectedStations.peek().at(-1)?.settings ?? lastEdited.peek();
  offerReplaced(before, changes);
}

/** For changes that depend on each station's own settings. */
export function applyEach(stations: readonly Station[], changesFor: (own: Settings) => Changes): void {
  const names = stations.map(({ name }) => name);
  edit((plan) => changeStations(plan, names, changesFor));
  lastEdited.value =
    settledPlan.peek().stations.find(({ name }) => name === names.at(-1))?.settings ?? lastEdited.peek();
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
  edit((plan) => remove(plan, names));
  const after = settledPlan.peek();
  say({
    topic: 'edit',
    tone: 'note',
    text: `Deleted ${names.length === 1 ? names[0] : counted(names.length, 'station')}.`,
    actions: [{ label: 'Undo', run: () => settledPlan.peek() === after && undo() }],
  });
}

export async function moveToHighGround({ name, position, settings }: Station): Promise<void> {
  const summit = await job('highGround', [position, HIGH_GROUND_KM], { label: 'Looking for high ground' });
  if (!summit) throw new InputError(`the terrain shows no hill within ${distance(HIGH_GROUND_KM)}.`);
  edit((plan) => changeStations(moveStation(plan, name, summit.position), [name], { mast_m: onMast(settings).mast_m }));
  say({ topic: 'edit', tone: 'note', text: `Moved ${name} to ground ${figure(summit.heightM)} m high.` });
}
