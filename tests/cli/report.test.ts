import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratch } from '../helpers/command.ts';
import { collection, feature, offset, point } from '../helpers/data.ts';

const { offing, put, path } = scratch();
const OCEAN = [-30.5, 29.5];
const route = feature('LineString', [OCEAN, offset(OCEAN, 90, 45)], { name: 'Crew' });
put('plan.geojson', collection(point(OCEAN, { name: 'Mast', timing_km: 20 }), route));
const wordsIn = (name: string) => readFileSync(path(name), 'utf8').replace(/<[^>]*>/g, '');

test("site's report says what is new, under the name, author and note given", () => {
  put('sites.geojson', point(offset(OCEAN, 90, 30), { name: 'Platform', timing_km: 20 }));
  const head = ['--plan-name', 'Link', '--author', 'Ada', '--note', 'Build it.', '--distance-unit', 'NM'];
  expect(offing('site', 'plan.geojson', '--candidates', 'sites.geojson', ...head, '-o', 'a.html').status).toBe(0);
  expect(wordsIn('a.html')).toMatch(
    /Link\s+AuthorAda[\s\S]*Build it\.1 ResultWith 1 new station, the plan covers 100\.0 % of Crew \(44\.4 % before\)\.[\s\S]*24\.3 NM/,
  );
});

test('cover writes the map alone', () => {
  expect(offing('cover', 'plan.geojson', '-o', 'a.svg').status).toBe(0);
  expect(wordsIn('a.svg')).toMatch(/Mast[\s\S]*Gap on a route/);
});

test('design gives the height that covers a share of the route', () => {
  const strong = ['power_w=100000', 'timing_km=400', 'mobile_height_m=0'].flatMap((one) => ['--set', one]);
  const { stdout } = offing('design', 'plan.geojson', '--station', 'Mast', '--cover', '50', ...strong, '--json');
  // The sea is in sight 22.5 km off from 22.5² / (2 × 4/3 × 6371) km up.
  expect(JSON.parse(stdout)).toMatchObject({ reachable: true, height_m: expect.closeTo(29.8, 0.4) });
});
