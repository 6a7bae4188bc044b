import { createHash } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, stat, utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import type { TileStore } from '../earth/terrain/terrarium.ts';
import { limited } from '../earth/terrain/tile-store.ts';

const LIMIT_BYTES = 500e6;
/** Our tiles, and any that a killed run left half written. Nothing else in the folder is ever removed. */
const OURS = /^[\da-f]{64}\.png(\.\d+)?$/;

/** Keeps tiles in a folder, and removes those used least recently to stay under a limit. */
export function diskStore(folder: string, limitBytes = LIMIT_BYTES): TileStore {
  const pathOf = (url: string): string => join(folder, `${createHash('sha256').update(url).digest('hex')}.png`);
  const remove = (path: string): Promise<void> => rm(path, { force: true });
  const shelf: TileStore = {
    async get(url) {
      const bytes = await readFile(pathOf(url));
      await utimes(pathOf(url), new Date(), new Date()).catch(() => undefined);
      return bytes;
    },
    async put(url, bytes) {
      await mkdir(folder, { recursive: true });
      await writeFile(`${pathOf(url)}.${process.pid}`, bytes);
      await rename(`${pathOf(url)}.${process.pid}`, pathOf(url));
    },
    drop: (url) => remove(pathOf(url)),
  };
  return limited(shelf, limitBytes, async () => {
    const paths = (await readdir(folder)).filter((name) => OURS.test(name)).map((name) => join(folder, name));
    // Another run may be removing tiles too.
    const stats = await Promise.all(paths.map((path) => stat(path).catch(() => ({ size: 0, mtimeMs: 0 }))));
    return stats
      .map(({ size, mtimeMs }, i) => ({ size, mtimeMs, remove: () => remove(paths[i]) }))
      .sort((a, b) => a.mtimeMs - b.mtimeMs);
  });
}
