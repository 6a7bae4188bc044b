import type { Work } from '../base/work.ts';
import type { Engine } from '../coverage/engine.ts';
import type { Footprint } from '../coverage/footprint.ts';
import { Overlay } from '../coverage/overlay.ts';
import { union } from '../geo/booleans.ts';
import { roughKm } from '../geo/geodesy.ts';
import type { LonLat, Shape } from '../geo/shape.ts';
import type { Station } from '../plan/plan.ts';
import { siteIndexes } from '../plan/sites.ts';
import { costOf } from './costs.ts';
import { type Outline, outlineOf, serverFinder } from './servers.ts';

/** The sectors on one spot are one candidate. Each all-round antenna there is another way to use the spot. */
export function candidatesIn(stations: readonly Station[]): Station[][] {
  const on = stations.filter(({ settings }) => settings.enabled);
  const candidates = new Map<number | string, Station[]>();
  siteIndexes(on).forEach((first, i) => {
    const key = on[i].settings.azimuth_deg === null ? i : `sectors ${first}`;
    candidates.set(key, [...(candidates.get(key) ?? []), on[i]]);
  });
  return [...candidates.values()];
}

/** One station, of a candidate or of the plan. */
interface Member {
  readonly station: Station;
  /** Its candidate, or KEPT. */
  readonly site: number;
  /** The same for stations on one spot, which are no backup for each other. */
  readonly mast: number;
  /** The same for stations that can back each other up: those of one system. Without redundancy, 0. */
  readonly layer: number;
  outline: Outline;
}

export const KEPT = -1;

/** The candidates and the plan's own stations, and what any choice among them serves. */
export class Pool {
  readonly costs: readonly number[];
  readonly layers: number;
  /** For each candidate. */
  readonly masts: readonly number[];
  private readonly members: Member[];
  private readonly bySite = new Map<number, Member[]>();
  private readonly overlays: Overlay[];
  private readonly joined = new Map<string, Shape>();
  private finder: ReturnType<typeof serverFinder> | undefined;

  private constructor(
    readonly candidates: readonly (readonly Station[])[],
    kept: readonly Station[],
    footprints: readonly Footprint[],
    readonly redundancy: 1 | 2,
  ) {
    const stations = [...kept, ...candidates.flat()];
    const sites = [...kept.map(() => KEPT), ...candidates.flatMap((sectors, site) => sectors.map(() => site))];
    const masts = siteIndexes(stations);
    const systems = redundancy > 1 ? [...new Set(stations.map(({ settings }) => settings.system))] : [];
    this.members = stations.map((station, i) => ({
      station,
      site: sites[i],
      mast: masts[i],
      layer: Math.max(0, systems.indexOf(station.settings.system)),
      outline: outlineOf(footprints[i]),
    }));
    for (const site of [KEPT, ...candidates.keys()]) this.bySite.set(site, []);
    for (const member of this.members) this.membersOf(member.site).push(member);
    this.layers = Math.max(1, systems.length);
    this.overlays = Array.from({ length: this.layers }, () => new Overlay(redundancy > 1));
    this.masts = candidates.map((_, site) => this.membersOf(site)[0].mast);
    this.costs = candidates.map((sectors) =>
      costOf(
        sectors.map(({ settings }) => settings.cost),
        sectors.keys(),
      ),
    );
  }

  static async of(
    engine: Engine,
    candidates: readonly (readonly Station[])[],
    stations: readonly Station[],
    redundancy: 1 | 2,
    work: Work,
  ): Promise<Pool> {
    const kept = stations.filter(({ settings }) => settings.enabled);
    const footprints = await engine.footprints([...kept, ...candidates.flat()], work, 'Working out candidates');
    return new Pool(candidates, kept, footprints, redundancy);
  }

  get hasShadows(): boolean {
    return this.members.some(({ outline }) => outline.hasShadows);
  }

  private membersOf(site: number): Member[] {
    return this.bySite.get(site) as Member[];
  }

  /** Some candidates, from the nearest to a candidate to the furthest. */
  nearest(site: number, among: readonly number[]): number[] {
    const kmTo = (other: number): number =>
      roughKm(this.candidates[site][0].position, this.candidates[other][0].position);
    return among.toSorted((a, b) => kmTo(a) - kmTo(b));
  }

  /** What a candidate, or the plan's stations, cover in one layer. */
  shapeOf(site: number, layer: number): Shape {
    return union(this.membersOf(site).flatMap((member) => (member.layer === layer ? [member.outline.shape] : [])));
  }

  /** What the plan's stations on a candidate's own mast cover in one layer. */
  keptBeside(site: number, layer: number): Shape {
    const beside = this.membersOf(KEPT).filter((kept) => kept.mast === this.masts[site] && kept.layer === layer);
    return union(beside.map(({ outline }) => outline.shape));
  }

  /** What the plan's stations and some candidates serve: once and, with redundancy, twice. */
  async served(chosen: readonly number[], work: Work): Promise<Shape[]> {
    const members = [KEPT, ...chosen.toSorted((a, b) => a - b)].flatMap((site) => this.membersOf(site));
    const depths = [];
    for (const [layer, overlay] of this.overlays.entries()) {
      const masts = new Map<number, Member[]>();
      for (const member of members)
        if (member.layer === layer) masts.set(member.mast, [...(masts.get(member.mast) ?? []), member]);
      const placed = [...masts].map(([mast, on]) => {
        const key = `${layer} ${mast} ${on.map(({ site }) => site)}`;
        if (!this.joined.has(key)) this.joined.set(key, union(on.map(({ outline }) => outline.shape)));
        return {
          signal: { position: on[0].station.position, settings: { system: String(layer) } },
          shape: this.joined.get(key) as Shape,
        };
      });
      depths.push(await overlay.of(placed, work));
    }
    return [depths.map(({ once }) => once), depths.map(({ twice }) => twice)].slice(0, this.redundancy).map(union);
  }

  /** The stations that serve a point, the plan's first, then by candidate. */
  at(position: LonLat): Pick<Member, 'site' | 'mast' | 'layer'>[] {
    this.finder ??= serverFinder(this.members.map(({ outline }) => outline));
    return this.finder(position).map((i) => this.members[i]);
  }
}
