import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { Engine } from '../../src/coverage/engine.ts';
import { openTerrain } from '../../src/earth/terrain/open.ts';
import { areaKm2 } from '../../src/geo/area.ts';
import { difference } from '../../src/geo/booleans.ts';
import { read } from '../helpers/data.ts';
import { shared } from '../helpers/shared.ts';

test('estimated hills err by at most 15 % of the sea served in Korea, and 10 % at Gothenburg', async () => {
  const { plan } = await read('sites.csv', readFileSync('tests/reference/hill-sites.csv', 'utf8'));
  const coastline = openCoastline();
  const terrain = await openTerrain([shared('terrain/korea'), shared('terrain/other/N57E011.hgt')]);
  const real = (await new Engine(coastline, terrain, { hillsM: 0 }).analyse(plan)).stations;
  const errorsPct = async (hillsM?: number) => {
    const { stations } = await new Engine(coastline, undefined, { hillsM }).analyse(plan);
    const wrongKm2 = stations.map(
      ({ served: { shape } }, i) =>
        areaKm2(difference(shape, real[i].served.shape)) + areaKm2(difference(real[i].served.shape, shape)),
    );
    const pct = (from: number, to: number) =>
      (100 * wrongKm2.slice(from, to).reduce((a, b) => a + b)) /
      real.slice(from, to).reduce((sum, { served }) => sum + served.km2, 0);
    return { korea: pct(0, 6), gothenburg: pct(6, 7) };
  };
  const [estimated, flat] = [await errorsPct(), await errorsPct(0)];
  console.info({ estimated, flat });
  expect(estimated.korea).toBeLessThanOrEqual(15);
  expect(estimated.gothenburg).toBeLessThanOrEqual(10);
  expect(flat.korea).toBeGreaterThan(20);
});
