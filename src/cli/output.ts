import { once } from 'node:events';
import { closeSync, existsSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { dirname } from 'node:path';
import { setImmediate as nextLoop } from 'node:timers/promises';
import type { Coverage } from '../api/cover.ts';
import { InputError } from '../base/input-error.ts';
import { message, worded } from '../base/messages/message.ts';
import { checkpoint } from '../base/work.ts';
import { sizeWarning } from '../formats/size.ts';
import { patternsLeftOut } from '../plan/patterns.ts';
import { checkedKinds } from '../plan/properties.ts';
import type { ReportJob } from '../report/job.ts';
import { outputFor } from '../report/writers.ts';
import { fileError } from './input.ts';
import { checkOverwrite, type Inputs } from './overwrite.ts';
import { say } from './say.ts';
import { summarise } from './summary.ts';

const STOPS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;

async function toStdout(chunks: Chunks): Promise<number> {
  let size = 0;
  for await (const chunk of chunks) {
    size += Buffer.byteLength(chunk);
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
  }
  return size;
}

/** Writes beside the target and renames, so that a failure leaves no half-written file. */
async function toFile(path: string, chunks: Chunks): Promise<number> {
  const target = existsSync(path) ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.part`;
  const interrupted = (signal: NodeJS.Signals): never => {
    rmSync(draft, { force: true });
    process.exit(128 + constants.signals[signal]);
  };
  for (const signal of STOPS) process.once(signal, interrupted);
  try {
    const descriptor = openSync(draft, 'w');
    try {
      for await (const chunk of chunks) {
        writeFileSync(descriptor, chunk);
        await checkpoint({});
      }
      // An interruption is heard only between turns, and must be heard before the old file goes.
      await nextLoop();
      await nextLoop();
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, target);
    return statSync(target).size;
  } catch (error) {
    rmSync(draft, { force: true });
    throw fileError(path, error);
  } finally {
    for (const signal of STOPS) process.off(signal, interrupted);
  }
}

/** Checks the output flags before any work is done, and gives the function that writes and sums up. */
export async function openOutput(
  files: readonly string[],
  flags: Inputs & {
    readonly output?: string;
    readonly layers?: string;
    readonly distanceUnit?: ReportJob['distanceUnit'];
  },
): Promise<(job: Omit<ReportJob, 'layers'> & Coverage, notes: string[]) => Promise<void>> {
  const { output, layers } = flags;
  const path = output === '-' ? undefined : output;
  const write = await outputFor(path ?? 'stdout.geojson');
  const kinds = layers === undefined ? undefined : checkedKinds(layers.split(',').map((name) => name.trim()));
  if (path && !existsSync(dirname(path)))
    throw new InputError(message('folder_missing', { path, folder: dirname(path) }));
  if (path) await checkOverwrite(path, kinds, files, flags);
  return async (job, notes) => {
    const chunks = write({ ...job, layers: kinds, distanceUnit: flags.distanceUnit });
    const size = await (path ? toFile(path, chunks) : toStdout(chunks));
    notes.forEach(say);
    summarise(job);
    const warning = sizeWarning(path ?? 'The output', size);
    if (warning) say(`warning: ${warning}`);
    const leftOut = patternsLeftOut(path ?? '', job.analysis.plan);
    if (leftOut) say(`warning: ${worded(leftOut)}`);
  };
}
