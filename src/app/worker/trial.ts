import { type Trial, type TrialRequest, trialPlan } from '../../api/trial.ts';
import { at } from '../../base/input-error.ts';
import type { Work } from '../../base/work.ts';
import type { Engine } from '../../coverage/engine.ts';
import { readLog } from '../../formats/logs/index.ts';
import { checkFileSize } from '../../formats/size.ts';
import { roughKm } from '../../geo/geodesy.ts';
import type { LonLat } from '../../geo/shape.ts';
import type { Plan } from '../../plan/plan.ts';
import { least, strongestKm } from '../../trial/hearings.ts';
import type { Log } from '../../trial/log.ts';
import { median, thinned } from '../../trial/statistics.ts';
import { bareTrail, type Mark } from '../../trial/trail.ts';

/** What logs show before any station is set against them. */
export interface Glance {
  readonly trail: readonly Mark[];
  /** The places to bring into view, without the stragglers. */
  readonly core: readonly LonLat[];
  readonly isRelative: boolean;
}

const CORE_SHARE = 0.9;

/** The logs that are open. They live only here, and only until the page is closed. */
let kept = new Map<string, Log[]>();

async function logsIn(files: readonly File[], work: Work): Promise<Log[]> {
  const read = new Map<string, Log[]>();
  for (const file of files) {
    const { name, size, lastModified } = file;
    const key = [name, size, lastModified].join();
    at(name, () => checkFileSize(size));
    read.set(
      key,
      kept.get(key) ?? (await readLog({ name, bytes: new Uint8Array(await file.arrayBuffer()) }, {}, work)),
    );
  }
  kept = read;
  return [...read.values()].flat();
}

export async function glanceAt(files: readonly File[], work: Work): Promise<Glance> {
  const logs = await logsIn(files, work);
  const trail = bareTrail(logs);
  const places = trail.map(({ position }) => position);
  const sample = thinned(places, 40);
  const middle = places[0] && least(sample, (one) => median(sample.map((other) => roughKm(one, other))));
  const nearestFirst = places.toSorted((a, b) => roughKm(middle, a) - roughKm(middle, b));
  const core = nearestFirst.slice(0, Math.ceil(CORE_SHARE * places.length));
  return { trail, core, isRelative: logs.some(({ scale }) => scale === 'relative') };
}

/** A log that names no station is taken for the one nearest to its strongest levels. The panel says so. */
export async function judge(
  engine: Engine,
  plan: Plan,
  files: readonly File[],
  request: TrialRequest,
  work: Work,
): Promise<Trial> {
  const logs = await logsIn(files, work);
  const fallback = (log: Log): string => {
    const rows = thinned([...log.flags.keys()], 500);
    return least(plan.stations, ({ position }) => strongestKm(log, rows, position)).name;
  };
  return trialPlan(engine, plan, logs, { ...request, fallback }, work);
}
