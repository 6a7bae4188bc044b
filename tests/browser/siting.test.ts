import { expect, test } from 'vitest';
import { box, collection, feature, offset, ofKind, point } from '../helpers/data.ts';
import { eventually, useApp } from './app.ts';

const { visitPanel, visit } = await useApp();
const along = (km: number) => offset([-40, 20], 90, km);
const site = (name: string, km: number, rangeKm: number, cost = 1) =>
  point(along(km), { name, timing_km: rangeKm, cost });
const stationNames = async (app) =>
  (await app.saved()).filter(({ kind }) => kind === 'station').map(({ name }) => name);

test("sites are found for the sea off the plan's own shore, and the proposal outlives accepting and undoing", async () => {
  const app = await visitPanel();
  await app.open({ 'plan.geojson': point([14.25, 36.05], { name: 'Gozo', timing_km: 15 }) });
  await app.shows('Added 1 station');
  await app.tab('Targets');
  await eventually(app.page.getByLabel('Shore of')).toHaveValue('MT');
  await app.page.getByLabel('Distance from the shore').fill('3 NM');
  await app.press('Add this sea');
  await app.shows(/Sea within 3 NM of Malta\s+\d\d\.\d % covered/);
  await app.shows(/Taken from Gozo[\s\S]*Malta · no island under 1 km²/);
  await app.page.getByLabel('Cover', { exact: true }).selectOption('All within reach');
  await app.press('Find sites');
  await app.shows(/new sites: 100\.0 % covered[\s\S]*No choice among these \d+ candidates does better/);
  await app.press('Accept');
  const result = await app.geojson();
  const [{ properties }] = ofKind(result, 'network');
  expect([properties.cost_bound, ofKind(result, 'area')[0].properties.covered_pct]).toEqual([properties.stations, 100]);
  await eventually(app.button('Accept')).toBeHidden();
  await app.press('Undo');
  expect(await stationNames(app)).toEqual(['Gozo']);
  await app.shows('does better');
  await app.page.getByText('Add another').click();
  await app.press('Territorial waters');
  await app.shows(/Territorial waters of Malta\s+\d\d\.\d % covered[\s\S]*The plan has changed since/);
});

test("among the user's own candidates: a site is rejected, another pinned, and part of the curve accepted", async () => {
  const app = await visitPanel();
  await app.open({ 'lane.geojson': feature('LineString', [along(0), along(200)]) });
  const sites = [site('Stack', 50, 50), site('Cape', 52, 40, 2), site('Pier', 130, 20), site('Scrap', 190, 1)];
  await app.open({ 'sites.geojson': collection(...sites) }, 'Use my candidates…');
  await app.shows('your 4 candidates');
  await app.press('Find sites');
  await app.shows(/2\s+new sites: (70\.0|69\.9) % covered[\s\S]*does better/);
  await app.press('Reject Stack');
  await app.press('Pin Pier');
  await app.press('Solve again');
  await app.shows(/does better[\s\S]*Pier adds 20\.0 %[\s\S]*Cape adds 40\.0 %/);
  await app.page.getByLabel('Sites to take').fill('1');
  await app.shows(/1\s+new site: about (20\.0|19\.9) % covered/);
  await app.press('Accept');
  expect(await stationNames(app)).toEqual(['Pier']);
  expect(ofKind(await app.geojson(), 'network')[0].properties.cost_bound).toBeUndefined();
});

test('a click on a gap zooms to it, a drawn keep-out area holds, and the proposal comes into view', async () => {
  const app = await visit();
  await app.open({ 'plan.geojson': collection(feature('Polygon', [box(-41, 19.9, -39, 20.1)]), site('Old', 10, 30)) });
  await app.shows('Added 1 station');
  await app.tab('Targets');
  const gaps = app.page.getByRole('list', { name: /^Gaps in/ }).getByRole('button');
  await eventually(gaps).toHaveText([/1,8\d\d km²\s+20°00\.00′N 40°3/, /1,4\d\d km²\s+20°00\.00′N 39°1/]);
  await gaps.last().click();
  const at = await app.projection();
  const { x, width } = await app.page.locator('.map').boundingBox();
  expect(Math.abs(at([-39.31, 20])[0] - x - width / 2)).toBeLessThan(40);
  await app.open({ 'sites.geojson': collection(site('Reserve', 70, 45), site('Quay', 95, 20)) }, 'Use my candidates…');
  await app.page.getByText('Where they may stand').click();
  await app.press('Draw a keep-out area');
  for (const corner of box(-39.4, 19.95, -39.25, 20.05)) await app.page.mouse.click(...at(corner));
  await gaps.first().click();
  await app.press('Find sites');
  await app.shows(/Quay adds[\s\S]*Left out 1 of the 2 candidates/);
  expect((await app.projection())(along(95))[0]).toBeLessThan(x + width);
  expect(await app.saved()).toHaveLength(2);
});

test('stopping a search keeps the best so far, with every site in Korea', async () => {
  const app = await visitPanel();
  await app.press("Korea's south and west coasts, to site");
  await app.press('Find sites');
  await app.shows('Still improving');
  await app.press('Stop');
  await app.shows(/new sites: \d\d\.\d % covered[\s\S]*The best found[\s\S]*Made 800 candidates in South Korea,/);
  await eventually(app.button('Accept')).toBeEnabled();
});
