import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

/** A path in the folder of other people's files, which are not in this repository. */
export function shared(path: string) {
  const folder = resolve(process.env.OFFING_SHARED ?? '../shared', 'public');
  if (!existsSync(folder)) throw new Error(`${folder} is missing; set OFFING_SHARED to the folder that holds public/`);
  return resolve(folder, path);
}
