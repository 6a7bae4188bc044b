import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { collection, JINDO, point } from '../helpers/data.ts';
import { eventually, SERVED, useApp } from './app.ts';

const { visitPanel, visit, newContext, host } = await useApp();
const namesIn = async (app) => (await app.saved()).map(({ name }) => name);

async function withStation(name: string, context?) {
  const app = await (context ? visit(context) : visitPanel());
  await app.site(JINDO);
  await app.set('name', name);
  return app;
}

test('the plan is there after a reload, and after a crash', async () => {
  const app = await withStation('Kept');
  await app.page.reload();
  await eventually(app.field('name')).toHaveValue('Kept');
  await app.set('power_w', '3');
  await app.settled();
  const crashed = app.page.waitForEvent('crash');
  await app.page.evaluate(() => localStorage.length);
  (await app.page.context().newCDPSession(app.page)).send('Page.crash').catch(() => undefined);
  await crashed;
  expect(await (await visit(app.page.context())).saved()).toMatchObject([{ name: 'Kept', power_w: 3 }]);
});

test('a large plan is stored packed', async () => {
  const app = await visitPanel();
  await app.open({
    'a.csv': `lat,lon,timing_km\n${Array.from({ length: 400 }, (_, i) => `30,${-40 + i / 100},0.2\n`).join('')}`,
  });
  await eventually.poll(() => app.page.evaluate(() => JSON.stringify(localStorage))).toContain('packed');
  await app.press('Station 1');
  await app.field('power_w').fill('5');
  await app.page.reload();
  const stations = await app.saved();
  expect([stations.length, stations[0].power_w]).toEqual([400, 5]);
});

test('two tabs do not overwrite each other', async () => {
  const first = await withStation('First');
  await first.settled();
  const second = await visit(first.page.context());
  await second.set('name', 'Second');
  await second.settled();
  await first.page.reload();
  expect(await namesIn(first)).toEqual(['First']);
  await first.set('name', 'First again');
  for (const app of [first, second]) await app.page.reload();
  expect([await namesIn(first), await namesIn(second)]).toEqual([['First again'], ['Second']]);
});

test('a plan that gave way is kept, whatever another tab on it does next', async () => {
  const first = await withStation('Mine');
  await first.settled();
  const second = await visit(first.page.context());
  await first.menu('New plan');
  await second.press('Delete Mine');
  await first.menu('Earlier plans…');
  await first.shows('Mine: 1 station');
});

test.each([
  ['full', () => localStorage.setItem('ballast', 'x'.repeat(5 * 2 ** 20 - 100))],
  ['blocked', () => Object.defineProperty(window, 'localStorage', { get: () => document.querySelector('?') })],
])('a store that is %s is reported, and work goes on', async (state, spoil) => {
  const context = await newContext({ map: false });
  await context.addInitScript(`if (location.protocol === 'http:') (${spoil})()`);
  const app = await withStation('Unsaved', context);
  await app.shows(`The browser's storage is ${state}`);
  expect((await app.geojson()).features[0].properties.name).toBe('Unsaved');
});

test.each([
  ['{"savedAt":1,"ti', '{"savedAt":1,"ti'],
  ['{"savedAt":1,"title":"","plan":{"offing":{"version":9}}}', '{"offing":{"version":9}}'],
])('the unreadable stored plan %s is kept and offered for download', async (raw, text) => {
  const app = await visitPanel();
  await app.page.evaluate((value) => localStorage.setItem('offing.plan.1', value), raw);
  await app.page.reload();
  await app.shows('cannot be read');
  await app.site(JINDO);
  expect(String(await app.downloaded(() => app.press('Download it')))).toBe(text);
  expect(await app.page.evaluate(() => localStorage.getItem('offing.plan.1'))).toBe(raw);
});

test('a share link opens the plan, with two ways back to the one it replaced', async () => {
  const sender = await withStation('Shared 진도');
  await sender.menu('Share link…');
  await eventually(sender.page.getByLabel('Link', { exact: true })).toHaveValue(/#plan=/);
  const link = await sender.page.getByLabel('Link', { exact: true }).inputValue();
  const app = await withStation('Mine');
  await app.page.goto(link);
  await eventually(app.field('name')).toHaveValue('Shared 진도');
  await app.press('Back to it');
  expect(await namesIn(app)).toEqual(['Mine']);
  await app.press('Redo');
  await app.page.reload();
  expect(await namesIn(app)).toEqual(['Shared 진도']);
  await app.menu('Earlier plans…');
  await app.page.getByRole('listitem').filter({ hasText: 'Mine' }).getByRole('button', { name: 'Open' }).click();
  await eventually(app.field('name')).toHaveValue('Mine');
  await app.page.goto(link.slice(0, -40));
  await app.shows('damaged or cut short');
  expect(await namesIn(app)).toEqual(['Mine']);
});

test("a saved plan takes the present one's place, or is added to it", async () => {
  const app = await withStation('Mine');
  await app.open({ 'plan.geojson': { offing: { version: 1 }, ...collection(point([126, 34], { name: 'Theirs' })) } });
  await eventually(app.field('name')).toHaveValue('Theirs');
  await app.press('Add to it instead');
  expect(await namesIn(app)).toEqual(['Mine', 'Theirs']);
});

test('after one visit it works offline, for the coast already seen', async () => {
  const context = await newContext({ serviceWorkers: 'allow' });
  const app = await visit(context);
  await app.settled();
  await app.page.waitForFunction(() => navigator.serviceWorker.controller);
  host.state.down = true;
  try {
    await (await context.newCDPSession(app.page)).send('Network.clearBrowserCache');
    await app.page.reload();
    await app.open({ 'a.csv': 'lat,lon\n34.4724,126.3228' });
    await app.shows(/3,1\d\d km² of sea/);
    await app.press('Dismiss');
    await app.draws(SERVED, (await app.projection())([126.3, 34.2]));
    expect((await app.geojson()).features).toHaveLength(6);
    await app.site([5, 60]);
    await app.shows('this stretch of coast is not stored in the browser yet');
  } finally {
    host.state.down = false;
  }
  await app.press('Try again');
  await app.shows(/\d km² of sea/);
});

const fixture = (name: string, version = 1) => readFileSync(`tests/fixtures/version-${version}/${name}`, 'utf8');

test.each(['plan file', 'share link', 'storage', 'packed storage'])('a version 1 %s opens whole', async (form) => {
  const app = await visitPanel(form === 'share link' ? fixture('link.txt').trim() : '');
  if (form === 'plan file') await app.open({ 'plan.geojson': fixture('plan.geojson') });
  if (form.endsWith('storage')) {
    await app.page.evaluate(
      (entries) => void Object.assign(localStorage, entries),
      JSON.parse(fixture(`${form.replace(' ', '-')}.json`)),
    );
    await app.page.reload();
  }
  await app.shows('This plan was made with terrain');
  const plan = JSON.parse(fixture('plan.geojson'));
  expect(JSON.parse(String(await app.downloaded(() => app.menu('Save plan'))))).toMatchObject({
    ...plan,
    offing: { ...plan.offing, version: 2 },
  });
  if (form === 'storage') await app.shows(/Range\s+NM/);
});

test('version 2 storage opens whole, with its baseline', async () => {
  const app = await visitPanel();
  await app.page.evaluate(
    (entries) => {
      sessionStorage.clear();
      Object.assign(localStorage, entries);
    },
    JSON.parse(fixture('storage.json', 2)),
  );
  await app.page.reload();
  await app.tab('Network');
  await app.shows(/Before\s+(After|Now)/);
  const { offing, features } = JSON.parse(fixture('plan.geojson', 2));
  expect(JSON.parse(String(await app.downloaded(() => app.menu('Save plan'))))).toMatchObject({
    offing: { ...offing, version: expect.any(Number) },
    features,
  });
});
