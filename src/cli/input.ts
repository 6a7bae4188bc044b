import { createReadStream, readdirSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { openCoastline } from '../api/open.ts';
import { readFiles } from '../api/read.ts';
import { readChanges, readColumns, readRows } from '../api/read-options.ts';
import { at, InputError } from '../base/input-error.ts';
import { message, phrase, placed, worded } from '../base/messages/message.ts';
import type { SourceFile } from '../formats/format.ts';
import { extensionOf, withParts } from '../formats/parts.ts';
import { checkFileSize } from '../formats/size.ts';
import { withDetails } from '../plan/details.ts';
import type { Area, Plan } from '../plan/plan.ts';
import type { Changes } from '../plan/settings.ts';
import { showProgress } from './say.ts';

export interface InputFlags {
  readonly set?: string[];
  readonly columns?: string[];
  readonly rows?: string;
  readonly encoding?: string;
  readonly crs?: string;
  readonly skipBadRows?: boolean;
  readonly targetShore?: string[];
  readonly within?: string;
  readonly planName?: string;
  readonly author?: string;
  readonly note?: string;
}

export const changesOf = (settings: readonly string[] = []): Changes => readChanges('--set', settings);

const REASONS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
  ENOSPC: 'the disk is full',
};

/** A failure of the file system as a message for the user. */
export function fileError(path: string, error: unknown): unknown {
  const { code, message: cause, syscall } = error as NodeJS.ErrnoException;
  return syscall ? new InputError(message('path_unreadable', { path, cause: REASONS[code ?? ''] ?? cause })) : error;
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

/** The parts that lie beside a shapefile. */
function partsBeside(path: string): string[] {
  if (extensionOf(path) !== 'shp') return [];
  try {
    const groups = withParts(readdirSync(dirname(path)).map((name) => ({ name })));
    const own = groups.find(({ file }) => file.name.toLowerCase() === basename(path).toLowerCase());
    return own?.parts.map(({ name }) => path.slice(0, -basename(path).length) + name) ?? [];
  } catch (error) {
    throw fileError(path, error);
  }
}

export async function* filesAt(paths: readonly string[]): AsyncGenerator<SourceFile> {
  for (const { file } of withParts(paths.map((name) => ({ name })))) {
    const [bytes, parts] = [await bytesOf(file.name), [] as SourceFile[]];
    for (const name of partsBeside(file.name)) parts.push({ name, bytes: await bytesOf(name) });
    yield { name: file.name === '-' ? 'stdin' : file.name, bytes, parts };
  }
}

/** Reads files as one, with --set applied. Nothing is said here, so that a failure is the only message. */
export async function readAsOne(paths: readonly string[], flags: InputFlags): Promise<{ plan: Plan; notes: string[] }> {
  const { plan, notes, badRows } = await readFiles(filesAt(paths), {
    columns: readColumns('--columns', flags.columns),
    rows: readRows('--rows', flags.rows),
    encoding: flags.encoding,
    crs: flags.crs,
    set: changesOf(flags.set),
    skipBadRows: flags.skipBadRows,
  });
  return {
    plan: withDetails(plan, { name: flags.planName, author: flags.author, note: flags.note }),
    notes: [...notes.map((note) => `note: ${worded(note)}`), ...badRows.map((row) => `skipped: ${phrase(row)}`)],
  };
}

/** The areas in a file that a flag names. */
export async function readAreas(
  path: string,
  { encoding }: InputFlags,
): Promise<{ areas: readonly Area[]; notes: string[] }> {
  const { plan, notes } = await readAsOne([path], { encoding });
  if (plan.areas.length === 0) throw new InputError(placed(path, message('no_area_in_it')));
  return { areas: plan.areas, notes };
}

/** The files as one plan, with the areas of --target-shore. */
export async function readPlan(paths: readonly string[], flags: InputFlags): Promise<{ plan: Plan; notes: string[] }> {
  const { targetShore: texts, within: path } = flags;
  if (!texts && path !== undefined) throw new InputError(message('within_needs_shore'));
  if (!texts && paths.length === 0) throw new InputError(message('no_file_named'));
  const read = await readAsOne(paths, flags);
  if (!texts) return read;
  const within = path === undefined ? undefined : await readAreas(path, flags);
  const { withShores } = await import('../api/shore.ts');
  const shores = { name: '--target-shore', texts, within: within?.areas };
  const { plan, notes } = await withShores(openCoastline(), read.plan, shores, { onProgress: showProgress });
  return { plan, notes: [...read.notes, ...(within?.notes ?? []), ...notes.map((note) => `note: ${worded(note)}`)] };
}
