import { expect, test } from 'vitest';
import { JINDO } from '../helpers/data.ts';
import { eventually, LAND, SERVED, useApp } from './app.ts';

const { visitPanel, visit, newContext } = await useApp();

test('"Reach 80 km" is applied with one click, beside the two charts', async () => {
  const app = await visitPanel();
  await app.site(JINDO);
  await app.tab('Design');
  await app.shows(/\+328 chips[\s\S]*633\.4 m[\s\S]*past the Choi model's 600 m[\s\S]*312\.6 m/);
  await eventually(app.page.getByRole('img', { name: /Received power/ })).toContainText(
    /Timing.*Horizon.*Power.*Threshold −94 dBm/,
  );
  // The paper's 24 simulated and 24 theoretical points, and the station's own.
  await eventually(app.page.getByRole('img', { name: /Range against height/ }).locator('circle')).toHaveCount(49);
  await app.press('Apply 6 W at 312.6 m');
  await app.shows('now reaches 80.0 km');
  await app.page.getByLabel('Range to reach').fill('400');
  await app.shows('Even from 4,000 m');
  expect(await app.saved()).toMatchObject([{ extra_chips: 328, height_m: 312.6, power_w: 6 }]);
});

test('the table sorts, and several stations are edited together in one step', async () => {
  const app = await visitPanel();
  await app.press('South-west Korea, stock 40 km');
  await app.shows(/km²\s+of sea served[\s\S]*Served twice/);
  await app.settled();
  const column = async (n: number) =>
    (await app.page.locator(`.stations tbody tr > :nth-child(${n})`).allInnerTexts()).map((text) =>
      Number(text.replace(',', '')),
    );
  await eventually(app.page.locator('.stations')).not.toContainText('…');
  await app.press(/^Sea/);
  const [sea, alone] = [await column(5), await column(6)];
  expect(sea).toEqual(sea.toSorted((a, b) => a - b));
  expect(alone.map((km2, i) => km2 > 0 && km2 <= sea[i])).toEqual(Array(6).fill(true));

  for (const name of ['Jindo', 'Jeju']) await app.page.getByLabel(`Select ${name}`).check();
  await app.page.getByText('Edit the 2 selected stations').click();
  await app.set('extra_chips', '100');
  expect((await app.saved()).map((station) => station.extra_chips)).toEqual([100, 0, 0, 0, 0, 100]);
  await app.press('Undo');
  expect((await app.saved()).map((station) => station.extra_chips)).toEqual([0, 0, 0, 0, 0, 0]);
});

test('places are found offline, positions are typed in any spelling, and distances can be nautical', async () => {
  const app = await visit();
  await eventually(await app.search('tromso')).toHaveValue('');
  const [x, y] = (await app.projection())([18.96, 69.65]);
  expect([x, y]).toEqual([expect.closeTo(792, -2), expect.closeTo(380, -2)]);
  await app.search(`50°44.4'N 000°15.0'W`);
  await app.set('position', '50 44 24 N, 0 15 0 E');
  expect(await app.saved()).toMatchObject([{ at: [0.25, 50.74] }]);
  await app.tab('Map');
  await app.page.getByLabel('Nautical miles').check();
  await app.tab('Station');
  await app.shows(/21\.6 NM\s+limited by timing/);
});

test('online layers are drawn when they answer, and harmless when they fail', async () => {
  const context = await newContext({ mocked: /openfreemap|openseamap/ });
  let style: object | undefined;
  await context.route(/openfreemap|openseamap/, (route) =>
    style && route.request().url().includes('styles')
      ? route.fulfill({ json: style, headers: { 'Access-Control-Allow-Origin': '*' } })
      : route.abort(),
  );
  const app = await visit(context);
  await app.site(JINDO);
  const at = await app.projection();
  await app.tab('Map');
  await app.page.getByLabel('Seamarks').check();
  await app.page.getByLabel('Street map').click();
  await app.shows('An online layer could not be loaded');
  await eventually(app.page.getByLabel('Street map')).not.toBeChecked();
  await app.draws(SERVED, at([126.3, 34.2]));
  await app.draws(LAND, at([126.9, 34.9]));

  const park = {
    type: 'Polygon',
    coordinates: [
      [
        [126.8, 34.8],
        [127, 34.8],
        [127, 35],
        [126.8, 35],
        [126.8, 34.8],
      ],
    ],
  };
  style = {
    version: 8,
    sources: { parks: { type: 'geojson', data: park } },
    layers: [{ id: 'land', type: 'fill', source: 'parks', paint: { 'fill-color': '#00ff00' } }],
  };
  await app.page.getByLabel('Street map').check();
  await app.draws([0, 255, 0], at([126.9, 34.9]));
  await app.shows('OpenStreetMap');
});
