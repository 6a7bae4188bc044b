import { Memo } from '../base/memo.ts';
import { message } from '../base/messages/message.ts';
import { checkpoint, type Work } from '../base/work.ts';
import type { Coastline } from '../earth/coastline.ts';
import { groundAt } from '../earth/terrain/ground.ts';
import type { Terrain } from '../earth/terrain/terrain.ts';
import { Edges } from '../geo/edges.ts';
import type { Plan, Station } from '../plan/plan.ts';
import { LossFields } from '../propagation/field.ts';
import { Sweepers } from '../propagation/sweepers.ts';
import { Alone } from './alone.ts';
import { type Footprint, footprintOf } from './footprint.ts';
import { Overlay } from './overlay.ts';
import type { SeaAreaA1 } from './sea-area-a1.ts';
import { type Placed, Signal } from './signal.ts';
import { type AreaResult, checkArea, checkRoute, type RouteResult, type Sea, seaOf } from './targets.ts';
import type { Warning } from './warnings.ts';

export interface StationResult {
  readonly station: Station;
  readonly footprint: Footprint;
  readonly served: Sea;
  readonly warnings: readonly Warning[];
}

export interface Analysis {
  readonly plan: Plan;
  readonly stations: readonly StationResult[];
  readonly network: Sea;
  readonly overlap: Sea;
  readonly areas: readonly AreaResult[];
  readonly routes: readonly RouteResult[];
  readonly seaAreaA1?: SeaAreaA1;
}

export interface Pass extends Work {
  /** Accept quick, rough shadows where exact ones are not at hand. */
  readonly coarse?: boolean;
  /** Try again for terrain that failed to load. */
  readonly retry?: boolean;
}

/** Turns plans into coverage. It remembers its last plan, so that an edit recomputes only what it touches. */
export class Engine {
  readonly fields: LossFields | undefined;
  private readonly stations = new Memo<string, { footprint: Footprint; served: Sea }>();
  private readonly overlay = new Overlay();
  private readonly alone: Alone;

  constructor(
    readonly coastline: Coastline,
    terrain?: Terrain,
    sweepers = new Sweepers(),
  ) {
    this.fields = terrain && new LossFields({ coastline, terrain }, sweepers);
    this.alone = new Alone(coastline);
  }

  /** A station on its ground, over open sea. */
  async openSignal(station: Placed, work: Work): Promise<Signal> {
    return new Signal(station, this.fields && (await groundAt(this.fields.earth, station.position, work)));
  }

  /** What each of some stations would cover, whether or not it is in a plan or switched on. */
  async footprints(stations: readonly Placed[], pass: Pass, stage = 'Working out stations'): Promise<Footprint[]> {
    const made: Footprint[] = [];
    for (const station of stations) {
      made.push(await footprintOf(station, this.fields, { signal: pass.signal }, pass.coarse));
      await checkpoint(pass, { stage, done: made.length, total: stations.length });
    }
    return made;
  }

  private async station(station: Station, pass: Pass, lacksTerrain: boolean): Promise<StationResult> {
    const { footprint, served } = await this.stations.get(
      JSON.stringify([station.position, station.settings, station.pattern?.id]),
      async () => {
        const made = await footprintOf(station, this.fields, pass, pass.coarse);
        return { footprint: made, served: await seaOf(this.coastline, made.shape) };
      },
      (known) => !(known.footprint.coarse && !pass.coarse) && !(known.footprint.retryable && pass.retry),
    );
    const warnings = [
      ...footprint.warnings,
      ...(served.shape.length === 0 ? [message('no_sea')] : []),
      ...(lacksTerrain ? [message('terrain_not_at_hand')] : []),
    ];
    return { station, footprint, served, warnings };
  }

  async analyse(given: Plan, pass: Pass = {}): Promise<Analysis> {
    const plan = this.fields ? { ...given, terrain: this.fields.earth.terrain.record } : given;
    const stations: StationResult[] = [];
    pass.signal?.throwIfAborted();
    if (pass.retry) this.fields?.forgetFailures();
    for (const station of plan.stations) {
      stations.push(await this.station(station, pass, Boolean(plan.terrain) && !this.fields));
      await checkpoint(pass, { stage: 'Working out stations', done: stations.length, total: plan.stations.length });
    }
    this.stations.endPass();
    const depths = await this.overlay.of(
      stations.map(({ footprint }) => footprint),
      pass,
    );
    const network = stations.length === 1 ? stations[0].served : await seaOf(this.coastline, depths.once);
    const overlap = await seaOf(this.coastline, depths.twice);
    const areas: AreaResult[] = [];
    for (const area of plan.areas) {
      areas.push(await checkArea(this.coastline, area, depths.once));
      await checkpoint(pass, { stage: 'Checking areas', done: areas.length, total: plan.areas.length });
    }
    const covered = new Edges(plan.routes.length > 0 ? depths.once : []);
    return {
      plan,
      stations,
      network,
      overlap,
      areas,
      routes: plan.routes.map((route) => checkRoute(route, covered)),
    };
  }

  /** For each station, the sea that no other serves. */
  aloneKm2({ stations }: Analysis, work: Work = {}): Promise<number[]> {
    return this.alone.km2(
      stations.map(({ footprint }) => footprint.shape),
      work,
    );
  }
}
