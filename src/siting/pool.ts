import type { Work } from '../base/work.ts';
import type { Engine } from '../coverage/engine.ts';
import { Overlay } from '../coverage/overlay.ts';
import { union } from '../geo/booleans.ts';
import { roughKm } from '../geo/geodesy.ts';
import type { LonLat, Shape } from '../geo/shape.ts';
import type { Station } from '../plan/plan.ts';
import { siteIndexes } from '../plan/sites.ts';
import { modelOf } from '../propagation/models.ts';
import { costOf } from './costs.ts';
import { candidateOutlines, outlinesOf } from './outlines.ts';
import { type Outline, serverFinder } from './servers.ts';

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
  readonly spot: LonLat;
  /** The same for stations that can back each other up: those of one system. Without redundancy, 0. */
  readonly layer: number;
  outline: Outline;
}

export const KEPT = -1;
/** Up to this many candidates with shadows are all traced exactly and joined. More are screened. */
const FEW = 60;

/** The candidates and the plan's own stations, and what any choice among them serves. */
export class Pool {
  readonly costs: readonly number[];
  readonly layers: number;
  /** So many candidates cast shadows that all their shapes are never joined, and scraps are not chased. */
  readonly isScreened: boolean;
  /** For each candidate. */
  readonly masts: readonly number[];
  private readonly members: Member[];
  private readonly bySite = new Map<number, Member[]>();
  private readonly overlay: Overlay;
  private finder: ReturnType<typeof serverFinder> | undefined;

  private constructor(
    private readonly engine: Engine,
    readonly candidates: readonly (readonly Station[])[],
    planned: readonly Station[],
    outlines: readonly Outline[],
    readonly redundancy: 1 | 2,
  ) {
    const kept = planned.filter(({ settings }) => settings.enabled);
    const stations = [...kept, ...candidates.flat()];
    const sites = [...kept.map(() => KEPT), ...candidates.flatMap((sectors, site) => sectors.map(() => site))];
    // A station that is switched off may still be the first of its site.
    const all = [...planned, ...candidates.flat()];
    const masts = siteIndexes(all).filter((_, i) => i >= planned.length || all[i].settings.enabled);
    const systems = redundancy > 1 ? [...new Set(stations.map(({ settings }) => settings.system))] : [];
    this.members = stations.map((station, i) => ({
      station,
      site: sites[i],
      mast: masts[i],
      spot: all[masts[i]].position,
      layer: Math.max(0, systems.indexOf(station.settings.system)),
      outline: outlines[i],
    }));
    for (const site of [KEPT, ...candidates.keys()]) this.bySite.set(site, []);
    for (const member of this.members) this.membersOf(member.site).push(member);
    this.isScreened =
      new Set(this.members.filter(({ site, outline }) => site !== KEPT && outline.hasShadows).map(({ site }) => site))
        .size > FEW;
    this.layers = Math.max(1, systems.length);
    this.overlay = new Overlay(redundancy > 1);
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
    const coarse =
      candidates.filter((sectors) => sectors.some(({ settings }) => modelOf(settings).alongRadial)).length > FEW;
    const outlines = [
      ...(await outlinesOf(engine, kept, work, 'Working out stations')),
      ...(await candidateOutlines(engine, candidates.flat(), { ...work, coarse })),
    ];
    return new Pool(engine, candidates, stations, outlines, redundancy);
  }

  get hasShadows(): boolean {
    return this.members.some(({ outline }) => outline.hasShadows);
  }

  /** Every candidate's shape is the exact one, so a bound on them is a true one. */
  get isExact(): boolean {
    return !this.members.some(({ outline }) => outline.coarse);
  }

  isCoarse(site: number): boolean {
    return this.membersOf(site).some(({ outline }) => outline.coarse);
  }

  private async sharpen(members: readonly Member[], work: Work): Promise<void> {
    const coarse = members.filter(({ outline }) => outline.coarse);
    if (coarse.length === 0) return;
    const stations = coarse.map(({ station }) => station);
    for (const [i, outline] of (await outlinesOf(this.engine, stations, work, 'Checking the chosen sites')).entries())
      coarse[i].outline = outline;
    this.finder = undefined;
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

  /** What the plan's stations and some candidates serve, on their exact shapes: once and, with redundancy, twice. */
  async served(chosen: readonly number[], work: Work): Promise<Shape[]> {
    const members = [KEPT, ...chosen.toSorted((a, b) => a - b)].flatMap((site) => this.membersOf(site));
    await this.sharpen(members, work);
    const placed = members.map(({ layer, spot, outline }) => ({
      signal: { position: spot, settings: { system: String(layer) } },
      shape: outline.shape,
    }));
    const { once, twice } = await this.overlay.of(placed, work);
    return [once, twice].slice(0, this.redundancy);
  }

  /** The stations that serve a point, the plan's first, then by candidate. */
  at(position: LonLat): Pick<Member, 'site' | 'mast' | 'layer'>[] {
    this.finder ??= serverFinder(this.members.map(({ outline }) => outline));
    return this.finder(position).map((i) => this.members[i]);
  }
}
