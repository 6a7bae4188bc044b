import { batch, computed, signal } from '@preact/signals';
import { worded } from '../../base/messages/message.ts';
import type { TerrainRecord } from '../../plan/plan.ts';
import { APP_VOICE } from '../voice.ts';
import type { TerrainSource } from '../worker/engines.ts';
import { edit, settledPlan } from './history.ts';
import { job } from './jobs.ts';
import { say } from './notices.ts';
import { prefer, preferences } from './preferences.ts';

/** A page cannot keep the user's files, so these last until it is closed. */
const filesAtHand = signal<readonly File[]>([]);
const recorded = computed(() => settledPlan.value.terrain);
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
  const files = record.files.filter((name) => !filesAtHand.value.some((file) => file.name === name));
  return files.length > 0 ? { files } : undefined;
});

function record(terrain: TerrainRecord): void {
  edit((plan) => (JSON.stringify(plan.terrain) === JSON.stringify(terrain) ? plan : { ...plan, terrain }));
}

export async function fetchTerrainFrom(url: string): Promise<void> {
  await job('checkTerrain', [{ url }]);
  batch(() => {
    prefer({ allowedTerrainUrl: url });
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
  if (first) say({ topic: 'terrain files', tone: 'warning', text: `${first}.`, details });
  batch(() => {
    filesAtHand.value = [...filesAtHand.peek().filter((file) => !isNew(file)), ...added];
    const before = recorded.peek();
    record({
      files: [...new Set([...(before && 'files' in before ? before.files : []), ...added.map(({ name }) => name)])],
    });
  });
}

export function dropTerrain(): void {
  edit(({ terrain: _, ...rest }) => rest);
}

/** Makes the plan forget the terrain that it lacks. */
export function goWithout(): void {
  const source = terrainSource.peek();
  if (source && 'files' in source) record({ files: source.files.map(({ name }) => name) });
  else dropTerrain();
}
