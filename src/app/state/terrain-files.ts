import { signal } from '@preact/signals';
import { clear, createStore, getMany, keys, setMany, type UseStore } from 'idb-keyval';
import { once } from '../../base/once.ts';
import { counted } from '../words.ts';
import { say } from './notices.ts';

/** The user's terrain files, by name. The browser keeps a copy of each, so that they survive a reload. */

const store = once((): UseStore => createStore('offing-terrain', 'files'));

export const filesAtHand = signal<readonly File[]>([]);
/** Names that have been looked for in the store. */
export const soughtNames = signal<ReadonlySet<string>>(new Set());
export const storedFileCount = signal(0);

async function recount(): Promise<void> {
  storedFileCount.value = (await keys(store())).length;
}

/** Brings to hand those of some files that the browser has kept. */
export async function seekFiles(names: readonly string[]): Promise<void> {
  const wanted = names.filter((name) => !soughtNames.peek().has(name));
  if (wanted.length === 0) return;
  try {
    const found = (await getMany<unknown>(wanted, store())).filter((file) => file instanceof File);
    const fresh = found.filter(({ name }) => !filesAtHand.peek().some((file) => file.name === name));
    if (fresh.length > 0) filesAtHand.value = [...filesAtHand.peek(), ...fresh];
    await recount();
  } catch {
    // With no store, the user is asked for the files.
  }
  soughtNames.value = new Set([...soughtNames.peek(), ...wanted]);
}

/** They are at hand at once, and stored in their own time. */
export async function keepFiles(added: readonly File[]): Promise<void> {
  const names = new Set(added.map(({ name }) => name));
  filesAtHand.value = [...filesAtHand.peek().filter(({ name }) => !names.has(name)), ...added];
  try {
    await setMany(
      added.map((file) => [file.name, file]),
      store(),
    );
    await recount();
  } catch {
    const text = `The browser has no room to keep ${counted(added.length, 'terrain file')}, so it will ask for them again after a reload. The plan remembers the ground under its masts.`;
    say({ topic: 'terrain store', tone: 'warning', text });
  }
}

export async function forgetFiles(): Promise<void> {
  await clear(store());
  filesAtHand.value = [];
  await recount();
}
