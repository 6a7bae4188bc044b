import { type Course, destination, RAD_PER_DEG } from '../geo/geodesy.ts';
import type { LonLat } from '../geo/shape.ts';
import { LEAST_POINTS } from './fit.ts';
import { deviation, median, thinned } from './statistics.ts';

const LEAST_KM = 0.7;
const NEAR_TIMES = 4;
const LEASH = 0.9;
/** The other place must leave at most this share of the scatter, and the gain must be too large for chance. */
const BETTER = 0.9;
const EVIDENCE = 16;
const SAMPLED = 600;
const STRONGEST = 3;
/** An antenna's height and pattern blunt the peak under it. */
const BLUNT_KM = 0.2;

interface Point extends Course {
  readonly levelDb: number;
  readonly errorDb: number;
}

type EastNorthKm = readonly [number, number];

const flat = ({ distanceKm, bearingDeg }: Course): EastNorthKm => [
  distanceKm * Math.sin(bearingDeg * RAD_PER_DEG),
  distanceKm * Math.cos(bearingDeg * RAD_PER_DEG),
];

const courseTo = ([east, north]: EastNorthKm, from: EastNorthKm = [0, 0]): Course => ({
  distanceKm: Math.hypot(east - from[0], north - from[1]),
  bearingDeg: (Math.atan2(east - from[0], north - from[1]) / RAD_PER_DEG + 360) % 360,
});

/** The place of least cost within `radiusKm` of `centre`, by steps that halve. */
function leastAround(centre: EastNorthKm, radiusKm: number, cost: (at: EastNorthKm) => number): EastNorthKm {
  let best = { at: centre, cost: cost(centre) };
  for (let stepKm = radiusKm / 2, tries = 0; stepKm > 0.05 && tries < 40; tries++) {
    const before = best;
    for (const bearingDeg of [0, 60, 120, 180, 240, 300]) {
      const [east, north] = flat({ distanceKm: stepKm, bearingDeg });
      const at = [before.at[0] + east, before.at[1] + north] as const;
      const its = courseTo(at, centre).distanceKm <= radiusKm ? cost(at) : Infinity;
      if (its < best.cost) best = { at, cost: its };
    }
    if (best === before) stepKm /= 2;
  }
  return best.at;
}

/**
 * A place nearer to the strongest levels than the station is, if they fall off from it far better than from the station.
 * The search knows only the open sea's curve, so it is kept near those levels, or it would run from the land's shadows.
 */
export function betterPlace(
  station: LonLat,
  all: readonly Point[],
  atSeaDbm: (way: Course) => number,
): { position: LonLat; km: number } | undefined {
  const strongest = all
    .toSorted((a, b) => b.levelDb - a.levelDb)
    .slice(0, STRONGEST)
    .map(flat);
  const peak: EastNorthKm = [median(strongest.map(([east]) => east)), median(strongest.map(([, north]) => north))];
  const peakKm = Math.hypot(...peak);
  if (all.length < LEAST_POINTS || peakKm < LEAST_KM) return;
  // Far points hardly feel the move, and would drown the evidence.
  const near = all.filter(({ distanceKm }) => distanceKm < NEAR_TIMES * peakKm);
  const points = thinned(near.length >= 2 * LEAST_POINTS ? near : all, SAMPLED);
  const scatterFrom = (from: EastNorthKm): number =>
    deviation(
      points.map((point) => {
        const { distanceKm, bearingDeg } = courseTo(flat(point), from);
        return point.levelDb - atSeaDbm({ distanceKm: Math.max(BLUNT_KM, distanceKm), bearingDeg });
      }),
    );
  const best = leastAround(peak, LEASH * peakKm, scatterFrom);
  const [bestDb, { distanceKm, bearingDeg }] = [scatterFrom(best), courseTo(best)];
  const ownDb = Math.min(scatterFrom([0, 0]), deviation(points.map(({ errorDb }) => errorDb)));
  // Twice the logarithm of the ratio of likelihoods.
  const isBetter = bestDb < BETTER * ownDb && 2 * points.length * Math.log(ownDb / bestDb) > EVIDENCE;
  if (!isBetter || ownDb < 1 || distanceKm < LEAST_KM) return;
  return { position: destination(station, bearingDeg, distanceKm), km: distanceKm };
}
