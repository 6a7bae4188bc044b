import { InputError } from '../base/input-error.ts';
import { type Message, message, placed, worded } from '../base/messages/message.ts';
import type { Voice } from '../base/messages/voice.ts';
import { shown } from '../base/shown.ts';
import type { Work } from '../base/work.ts';
import type { Engine } from '../coverage/engine.ts';
import type { ReadOptions, SourceFile, WriteJob } from '../formats/format.ts';
import { readLog } from '../formats/logs/index.ts';
import type { Plan } from '../plan/plan.ts';
import type { Declaration } from '../plan/settings.ts';
import { readValue } from '../plan/values.ts';
import { corrected, readingsOf } from '../trial/correction.ts';
import type { Figures } from '../trial/fit.ts';
import { type Grouping, groupsOf, type RangeKm, USUAL_RANGE_KM } from '../trial/groups.ts';
import { type Hearing, hearingsIn } from '../trial/hearings.ts';
import { DIRECTIONS, type Direction, type Log } from '../trial/log.ts';
import { judgeStation, type StationTrial } from '../trial/station.ts';
import { groupedBy } from '../trial/statistics.ts';
import { type Coverage, coverPlan } from './cover.ts';
import { stationNamed } from './design.ts';
import type { TrialFigures, TrialResult } from './types.ts';

export interface TrialRequest {
  /** Only this station is judged. */
  readonly station?: string;
  /** Chooses the station of a log that names none of the plan's. */
  readonly fallback?: (log: Log) => string;
  readonly direction?: Direction;
  readonly rangeKm?: RangeKm;
}

export interface Trial {
  readonly stations: readonly StationTrial[];
  readonly notes: readonly Message[];
}

const DISTANCE: Declaration<number> = { label: '', unit: 'km', initial: 0, bounds: [0, 20_000] };

function readRange(name: string, given: unknown): RangeKm {
  const ends = Array.isArray(given) ? given : String(given).split(/\s*(?:-|–|\.\.|:)\s*/);
  const [leastKm, mostKm] = [0, Infinity].map((open, i) =>
    (ends[i] ?? '') === '' || ends[i] === open ? open : readValue(name, DISTANCE, ends[i]),
  );
  if (ends.length !== 2 || leastKm >= mostKm)
    throw new InputError(message('range_form_wrong', { option: name, found: shown(given) }));
  return [leastKm, mostKm];
}

/** Checks the command's flags or the library's options. `nameOf` spells one as the user did. */
export function trialRequestOf(
  { station, direction, rangeKm }: { station?: string; direction?: unknown; rangeKm?: unknown },
  nameOf: (key: string) => string,
): TrialRequest {
  const declared: Declaration<Direction> = { label: '', unit: '', initial: 'downlink', choices: DIRECTIONS };
  return {
    station,
    direction: direction === undefined ? undefined : readValue(nameOf('direction'), declared, direction),
    rangeKm: rangeKm === undefined ? undefined : readRange(nameOf('rangeKm'), rangeKm),
  };
}

export async function readLogs(
  files: Iterable<SourceFile> | AsyncIterable<SourceFile>,
  options: ReadOptions,
  work: Work,
): Promise<Log[]> {
  const logs: Log[] = [];
  for await (const file of files) logs.push(...(await readLog(file, options, work)));
  return logs;
}

/** How well does the plan predict what these logs measured? */
export async function trialPlan(
  engine: Engine,
  plan: Plan,
  logs: readonly Log[],
  request: TrialRequest,
  work: Work,
): Promise<Trial> {
  if (plan.stations.length === 0) throw new InputError(message('trial_needs_station'));
  const station = request.station === undefined ? undefined : stationNamed(plan, request.station);
  const notes: Message[] = [];
  const hearings = logs.flatMap((log) => {
    const fallback = request.fallback && stationNamed(plan, request.fallback(log));
    const found = hearingsIn(log, plan.stations, { station, fallback, direction: request.direction });
    const unplaced = log.unplaced > 0 ? [message('log_unplaced', { count: log.unplaced })] : [];
    notes.push(...[...log.notes, ...unplaced, ...found.notes].map((note) => placed(log.name, note)));
    return found.hearings;
  });
  if (hearings.length === 0) throw new InputError(message('trial_not_heard', { name: request.station }));
  const byStation = groupedBy(hearings, (hearing) => hearing.station);
  const stations: StationTrial[] = [];
  for (const one of plan.stations.filter((any) => byStation.has(any))) {
    const heard: [Hearing, Grouping][] = [];
    for (const hearing of byStation.get(one) ?? [])
      heard.push([hearing, await groupsOf(hearing, request.rangeKm ?? USUAL_RANGE_KM, work)]);
    stations.push(await judgeStation(engine, one, heard, work));
  }
  return { stations, notes };
}

/** The coverage once each correction is applied, with the trial's readings. */
export async function correctedCoverage(
  engine: Engine,
  plan: Plan,
  { stations }: Trial,
  work: Work,
): Promise<Coverage & Pick<WriteJob, 'readings' | 'trials'>> {
  const coverage = await coverPlan(engine, corrected(plan, stations), work);
  return { ...coverage, readings: readingsOf(stations), trials: stations };
}

const rounded = (value: number | null): number | null => (value === null ? null : Number(value.toFixed(2)) + 0);

const figuresOf = ({ points, biasDb, sdDb, rmsDb, heldOutRmsDb }: Figures): TrialFigures => ({
  points,
  bias_db: rounded(biasDb),
  sd_db: rounded(sdDb),
  rms_db: rounded(rmsDb),
  held_out_rms_db: rounded(heldOutRmsDb),
});

/** A trial as the command and the library give it. */
export function trialResult({ stations }: Trial, voice?: Voice): TrialResult {
  return {
    stations: stations.map((one) => ({
      name: one.name,
      model: one.model,
      readings: one.readings,
      ...figuresOf(one),
      held_out: one.heldOut,
      correction_db: one.correction?.correction_db ?? null,
      places_heard: one.heard.places,
      places_unserved: one.heard.unserved,
      furthest_km: Number(one.heard.furthestKm.toFixed(3)),
      warnings: one.warnings.map((warning) => worded(warning, voice)),
      warning_codes: [...new Set(one.warnings.map(({ code }) => code))],
      logs: one.logs.map((log) => ({
        name: log.name,
        direction: log.direction,
        readings: log.readings,
        ...figuresOf(log),
      })),
      models: one.models.map((model) => ({ model: model.id, ...figuresOf(model) })),
    })),
  };
}
