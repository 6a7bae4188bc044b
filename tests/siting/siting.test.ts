import loadHighs from 'highs';
import { describe, expect, test } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { Engine } from '../../src/coverage/engine.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { withSites } from '../../src/siting/accept.ts';
import { greedy, type Problem } from '../../src/siting/problem.ts';
import { solveWith } from '../../src/siting/program.ts';
import { findSites } from '../../src/siting/search.ts';
import { box, collection, feature, offset, point, seeded } from '../helpers/data.ts';

const highs = await loadHighs();
const engine = new Engine(openCoastline());
const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
const subsetsOf = <T>(items: T[]) =>
  Array.from({ length: 2 ** items.length }, (_, bits) => items.filter((_, i) => (bits >> i) & 1));

test('the integer program agrees with brute force, at any scale of cost', () => {
  let beatsGreedy = 0;
  for (let seed = 1; seed <= 120; seed++) {
    const random = seeded(seed);
    const scale = [1, 1e-9, 1e9, 1, 1][seed % 5];
    const costs = Array.from({ length: 9 }, () => scale * (seed % 2 ? 1 : 1 + Math.floor(90 * random()) / 10));
    const sites = costs.map((_, site) => site);
    const pieces = Array.from({ length: 25 }, () => sites.filter(() => random() < 0.33))
      .filter((servers) => servers.length > 1)
      .map((servers) => {
        const need = seed % 7 ? 1 : 2;
        const shares = servers.map(() => (need > 1 ? 1 : Math.min(1, 0.3 + random())));
        return { servers, shares, need, quota: 0, weight: (0.1 + random()) / 25 };
      });
    const cost = (chosen) => sum(chosen.map((site) => costs[site])) / scale;
    const served = (chosen) =>
      sum(
        pieces.map(({ servers, shares, need, weight }) => {
          const got = sum(shares.filter((_, i) => chosen.includes(servers[i])));
          return weight * (need > 1 ? Number(got >= need) : Math.min(1, got));
        }),
      );
    const wanted = 0.8 * served(sites);
    const holds = (chosen) =>
      pieces.every(({ servers, need }) => servers.filter((i) => chosen.includes(i)).length >= need);
    const [problem, score] = [
      [{ costs, spots: pieces }, (chosen) => (holds(chosen) ? cost(chosen) : Infinity)],
      [
        { costs, spots: [], patches: pieces, wanted: [wanted] },
        (chosen) => (served(chosen) >= wanted ? cost(chosen) : Infinity),
      ],
      [
        { costs, spots: [], patches: pieces, budget: 3.01 * costs[0] },
        (chosen) => (cost(chosen) <= 3.01 * cost([0]) ? -served(chosen) : Infinity),
      ],
    ][seed % 3] as [Problem, (chosen: number[]) => number];
    const best = Math.min(...subsetsOf(sites).map(score));
    const { chosen, bound, proven } = solveWith(highs, problem, [], 30);
    expect([seed, score(chosen), proven]).toEqual([seed, expect.closeTo(best, 6), true]);
    if (!problem.budget) expect(bound / scale).toBeCloseTo(best, 6);
    if (!problem.patches && score(greedy(problem)) > best + 1e-6) beatsGreedy++;
  }
  expect(beatsGreedy).toBeGreaterThan(5);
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
  const names = proposal.sites
    .flat()
    .map(({ name }) => name)
    .sort();
  return { ...proposal, names, analysis: await engine.analyse(withSites(plan, proposal.sites.flat(), false)) };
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
    const found = await search([route], [...sites, site('West 2', 51, 52), site('East 2', 149, 52)], { redundancy: 2 });
    expect(found).toMatchObject({ names: ['East', 'East 2', 'West', 'West 2'], coveredPct: expect.closeTo(100, 6) });
  });

  const whole = (name: string, km: number, more = {}) =>
    point(along(km), { name, timing_km: 110, height_m: 2000, power_w: 100, ...more });
  const vhf = { system: 'vhf', model: 'choi' };

  test.each([{}, { coverPct: 50 }, { budget: 9 }])(
    'the second site is of the same system, on another spot: %o',
    async (goal) => {
      const options = [
        whole('A', 100),
        whole('A again', 100, { cost: 1.5 }),
        whole('Radio', 101, vhf),
        whole('Dear', 102, { cost: 5 }),
      ];
      expect(await search([route], options, { ...goal, redundancy: 2 })).toMatchObject({
        names: ['A', 'Dear'],
        optimal: true,
      });
      const beside = await search(
        [route, whole('Old', 100), whole('Old radio', 90, { ...vhf, enabled: false })],
        options,
        { ...goal, redundancy: 2 },
      );
      expect(beside).toMatchObject({ names: ['Dear'], optimal: true, coveredPct: expect.closeTo(100, 6) });
    },
  );

  test('a station that is switched off serves nothing, as one of the plan or as a candidate', async () => {
    const off = { enabled: false };
    const found = await search([route, whole('Old', 100, off)], [...sites, whole('Off', 99, off)]);
    expect(found).toMatchObject({ names: ['East', 'West'], cost: 2, notes: [{ code: 'candidates_off' }] });
  });

  test("a candidate's sectors are chosen together, at the cost of them all", async () => {
    const sectors = [0, 90, 270].map((deg, i) =>
      point(offset(along(100), deg, 0.01), {
        name: `Sector ${deg}`,
        timing_km: 30,
        azimuth_deg: deg,
        cost: [3, 0.5, 0][i],
      }),
    );
    const found = await search([route], [...sectors, site('Dear', 20, 25, 4)], { coverPct: 10 });
    expect(found).toMatchObject({
      names: ['Sector 0', 'Sector 270', 'Sector 90'],
      cost: 3.5,
      optimal: true,
      candidates: 2,
    });
    expect(await search([route], sectors, { budget: 3 })).toMatchObject({ names: [], cost: 0 });
  });

  test.each([
    [[1_000_000_400, 1_000_000_400, 1_000_000_400], 2e9, 1],
    [[1_000_000_001, 1_000_000_000, 1_000_000_002], 2e9, 1],
    [[1e-10, 1e-10, 1e-10], 2.5e-10, 2],
    [[0.1, 5, 0.2], 0.3, 2],
    [[1, 0, 1], 0, 1],
  ])('costs of %j keep within a budget of %d', async (costs, budget, count) => {
    const found = await search(
      [route],
      costs.map((cost, i) => site(`At ${i}`, 30 + 70 * i, 20 + i, cost)),
      { budget },
    );
    expect([found.names.length, found.cost <= budget, found.optimal]).toEqual([count, true, true]);
  });

  test('a pinned site is in every answer, and is paid for from the budget', async () => {
    const pinned = [planFromGeoJson(site('Pier', 10, 5)).stations];
    expect(await search([route], sites, {}, { pinned })).toMatchObject({
      names: ['East', 'Pier', 'West'],
      costBound: 3,
    });
    expect(await search([route], sites, { budget: 2 }, { pinned })).toMatchObject({
      names: ['Middle', 'Pier'],
      optimal: true,
    });
    await expect(search([route], sites, { budget: 0.5 }, { pinned })).rejects.toThrow('pinned sites cost 1');
  });

  test('a site that would add only scraps is not worthwhile', async () => {
    const scraps = [site('Long', 50, 50), site('Short', 120, 10), site('Scrap', 180, 1)];
    expect(await search([route], scraps, { worthwhile: true })).toMatchObject({
      names: ['Long', 'Short'],
      curvePct: [0, expect.closeTo(50, 1), expect.closeTo(60, 1)],
    });
  });

  test('what no candidate reaches is a gap, not an error', async () => {
    const { notes, analysis } = await search([route], sites.slice(0, 2));
    expect(notes).toMatchObject([{ code: 'out_of_reach', values: { pct: expect.closeTo(80, 1) } }]);
    expect(analysis.routes[0].longestGapKm).toBeCloseTo(40, 1);
  });

  test('cancelling keeps the best so far, and does not call it optimal', async () => {
    const stop = new AbortController();
    const found = await search([route], sites, {}, { signal: stop.signal, onProposal: () => stop.abort() });
    expect(found).toMatchObject({ cost: 3, optimal: false, coveredPct: expect.closeTo(100, 6) });
  });
});

test('a share is met by the cheap station that only just meets it, and no further', async () => {
  const area = feature('Polygon', [box(-31, 29, -30, 30)]);
  const sites = [point([-30.5, 29.5], { timing_km: 34, cost: 1 }), point([-30.5, 29.5], { timing_km: 60, cost: 10 })];
  // π · 34² km² of 96.97 km by 110.84 km is 33.79 %.
  for (const [coverPct, cost] of [
    [33.7, 1],
    [33.77, 1],
    [33.8, 10],
  ])
    expect(await search([area], sites, { coverPct })).toMatchObject({ cost, costBound: cost, optimal: true });
});

test.each([1, 2, 3, 4])(
  'over an area among islands, seed %i, the cost is that of brute force on exact polygons',
  async (seed) => {
    const random = seeded(100 * seed);
    const area = feature('Polygon', [box(126, 33.85, 126.5, 34.2)]);
    const sites = Array.from({ length: 6 }, () =>
      point([125.95 + 0.6 * random(), 33.8 + 0.45 * random()], {
        timing_km: 15 + 20 * random(),
        cost: 1 + Math.floor(3 * random()),
      }),
    );
    const coveredPct = async (chosen) =>
      (await engine.analyse(planFromGeoJson(collection(area, ...chosen)))).areas[0].coveredPct;
    const choices = [];
    for (const chosen of subsetsOf(sites))
      choices.push({ cost: sum(chosen.map(({ properties }) => properties.cost)), pct: await coveredPct(chosen) });
    const mostFor = (budget: number) => Math.max(...choices.filter(({ cost }) => cost <= budget).map(({ pct }) => pct));
    const leastFor = (wanted: number) =>
      Math.min(...choices.filter(({ pct }) => pct >= wanted - 1e-6).map(({ cost }) => cost));
    // The shares a hair either side of what a budget can buy are where an estimate would go wrong.
    for (const goal of [
      {},
      { coverPct: 80 },
      { coverPct: mostFor(2) - 1e-4 },
      { coverPct: mostFor(2) + 1e-4 },
      { budget: 3 },
    ]) {
      const wantedPct = Math.min(goal.coverPct ?? 100, mostFor(goal.budget ?? Infinity));
      const { cost, costBound, optimal, analysis, curvePct } = await search([area], sites, goal);
      expect([goal, cost, costBound, optimal]).toEqual([goal, leastFor(wantedPct), leastFor(wantedPct), true]);
      expect(analysis.areas[0].coveredPct).toBeGreaterThanOrEqual(wantedPct - 1e-5);
      expect(curvePct).toEqual(curvePct.toSorted((a, b) => a - b));
      expect(curvePct.at(-1)).toBeCloseTo(analysis.areas[0].coveredPct, 3);
    }
  },
);
