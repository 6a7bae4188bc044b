import { AxeBuilder } from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { collection, JINDO, kmBetween, offset, point } from '../helpers/data.ts';
import { eventually, useApp } from './app.ts';

const { visit, visitPanel, newContext } = await useApp();
const BORDER = [122, 106, 134, 45];
const violations = async ({ page }) => (await new AxeBuilder({ page }).analyze()).violations.map(({ id }) => id);

test('once there is a station, a tap tells of the spot and adds another only when asked', async () => {
  const app = await visit(await newContext({ viewport: { width: 390, height: 800 }, hasTouch: true }));
  await app.site(JINDO);
  const at = await app.projection();
  const gap = offset(JINDO, 200, 50);
  for (const _ of [1, 2]) await app.page.touchscreen.tap(...at(gap));
  const card = app.page.getByRole('region', { name: 'This spot' });
  await eventually(card).toContainText('Not served: beyond the timing limit');
  await eventually(card).toBeInViewport({ ratio: 1 });
  expect(await violations(app)).toEqual([]);
  expect(await app.saved()).toHaveLength(1);
  await app.press('Add a station here');
  expect(kmBetween((await app.saved())[1].at, gap)).toBeLessThan(2);

  await app.press('Station');
  for (const deg of [90, 270]) await app.page.touchscreen.tap(...at(offset(JINDO, deg, 50)));
  await card.waitFor();
  expect(await app.saved()).toHaveLength(3);
  await app.page.keyboard.press('Escape');
  await eventually(card).toBeHidden();
  await app.page.getByText('Legend', { exact: true }).tap();
  await app.shows('Timing limit');

  const map = app.page.locator('.maplibregl-canvas');
  await map.press('ArrowDown');
  await app.settled();
  await map.press('Enter');
  await eventually(app.button('Add a station here')).toBeFocused();
  await app.page.keyboard.press('Enter');
  await eventually(map).toBeFocused();
  expect(await app.saved()).toHaveLength(4);
});

test('the graticule, borders and the 12 NM limit are drawn when chosen, and fetched only then', async () => {
  const context = await newContext();
  const fetched: string[] = [];
  context.on('request', (request) => fetched.push(request.url()));
  const app = await visit(context);
  await app.settled();
  expect(fetched.filter((url) => /assets\/(borders|towns)/.test(url))).toEqual([]);
  await eventually(await app.search('Portugal')).toHaveValue('');
  const at = await app.projection();
  // The Guadiana, a spot 12 NM off Cape St Vincent, and the ink of 40°N over the sea.
  const marks = [
    ['Borders', BORDER, at([-7.47, 37.45])],
    ['12 NM limit', BORDER, at(offset([-8.996, 37.023], 250, 22.2))],
    ['Graticule', [191, 206, 216, 12], at([-11.5, 40])],
  ] as const;
  await app.tab('Map');
  for (const [name, colour, pixel] of marks) {
    expect(await app.isDrawn(colour, pixel, 4), name).toBe(false);
    await app.page.getByRole('checkbox', { name }).check();
    await app.draws(colour, pixel, 4);
  }
  await app.shows('Borders: © OpenStreetMap contributors');
});

test('search finds names in their own script, and offers no station off the globe', async () => {
  const app = await visitPanel();
  const box = app.page.getByRole('combobox', { name: /^Search/ });
  const hits = app.page.getByRole('listbox', { name: 'Places' });
  for (const [query, hit] of [
    ['부산', 'Busan 부산 · South Korea'],
    ['دبي', 'Dubai'],
    ['Norway', 'Norway'],
  ]) {
    await box.fill(query);
    await eventually(hits.getByRole('option').first()).toContainText(hit);
  }
  await box.fill('91N 200E');
  await eventually(hits).toBeHidden();
  await box.press('Enter');
  await app.shows('±84°');
});

test('the best-server legend names all of 23 stations, and a warning that they share is said once', async () => {
  const app = await visit();
  const stations = Array.from({ length: 23 }, (_, i) =>
    point(offset([-30, 30], 16 * i, 60), { height_m: i ? 700 : 50 }),
  );
  await app.open({ 'ring.geojson': collection(...stations) });
  await app.tab('Network');
  await app.shows(/22 stations: A height of 700 m is past the Choi model's 600 m/);
  await eventually(app.page.getByRole('img', { name: 'has warnings' })).toHaveCount(1);
  await app.tab('Map');
  await app.page.getByLabel('Best server').check();
  await eventually(app.page.locator('.legend li', { hasText: /^Station \d+$/ })).toHaveCount(23);
  expect(await violations(app)).toEqual([]);
});
