import { inLanes } from '../base/lanes.ts';
import { identityOf } from '../base/memo.ts';
import { Recent } from '../base/recent.ts';
import { checkpoint, type Work } from '../base/work.ts';
import type { Coastline } from '../earth/coastline.ts';
import { type Ground, groundAt, groundUnder } from '../earth/ground.ts';
import { heightsFrom } from '../earth/heights.ts';
import { USUAL_HILLS_M } from '../earth/hills.ts';
import { type HeightSource, type Landscape, Reliefs } from '../earth/relief.ts';
import type { Terrain } from '../earth/terrain/terrain.ts';
import { discBox } from '../geo/disc.ts';
import { rememberedGround } from '../plan/ground.ts';
import { LossFields } from '../propagation/fields.ts';
import { sweepKey } from '../propagation/source.ts';
import type { Crew } from './crew.ts';
import { type Footprint, footprintOf } from './footprint.ts';
import { shapeOf } from './rings.ts';
import { type Placed, Signal } from './signal.ts';
import { trace } from './tracer.ts';

export interface SurveyOptions {
  /** The height of the hills that stand in for missing terrain. At 0 that land is flat. */
  readonly hillsM?: number;
  readonly crew?: Crew;
}

export interface Pass extends Work {
  /** Accept quick, rough shadows where exact ones are not at hand. */
  readonly coarse?: boolean;
}

/** Fewer sweeps than this are done before a thread could start. */
const CREW_FROM = { exact: 4, rough: 10 };
const GROUNDS_KEPT = 20_000;
/** So that an online service is asked for several stations' ground at once. */
const GROUND_LANES = 4;

/** Works out footprints on one terrain. It keeps the losses, so that each mast is swept once. */
export class Survey {
  readonly reliefs: Reliefs;
  landscape: Landscape;
  /** How many sweeps it has made. */
  sweeps = 0;
  private readonly fields = new LossFields();
  private readonly grounds = new Recent<string, Ground>(GROUNDS_KEPT);
  private readonly heights: HeightSource;
  private readonly crew: Crew | undefined;

  constructor(
    private readonly coastline: Coastline,
    private readonly terrain: Terrain | undefined,
    { hillsM = USUAL_HILLS_M, crew }: SurveyOptions,
  ) {
    this.heights = (request, work) => heightsFrom(terrain as Terrain, request, work);
    this.reliefs = new Reliefs(coastline, this.heights);
    this.landscape = { terrainId: terrain && identityOf(terrain), tries: 0, hillsM };
    this.crew = crew;
  }

  /** Makes it ask again for terrain that failed to load. */
  retry(): void {
    this.landscape = { ...this.landscape, tries: this.landscape.tries + 1 };
    this.fields.forgetFailures();
    this.terrain?.retry?.();
  }

  /** A station on its ground, over open sea. */
  async openSignal(station: Placed, { signal }: Work): Promise<Signal> {
    const key = [station.position, this.landscape.tries].join();
    const found = await (this.grounds.peek(key) ??
      groundAt(this.coastline, this.terrain, station.position, { signal }));
    this.grounds.get(key, async () => found);
    return new Signal(station, groundUnder(found, station.settings.ground_m, rememberedGround(station)));
  }

  private async mayMeetHills({ position, usefulKm }: Signal): Promise<boolean> {
    return this.landscape.hillsM > 0 && !(await this.coastline.isOpenSea(discBox(position, Math.max(1, usefulKm))));
  }

  private async shadowed(
    key: string,
    open: readonly Signal[],
    coarse: boolean,
    crew: Crew | undefined,
    work: Work,
  ): Promise<Footprint[]> {
    const { landscape } = this;
    const known = this.fields.get(key);
    const stations = open.map(({ station }) => station);
    const task = { stations, ground: open[0].ground, landscape, coarse, field: known };
    const { field, shapes } = (await crew?.trace(task, this.heights, work)) ?? (await trace(this.reliefs, task, work));
    if (field) {
      this.fields.set(key, field);
      this.sweeps++;
    }
    const landKm = landscape.terrainId === undefined ? ((field ?? known)?.unsurveyedKm ?? 0) : 0;
    // With no land in reach, the answer for open sea is the exact one.
    return open.map((signal, i) =>
      landKm > signal.usefulKm
        ? footprintOf(signal, shapeOf(signal), landscape)
        : footprintOf(signal.over(field ?? known), shapes[i], landscape, coarse),
    );
  }

  /** Hands over the footprint of each station as it is ready, in any order. */
  async each(
    stations: readonly Placed[],
    pass: Pass,
    take: (index: number, footprint: Footprint) => Promise<void>,
  ): Promise<void> {
    const { landscape } = this;
    const work = { signal: pass.signal };
    const isReal = landscape.terrainId !== undefined;
    const open: Signal[] = [];
    await inLanes([...stations.keys()], isReal ? GROUND_LANES : 1, async (i) => {
      open[i] = await this.openSignal(stations[i], work);
      await checkpoint(work);
    });
    const groups = new Map<string, { coarse: boolean; indexes: number[] }>();
    for (const [i, signal] of open.entries()) {
      if (!(signal.model.alongRadial && (isReal || (await this.mayMeetHills(signal))))) {
        await take(i, footprintOf(signal, shapeOf(signal), landscape));
        continue;
      }
      const exactKey = sweepKey(signal, landscape, false);
      const coarse = isReal && Boolean(pass.coarse) && !this.fields.get(exactKey);
      const key = coarse ? sweepKey(signal, landscape, true) : exactKey;
      if (!groups.has(key)) groups.set(key, { coarse, indexes: [] });
      groups.get(key)?.indexes.push(i);
    }
    const isMuch = groups.size >= CREW_FROM[isReal && !pass.coarse ? 'exact' : 'rough'];
    const crew = isMuch && this.crew?.capacity ? this.crew : undefined;
    await inLanes([...groups], crew?.capacity ?? 1, async ([key, { coarse, indexes }]) => {
      const footprints = await this.shadowed(
        key,
        indexes.map((i) => open[i]),
        coarse,
        crew,
        work,
      );
      for (const [k, footprint] of footprints.entries()) await take(indexes[k], footprint);
    });
  }
}
