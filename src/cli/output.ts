import { once } from 'node:events';
import { closeSync, existsSync, openSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Analysis } from '../coverage/engine.ts';
import type { WriteJob } from '../formats/format.ts';
import { writerFor } from '../formats/index.ts';
import { sizeWarning } from '../formats/size.ts';
import { InputError } from '../model/input-error.ts';
import { NOTICE } from '../plan/plan.ts';
import { checkedKinds } from '../plan/properties.ts';
import { fileError } from './input.ts';
import { say } from './say.ts';

type Chunks = Iterable<string | Uint8Array> | AsyncIterable<string | Uint8Array>;
const LISTED = 12;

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

/** Grouped by hand, since loading Intl would add noticeably to a short run. */
const figure = (value: number, digits: number): string => value.toFixed(digits).replace(/\B(?=(\d{3})+(?!\d))/g, ',');

function summarise({ stations, network, areas, routes }: Analysis): void {
  for (const { station, footprint, served } of stations.length <= LISTED ? stations : []) {
    say(
      `${station.name}: ${figure(footprint.reach.rangeKm, 1)} km, limited by ${footprint.reach.limitedBy}; ${figure(served.km2, 0)} km² of sea`,
    );
  }
  if (stations.length !== 1) say(`${stations.length} stations serve ${figure(network.km2, 0)} km² of sea`);
  for (const { area, seaKm2, coveredPct } of areas)
    say(`${area.name}: ${figure(coveredPct ?? 0, 1)} % of ${figure(seaKm2, 0)} km² of sea is covered`);
  for (const { route, lengthKm, coveredKm, longestGapKm } of routes) {
    say(
      `${route.name}: ${figure(coveredKm, 1)} of ${figure(lengthKm, 1)} km is covered; the longest gap is ${figure(longestGapKm, 1)} km`,
    );
  }
  const warned = new Map<string, string[]>();
  for (const { station, warnings } of stations) {
    for (const { text } of warnings) warned.set(text, [...(warned.get(text) ?? []), station.name]);
  }
  for (const [text, names] of warned)
    say(`warning: ${names[0]}${names.length > 1 ? ` and ${names.length - 1} more` : ''}: ${text}`);
  if (stations.some(({ station }) => station.settings.model === 'choi')) {
    say("The paper's model assumes open sea; islands and hills in the way need model=p1812 with --terrain.");
  }
  say(NOTICE);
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
