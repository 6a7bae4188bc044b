import { readColumns } from '../api/read-options.ts';
import { correctedCoverage, readLogs, type Trial, trialPlan, trialRequestOf, trialResult } from '../api/trial.ts';
import { counted } from '../base/figures.ts';
import { InputError } from '../base/input-error.ts';
import { message, worded } from '../base/messages/message.ts';
import type { Figures } from '../trial/fit.ts';
import type { StationTrial } from '../trial/station.ts';
import { type CoverFlags, withEngineFor } from './cover.ts';
import { filesAt, readPlan } from './input.ts';
import { openOutput } from './output.ts';
import { harmless, say, showProgress } from './say.ts';

interface TrialFlags extends CoverFlags {
  readonly station?: string;
  readonly direction?: string;
  readonly rangeKm?: string;
  readonly logColumns?: string[];
  readonly json?: boolean;
}

const signed = (db: number): string => `${db >= 0.05 ? '+' : ''}${(Number(db.toFixed(1)) + 0).toFixed(1)}`;

function figuresText({ points, biasDb, sdDb, rmsDb }: Figures): string {
  return [
    `${points} ${points === 1 ? 'point' : 'points'}`,
    ...(biasDb === null ? [] : [`bias ${signed(biasDb)} dB`]),
    ...(sdDb === null ? [] : [`scatter ${sdDb.toFixed(1)} dB`]),
    ...(rmsDb === null ? [] : [`RMS ${rmsDb.toFixed(1)} dB`]),
  ].join(', ');
}

function* linesOn(one: StationTrial): Generator<string> {
  const { name, readings, logs, models, heard, correction, heldOut, heldOutRmsDb } = one;
  yield `${name}: ${one.tells === 'places' ? 'no levels' : `${readings} readings, ${figuresText(one)}`}`;
  for (const log of logs.length > 1 ? logs : []) yield `  ${log.name}, ${log.direction}: ${figuresText(log)}`;
  for (const model of models)
    yield `  ${model.label}${model.id === one.model ? ' (in use)' : ''}: ${figuresText(model)}`;
  if (heard.places > 0)
    yield `  Ships were heard in ${counted(heard.places, 'place')}, out to ${heard.furthestKm.toFixed(1)} km; ${heard.unserved} ${heard.unserved === 1 ? 'lies' : 'lie'} outside the predicted coverage`;
  if (correction)
    yield `  Correction ${signed(correction.correction_db)} dB, which leaves an RMS of ${heldOutRmsDb?.toFixed(1)} dB on ${heldOut} held out of the fit`;
}

function tell(result: Trial, { json, output }: TrialFlags): void {
  const print = output === '-' ? say : (line: string) => console.log(harmless(line));
  if (json) console.log(JSON.stringify(trialResult(result), null, 2));
  else for (const line of result.stations.flatMap((one) => [...linesOn(one)])) print(line);
  for (const note of result.notes) say(`note: ${worded(note)}`);
  // With an output, the coverage's own summary has the doubts.
  for (const { name, warnings, doubts } of result.stations)
    for (const warning of [...warnings, ...(output ? [] : doubts)]) say(`warning: ${name}: ${worded(warning)}`);
}

export async function trial(planFile: string, logFiles: string[], flags: TrialFlags): Promise<void> {
  const request = trialRequestOf(flags, (key) => `--${key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`);
  // A plan that is no table leaves --columns to the logs.
  const forLogs = !flags.logColumns && /\.(geojson|json|km[lz]|gpkg|qth)$/i.test(planFile);
  const columns = forLogs ? readColumns('--columns', flags.columns) : readColumns('--log-columns', flags.logColumns);
  const planFlags = forLogs ? { ...flags, columns: undefined } : flags;
  if ([planFile, ...logFiles].filter((file) => file === '-').length > 1) throw new InputError(message('stdin_twice'));
  if (flags.json && flags.output === '-') throw new InputError(message('stdout_twice'));
  const finish = await openOutput([planFile], { ...planFlags, logs: logFiles });
  const { plan, notes } = await readPlan([planFile], planFlags);
  const work = { onProgress: showProgress };
  const logs = await readLogs(filesAt(logFiles), { columns, encoding: flags.encoding, crs: flags.crs }, work);
  await withEngineFor(flags, plan, async (engine) => {
    const result = await trialPlan(engine, plan, logs, request, work);
    if (flags.output) await finish({ engine, work, ...(await correctedCoverage(engine, plan, result, work)) }, notes);
    else notes.forEach(say);
    tell(result, flags);
  });
}
