import type { Problem, Spot } from './problem.ts';

function bitsOf(members: readonly number[], size: number): Uint32Array {
  const bits = new Uint32Array((size + 31) >> 5);
  for (const member of members) bits[member >> 5] |= 1 << (member & 31);
  return bits;
}

const allIn = (members: readonly number[], bits: Uint32Array): boolean =>
  members.every((member) => bits[member >> 5] & (1 << (member & 31)));

/** Drops each spot that is served whenever another is. */
function fewerSpots({ costs, spots }: Problem): Spot[] {
  const distinct = new Map(spots.map((spot) => [`${spot.need} ${spot.servers}`, spot]));
  const kept: Spot[] = [];
  for (const spot of [...distinct.values()].sort((a, b) => a.servers.length - b.servers.length)) {
    const bits = bitsOf(spot.servers, costs.length);
    if (!kept.some((other) => other.need >= spot.need && allIn(other.servers, bits))) kept.push(spot);
  }
  return kept;
}

/** For each candidate, one that serves all its spots for no more cost; itself if there is none. */
function standIns({ costs, spots }: Problem, breadth: readonly number[]): number[] {
  const spotsOf: number[][] = costs.map(() => []);
  spots.forEach(({ servers }, spot) => {
    for (const site of servers) spotsOf[site].push(spot);
  });
  const order = costs
    .map((_, site) => site)
    .sort((a, b) => spotsOf[b].length - spotsOf[a].length || costs[a] - costs[b] || breadth[b] - breadth[a]);
  const kept: { site: number; bits: Uint32Array }[] = [];
  const result: number[] = [];
  for (const site of order) {
    const better = kept.find((other) => costs[other.site] <= costs[site] && allIn(spotsOf[site], other.bits));
    if (!better) kept.push({ site, bits: bitsOf(spotsOf[site], spots.length) });
    result[site] = better?.site ?? site;
  }
  return result;
}

/**
 * A smaller problem with the same least cost. Neighbouring spots and candidates are much alike, and HiGHS's own
 * presolve is slow on so dense a matrix. `start` is carried over to the candidates that remain.
 */
export function reduced(source: Problem, start: readonly number[]): { problem: Problem; start: number[] } {
  const breadth = source.costs.map(() => 0);
  for (const { servers } of source.spots) for (const site of servers) breadth[site]++;
  let problem = { ...source, spots: fewerSpots(source) };
  let chosen = [...start];
  // With patches, or where a spot needs two servers, the lesser of two candidates may be needed as well.
  const oneSuffices = !source.patches?.length && problem.spots.every(({ need }) => need === 1);
  for (let before = Infinity; oneSuffices && problem.spots.length < before; ) {
    before = problem.spots.length;
    const standIn = standIns(problem, breadth);
    chosen = [...new Set(chosen.map((site) => standIn[site]))];
    const spots = problem.spots.map((spot) => ({
      ...spot,
      servers: spot.servers.filter((site) => standIn[site] === site),
    }));
    problem = { ...problem, spots: fewerSpots({ ...problem, spots }) };
  }
  return { problem, start: chosen };
}
