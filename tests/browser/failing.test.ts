import { afterEach, expect, test } from 'vitest';
import { JINDO } from '../helpers/data.ts';
import { eventually, useApp } from './app.ts';

const { visit, newContext, host } = await useApp();
const DOT = [176, 24, 111];
const page = (status: number) => (_, response) =>
  response.writeHead(status, { 'Content-Type': 'text/html', 'Cache-Control': 'max-age=600' }).end('<h1>Sorry</h1>');

afterEach(() => {
  host.state.instead = undefined;
});

test('the stored app opens when the host answers 503, hangs, or stops halfway', async () => {
  const app = await visit(await newContext({ map: false, serviceWorkers: 'allow' }));
  await app.site(JINDO);
  await app.shows(/3,1\d\d km² of sea/);
  await app.page.waitForFunction(() => navigator.serviceWorker.controller);
  const halfway = (_, response) => response.writeHead(200, { 'Content-Type': 'text/html' }).write('<!doctype html>');
  for (const failure of [page(503), () => undefined, halfway]) {
    host.state.instead = failure;
    await app.page.reload();
    await app.shows(/3,1\d\d km² of sea/);
  }
});

test('a page in place of the coastline is an error, and what was stored wrongly heals', async () => {
  const app = await visit(await newContext({ map: false }));
  await app.site(JINDO);
  await app.shows(/3,1\d\d km² of sea/);
  host.state.instead = page(200);
  await app.site([1.34, 51.13]);
  await app.shows('damaged or cut short');
  host.state.instead = undefined;
  await app.press('Try again');
  await app.shows(/3,3\d\d km² of sea/);

  /** The sizes of the stored parts, which are then emptied if `spoil`. */
  const sizes = (spoil: boolean) =>
    app.page.evaluate(async (spoil) => {
      const [cache, found] = [await caches.open('offing-coast'), {}];
      for (const { url } of await cache.keys()) {
        found[url] = (await (await cache.match(url)).blob()).size;
        if (spoil) await cache.put(url, new Response(''));
      }
      return found;
    }, spoil);
  const before = await sizes(true);
  expect(Object.keys(before).length).toBeGreaterThan(4);
  await app.page.reload();
  await eventually.poll(() => sizes(false)).toEqual(before);
});

test("the map shows edits made while WebGL's context was lost, and later ones", async () => {
  const app = await visit();
  const at = await app.projection();
  const [during, after] = [
    [126, 34.1],
    [126.9, 34],
  ];
  const graphics = await app.page.evaluateHandle(() =>
    document.querySelector('.maplibregl-canvas').getContext('webgl2').getExtension('WEBGL_lose_context'),
  );
  await graphics.evaluate((extension) => extension.loseContext());
  await app.page.mouse.click(...at(during));
  await app.shows('km² of sea');
  await app.shows("stopped the map's graphics");
  await graphics.evaluate((extension) => extension.restoreContext());
  await eventually(app.page.locator('#app')).not.toContainText("stopped the map's graphics");
  await app.settled();
  await app.page.mouse.click(...at(after));
  await app.press('Add a station here');
  await eventually(app.field('name')).toHaveValue('Station 2');
  // A selected station is drawn by the overlay, which needs no WebGL.
  await app.page.keyboard.press('Escape');
  for (const position of [during, after]) await app.draws(DOT, at(position));

  const licences = await app.page.getByRole('link', { name: 'Licences' }).evaluate(({ href }) => href);
  expect(await (await fetch(licences)).text()).toContain('GNU LESSER GENERAL PUBLIC LICENSE');
});
