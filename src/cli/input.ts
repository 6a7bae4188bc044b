import { createReadStream, statSync } from 'node:fs';
import { at, InputError } from '../base/input-error.ts';
import { phrase, worded } from '../base/messages/message.ts';
import { shown } from '../base/shown.ts';
import { ColumnError, type ReadOptions } from '../formats/format.ts';
import { readFile } from '../formats/index.ts';
import { checkFileSize } from '../formats/size.ts';
import { changeStations, merge } from '../plan/edits.ts';
import type { Plan } from '../plan/plan.ts';
import { type Changes, isSettingKey, SETTING_KEYS } from '../plan/settings.ts';
import { readSetting, readValue } from '../plan/values.ts';

export interface InputFlags {
  readonly set?: string[];
  readonly columns?: string[];
  readonly rows?: string;
  readonly encoding?: string;
  readonly skipBadRows?: boolean;
}

function pairOf(flag: string, text: string, example: string): [string, string] {
  const [, key, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (!key) throw new InputError(`${flag} is ${shown(text)}; wanted a form such as ${example}`);
  return [key.trim().toLowerCase(), value.trim()];
}

export function changesOf(settings: readonly string[] = []): Changes {
  const entries = settings.map((text) => {
    const [key, value] = pairOf('--set', text, 'power_w=6');
    if (!isSettingKey(key))
      throw new InputError(`--set: there is no setting ${shown(key)}; wanted one of ${SETTING_KEYS.join(', ')}`);
    return [key, at('--set', () => readSetting(key, value))];
  });
  return Object.fromEntries(entries);
}

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

/** A failure of the file system as a message for the user. */
export function fileError(path: string, error: unknown): unknown {
  const { code, message, syscall } = error as NodeJS.ErrnoException;
  return syscall ? new InputError(`${path}: ${REASONS[code ?? ''] ?? message}`) : error;
}

async function bytesOf(path: string): Promise<Uint8Array> {
  try {
    if (path !== '-') at(path, () => checkFileSize(statSync(path).size));
    const chunks: Buffer[] = [];
    let size = 0;
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      size += chunk.length;
      at(path, () => checkFileSize(size));
    }
    return Buffer.concat(chunks);
  } catch (error) {
    throw fileError(path, error);
  }
}

function readOptionsOf({ columns = [], rows, encoding }: InputFlags): ReadOptions {
  return {
    columns: columns
      .flatMap((list) => list.split(/,(?=\s*\w+=)/))
      .map((text) => pairOf('--columns', text, 'lat=2,lon=3')),
    rows:
      rows === undefined
        ? undefined
        : readValue('--rows', { label: '', unit: '', initial: 'stations', choices: ['stations', 'tracks'] }, rows),
    encoding,
  };
}

/** Reads files into one plan, with --set applied. Nothing is said here, so that a failure is the only message. */
export async function readPlan(paths: readonly string[], flags: InputFlags): Promise<{ plan: Plan; notes: string[] }> {
  const [changes, options] = [changesOf(flags.set), readOptionsOf(flags)];
  const plans: Plan[] = [];
  const notes: string[] = [];
  for (const path of paths) {
    const { plan, badRows, ...read } = await readFile(
      { name: path === '-' ? 'stdin' : path, bytes: await bytesOf(path) },
      options,
    ).catch((error: unknown) => {
      throw error instanceof ColumnError
        ? new InputError(`${error.message}. Name the columns with a flag such as --columns lat=2,lon=3`)
        : error;
    });
    if (badRows.length > 0 && !flags.skipBadRows) {
      const more = badRows.length > 1 ? ` (and ${badRows.length - 1} more)` : '';
      throw new InputError(`${phrase(badRows[0])}${more}. Give --skip-bad-rows to take the rest`);
    }
    notes.push(
      ...read.notes.map((note) => `note: ${worded(note)}`),
      ...badRows.map((row) => `skipped: ${phrase(row)}`),
    );
    plans.push(plan);
  }
  const plan = at(paths.join(', '), () => merge(plans));
  const given = new Set(plans.flatMap(({ stations }) => stations));
  const renamed = plan.stations.filter((station) => !given.has(station)).length;
  if (renamed > 0) notes.push(`note: Numbered ${renamed} station names that an earlier file had taken.`);
  if (flags.set && plan.stations.length > 0) notes.push(`note: --set then gave every station ${flags.set.join(', ')}.`);
  return {
    plan: at('--set', () =>
      changeStations(
        plan,
        plan.stations.map(({ name }) => name),
        changes,
      ),
    ),
    notes,
  };
}
