import { expect, test } from 'vitest';
import { box, JINDO, offset } from '../helpers/data.ts';
import { eventually, over, SEA, useApp } from './app.ts';

const { visit } = await useApp();

test('an area is drawn, shows its gap, and is reshaped by its handles', async () => {
  const app = await visit();
  await app.site(JINDO);
  const at = await app.projection();
  await app.press('Area');
  const corners = box(125.9, 33.85, 126.5, 34.3);
  for (const corner of corners) await app.page.mouse.click(...at(corner));
  await app.shows(/Area 1\s+\d\d\.\d % covered/);
  await app.draws(over(SEA, [217, 43, 28], 0.3), at([126.05, 33.95]), 0);
  await app.drag(at(corners[0]), -40, 0);
  await app.drag(at([126.5, 34.075]), 40, 0);
  const ring = async () => (await app.saved())[1].at[0];
  expect(await ring()).toHaveLength(6);
  expect((await ring())[0][0]).toBeLessThan(125.85);
  await app.page.mouse.click(...at(corners[1]), { button: 'right' });
  expect(await ring()).toHaveLength(5);
});

test('a route is drawn, follows its station, and has a chart linked to the map', async () => {
  const app = await visit();
  await app.site(JINDO);
  await app.press('Zoom out');
  await app.press('Route');
  for (const km of [20, 70]) await app.site(offset(JINDO, 190, km).map((deg) => deg.toFixed(6)));
  await app.press('Finish');
  await app.shows('20.0 km of 50.0 km; longest gap 30.0 km');
  await eventually(app.page.getByRole('img', { name: /along the route/ })).toContainText('Station 1');
  const at = await app.projection();
  await app.page.getByRole('slider').fill('80');
  await app.shows(/10\.0 km along: Station 1, 30\.0 km at 190° · −80\.5 dBm/);
  await app.draws([27, 39, 51], at(offset(JINDO, 190, 30)));
  await app.page.mouse.move(...at(offset(JINDO, 190, 55)));
  await app.shows(/3[45]\.\d km along: .*Not served/);

  await app.page.getByText('Points as text').click();
  await app.page.getByLabel('One point a line').fill('34.3, 126.3\n34.2, 126.3');
  await app.press('Apply points');
  await app.shows('11.1 km of 11.1 km');
  await app.drag(at(JINDO), 0, -120);
  await app.tab('Targets');
  await app.shows('0.0 km of 11.1 km');
});
