import type { LonLat } from '../geo/shape.ts';
import type { Plan, RememberedGround, Station } from './plan.ts';

/** A plan remembers the ground that terrain last gave under a mast, and where, so that any move makes it forget. */

/** About a metre, which allows for a format that rounds positions. */
const SAME_SPOT_DEG = 1e-5;
const BOUNDS_M = [-500, 9000];

export function rememberedGround({
  position,
  ground,
}: Pick<Station, 'position' | 'ground'>): RememberedGround | undefined {
  return ground?.at.every((deg, axis) => Math.abs(deg - position[axis]) <= SAME_SPOT_DEG) ? ground : undefined;
}

export function groundProperties(ground: RememberedGround | undefined): Record<string, string | number> {
  if (!ground) return {};
  return {
    terrain_ground_m: ground.heightM,
    terrain_ground_at: `at ${ground.at.join(' ')}`,
    ...(ground.waterM !== 0 && { water_level_m: ground.waterM }),
  };
}

/** Reads what `groundProperties` wrote. Nothing is remembered from properties that have been spoilt. */
export function groundIn(given: Readonly<Record<string, unknown>>, position: LonLat): Pick<Station, 'ground'> {
  if (!given.terrain_ground_at) return {};
  const at = String(given.terrain_ground_at).split(' ').slice(1).map(Number);
  const [heightM, waterM] = [given.terrain_ground_m, given.water_level_m || 0].map((raw) =>
    Number.parseFloat(String(raw)),
  );
  const isSound = at.length === 2 && [heightM, waterM].every((m) => m >= BOUNDS_M[0] && m <= BOUNDS_M[1]);
  const ground = isSound && rememberedGround({ position, ground: { at: [at[0], at[1]], heightM, waterM } });
  return ground ? { ground } : {};
}

/** So that a station that learns nothing more stays the same object, which saving relies on. */
const grounded = new WeakMap<Station, Station>();

const isSame = (a: RememberedGround | undefined, b: RememberedGround): boolean =>
  a?.heightM === b.heightM && a.waterM === b.waterM;

/** The plan with the ground that terrain gave for some stations. It is the same plan if nothing is new. */
export function withGrounds(
  plan: Plan,
  found: (station: Station, index: number) => RememberedGround | undefined,
): Plan {
  const stations = plan.stations.map((station, i) => {
    const ground = rememberedGround({ position: station.position, ground: found(station, i) });
    if (!ground || isSame(rememberedGround(station), ground)) return station;
    if (!isSame(grounded.get(station)?.ground, ground)) grounded.set(station, { ...station, ground });
    return grounded.get(station) as Station;
  });
  return stations.every((station, i) => station === plan.stations[i]) ? plan : { ...plan, stations };
}
