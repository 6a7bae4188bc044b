import { identityOf, Memo } from '../base/memo.ts';
import { oncePer } from '../base/once.ts';
import { checkpoint, type Work } from '../base/work.ts';
import type { Coastline } from '../earth/coastline.ts';
import { Edges } from '../geo/edges.ts';
import { ringOf, type Shape } from '../geo/shape.ts';
import { shapeOfOutline } from '../plan/outline.ts';
import type { Area, Plan, Route } from '../plan/plan.ts';
import type { Footprint } from './footprint.ts';
import { Overlay, type Patch, squaresOf } from './overlay.ts';
import { type AreaResult, checkArea, checkRoute, type RouteResult, type Sea, seaOf } from './targets.ts';
import { linesOf, stepsOf } from './track.ts';

/** What stations do together. */
export interface Together {
  readonly network: Sea;
  /** Served by two or more sites of one system. */
  readonly overlap: Sea;
  readonly areas: readonly AreaResult[];
  readonly routes: readonly RouteResult[];
  /** A lone station needs none to be shown, so its are made only when asked for. */
  readonly patches: (work: Work) => Promise<ReadonlyMap<number, Patch>>;
}

/** A plan reaches the worker as a fresh copy each time, so a target is known by its content. */
const keyOf = oncePer((target: Area | Route): string => JSON.stringify(target));

/** Joins footprints and checks targets against them. It remembers the last pass. */
export class Network {
  private readonly overlay = new Overlay();
  private readonly seas = new Memo<Shape, Sea>();
  private readonly squares = new Memo<string, readonly number[]>();
  private readonly areas = new Memo<string, AreaResult>();
  private readonly routes = new Memo<string, RouteResult>();

  constructor(private readonly coastline: Coastline) {}

  private async seaIn(shapes: readonly Shape[], work: Work): Promise<Sea> {
    const seas: Sea[] = [];
    for (const shape of shapes) {
      seas.push(await this.seas.get(shape, () => seaOf(this.coastline, shape)));
      await checkpoint(work);
    }
    return seas.length === 1
      ? seas[0]
      : { shape: seas.flatMap(({ shape }) => shape), km2: seas.reduce((sum, { km2 }) => sum + km2, 0) };
  }

  /** With `seamed`, the network and the overlap stay cut along the patches' edges, which spares a large plan most of the work. */
  async of(
    stations: readonly { readonly footprint: Footprint; readonly served: Sea }[],
    { areas, routes }: Pick<Plan, 'areas' | 'routes'>,
    seamed: boolean,
    work: Work,
  ): Promise<Together> {
    const footprints = stations.map(({ footprint }) => footprint);
    const serving = stations.filter(({ footprint }) => footprint.shape.length > 0);
    const lone = serving.length === 1 ? serving[0] : undefined;
    const patches = lone ? new Map<number, Patch>() : await this.overlay.patches(footprints, work);
    const all = [...patches.values()];
    const parts = seamed ? all : [await this.overlay.joined(all, work)];
    const coverNear = async (target: Area | Route, extent: () => Shape): Promise<[key: string, covered: Shape]> => {
      const squares = await this.squares.get(keyOf(target), () => squaresOf(extent()));
      const near = squares.flatMap((square) => patches.get(square) ?? []);
      const once = lone?.footprint.shape ?? (await this.overlay.joined(near, work)).once;
      return [`${identityOf(once)} ${keyOf(target)}`, once];
    };
    const together = {
      patches: async (later: Work) => (lone ? this.overlay.patches(footprints, later) : patches),
      network:
        lone?.served ??
        (await this.seaIn(
          parts.map(({ once }) => once),
          work,
        )),
      overlap: await this.seaIn(
        parts.map(({ twice }) => twice),
        work,
      ),
      areas: [] as AreaResult[],
      routes: [] as RouteResult[],
    };
    for (const area of areas) {
      const [key, covered] = await coverNear(area, () => shapeOfOutline(area.polygons));
      together.areas.push({ ...(await this.areas.get(key, () => checkArea(this.coastline, area, covered))), area });
      await checkpoint(work, { stage: 'Checking areas', done: together.areas.length, total: areas.length });
    }
    for (const route of routes) {
      const [key, covered] = await coverNear(route, () => linesOf(stepsOf(route)).map(ringOf));
      together.routes.push({ ...(await this.routes.get(key, () => checkRoute(route, edgesOf(covered)))), route });
      await checkpoint(work);
    }
    for (const memo of [this.overlay, this.seas, this.squares, this.areas, this.routes]) memo.endPass();
    return together;
  }
}

const edgesOf = oncePer((shape: Shape) => new Edges(shape));
