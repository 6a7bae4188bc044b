import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { SHAPEFILES } from '../helpers/gis.ts';
import { eventually, useApp } from './app.ts';

const { visitPanel } = await useApp();

test('loose shapefiles open, and the plan is named, exported as a GeoPackage and opened from it', async () => {
  const app = await visitPanel();
  await app.open(SHAPEFILES);
  await app.shows('Added 2 stations, 1 route, 1 area');
  await app.press('File');
  await app.page.getByLabel('Plan name').click();
  await app.page.keyboard.type('서해 1/2\n');
  await app.page.keyboard.press('Escape');
  await app.page.keyboard.press('Escape');
  await eventually(app.page).toHaveTitle('서해 1/2 · Offing');
  const before = await app.saved();

  await app.press('Export…');
  const [download] = await Promise.all([app.page.waitForEvent('download'), app.press(/^GeoPackage/)]);
  expect(download.suggestedFilename()).toBe('서해 1 2.gpkg');
  await app.menu('New plan');
  await eventually(app.page).toHaveTitle(/^Offing/);
  await app.open({ 'a.gpkg': readFileSync(await download.path()) });
  await eventually(app.page).toHaveTitle('서해 1/2 · Offing');
  expect(await app.saved()).toEqual(before);
});
