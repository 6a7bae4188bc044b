import { expect, test } from 'vitest';
import { JINDO } from '../helpers/data.ts';
import { eventually, useApp } from './app.ts';

const { visit } = await useApp();

test('a three-sector site is made, dragged, raised, copied, switched off and deleted as one', async () => {
  const app = await visit();
  await app.site(JINDO);
  await app.press('Add sectors');
  await app.press('Three sectors');
  await app.shows(/km²\s+of sea served by the site/);
  await app.set('height_m', '250');
  const [x, y] = (await app.projection())(JINDO);
  const { azimuth_deg: azimuthDeg } = (await app.saved())[1];
  const [east, north] = [Math.sin, Math.cos].map((part) => 17 * part((azimuthDeg * Math.PI) / 180));
  await app.page.mouse.click(x + east, y - north);
  await eventually(app.field('name')).toHaveValue('Station 1 B');
  await app.set('power_w', '8');
  await app.drag([x, y], -40, 0);
  await eventually(app.field('name')).toHaveValue('Station 1');
  const sectors = await app.saved();
  expect(sectors[0].at[0]).toBeLessThan(JINDO[0] - 0.05);
  const shared = { at: sectors[0].at, height_m: 250, front_to_back_db: 25 };
  expect(sectors).toMatchObject([
    { ...shared, power_w: 4, cost: 1 },
    { ...shared, power_w: 8, cost: 0 },
    { ...shared, power_w: 4, cost: 0 },
  ]);

  await app.press('Duplicate Station 1');
  await app.tab('Network');
  await app.shows(/Sites\s+2\s+Stations\s+6\s+Served twice\s+[1-9][\d,]+ km²\s+Cost\s+2/);
  await eventually(app.page.locator('.stations tbody')).toHaveCount(2);
  await app.press('Switch off site Station 1');
  await app.shows(/Served twice\s+0(\.0+)? km²\s+Cost\s+1/);
  await app.press('Show the sea lost');
  await app.shows('Sea lost');
  await app.page.keyboard.press('Delete');
  await app.site([126.7, 34.33]);
  const stations = await app.saved();
  expect(stations.map(({ enabled }) => enabled)).toEqual([false, false, false, true]);
  expect(stations[3]).toMatchObject({ name: 'Station 2', cost: 1, height_m: 250 });
  expect(stations[3].azimuth_deg ?? null).toBeNull();
});
