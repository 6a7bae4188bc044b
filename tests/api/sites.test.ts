import { expect, test } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { aloneKm2, siteSeasKm2 } from '../../src/api/sites.ts';
import { Engine } from '../../src/coverage/engine.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { collection, offset, point } from '../helpers/data.ts';

test("a site's sea is counted once, and is its alone until another site reaches it", async () => {
  const at = [-30, 30];
  const engine = new Engine(openCoastline());
  const analysis = await engine.analyse(
    planFromGeoJson(
      collection(
        point(at, { name: 'Near', timing_km: 10 }),
        point(offset(at, 90, 40), { name: 'Other', timing_km: 40 }),
        point(at, { name: 'Far', timing_km: 40 }),
      ),
    ),
  );
  const [discKm2, lensKm2] = [Math.PI * 40 ** 2, 40 ** 2 * ((2 * Math.PI) / 3 - Math.sqrt(3) / 2)];
  const [seas, alone] = [await siteSeasKm2(engine, analysis, {}), await aloneKm2(engine, analysis, {})];
  expect([...seas.keys()]).toEqual(['Near']);
  expect(seas.get('Near') / discKm2).toBeCloseTo(1, 2);
  expect(alone.sites.get('Near') / (discKm2 - lensKm2)).toBeCloseTo(1, 2);
  expect(alone.stations.get('Other') / (discKm2 - lensKm2)).toBeCloseTo(1, 2);
  expect(alone.stations.get('Near')).toBeLessThan(Math.PI * 10 ** 2);
});
