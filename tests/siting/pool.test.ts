import loadHighs from 'highs';
import { afterAll, expect, test } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { Engine } from '../../src/coverage/engine.ts';
import { terrarium } from '../../src/earth/terrain/terrarium.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { withSites } from '../../src/siting/accept.ts';
import { solveWith } from '../../src/siting/program.ts';
import { findSites } from '../../src/siting/search.ts';
import { box, collection, feature, offset, point } from '../helpers/data.ts';
import { BEHIND_HILL, heightAtM, SITE, STATION } from '../helpers/hills.ts';
import { hostTerrain } from '../helpers/servers.ts';

const highs = await loadHighs();
const tiles = await hostTerrain(heightAtM);
afterAll(tiles.close);
/** More than are all traced exactly. */
const MANY = 62;

async function search(engine: Engine, target: object, sites: object[], goal: object) {
  const plan = planFromGeoJson(target);
  const proposal = await findSites(engine, {
    plan,
    candidates: planFromGeoJson(collection(...sites)).stations,
    goal: { redundancy: 1, ...goal },
    timeLimitS: 50,
    solve: async (...args) => solveWith(highs, ...args),
  });
  const stations = proposal.sites.flat();
  return { ...proposal, names: stations.map(({ name }) => name), sited: withSites(plan, stations, false) };
}

test('over real terrain every candidate casts shadows, the share is the exact one, and nothing is called proven', async () => {
  const start = () => new Engine(openCoastline(), terrarium(tiles.template));
  const [lon, lat] = BEHIND_HILL;
  const area = feature('Polygon', [box(lon - 0.01, lat - 0.01, lon + 0.01, lat + 0.01)]);
  // Over open sea each of the cheap ones would serve it all. The last is past the hill, and ends within the area.
  const sites = [
    ...Array.from({ length: MANY }, (_, i) => point(offset(SITE, 180, 0.005 * i), STATION)),
    point(offset(SITE, 0, 6), { ...STATION, name: 'Beyond', timing_km: 9.3, cost: 3 }),
  ];
  const found = await search(start(), area, sites, { coverPct: 50 });
  expect(found).toMatchObject({ names: ['Beyond'], optimal: false, costBound: 0 });
  expect(found.notes).toMatchObject([{ code: 'candidates_screened', values: { count: MANY + 1 } }]);
  expect(found.coveredPct).toBeCloseTo((await start().analyse(found.sited)).areas[0].coveredPct, 4);
});

test('among estimated hills the shapes are exact, so the best of many candidates is proven and is that of brute force', async () => {
  const engine = new Engine(openCoastline());
  const area = feature('Polygon', [box(126.1, 33.15, 126.3, 33.4)]);
  const sites = Array.from({ length: MANY }, (_, i) =>
    point(offset([126.24, 33.29], 137.5 * i, 0.1 * i), { ...STATION, name: `At ${i}`, timing_km: 9 }),
  );
  const found = await search(engine, area, sites, { budget: 1 });
  const shares = [];
  for (const site of sites)
    shares.push((await engine.analyse(planFromGeoJson(collection(area, site)))).areas[0].coveredPct);
  const most = Math.max(...shares);
  expect(found).toMatchObject({ names: [`At ${shares.indexOf(most)}`], optimal: true, costBound: 1 });
  expect(found.coveredPct).toBeCloseTo(most, 4);
});

test('a station that is off still holds its site together, so its neighbours are no backup for each other', async () => {
  const ocean = [-30.5, 29.5];
  const at = (km: number, more = {}) => point(offset(ocean, 90, km), { timing_km: 10, ...more });
  const area = feature('Polygon', [box(-30.52, 29.48, -30.48, 29.52)]);
  const plan = collection(at(0.025, { enabled: false }), at(0), at(0.05), area);
  const { names } = await search(new Engine(openCoastline()), plan, [at(1, { name: 'Backup' })], { redundancy: 2 });
  expect(names).toEqual(['Backup']);
});
