import { checkpoint, type Work } from '../base/work.ts';
import type { Engine } from '../coverage/engine.ts';
import { MAX_DRAWN_KM, Signal } from '../coverage/signal.ts';
import type { Coastline } from '../earth/coastline.ts';
import { highGround, NO_GROUND } from '../earth/ground.ts';
import { landKm2 } from '../earth/islands.ts';
import { boxesRound } from '../geo/disc.ts';
import { roughKm } from '../geo/geodesy.ts';
import { pointInside } from '../geo/inside.ts';
import { polygonsOf } from '../geo/polygons.ts';
import { type LonLat, UNITS_PER_DEG } from '../geo/shape.ts';
import { shapeOfAreas } from '../plan/outline.ts';
import type { Built } from '../plan/patterns.ts';
import { type Area, checkedPosition, MAX_LATITUDE_DEG, type Plan } from '../plan/plan.ts';
import { countriesOf } from './country.ts';
import { SITING } from './goal.ts';
import { holder, type Limits, placeTest, siteTest } from './limits.ts';
import { evenlyIn, regionOf } from './regions.ts';
import { cellKey, shorePoints, spread } from './shore-points.ts';

const COUNT = 800;
const SPARES = 1200;
const HIGH_GROUND_KM = 3;
const PLOT_POINTS = 400;

interface InRange {
  readonly marks: readonly LonLat[];
  readonly rangeKm: number;
  holds(position: LonLat): boolean;
}

/** The places from which such a station might reach a target. */
async function inRangeOf(engine: Engine, plan: Plan, built: Built): Promise<InRange> {
  const { settings } = built;
  const marks: LonLat[] = [];
  for (const target of [...plan.areas, ...plan.routes]) {
    const survey = await regionOf(engine.coastline, target).survey();
    marks.push(...survey.even(300), ...survey.probes().slice(0, 15));
  }
  // A mast's ground is not yet known, so allow for a hill under it.
  const groundM = settings.ground_m ?? (engine.terrain && settings.mast_m !== null ? 300 : 0);
  const typical = new Signal({ ...built, position: marks[0] ?? [0, 0] }, { ...NO_GROUND, heightM: groundM });
  const rangeKm = 1.05 * Math.min(MAX_DRAWN_KM, typical.rangeKm);
  const verdicts = new Map<number, boolean>();
  const cellKm = rangeKm / 20;
  const holds = (position: LonLat): boolean => {
    const key = cellKey(position, cellKm);
    if (!verdicts.has(key))
      verdicts.set(
        key,
        marks.some((mark) => roughKm(mark, position) <= rangeKm + cellKm),
      );
    return verdicts.get(key) as boolean;
  };
  return { marks, rangeKm, holds };
}

/** Those of its stations or, with none, the one with most shore in its areas, or else in range of its targets. */
function ownCountries({ stations, areas }: Plan, shore: readonly LonLat[]): string[] {
  const own = countriesOf(stations.map(({ position }) => position));
  if (own.length > 0) return own;
  const inAreas = shore.filter(holder(areas));
  return countriesOf(inAreas.length > 0 ? inAreas : shore).slice(0, 1);
}

/** Points on the land of keep-in areas, which may be plots that have no shore. */
async function pointsInPlots(coastline: Coastline, keepIn: readonly Area[], range: InRange): Promise<LonLat[]> {
  const shape = shapeOfAreas(keepIn);
  const points = [...polygonsOf(shape).map(pointInside), ...evenlyIn(shape, PLOT_POINTS)].filter(range.holds);
  const isSea = await Promise.all(points.map((position) => coastline.isSea(position)));
  return points.filter((_, i) => !isSea[i]);
}

/**
 * Places for candidates on the coasts and islands within range of a plan's targets, moved to high ground if there is
 * terrain. It also gives the limits as they were applied.
 */
export async function generatePlaces(
  engine: Engine,
  plan: Plan,
  built: Built,
  given: Limits,
  work: Work,
): Promise<{ positions: LonLat[]; countries: readonly string[]; minIslandKm2: number }> {
  const { coastline, terrain } = engine;
  const range = await inRangeOf(engine, plan, built);
  const boxes = range.marks.flatMap((mark) => {
    const [x, y] = mark.map((deg) => deg * UNITS_PER_DEG);
    return boxesRound([x, y, x, y], range.rangeKm);
  });
  const shore = await shorePoints(coastline, boxes, range.holds, work);
  const {
    countries = ownCountries(
      plan,
      shore.map(({ position }) => position),
    ),
    minIslandKm2 = SITING.minIslandKm2.initial,
  } = given;
  // Rejections come last, so that one of them leaves every other candidate where it was.
  const limits = { ...given, countries, minIslandKm2, shunned: [] };
  const [isPlaced, isAllowed] = [placeTest(limits), siteTest(coastline, limits)];
  const allowed: LonLat[] = [];
  for (const { position, run } of shore)
    if (isPlaced(position) && (await landKm2(coastline, run)) >= minIslandKm2) allowed.push(position);
  for (const position of given.keepIn ? await pointsInPlots(coastline, given.keepIn, range) : [])
    if (await isAllowed(position)) allowed.push(position);

  // Neighbours may climb the same hill, so with terrain there are spares to take their place.
  const sites = [...new Set([...spread(allowed, COUNT), ...(terrain ? spread(allowed, SPARES) : [])])];
  const positions = new Map<string, LonLat>();
  for (const [i, site] of sites.entries()) {
    if (positions.size === COUNT) break;
    const summit = terrain && (await highGround({ coastline, terrain }, site, HIGH_GROUND_KM, { signal: work.signal }));
    const canMove = summit && Math.abs(summit.position[1]) <= MAX_LATITUDE_DEG && (await isAllowed(summit.position));
    const position = checkedPosition(canMove ? summit.position : site);
    positions.set(String(position), position);
    await checkpoint(work, { stage: 'Placing candidates', done: i + 1, total: sites.length });
  }
  return { positions: [...positions.values()].filter(placeTest({ shunned: given.shunned })), countries, minIslandKm2 };
}
