import { type Message, message, placed } from '../base/messages/message.ts';
import { checkpoint, type Work } from '../base/work.ts';
import type { Engine } from '../coverage/engine.ts';
import type { Station } from '../plan/plan.ts';
import { type Changes, SETTINGS } from '../plan/settings.ts';
import { MODELS } from '../propagation/models.ts';
import { type Examined, type Examiner, examine } from './examine.ts';
import { type Figures, figuresOf, LEAST_POINTS, type Miss } from './fit.ts';
import type { Grouping } from './groups.ts';
import type { Hearing } from './hearings.ts';
import type { Direction } from './log.ts';
import { errorOf, type Point } from './points.ts';
import { isMedian, Prediction } from './prediction.ts';
import { centred } from './statistics.ts';
import { type Mark, trailOf } from './trail.ts';

interface LogTrial extends Figures {
  readonly name: string;
  readonly direction: Direction;
  readonly readings: number;
}

interface ModelTrial extends Figures {
  readonly id: string;
  readonly label: string;
}

/** What the logs say of one station. It is plain data. */
export interface StationTrial extends Figures {
  readonly name: string;
  /** The most that any of its logs tells. */
  readonly tells: Examined['tells'];
  readonly readings: number;
  /** The settings that correct it, unless the correction is declined. */
  readonly correction?: Required<Pick<Changes, 'correction_db' | 'scatter_db'>>;
  /** The correction that the figures were worked out with. */
  readonly presentDb: number;
  readonly model: string;
  /** Where ships were heard, against the plan's edge. */
  readonly heard: { readonly places: number; readonly unserved: number; readonly furthestKm: number };
  readonly rangeKm: number;
  readonly logs: readonly LogTrial[];
  readonly models: readonly ModelTrial[];
  readonly dots: readonly Point[];
  readonly trail: readonly Mark[];
  readonly warnings: readonly Message[];
  /** On the prediction itself. */
  readonly doubts: readonly Message[];
}

const tenths = (db: number): number => Number(db.toFixed(1)) + 0;

/** Where a duct is all that there is, it gets its figures, though never a correction. */
function countedIn(all: readonly Examined[]): { isDuct: boolean; counts: (point: Point) => boolean } {
  const has = (reason: Point['leftOut']): boolean =>
    all.some(({ points }) => points.some((one) => one.leftOut === reason));
  const isDuct = !has(undefined) && has('duct');
  return { isDuct, counts: ({ leftOut }) => leftOut === (isDuct ? 'duct' : undefined) };
}

/** The figures of some hearings together, by the station's own model or by another's prediction. */
function figuresFor(some: readonly Examined[], other?: Prediction): Figures {
  const { counts } = countedIn(some);
  const misses = some.flatMap(({ hearing, groups, points, tells }): Miss[] => {
    const own = tells === 'places' ? [] : [...points.keys()].filter((at) => counts(points[at]));
    const errorsDb = own.map((at) =>
      other ? errorOf(groups[at], hearing, (way) => other.levelDbm(way)) : points[at].errorDb,
    );
    return (tells === 'shape' ? centred(errorsDb) : errorsDb).map((errorDb, i) => {
      const { distanceKm, bearingDeg } = points[own[i]];
      return { ship: groups[own[i]].ship, distanceKm, bearingDeg, errorDb };
    });
  });
  return figuresOf(misses, some[0].tells === 'shape');
}

function correctionFrom(
  { points, biasDb, sdDb }: Figures,
  { settings, pattern }: Station,
  isDuct: boolean,
): { correction?: StationTrial['correction']; declined?: Message } {
  // The fit would make up for the antenna's gain, which would count twice once the pattern came back.
  if (settings.antenna !== null && !pattern) return { declined: message('trial_pattern_missing') };
  if (isDuct) return { declined: message('trial_only_duct') };
  if (points < LEAST_POINTS || biasDb === null || sdDb === null)
    return { declined: message('trial_too_few', { points, least: LEAST_POINTS }) };
  const [correctionDb, mostDb] = [
    tenths(settings.correction_db + biasDb),
    SETTINGS.correction_db.bounds?.[1] ?? Infinity,
  ];
  if (Math.abs(correctionDb) > mostDb || sdDb > mostDb) return { declined: message('trial_too_large', { mostDb }) };
  return { correction: { correction_db: correctionDb, scatter_db: tenths(sdDb) } };
}

export async function judgeStation(
  engine: Engine,
  station: Station,
  heard: readonly (readonly [Hearing, Grouping])[],
  work: Work,
): Promise<StationTrial> {
  const { name, settings } = station;
  const furthestOf = (kms: readonly number[]): number => kms.reduce((a, b) => Math.max(a, b), 0);
  const reachKm = furthestOf(heard.flatMap(([, { groups }]) => groups.map(({ samples }) => samples[0].distanceKm)));
  const [{ signal: planned, warnings: doubts }] = await engine.footprints([station], { signal: work.signal });
  // A patch reaches a quarter further than its first reading may lie.
  const own = await Prediction.of(engine, station, settings.model, 1.26 * reachKm, work);
  const examiner: Examiner = {
    coastline: engine.coastline,
    planned,
    levelDbm: (way) => own.levelDbm(way),
    atSeaDbm: (way) => own.atSeaDbm(way),
  };
  const all: Examined[] = [];
  for (const [hearing, grouping] of heard) all.push(await examine(hearing, grouping, examiner, work));
  const tells = (['levels', 'shape'] as const).find((best) => all.some((one) => one.tells === best)) ?? 'places';
  const telling = all.filter((one) => one.tells === tells);
  const figures = figuresFor(telling);
  const { isDuct, counts } = countedIn(telling);
  const usedKm = furthestOf(telling.flatMap(({ points }) => points.filter(counts).map((one) => one.distanceKm)));
  const models: ModelTrial[] = [];
  for (const { id, label } of figures.points > 0 ? MODELS : []) {
    await checkpoint(work, { stage: 'Comparing the models', done: models.length, total: MODELS.length });
    const other = id === settings.model ? undefined : await Prediction.of(engine, station, id, 1.26 * usedKm, work);
    models.push({ id, label, ...figuresFor(telling, other) });
  }
  const { correction, declined } = tells === 'levels' ? correctionFrom(figures, station, isDuct) : {};
  const dots = all.flatMap(({ points }) => points);
  const places = dots.filter(({ leftOut }) => leftOut !== 'relayed' && leftOut !== 'inland');
  const furthestKm = furthestOf(places.map(({ distanceKm }) => distanceKm));
  const hasSeveral = new Set(all.map(({ hearing }) => hearing.log)).size > 1;
  return {
    name,
    tells,
    readings: all.reduce((sum, { readings }) => sum + readings, 0),
    ...figures,
    ...(!correction && { heldOut: null, heldOutRmsDb: null }),
    correction,
    presentDb: settings.correction_db,
    model: settings.model,
    heard: { places: places.length, unserved: places.filter(({ isServed }) => !isServed).length, furthestKm },
    rangeKm: planned.rangeKm,
    logs: all.map((one) => {
      const { log, direction } = one.hearing;
      return { name: log.name, direction, readings: one.readings, ...figuresFor([one]) };
    }),
    models,
    dots,
    trail: trailOf(all, examiner),
    warnings: [
      ...all.flatMap(({ hearing, warnings }) =>
        warnings.map((one) => (hasSeveral ? placed(hearing.log.name, one) : one)),
      ),
      ...(tells === 'places' ? [message('trial_no_levels')] : []),
      ...(declined ? [declined] : []),
      ...(tells === 'places' || isMedian(settings) ? [] : [message('trial_at_median')]),
    ],
    doubts,
  };
}
