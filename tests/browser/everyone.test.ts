import AxeBuilder from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { JINDO } from '../helpers/data.ts';
import { eventually, RING, useApp } from './app.ts';

const { visit, newContext } = await useApp();
const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };

test.each([
  ['a desktop', {}],
  ['a phone in the dark', { ...PHONE, colorScheme: 'dark' }],
])('axe finds no violation on %s', { timeout: 180_000 }, async (_, options) => {
  const app = await visit(await newContext(options));
  const check = async (screen: string) => {
    await app.settled();
    const { violations } = await new AxeBuilder({ page: app.page }).analyze();
    expect(violations.map(({ id, nodes }) => `${screen}: ${id}: ${nodes[0].html}`)).toEqual([]);
    expect(await app.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
  };
  await check('empty');
  await app.press('Dover Strait by VHF');
  await check('network');
  await app.press('Dover');
  for (const tab of ['Station', 'Design', 'Map', 'Targets']) {
    await app.tab(tab);
    await check(tab);
  }
  await app.press('Export…');
  await check('export');
  await app.page.keyboard.press('Escape');
  await app.press(/^Up Channel/);
  await app.page.getByRole('slider').waitFor();
  await check('route');
  await app.press('Close the route chart');
  await app.press('Path');
  await app.site([1.6, 51.2]);
  await app.shows('Free-space loss');
  await check('path');
  await app.open({ 'a.csv': '50.7,1.3\n51.1,1.4' });
  await app.shows('Say which column is which');
  await check('preview');
});

test('the keyboard alone sites, edits, draws and downloads', async () => {
  const app = await visit();
  await app.settled();
  const { keyboard } = app.page;
  const tabTo = async (target) => {
    for (let presses = 0; !(await target.evaluate((element) => element === document.activeElement)); presses++) {
      expect(presses).toBeLessThan(80);
      await keyboard.press('Tab');
    }
  };
  await tabTo(app.page.locator('.maplibregl-canvas'));
  await keyboard.press('Enter');
  await tabTo(app.field('extra_chips'));
  await keyboard.press('ArrowUp');
  await tabTo(app.button('Route'));
  await keyboard.press('Enter');
  for (const key of ['ArrowDown', 'Enter', 'ArrowLeft', 'Enter', 'Enter']) {
    await keyboard.press(key);
    await app.settled();
  }
  await tabTo(app.button('Download GeoJSON'));
  const { features } = JSON.parse(String(await app.downloaded(() => keyboard.press('Enter'))));
  expect(features[0].properties.extra_chips).toBe(4);
  expect(features.find(({ properties }) => properties.kind === 'route').geometry.coordinates).toHaveLength(2);
});

test('on a phone a tap sites a station, a finger drags it, and the sheet gives way', async () => {
  const app = await visit(await newContext(PHONE));
  await app.settled();
  const map = await app.page.locator('.map').boundingBox();
  const [x, y] = [map.width / 2, map.y + map.height / 2];
  await app.page.touchscreen.tap(x, y);
  await eventually(app.page.getByText('limited by')).toBeInViewport();
  await eventually(app.button('Download GeoJSON')).toBeInViewport();
  await app.draws(RING.timing, [x, y], 7);
  const [before] = await app.saved();
  const touch = await app.page.context().newCDPSession(app.page);
  await touch.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] });
  for (const dx of [20, 40, 60])
    await touch.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: [{ x: x - dx, y }] });
  await touch.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  expect((await app.saved()).map(({ at }) => at[0] < before.at[0] - 0.2)).toEqual([true]);
  await app.press('Raise the panel');
  await app.press('Lower the panel');
  expect((await app.page.locator('.map').boundingBox()).height).toBeGreaterThan(600);
});

test('it follows the system into the dark', async () => {
  const app = await visit();
  await app.site(JINDO);
  const at = await app.projection();
  await app.page.emulateMedia({ colorScheme: 'dark' });
  await app.draws([15, 33, 49], at([125.6, 34.1]), 0);
  await app.draws([21, 30, 39], [4, 400], 0);
});
