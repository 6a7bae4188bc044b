import type { Coastline } from '../earth/coastline.ts';
import { countryAt } from '../earth/countries.ts';
import { landKm2At } from '../earth/islands.ts';
import { Edges } from '../geo/edges.ts';
import { roughKm } from '../geo/geodesy.ts';
import { type LonLat, UNITS_PER_DEG } from '../geo/shape.ts';
import { shapeOfAreas } from '../plan/outline.ts';
import type { Area } from '../plan/plan.ts';

/** Where new sites may stand. */
export interface Limits {
  /** ISO 3166 codes; empty for any country. Generated candidates otherwise keep to the plan's own. */
  readonly countries?: readonly string[];
  readonly keepIn?: readonly Area[];
  readonly keepOut?: readonly Area[];
  /** Generated candidates otherwise keep off bare rocks. */
  readonly minIslandKm2?: number;
  /** Nothing is to stand at these places, or near enough to be the same one. */
  readonly shunned?: readonly { readonly position: LonLat; readonly withinKm?: number }[];
}

/** Rejecting a generated site would be no use if the next stood on the same headland. */
const SHUNNED_KM = 2;

export function holder(areas: readonly Area[]): (position: LonLat) => boolean {
  const edges = new Edges(shapeOfAreas(areas));
  return ([lonDeg, latDeg]) => edges.hold(lonDeg * UNITS_PER_DEG, latDeg * UNITS_PER_DEG);
}

/** Tests a position against all the limits but the island's size. */
export function placeTest({
  countries = [],
  keepIn,
  keepOut = [],
  shunned = [],
}: Limits): (position: LonLat) => boolean {
  const [isIn, isOut] = [keepIn ? holder(keepIn) : () => true, holder(keepOut)];
  return (position) =>
    (countries.length === 0 || countries.includes(countryAt(position) as string)) &&
    isIn(position) &&
    !isOut(position) &&
    shunned.every((other) => roughKm(other.position, position) > (other.withinKm ?? SHUNNED_KM));
}

/** Tests a position against all the limits. */
export function siteTest(coastline: Coastline, limits: Limits): (position: LonLat) => Promise<boolean> {
  const [isPlaced, { minIslandKm2 = 0 }] = [placeTest(limits), limits];
  return async (position) =>
    isPlaced(position) && (minIslandKm2 === 0 || (await landKm2At(coastline, position)) >= minIslandKm2);
}
