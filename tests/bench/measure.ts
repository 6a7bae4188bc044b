import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';

export const COMMAND = resolve('dist/node/cli.js');
const folder = mkdtempSync(join(tmpdir(), 'offing-bench-'));
process.on('exit', () => rmSync(folder, { recursive: true, force: true }));

export function put(name: string, content: string | object) {
  writeFileSync(
    join(folder, name),
    typeof content === 'string' || content instanceof Uint8Array ? content : JSON.stringify(content),
  );
  return join(folder, name);
}

export const median = (values: number[]) => values.toSorted((a, b) => a - b)[values.length >> 1];

export async function medianMs(runs: number, work: (run: number) => unknown) {
  const times = [];
  for (let run = 0; run < runs; run++) {
    const startMs = performance.now();
    await work(run);
    times.push(performance.now() - startMs);
  }
  return median(times);
}

/** A peer or a file that this machine lacks. */
export class Missing extends Error {}

/** Runs a whole process. */
export function timed(command: string, ...args: string[]) {
  // Extra certificates take Node tens of milliseconds to load, which would flatter a ratio to its bare start.
  const { NODE_EXTRA_CA_CERTS: _, ...env } = process.env;
  const startMs = performance.now();
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd: folder,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 30,
  });
  if (error?.code === 'ENOENT') throw new Missing(`${command} is not installed`);
  if (status !== 0) throw new Error(`${command} failed: ${stderr}`);
  return { ms: performance.now() - startMs, stdout, stderr };
}

/** On Linux maxRSS starts from the parent's, so the kernel's own mark for the process is read instead. */
const PEAK = `process.on('exit', () => console.error('peak', process.platform === 'linux'
  ? /VmHWM:\\s*(\\d+)/.exec(require('fs').readFileSync('/proc/self/status', 'utf8'))[1]
  : process.resourceUsage().maxRSS))`;

/** As `timed`, for Node, with the peak resident memory of all its threads. */
export function timedNode(...args: string[]) {
  const probe = put('peak.cjs', PEAK);
  const result = timed(process.execPath, '--require', probe, ...args);
  return { ...result, mb: Math.max(...[...result.stderr.matchAll(/peak (\d+)/g)].map(([, kb]) => kb / 1024)) };
}

export const figure = (value: number) => Number(value.toPrecision(3)).toLocaleString('en');

/** Prints a row. A missed target fails the whole run. */
export function report(what: string, measured: string, target = '', met = true) {
  if (!met) process.exitCode = 1;
  console.log(`| ${what} | ${measured} | ${target} | ${target ? (met ? 'met' : '**missed**') : ''} |`);
}
