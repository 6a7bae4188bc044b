import { once } from 'node:events';
import { closeSync, existsSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { InputError } from '../base/input-error.ts';
import type { WriteJob } from '../formats/format.ts';
import { writerFor } from '../formats/index.ts';
import { sizeWarning } from '../formats/size.ts';
import { checkedKinds } from '../plan/properties.ts';
import { fileError } from './input.ts';
import { say } from './say.ts';
import { summarise } from './summary.ts';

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
export async function toFile(path: string, chunks: Chunks): Promise<number> {
  const target = existsSync(path) ? realpathSync(path) : path;
  const draft = `${target}.${process.pid}.part`;
  const interrupted = (): never => {
    rmSync(draft, { force: true });
    process.exit(130);
  };
  process.once('SIGINT', interrupted);
  try {
    const descriptor = openSync(draft, 'w');
    try {
      for await (const chunk of chunks) writeFileSync(descriptor, chunk);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, target);
    return statSync(target).size;
  } catch (error) {
    rmSync(draft, { force: true });
    throw fileError(path, error);
  } finally {
    process.off('SIGINT', interrupted);
  }
}

/** Checks the output flags before any work is done, and gives the function that writes and sums up. */
export async function openOutput({
  output,
  layers,
}: {
  output?: string;
  layers?: string;
}): Promise<(job: Omit<WriteJob, 'layers'>, notes: string[]) => Promise<void>> {
  const path = output === '-' ? undefined : output;
  const write = await writerFor(path ?? 'stdout.geojson');
  const kinds = layers === undefined ? undefined : checkedKinds(layers.split(',').map((name) => name.trim()));
  if (path && !existsSync(dirname(path)))
    throw new InputError(`${path}: there is no folder ${dirname(path)} to write in`);
  return async (job, notes) => {
    const chunks = write({ ...job, layers: kinds });
    const size = await (path ? toFile(path, chunks) : toStdout(chunks));
    notes.forEach(say);
    summarise(job.analysis);
    const warning = sizeWarning(path ?? 'The output', size);
    if (warning) say(`warning: ${warning}`);
  };
}
