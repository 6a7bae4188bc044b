/** Makes a checkout ready to run. This folder is plain JavaScript because it runs before anything is installed. */
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const VITE = 'node_modules/vite/bin/vite.js build';
const TYPES = '--declaration --emitDeclarationOnly --noEmit false --noCheck --rootDir . --outDir dist/types';

/** The arguments for Node that build each folder of dist/. */
const PARTS = {
  node: `${VITE} --mode node`,
  app: VITE,
  browser: `${VITE} --mode browser`,
  types: `node_modules/typescript/bin/tsc ${TYPES}`,
};

/** @type {(path: string) => string} */
const textOf = (path) => (existsSync(join(ROOT, path)) ? readFileSync(join(ROOT, path), 'utf8') : '');

/** @type {(command: string, args: string[], shell?: boolean) => void} */
function run(command, args, shell = false) {
  // Standard output belongs to the command that the user asked for.
  const { status } = spawnSync(command, args, {
    cwd: ROOT,
    stdio: ['ignore', 2, 2],
    shell,
    env: { ...process.env, NODE_ENV: 'production' },
  });
  if (status === 0) return;
  console.error(`offing: "${command} ${args.join(' ')}" failed`);
  process.exit(1);
}

/** @type {() => boolean} */
function isInstalled() {
  // npm runs `prepare` only once it has installed everything.
  if (process.env.npm_lifecycle_event === 'prepare' && existsSync(join(ROOT, 'node_modules/vite'))) return true;
  /** @type {Record<string, { version: string, optional?: boolean }>[]} */
  const [wanted, present] = ['package-lock.json', 'node_modules/.package-lock.json'].map(
    (path) => JSON.parse(textOf(path) || '{}').packages ?? {},
  );
  return Object.entries(wanted).every(
    ([path, { version, optional }]) => !path || optional || present[path]?.version === version,
  );
}

/** Changes whenever a file that goes into the build does. @type {() => string} */
function sourceStamp() {
  const inFolders = ['src', 'data'].flatMap((folder) =>
    readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' }).map((name) => join(folder, name)),
  );
  const files = [...inFolders, 'LICENSE', 'index.html', 'package.json', 'vite.config.ts'].map((path) =>
    statSync(join(ROOT, path)),
  );
  return `${files.length} ${files.reduce((sum, file) => sum + file.size + (file.mtimeMs % 1e9), 0)}`;
}

/** Waits until no other process is building. @type {(path: string) => Promise<void>} */
async function lock(path) {
  mkdirSync(join(ROOT, 'dist'), { recursive: true });
  for (;;) {
    try {
      return writeFileSync(join(ROOT, path), String(process.pid), { flag: 'wx' });
    } catch (error) {
      if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'EEXIST') throw error;
    }
    await sleep(200);
    try {
      process.kill(Number(textOf(path) || Number.NaN), 0);
    } catch {
      rmSync(join(ROOT, path), { force: true });
    }
  }
}

/** Installs and builds whatever is missing or out of date. @type {(parts: (keyof typeof PARTS)[]) => Promise<void>} */
export async function makeReady(parts) {
  const stamp = sourceStamp();
  /** @type {(part: string) => boolean} */
  const isStale = (part) => textOf(`dist/${part}.stamp`) !== stamp || !existsSync(join(ROOT, 'dist', part));
  if (!parts.some(isStale) && isInstalled()) return;
  await lock('dist/lock');
  if (!isInstalled()) {
    console.error('Installing what Offing needs…');
    run(
      'npm',
      [
        'ci',
        '--include=dev',
        '--ignore-scripts',
        '--no-audit',
        '--no-fund',
        '--loglevel=error',
        '--no-dry-run',
        '--no-global',
      ],
      process.platform === 'win32',
    );
  }
  for (const part of parts.filter(isStale)) {
    run(process.execPath, PARTS[part].split(' '));
    writeFileSync(join(ROOT, `dist/${part}.stamp`), stamp);
  }
  rmSync(join(ROOT, 'dist/lock'));
}
