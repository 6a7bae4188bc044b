import { batch, computed, effect } from '@preact/signals';
import { worded } from '../../base/messages/message.ts';
import { USUAL_HILLS_M } from '../../earth/hills.ts';
import type { TerrainRecord } from '../../plan/plan.ts';
import { APP_VOICE } from '../voice.ts';
import type { TerrainSource } from '../worker/engines.ts';
import { edit, settledPlan } from './history.ts';
import { job } from './jobs.ts';
import { withLandKnown } from './kept-plan.ts';
import { say } from './notices.ts';
import { prefer, preferences } from './preferences.ts';
import { agreedTerrain } from './terrain-choice.ts';
import { filesAtHand, keepFiles, seekFiles, soughtNames } from './terrain-files.ts';

const recorded = computed(() => settledPlan.value.terrain ?? agreedTerrain.value);
const allowedUrl = computed(() => preferences.value.allowedTerrainUrl);

/** The plan's terrain, if it is at hand or the user has agreed to fetch it. */
export const terrainSource = computed((): TerrainSource | undefined => {
  const record = recorded.value;
  if (!record) return;
  if ('url' in record) return record.url === allowedUrl.value ? record : undefined;
  const files = filesAtHand.value.filter(({ name }) => record.files.includes(name));
  return files.length > 0 ? { files } : undefined;
});

/** What of the plan's terrain is not in use. */
export const terrainLacking = computed((): TerrainRecord | undefined => {
  const record = recorded.value;
  if (!record || 'url' in record) return terrainSource.value ? undefined : record;
  const files = record.files.filter(
    (name) => soughtNames.value.has(name) && !filesAtHand.value.some((file) => file.name === name),
  );
  return files.length > 0 ? { files } : undefined;
});

function record(terrain: TerrainRecord): void {
  edit((plan) => (JSON.stringify(plan.terrain) === JSON.stringify(terrain) ? plan : { ...plan, terrain }));
}

/** Agreeing to a service that a plan names is not `isStanding`: it does not make that the service for other plans. */
export async function fetchTerrainFrom(url: string, isStanding = true): Promise<void> {
  await job('checkTerrain', [{ url }]);
  const { fetchTerrain, allowedTerrainUrl } = preferences.peek();
  batch(() => {
    prefer({
      allowedTerrainUrl: url,
      fetchTerrain:
        isStanding || (fetchTerrain === 'yes' && url === allowedTerrainUrl)
          ? 'yes'
          : fetchTerrain === 'no'
            ? 'no'
            : 'ask',
    });
    record({ url });
  });
}

/** Adds to the files in use, once they are known to be terrain. */
export async function addTerrainFiles(added: readonly File[]): Promise<void> {
  const source = terrainSource.peek();
  const isNew = ({ name }: File): boolean => added.some((file) => file.name === name);
  const files = [...(source && 'files' in source ? source.files.filter((file) => !isNew(file)) : []), ...added];
  const notes = await job('checkTerrain', [{ files }], { label: 'Reading terrain' });
  const [first, ...details] = notes.map((note) => worded(note, APP_VOICE));
  if (first) say({ topic: 'terrain files', tone: 'warning', text: first, details });
  batch(() => {
    keepFiles(added);
    const before = recorded.peek();
    record({
      files: [...new Set([...(before && 'files' in before ? before.files : []), ...added.map(({ name }) => name)])],
    });
  });
}

/** The plan goes on remembering the ground under its masts. */
export function dropTerrain(): void {
  batch(() => {
    edit((plan) => {
      const { terrain: _, ...rest } = withLandKnown(plan);
      return rest;
    });
    declineTerrain();
  });
}

export function declineTerrain(): void {
  prefer({ fetchTerrain: 'no' });
}

export function setHills(hillsM: number): void {
  edit((plan) => (hillsM === (plan.hillsM ?? USUAL_HILLS_M) ? plan : { ...plan, hillsM }));
}

/** Finds the plan's terrain files in the browser's store, now and whenever it names others. */
export async function keepTerrainAtHand(): Promise<void> {
  const named = (): readonly string[] => (recorded.value && 'files' in recorded.value ? recorded.value.files : []);
  await seekFiles(named());
  effect(() => void seekFiles(named()));
}

/** Makes the plan forget the terrain that it lacks. */
export function goWithout(): void {
  const source = terrainSource.peek();
  if (source && 'files' in source) record({ files: source.files.map(({ name }) => name) });
  else dropTerrain();
}
