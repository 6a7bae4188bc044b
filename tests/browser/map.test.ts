import { expect, test } from 'vitest';
import { scratch } from '../helpers/command.ts';
import { collection, JINDO, kmBetween, offset, point } from '../helpers/data.ts';
import { countColour, eventually, LAND, RING, SEA, SERVED, useApp } from './app.ts';

const { visitPanel, visit, newContext } = await useApp();
const { put, offing } = scratch();

test('a click on Jindo draws three rings and the sea served, and the download is what the command gives', async () => {
  const app = await visit();
  await app.shows('Click the coast to site a station');
  const at = await app.projection();
  await app.draws(LAND, at([126.9, 35]));
  await app.page.mouse.click(...at(JINDO));
  await app.shows(/40\.0 km\s+limited by timing[\s\S]*65\.4 km[\s\S]*61\.3 km[\s\S]*3,1\d\d km² of sea/);
  await app.draws(RING.timing, at(offset(JINDO, 280, 40)));
  await app.draws(RING.power, at(offset(JINDO, 230, 61.3)), 5);
  await app.draws(RING.horizon, at(offset(JINDO, 230, 65.4)), 5);
  await app.draws(SERVED, at([126.3, 34.2]), 0);
  await app.draws(LAND, at([126.17, 34.4]), 0);
  await app.draws(SEA, at([126, 34.12]), 0);

  const download = await app.downloaded(() => app.press('Download GeoJSON'));
  const [{ geometry }] = JSON.parse(String(download)).features;
  expect(kmBetween(geometry.coordinates, JINDO)).toBeLessThan(0.5);
  expect(offing('cover', put('offing.geojson', download)).stdout).toBe(String(download));

  await app.press('+176 chips → 61.3 km');
  await app.shows(/61\.3 km\s+limited by power/);
  await app.draws(SERVED, at([126, 34.12]), 0);
});

test('typing updates everything before Enter, and a bad value leaves the plan as it was', async () => {
  const app = await visitPanel();
  await app.site(JINDO);
  await app.field('height_m').fill('50');
  await app.shows(/36\.3 km\s+limited by horizon[\s\S]*below the Choi model's 100 m/);
  await app.set('height_m', '5000');
  await app.shows(/40\.0 km\s+limited by timing[\s\S]*wanted a number from 0.1 to 4000 m/);
  await app.set('threshold_dbm', '-80');
  await app.shows(/29\.2 km\s+limited by power/);
  expect(await app.saved()).toMatchObject([{ height_m: 200, threshold_dbm: -80 }]);
  await app.search('89.5, 0');
  await app.shows('±84°');
});

test('a click or a 2 px drag moves nothing; a long drag is followed by the rings and is one undo step', async () => {
  const app = await visit();
  await app.site(JINDO);
  const at = await app.projection();
  const [x, y] = at(JINDO).map(Math.round);
  await app.page.mouse.click(x, y);
  await app.drag([x, y], 2, 0);
  expect(await app.saved()).toMatchObject([{ at: JINDO }]);

  await app.page.mouse.move(x, y);
  await app.page.mouse.down();
  await app.page.mouse.move(x - 100, y, { steps: 8 });
  const [ringX, ringY] = at(offset(JINDO, 280, 40));
  expect(await app.isDrawn(RING.timing, [ringX - 100, ringY])).toBe(true);
  await app.page.mouse.up();
  const moved = await app.saved();
  expect(moved.map((station) => at(station.at))).toEqual([
    [expect.closeTo(at(JINDO)[0] - 100, 0), expect.closeTo(at(JINDO)[1], 0)],
  ]);
  await app.page.keyboard.press('Control+z');
  expect(await app.saved()).toMatchObject([{ at: JINDO }]);
  await app.page.keyboard.press('Control+Shift+z');
  expect(await app.saved()).toEqual(moved);
});

test('dragging one of 200 stations leaves no backlog of work', async () => {
  const context = await newContext();
  await context.addInitScript(() => {
    window.passes = { open: new Set(), most: 0 };
    window.Worker = class extends Worker {
      constructor(...args) {
        super(...args);
        this.addEventListener('message', ({ data }) => passes.open.delete(data.id));
      }
      postMessage(message, ...rest) {
        if (message.argumentList?.[1]?.value === 'analyse')
          passes.most = Math.max(passes.most, passes.open.add(message.id).size);
        super.postMessage(message, ...rest);
      }
    };
  });
  const app = await visit(context);
  const grid = Array.from({ length: 199 }, (_, i) =>
    point([125 + 0.15 * (i % 20), 33 + 0.12 * Math.floor(i / 20)], { timing_km: 12 }),
  );
  await app.open({ 'many.geojson': collection(point(JINDO), ...grid) });
  await app.shows('Added 200 stations');
  await app.press('Dismiss');
  const at = await app.projection();
  const [x, y] = at(JINDO).map(Math.round);
  await app.page.mouse.move(x, y);
  await app.page.mouse.down();
  await app.page.mouse.move(x - 120, y, { steps: 120 });
  await app.page.mouse.up();
  await app.settled();
  expect(await app.page.evaluate(() => [passes.most, passes.open.size])).toEqual([1, 0]);
  expect(at((await app.saved())[0].at)[0]).toBeCloseTo(at(JINDO)[0] - 120, 0);
});

test('more stations are like the last one edited; Esc deselects and Delete deletes', async () => {
  const app = await visit();
  const at = await app.projection();
  await app.page.mouse.click(...at(JINDO));
  await app.set('power_w', '6');
  await app.page.mouse.click(...at([126.9, 34.19]));
  await app.press('Add a station here');
  await app.page.keyboard.press('Escape');
  await app.page.keyboard.press('Delete');
  expect(await app.saved()).toMatchObject([{ power_w: 6 }, { power_w: 6 }]);
  await app.page.mouse.click(...at(JINDO));
  await app.page.keyboard.press('Delete');
  expect(await app.saved()).toMatchObject([{ name: 'Station 2' }]);
});

test('east of the date line a click is stored within ±180°, and no seam is drawn', async () => {
  const app = await visit();
  await app.site([179.9, -20]);
  const at = await app.projection();
  await app.draws(SERVED, at([180, -20.15]), 0);
  const [x, y] = at([180, -20.15]);
  expect(
    countColour(
      await app.page.screenshot({ clip: { x: Math.round(x) - 5, y: Math.round(y), width: 10, height: 10 } }),
      SERVED,
    ),
  ).toBe(100);
  await app.draws(RING.timing, at(offset([179.9, -20], 90, 40)));
  await app.page.mouse.click(...at([-179.5, -20]));
  await app.press('Add a station here');
  expect((await app.saved())[1].at).toEqual([expect.closeTo(-179.5, 1), expect.closeTo(-20, 1)]);
});

test('the signal layer is not displaced at 60°N', async () => {
  const app = await visit();
  const site = offset([-20, 60], 180, 61.328);
  await app.site(site);
  await app.press('Zoom out');
  await app.set('extra_chips', '400');
  await app.tab('Map');
  await app.page.getByLabel('Signal bands').check();
  await app.shows('Threshold +20 dB');
  const at = await app.projection();
  const weakest = [143, 214, 195].map((value, i) => 0.75 * value + 0.25 * SEA[i]);
  await app.draws(weakest, at(offset([-20, 60], 180, 1.4)), 0);
  await app.draws(SEA, at(offset([-20, 60], 0, 1.4)), 0);
});

test('the cursor tells the best station, its level and margin, or why there is none', async () => {
  const app = await visit();
  await app.site(JINDO);
  const at = await app.projection();
  const readout = app.page.locator('.readout');
  await app.page.mouse.move(...at(offset(JINDO, 190, 30)));
  await eventually(readout).toHaveText(
    /34°1\d\.\d\d′N.*Station 1, (29|30)\.\d km at (189|19[01])° · −80\.\d dBm, margin \+13\.\d dB/,
  );
  await app.page.mouse.move(...at(offset(JINDO, 200, 50)));
  await eventually(readout).toContainText('Not served: beyond the timing limit');
});

test('without WebGL 2 there is a plain message, and typed stations and the download work', async () => {
  const app = await visitPanel();
  await app.shows('The map needs WebGL 2');
  await app.site(JINDO);
  expect((await app.geojson()).features[0].properties.range_km).toBe(40);
});
