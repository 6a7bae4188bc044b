import { expect, test } from 'vitest';
import { collection, feature, offset, point } from '../helpers/data.ts';
import { eventually, over, SEA, useApp } from './app.ts';

const { visit } = await useApp();
const MAST = [-30, 30];
const DEEP_BLUE = [22, 69, 122];

test('asking for 95 % of the time leads to the model, the layer and the share of time along a route', async () => {
  const app = await visit();
  const route = feature('LineString', [MAST, offset(MAST, 90, 200)], { name: 'Ferry' });
  await app.open({ 'plan.geojson': collection(point(MAST, { name: 'Buoy', system: 'vhf', height_m: 100 }), route) });
  await app.shows('Added 1 station');
  await app.tab('Network');
  await app.press('Buoy');
  await app.tab('Station');
  await app.page.getByText('Ground, timing, propagation and cost').click();
  await app.set('time_pct', '95');
  await app.shows('answers for at most 50 % of the time');
  await app.press('Use Longley-Rice at 95 %');
  await app.shows(/10 dB is counted on top .* need no longer stand in for it.* not waves or the ship’s roll/);
  await app.press('Remove the fade margin');
  expect((await app.saved())[0]).toMatchObject({ model: 'itm', time_pct: 95, fade_margin_db: 0 });

  await app.tab('Map');
  await app.page.getByLabel('Reliability').check();
  await eventually(app.page.getByRole('row', { name: /^Ferry/ })).toContainText(/(\d\d\.\d %){4}/);
  const at = await app.projection();
  await app.draws(over(SEA, DEEP_BLUE, 0.68), at(offset(MAST, 130, 20)), 0);
  await app.page.mouse.move(...at(offset(MAST, 130, 20)));
  await app.shows('in reach at least 99.9 % of the time');

  await app.tab('Targets');
  await app.press(/^Ferry/);
  await app.page.getByRole('slider').fill('160');
  await app.shows(/80\.0 km along: .*Not served.* in reach [5-8]\d % of the time/);
  await app.shows('Waves and roll are not counted');
});
