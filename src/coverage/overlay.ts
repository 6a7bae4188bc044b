import { identityOf, Memo } from '../base/memo.ts';
import { oncePer } from '../base/once.ts';
import { checkpoint, type Work } from '../base/work.ts';
import { union } from '../geo/booleans.ts';
import { cropped, type Depths, depthsIn, stitched } from '../geo/depths.ts';
import { type Box, boxOf, type LonLat, type Shape, UNITS_PER_DEG } from '../geo/shape.ts';
import { siteIndexes } from '../plan/sites.ts';

export type { Depths };

interface Placed {
  readonly signal: { readonly position: LonLat; readonly settings: { readonly system: string } };
  readonly shape: Shape;
}

/** One square of the world. `twice` is what two or more sites of one system cover. */
export interface Patch extends Depths {
  readonly box: Box;
  readonly twiceBySystem: ReadonlyMap<string, Shape>;
}

const PATCHES_ROUND = 256;
const HALF_WORLD = 180 * UNITS_PER_DEG;
const SIDE = (2 * HALF_WORLD) / PATCHES_ROUND;
const NOTHING: Depths = { once: [], twice: [] };

function* squaresIn([west, south, east, north]: Box): Generator<number> {
  const at = (units: number): number => Math.min(PATCHES_ROUND - 1, Math.floor((units + HALF_WORLD) / SIDE));
  for (let row = at(south); row <= at(north); row++)
    for (let column = at(west); column <= at(east); column++) yield row * PATCHES_ROUND + column;
}

/** Ring by ring, since a shape cut at the date line has a box as wide as the world. */
export const squaresOf = oncePer((shape: Shape): readonly number[] => [
  ...new Set(shape.flatMap((ring) => [...squaresIn(boxOf([ring]))])),
]);

function boxOfSquare(square: number): Box {
  const [west, south] = [square % PATCHES_ROUND, Math.floor(square / PATCHES_ROUND)].map((i) => i * SIDE - HALF_WORLD);
  return [west, south, west + SIDE, south + SIDE];
}

function grouped<T, Key>(items: readonly T[], keyOf: (item: T) => Key): Map<Key, T[]> {
  const groups = new Map<Key, T[]>();
  for (const item of items) groups.get(keyOf(item))?.push(item) ?? groups.set(keyOf(item), [item]);
  return groups;
}

interface Member {
  readonly shape: Shape;
  readonly site: number;
  readonly system: string;
}

function patchOf(members: readonly Member[], box: Box, depth: 1 | 2): Patch {
  const systems = [...grouped(members, ({ system }) => system)].map(([system, some]) => {
    const layers = [...grouped(some, ({ site }) => site).values()].map((site) =>
      site.map(({ shape }) => cropped(shape, box)),
    );
    return { system, ...depthsIn(layers, box, depth) };
  });
  return {
    box,
    once: union(systems.map(({ once }) => once)),
    twice: union(systems.map(({ twice }) => twice)),
    twiceBySystem: new Map(systems.map(({ system, twice }) => [system, twice])),
  };
}

/**
 * Lays footprints over one another in fixed squares, then stitches the squares up a tree that halves the world. A changed
 * station disturbs only its own squares and their branches, and the rest are remembered.
 */
export class Overlay {
  private readonly squares = new Memo<string, Patch>();
  private readonly seams = new Memo<string, Depths>();

  /** Without `countTwice`, `twice` is left empty and the work is far less. */
  constructor(private readonly countTwice = true) {}

  /** By square, for each that a footprint may reach. */
  async patches(footprints: readonly Placed[], work: Work): Promise<Map<number, Patch>> {
    const sites = siteIndexes(footprints.map(({ signal }) => signal));
    const members = new Map<number, Member[]>();
    footprints.forEach(({ shape, signal }, i) => {
      const member = { shape, site: sites[i], system: signal.settings.system };
      for (const square of squaresOf(shape)) members.get(square)?.push(member) ?? members.set(square, [member]);
    });
    const patches = new Map<number, Patch>();
    for (const [square, some] of members) {
      // A site is known by its first member here, which adding or deleting a station elsewhere does not change.
      const key = some.map(({ shape, site, system }) => [
        identityOf(shape),
        some.findIndex((one) => one.site === site),
        system,
      ]);
      patches.set(
        square,
        await this.squares.get(`${square} ${key}`, () => patchOf(some, boxOfSquare(square), this.countTwice ? 2 : 1)),
      );
      await checkpoint(work, { stage: 'Joining the network', done: patches.size, total: members.size });
    }
    this.squares.endPass();
    return patches;
  }

  /** Patches as whole shapes, with no seams. */
  async joined(
    patches: readonly Patch[],
    work: Work,
    cell: Box = [-HALF_WORLD, -HALF_WORLD, HALF_WORLD, HALF_WORLD],
    axis = 0,
  ): Promise<Depths> {
    if (patches.length < 2) return patches[0] ?? NOTHING;
    const middle = (cell[axis] + cell[axis + 2]) / 2;
    const half = (side: number): Promise<Depths> =>
      this.joined(
        patches.filter(({ box }) => Number(box[axis] >= middle) === side),
        work,
        cell.with(side ? axis : axis + 2, middle) as unknown as Box,
        1 - axis,
      );
    const [low, high] = [await half(0), await half(1)];
    if (low === NOTHING || high === NOTHING) return low === NOTHING ? high : low;
    await checkpoint(work);
    return this.seams.get([low, high].map(identityOf).join(), () => ({
      once: stitched(low.once, high.once, axis, middle),
      twice: stitched(low.twice, high.twice, axis, middle),
    }));
  }

  /** Forgets the joins that were not used since the last call. */
  endPass(): void {
    this.seams.endPass();
  }

  /** What footprints cover at least once, and what two or more sites of one system cover. */
  async of(footprints: readonly Placed[], work: Work): Promise<Depths> {
    const depths = await this.joined([...(await this.patches(footprints, work)).values()], work);
    this.endPass();
    return depths;
  }
}
