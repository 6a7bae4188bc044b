import { blobBytes } from '../../base/bytes.ts';
import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { areTerrain, isJunk, TERRAIN_FILE } from '../../earth/terrain/names.ts';

async function entriesIn(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const [reader, entries] = [folder.createReader(), [] as FileSystemEntry[]];
  // A browser lists a hundred at a time.
  for (;;) {
    const more = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (more.length === 0) return entries.sort((a, b) => (a.name < b.name ? -1 : 1));
    entries.push(...more);
  }
}

async function filesUnder(entry: FileSystemEntry): Promise<File[]> {
  if (isJunk(entry.fullPath)) return [];
  if (entry.isDirectory)
    return (await Promise.all((await entriesIn(entry as FileSystemDirectoryEntry)).map(filesUnder))).flat();
  if (!TERRAIN_FILE.test(entry.name)) return [];
  return [await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject))];
}

async function terrainIn(folder: FileSystemEntry): Promise<File[]> {
  const files = await filesUnder(folder);
  const isTerrain = await areTerrain(files.map(blobBytes));
  const terrain = files.filter((_, i) => isTerrain[i]);
  if (terrain.length === 0) throw new InputError(message('folder_not_terrain', { name: folder.name }));
  // The app knows its files by name alone.
  const names = terrain.map(({ name }) => name);
  const repeated = names.find((name, i) => names.indexOf(name) < i);
  if (repeated) throw new InputError(message('folder_repeats_name', { name: folder.name, repeated }));
  return terrain;
}

/** The files dropped, with the terrain in each folder in its place. Call it during the event, while they can be had. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const found = [...items].map((item) => {
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? terrainIn(entry) : (item.getAsFile() ?? []);
  });
  return (await Promise.all(found)).flat();
}
