import { Memo } from '../base/memo.ts';
import { type Message, message } from '../base/messages/message.ts';
import { checkpoint, type Work } from '../base/work.ts';
import { type Change, Excess } from '../coverage/change.ts';
import type { Analysis, Engine, Pass } from '../coverage/engine.ts';
import { Overlay } from '../coverage/overlay.ts';
import { type AreaResult, checkArea, checkRoute, type RouteResult } from '../coverage/targets.ts';
import { USUAL_HILLS_M } from '../earth/hills.ts';
import { Edges } from '../geo/edges.ts';
import type { Shape } from '../geo/shape.ts';
import { Names, namesIn, type Plan, totalCost } from '../plan/plan.ts';
import { isArea, type Target } from '../plan/reshape.ts';
import { repeatedCostNotes } from '../plan/sites.ts';
import { type Coverage, coverPlan } from './cover.ts';
import type { CompareResult, PlanTotals } from './types.ts';

export interface Comparison extends Change {
  readonly before: Analysis;
  /** For each of the later plan's areas and routes, the share that the earlier plan covers. */
  readonly beforePcts: ReadonlyMap<string, number | null>;
}

/** Null for an area with no sea, or a route of no length. */
export function coveredPctOf(result: AreaResult | RouteResult): number | null {
  if ('area' in result) return result.coveredPct;
  return result.lengthKm > 0 ? (100 * result.coveredKm) / result.lengthKm : null;
}

const targetOf = (result: AreaResult | RouteResult): Target => ('area' in result ? result.area : result.route);
const resultsIn = ({ areas, routes }: Analysis): (AreaResult | RouteResult)[] => [...areas, ...routes];
const shapesIn = ({ stations }: Analysis): Shape[] => stations.map(({ footprint }) => footprint.shape);
const outlineKey = (target: Target): string =>
  JSON.stringify(isArea(target) ? target.polygons : [target.lines, target.rhumbLegs]);

/** A plan that others are compared with. It remembers the last comparison, so that an edit redoes only what it touches. */
export class Baseline {
  private readonly gains: Excess;
  private readonly losses: Excess;
  private readonly ownPcts: ReadonlyMap<string, number | null>;
  private readonly otherPcts = new Memo<string, number | null>();
  private covered: Shape | undefined;

  constructor(
    readonly engine: Engine,
    readonly analysis: Analysis,
  ) {
    this.gains = new Excess(engine.coastline);
    this.losses = new Excess(engine.coastline);
    this.ownPcts = new Map(resultsIn(analysis).map((result) => [outlineKey(targetOf(result)), coveredPctOf(result)]));
  }

  private async pctOf(target: Target): Promise<number | null> {
    const key = outlineKey(target);
    return this.otherPcts.get(key, async () => {
      if (this.ownPcts.has(key)) return this.ownPcts.get(key) ?? null;
      this.covered ??= (
        await new Overlay(false).of(
          this.analysis.stations.map(({ footprint }) => footprint),
          {},
        )
      ).once;
      return coveredPctOf(
        isArea(target)
          ? await checkArea(this.engine.coastline, target, this.covered)
          : checkRoute(target, new Edges(this.covered)),
      );
    });
  }

  async comparedWith(after: Analysis, work: Work): Promise<Comparison> {
    const [was, is] = [shapesIn(this.analysis), shapesIn(after)];
    const beforePcts = new Map<string, number | null>();
    for (const target of resultsIn(after).map(targetOf)) {
      beforePcts.set(target.name, await this.pctOf(target));
      await checkpoint(work);
    }
    this.otherPcts.endPass();
    const [gained, lost] = [await this.gains.of(is, was, work), await this.losses.of(was, is, work)];
    return { before: this.analysis, beforePcts, gained, lost };
  }
}

/** The later plan with the earlier one's targets too, and notes on those that the two do not share. */
function withTargetsOf(before: Plan, after: Plan): { plan: Plan; notes: Message[] } {
  const own = new Map([...after.areas, ...after.routes].map((target) => [target.name, outlineKey(target)]));
  const outlines = new Set(own.values());
  const unlike = [...before.areas, ...before.routes].filter((target) => !outlines.has(outlineKey(target)));
  const names = new Names(namesIn(after));
  const added = unlike.filter(({ name }) => !own.has(name)).map((one) => ({ ...one, name: names.claim(one.name) }));
  return {
    plan: {
      ...after,
      areas: [...after.areas, ...added.filter(isArea)],
      routes: [...after.routes, ...added.flatMap((target) => (isArea(target) ? [] : target))],
    },
    notes: unlike.map(({ name }) => message(own.has(name) ? 'target_redrawn' : 'target_only_before', { name })),
  };
}

const distinct = (notes: readonly Message[]): Message[] => [
  ...new Map(notes.map((note) => [JSON.stringify(note), note])).values(),
];

/** What could make the two plans' figures mislead when they stand side by side. */
export function caveatsOf(engine: Engine, before: Plan, after: Plan): Message[] {
  const [beforeM, afterM] = [before, after].map(({ hillsM }) => hillsM ?? USUAL_HILLS_M);
  const usedM = engine.survey.landscape.hillsM;
  return distinct([
    ...(beforeM === afterM ? [] : [message('hills_unlike', { beforeM, afterM, usedM })]),
    ...[after, before].flatMap(({ stations }) => repeatedCostNotes(stations)),
  ]);
}

/** What does one plan gain and lose against another? Both are judged on the targets of either. */
export async function comparePlans(
  engine: Engine,
  before: Plan,
  after: Plan,
  pass: Pass,
): Promise<Coverage & { readonly comparison: Comparison }> {
  const { plan, notes } = withTargetsOf(before, after);
  const earlier = await coverPlan(engine, { ...before, areas: plan.areas, routes: plan.routes }, pass);
  const later = await coverPlan(engine, plan, pass);
  return {
    ...later,
    notes: distinct([...notes, ...later.notes, ...earlier.notes, ...caveatsOf(engine, before, after)]),
    comparison: await new Baseline(engine, earlier.analysis).comparedWith(later.analysis, pass),
  };
}

const rounded = (value: number, digits = 3): number => Number(value.toFixed(digits));

function totalsOf({ plan, network }: Analysis): PlanTotals {
  return {
    stations: plan.stations.filter(({ settings }) => settings.enabled).length,
    cost: rounded(totalCost(plan), 6),
    sea_km2: rounded(network.km2),
  };
}

/** A comparison as the command and the library give it, and as the app shows it. */
export function compareResult({ before, beforePcts, gained, lost }: Comparison, after: Analysis): CompareResult {
  const share = (pct: number | null = null): number | null => (pct === null ? null : rounded(pct));
  return {
    before: totalsOf(before),
    after: totalsOf(after),
    gained_km2: rounded(gained.km2),
    lost_km2: rounded(lost.km2),
    targets: resultsIn(after).map((result) => {
      const { name } = targetOf(result);
      return { name, before_pct: share(beforePcts.get(name)), after_pct: share(coveredPctOf(result)) };
    }),
  };
}
