import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { afterAll } from 'vitest';

export const COMMAND = resolve('dist/node/cli.js');

/** A folder that lasts for one test file, and the built command run in it. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'offing-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  const run = (command: string, ...args: string[]) =>
    spawnSync(command, args, { cwd: folder, encoding: 'utf8', maxBuffer: 2 ** 30 });
  return {
    folder,
    run,
    path: (name: string) => join(folder, name),
    put(name: string, content: string | Uint8Array | object) {
      const isRaw = typeof content === 'string' || content instanceof Uint8Array;
      writeFileSync(join(folder, name), isRaw ? content : JSON.stringify(content));
      return join(folder, name);
    },
    offing: (...args: string[]) => run(process.execPath, COMMAND, ...args),
  };
}
