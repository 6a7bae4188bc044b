import { Memo } from '../base/memo.ts';
import { message } from '../base/messages/message.ts';
import { oncePer } from '../base/once.ts';
import { checkpoint, type Work } from '../base/work.ts';
import type { Coastline } from '../earth/coastline.ts';
import { USUAL_HILLS_M } from '../earth/hills.ts';
import type { Terrain } from '../earth/terrain/terrain.ts';
import { rememberedGround, withGrounds } from '../plan/ground.ts';
import type { Plan, Station } from '../plan/plan.ts';
import { Alone } from './alone.ts';
import { type Footprint, footprintOf } from './footprint.ts';
import { groundToRemember, terrainUsed } from './land-used.ts';
import { Network, type Together } from './network.ts';
import type { SeaAreaA1 } from './sea-area-a1.ts';
import type { Placed, Signal } from './signal.ts';
import { Survey, type SurveyOptions, type Pass as SurveyPass } from './survey.ts';
import { type Sea, seaOf } from './targets.ts';
import type { Warning } from './warnings.ts';

export interface StationResult {
  readonly station: Station;
  readonly footprint: Footprint;
  readonly served: Sea;
  readonly warnings: readonly Warning[];
  /** In words. */
  readonly terrainUsed: string;
}

export interface Analysis extends Together {
  /** With the terrain and the hills that were used. */
  readonly plan: Plan;
  readonly stations: readonly StationResult[];
  readonly seaAreaA1?: SeaAreaA1;
  readonly terrainUsed: string;
}

export interface Pass extends SurveyPass {
  /** Try again for terrain that failed to load. */
  readonly retry?: boolean;
  /** The shapes are only to be drawn, so those of a large network may have seams. */
  readonly seamed?: boolean;
  /** Shown now and then, during a long pass, the stations that are ready. It has no areas or routes. */
  readonly onPartial?: (analysis: Analysis) => void;
}

interface Worked {
  readonly footprint: Footprint;
  readonly served: Sea;
}

/** Up to this many stations, the whole network is joined at every edit. */
const SEAMED_FROM = 12;
/** The wait before a partial result: at least this long, and this many times as long as the last one took. */
const PARTIAL = { waitMs: 600, rest: 4 };

const keyOf = oncePer(({ position, settings, pattern }: Station) => JSON.stringify([position, settings, pattern?.id]));

/** Whether a footprint made for the same position and settings can be used again. */
function stillServes({ signal, coarse, retryable }: Footprint, station: Station, pass: Pass): boolean {
  if ((coarse && !pass.coarse) || (retryable && pass.retry)) return false;
  const [then, now] = [signal.station, station].map(rememberedGround);
  return signal.ground.terrainM !== undefined || (then?.heightM === now?.heightM && then?.waterM === now?.waterM);
}

/** Turns plans into coverage. It remembers its last plan, so that an edit recomputes only what it touches. */
export class Engine {
  readonly survey: Survey;
  private readonly stations = new Memo<string, Worked>();
  private readonly network: Network;
  private readonly alone: Alone;

  constructor(
    readonly coastline: Coastline,
    readonly terrain?: Terrain,
    options: SurveyOptions = {},
  ) {
    this.survey = new Survey(coastline, terrain, options);
    this.network = new Network(coastline);
    this.alone = new Alone(coastline);
  }

  /** A station on its ground, over open sea. */
  openSignal(station: Placed, work: Work): Promise<Signal> {
    return this.survey.openSignal(station, work);
  }

  /** What each of some stations would cover, whether or not it is in a plan or switched on. */
  async footprints(stations: readonly Placed[], pass: Pass, stage = 'Working out stations'): Promise<Footprint[]> {
    const made: Footprint[] = [];
    let done = 0;
    await this.survey.each(stations, pass, async (i, footprint) => {
      made[i] = footprint;
      await checkpoint(pass, { stage, done: ++done, total: stations.length });
    });
    return made;
  }

  private recorded(plan: Plan): Plan {
    const { hillsM } = this.survey.landscape;
    const isChosen = plan.hillsM !== undefined || hillsM !== USUAL_HILLS_M;
    return { ...plan, ...(this.terrain && { terrain: this.terrain.record }), ...(isChosen && { hillsM }) };
  }

  private async assembled(given: Plan, worked: readonly (Worked | undefined)[], pass: Pass): Promise<Analysis> {
    const plan = withGrounds(given, (_, i) => worked[i] && groundToRemember(worked[i].footprint.signal));
    const stations = plan.stations.flatMap((station, i): StationResult | [] => {
      if (!worked[i]) return [];
      const { footprint, served } = worked[i];
      const warnings = [
        ...footprint.warnings,
        ...(served.shape.length === 0 && station.settings.enabled ? [message('no_sea')] : []),
        ...(plan.terrain && !this.terrain ? [message('terrain_not_at_hand')] : []),
      ];
      return { station, footprint, served, warnings, terrainUsed: terrainUsed(plan, [footprint]) };
    });
    const seamed = Boolean(pass.seamed) && stations.length > SEAMED_FROM;
    const footprints = stations.map(({ footprint }) => footprint);
    return {
      plan,
      stations,
      terrainUsed: terrainUsed(plan, footprints),
      ...(await this.network.of(stations, plan, seamed, pass)),
    };
  }

  async analyse(given: Plan, pass: Pass = {}): Promise<Analysis> {
    const plan = this.recorded(given);
    const { stations } = plan;
    pass.signal?.throwIfAborted();
    if (pass.retry) this.survey.retry();
    const keys = stations.map(keyOf);
    const worked = keys.map((key, i) =>
      this.stations.peek(key, ({ footprint }) => stillServes(footprint, stations[i], pass)),
    );
    const due = [...keys.keys()].filter((i) => !worked[i]);
    let [done, partialAtMs] = [stations.length - due.length, performance.now() + PARTIAL.waitMs];
    const take = async (i: number, footprint: Footprint): Promise<void> => {
      worked[i] = this.stations.set(keys[i], { footprint, served: await seaOf(this.coastline, footprint.shape) });
      await checkpoint(pass, { stage: 'Working out stations', done: ++done, total: stations.length });
      const startMs = performance.now();
      if (!pass.onPartial || startMs < partialAtMs || done === stations.length) return;
      partialAtMs = Infinity;
      pass.onPartial(
        await this.assembled(
          { ...plan, areas: [], routes: [] },
          keys.map((key) => this.stations.peek(key)),
          { signal: pass.signal, seamed: true },
        ),
      );
      partialAtMs = performance.now() + Math.max(PARTIAL.waitMs, PARTIAL.rest * (performance.now() - startMs));
    };
    for (const i of due.filter((at) => !stations[at].settings.enabled))
      await take(i, footprintOf(await this.openSignal(stations[i], pass), [], this.survey.landscape));
    const on = due.filter((i) => stations[i].settings.enabled);
    await this.survey.each(
      on.map((i) => stations[i]),
      pass,
      (k, footprint) => take(on[k], footprint),
    );
    this.stations.endPass();
    return this.assembled(plan, worked, pass);
  }

  /** The sea that each station serves and no other site of its system does; or the same for `groups`, each within a site. */
  async aloneKm2(
    { stations, patches }: Analysis,
    work: Work = {},
    groups = stations.map((one) => [one]),
  ): Promise<number[]> {
    return this.alone.km2(
      groups.map((group) => group.map(({ footprint }) => footprint)),
      await patches(work),
      work,
    );
  }
}
