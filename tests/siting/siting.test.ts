import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { Engine } from '../../src/coverage/engine.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { defaultSettings } from '../../src/plan/systems/index.ts';
import { withSites } from '../../src/siting/accept.ts';
import { generateCandidates } from '../../src/siting/candidates.ts';
import { greedy } from '../../src/siting/problem.ts';
import { solveWith } from '../../src/siting/program.ts';
import { findSites } from '../../src/siting/search.ts';
import { box, collection, feature, offset, point, seeded } from '../helpers/data.ts';

const highs = await loadHighs();
const engine = new Engine(openCoastline());
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const subsetsOf = <T>(items: T[]) =>
  Array.from({ length: 2 ** items.length }, (_, bits) => items.filter((_, i) => (bits >> i) & 1));

test('the integer program agrees with brute force, also where the greedy choice does not', () => {
  let beatsGreedy = 0;
  for (let seed = 1; seed <= 120; seed++) {
    const random = seeded(seed);
    const costs = Array.from({ length: 9 }, () => (seed % 2 ? 1 : 1 + Math.floor(90 * random()) / 10));
    const sites = costs.map((_, site) => site);
    const spots = Array.from({ length: 25 }, () => sites.filter(() => random() < 0.33))
      .filter((servers) => servers.length > 1)
      .map((servers) => ({ servers, need: seed % 5 ? 1 : 2, target: 0, weight: (0.1 + random()) / 25 }));
    const problem = {
      costs,
      spots,
      slack: [seed % 3 === 1 ? 0.08 : 0],
      budget: seed % 3 === 2 ? 3 * costs[0] : undefined,
    };
    const cost = (chosen) => sum(chosen.map((site) => costs[site]));
    const unserved = (chosen) =>
      sum(
        spots.map(({ servers, need, weight }) =>
          servers.filter((site) => chosen.includes(site)).length < need ? weight : 0,
        ),
      );
    const score = (chosen) => {
      if (problem.budget) return cost(chosen) <= problem.budget + 1e-9 ? unserved(chosen) : Infinity;
      return unserved(chosen) <= problem.slack[0] ? cost(chosen) : Infinity;
    };
    const best = Math.min(...subsetsOf(sites).map(score));
    const { chosen, bound, proven } = solveWith(highs, problem, greedy(problem), 30);
    expect([seed, score(chosen), bound, proven]).toEqual([
      seed,
      expect.closeTo(best, 6),
      expect.closeTo(best, 5),
      true,
    ]);
    if (score(greedy(problem)) > best + 1e-6) beatsGreedy++;
  }
  expect(beatsGreedy).toBeGreaterThan(20);
});

async function search(features: object[], sites: object[], goal = {}, more = {}) {
  const plan = planFromGeoJson(collection(...features));
  const proposal = await findSites(engine, {
    plan,
    candidates: planFromGeoJson(collection(...sites)).stations,
    goal: { redundancy: 1, ...goal },
    timeLimitS: 50,
    solve: async (...args) => solveWith(highs, ...args),
    ...more,
  });
  const names = proposal.stations.map(({ name }) => name).sort();
  return { ...proposal, names, analysis: await engine.analyse(withSites(plan, proposal.stations, false)) };
}

describe('along a 200 km route', () => {
  const along = (km: number) => offset([-40, 20], 90, km);
  const route = feature('LineString', [along(0), along(200)]);
  const site = (name: string, km: number, rangeKm: number, cost = 1) =>
    point(along(km), { name, timing_km: rangeKm, cost });
  const sites = [site('West', 50, 51), site('Middle', 100, 60), site('East', 150, 51)];

  test('the greedy choice takes the middle, and the proven best leaves it out', async () => {
    expect(await search([route], sites)).toMatchObject({
      names: ['East', 'West'],
      cost: 2,
      costBound: 2,
      optimal: true,
      greedyCost: 3,
    });
  });

  test('stations in the plan are kept and counted on', async () => {
    const { names, analysis } = await search([route, site('Old', 40, 60)], sites);
    expect([names, analysis.routes[0].gaps]).toEqual([['East'], []]);
  });

  test('costs decide', async () => {
    const dear = [site('West', 50, 51, 5), sites[1], sites[2], site('Pier', 20, 25, 1.5)];
    expect(await search([route], dear)).toMatchObject({ names: ['East', 'Middle', 'Pier'], cost: 3.5, costBound: 3.5 });
  });

  test('a share or a budget takes fewer', async () => {
    expect(await search([route], sites, { coverPct: 55 })).toMatchObject({ names: ['Middle'], optimal: true });
    expect(await search([route], sites, { budget: 1 })).toMatchObject({
      names: ['Middle'],
      coveredPct: expect.closeTo(60, 1),
    });
  });

  test('two stations a spot takes both of each pair', async () => {
    const found = await search([route], [...sites, site('West 2', 50, 52), site('East 2', 150, 52)], { redundancy: 2 });
    expect(found).toMatchObject({ names: ['East', 'East 2', 'West', 'West 2'], coveredPct: expect.closeTo(100, 6) });
  });

  test('what no candidate reaches is a gap, not an error', async () => {
    const { notes, analysis } = await search([route], sites.slice(0, 2));
    expect(notes).toEqual([expect.stringMatching(/^Only (80.00|79.99|80.01) %/)]);
    expect(analysis.routes[0].longestGapKm).toBeCloseTo(40, 1);
  });

  test('cancelling keeps the best so far, and does not call it optimal', async () => {
    const stop = new AbortController();
    const found = await search([route], sites, {}, { signal: stop.signal, onProposal: () => stop.abort() });
    expect(found).toMatchObject({ cost: 3, optimal: false, coveredPct: expect.closeTo(100, 6) });
  });
});

test.each([1, 2, 3, 4, 5, 6])(
  'over an area among islands, seed %i, the cost is that of brute force on exact polygons',
  async (seed) => {
    const random = seeded(100 * seed);
    const area = feature('Polygon', [box(126, 33.85, 126.5, 34.2)]);
    const sites = Array.from({ length: 7 }, () =>
      point([125.95 + 0.6 * random(), 33.8 + 0.45 * random()], {
        timing_km: 15 + 20 * random(),
        cost: 1 + Math.floor(3 * random()),
      }),
    );
    const coveredPct = async (chosen) =>
      (await engine.analyse(planFromGeoJson(collection(area, ...chosen)))).areas[0].coveredPct;
    const coverPct = seed % 2 ? undefined : 80;
    const wantedPct = Math.min(coverPct ?? 100, await coveredPct(sites)) - 1e-5;
    let best = Infinity;
    for (const chosen of subsetsOf(sites)) {
      const cost = sum(chosen.map(({ properties }) => properties.cost));
      if (cost < best && (await coveredPct(chosen)) >= wantedPct) best = cost;
    }
    const { cost, costBound, analysis, curvePct } = await search([area], sites, { coverPct });
    expect([cost, costBound]).toEqual([best, best]);
    expect(analysis.areas[0].coveredPct).toBeGreaterThanOrEqual(wantedPct);
    expect(curvePct).toEqual(curvePct.toSorted((a, b) => a - b));
    expect(curvePct.at(-1)).toBeCloseTo(analysis.areas[0].coveredPct, 3);
  },
);

test('generated candidates stand on land, islands included', async () => {
  const plan = planFromGeoJson(feature('Polygon', [box(126, 33.7, 126.6, 34.1)]));
  const candidates = await generateCandidates(engine, plan, defaultSettings(), {});
  expect(candidates.length).toBeGreaterThan(100);
  for (const { position } of candidates) expect(await engine.coastline.isSea(position)).toBe(false);
  // The Chuja islands lie alone in the middle of the strait.
  expect(candidates.some(({ position: [lon, lat] }) => Math.hypot(lon - 126.32, lat - 33.95) < 0.06)).toBe(true);
});
