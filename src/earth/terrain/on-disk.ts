import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { fileAt, filesIn, isFolder } from '../../base/node-files.ts';
import { isJunk, isSidecar, stemOf, TERRAIN_FILE } from './names.ts';
import type { TerrainFile } from './terrain.ts';

/** In Node: the terrain in a folder and those below it, or one file with its sidecars. */
export function terrainFilesAt(path: string): TerrainFile[] {
  if (isFolder(path)) {
    const files = filesIn(path, (found) => TERRAIN_FILE.test(found) && !isJunk(found), true);
    if (files.every(({ name }) => isSidecar(name))) throw new InputError(message('terrain_folder_empty', { path }));
    return files.map((file) => ({ ...file, isFound: true }));
  }
  const file = fileAt(path);
  if (!file) throw new InputError(message('terrain_path_missing', { path }));
  if (/\.hgt\b/i.test(file.name)) return [file];
  return [file, ...filesIn(file.folder, (name) => isSidecar(name) && stemOf(name) === stemOf(file.name), false)];
}
