import { readFileSync } from 'node:fs';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from 'vitest';
import { scratch } from '../helpers/command.ts';
import { collection, feature, offset, point } from '../helpers/data.ts';
import { eventually, useApp } from './app.ts';

const { visit, newContext } = await useApp();
const { offing, put, path } = scratch();
const OCEAN = [-30.5, 29.5];
const sector = (azimuth_deg: number) =>
  point(OCEAN, {
    name: `Quay ${azimuth_deg}`,
    azimuth_deg,
    power_w: 1000,
    timing_km: 100,
    height_m: 20,
    mobile_height_m: 0,
  });
const route = feature('LineString', [offset(OCEAN, 90, 1), offset(OCEAN, 90, 30)], { name: 'Crew route' });
const DARK_PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true, colorScheme: 'dark' };

test("a height is designed, compared and reported on a dark phone, and the report is the command's", async () => {
  const context = await newContext({ ...DARK_PHONE, map: false });
  const app = await visit(context);
  const plan = collection(sector(90), sector(210), sector(330), route);
  const violationsOn = async (page) => (await new AxeBuilder({ page }).analyze()).violations.map(({ id }) => id);
  await app.open({ 'plan.geojson': plan });
  await app.page.getByText('Compare two options').click();
  await app.press('Keep as baseline');
  await app.tab('Design');
  await app.press('Find the least height');
  // The sea is in sight 30 km off from 53.0 m, and 18.4 km off from 20 m.
  await app.press(/^Use 53\.[0-2] m/);
  expect(await violationsOn(app.page)).toEqual([]);
  await app.press('Export…');
  await app.press(/^Report/);
  await app.set('author', 'Ada');
  await app.field('note').fill('Raise the mast.');
  const report = String(await app.downloaded(() => app.press('Download report')));
  await eventually(app.page.frameLocator('iframe').locator('main')).toContainText(
    /Ada[\s\S]*Raise the mast\.[\s\S]*100\.0 % of Crew route \(60\.\d % before\)/,
  );
  await app.page.keyboard.press('Escape');

  put('before.geojson', plan);
  put('after.geojson', await app.downloaded(() => app.menu('Save plan')));
  offing('compare', 'before.geojson', 'after.geojson', '-o', 'report.html');
  // Only the command has a file to name the earlier plan by.
  expect(report).toBe(readFileSync(path('report.html'), 'utf8').replace(' Before is “before.geojson”.', ''));

  const page = await context.newPage();
  await page.setContent(report);
  expect(await violationsOn(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true);
});
