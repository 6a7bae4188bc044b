import { booleanPointInPolygon } from '@turf/turf';
import { afterAll, expect, test } from 'vitest';
import { collection, JINDO, kmBetween, offset, ofKind, point } from '../helpers/data.ts';
import { BEHIND_HILL, HILL, heightAtM, hgt, IN_THE_OPEN, SITE, STATION } from '../helpers/hills.ts';
import { hostTerrain } from '../helpers/servers.ts';
import { eventually, LAND, over, SEA, SERVED, useApp } from './app.ts';

const { visitPanel, visit, newContext } = await useApp();
const tiles = await hostTerrain(heightAtM);
afterAll(tiles.close);

async function withTerrainPlan(context?) {
  Object.assign(tiles.state, { requests: [], status: 200, delayMs: 0 });
  const app = await (context ? visit(context) : visitPanel());
  await app.open({
    'plan.geojson': {
      offing: { version: 1, terrain: { url: tiles.template } },
      ...collection(point(SITE, { ...STATION, name: 'A' })),
    },
  });
  await app.shows('Nothing is fetched until you agree');
  await app.press('Dismiss');
  return app;
}

test('a plan asks before it fetches terrain; then hills are shaded, cast shadows, and show in the profile', async () => {
  const app = await withTerrainPlan(await newContext());
  await app.settled();
  expect(tiles.state.requests).toEqual([]);
  await app.press('Fetch it (uses the network)');
  await app.shows('Ground 50 m, antenna 80 m above the sea');
  await app.shows('Terrain: 127.0.0.1');
  const at = await app.projection();
  await app.draws(SERVED, at(IN_THE_OPEN), 0);
  await app.draws(SEA, at(BEHIND_HILL), 0);
  await eventually.poll(() => app.isDrawn(LAND, at(offset(HILL, 110, 0.8)), 0)).toBe(false);
  expect(booleanPointInPolygon(BEHIND_HILL, ofKind(await app.geojson(), 'served')[0])).toBe(false);

  await app.tab('Map');
  await app.page.getByLabel('Best server').check();
  await app.draws(over(SEA, [0, 114, 178], 0.75), at(IN_THE_OPEN), 0);
  await app.page.getByLabel('Signal level').check();
  await app.shows('≥ −90 dBm');
  // 20 dBm, 16 dB of net gain and 113.8 dB of free space make −78 dBm.
  await app.draws(over(SEA, [74, 193, 109], 0.75), at(IN_THE_OPEN), 0);

  await app.page.mouse.click(...at(BEHIND_HILL));
  await app.shows(
    /Not served[\s\S]*Behind a hill \d+ m high, [23]\.\d km out[\s\S]*Fresnel zone[\s\S]*Free-space loss[\s\S]*Uplink margin/,
  );
  expect(await app.saved()).toHaveLength(1);
});

test('tiles that fail are a warning on screen and in the export, and a retry works', async () => {
  const app = await withTerrainPlan();
  tiles.state.status = 500;
  await app.press('Fetch it (uses the network)');
  await app.shows('Some terrain could not be fetched');
  expect((await app.geojson()).features[0].properties.warnings).toContain('HTTP 500');
  tiles.state.status = 200;
  await app.press('Try again');
  await app.shows('Ground 50 m');
  expect((await app.geojson()).features[0].properties.warnings).toBe('');

  await app.settled();
  tiles.state.status = 500;
  await app.page.reload();
  await app.shows('Ground 50 m');
});

test('slow work shows its progress and can be cancelled', async () => {
  const app = await withTerrainPlan();
  tiles.state.delayMs = 1500;
  await app.press('Fetch it (uses the network)');
  await eventually(app.page.getByRole('progressbar')).toBeVisible();
  await app.press('Cancel');
  await app.shows('Stopped. The map and the figures are not up to date.');
  await eventually(app.page.getByRole('progressbar')).toBeHidden();
});

test('with a terrain file: a buried antenna is mended, moved to high ground, and a new station gets a mast', async () => {
  const app = await visitPanel();
  await app.site(offset(HILL, 90, 0.3));
  await app.open({ 'N33E126.hgt': hgt(0) });
  await app.shows(/200 m is below the ground \(3\d\d m\)/);
  await app.press('Use a 30 m mast');
  await app.press('Move to high ground nearby');
  await app.shows(/Moved Station 1 to ground 3\d\d m high/);
  await app.site(SITE);
  const [moved, added] = await app.saved();
  expect(kmBetween(moved.at, HILL)).toBeLessThan(0.1);
  expect([moved.mast_m, added.mast_m, added.height_m]).toEqual([30, 30, null]);
  await app.page.reload();
  await app.tab('Map');
  await app.shows('Terrain is on, from 1 file');
  await app.press('Forget them');
  await app.shows("This plan's terrain is not at hand: N33E126.hgt");
  const [, { properties }] = ofKind(await app.geojson(), 'station');
  expect(properties, 'the plan remembers its ground').toMatchObject({ antenna_asl_m: 80, terrain_ground_m: 50 });
});

test('hills are estimated and labelled; real terrain is offered once, and the answer is kept', async () => {
  Object.assign(tiles.state, { status: 200, delayMs: 0 });
  const app = await visitPanel();
  await app.open({ 'plan.geojson': collection(point(SITE, { ...STATION, name: 'A' })) });
  await app.shows('Shadows are an estimate');
  await app.shows('Fetching it uses the network');
  await app.press('No thanks');
  await app.tab('Map');
  await app.page.getByLabel('Estimated land').selectOption('Mountains');
  await app.settled();
  await app.page.reload();
  await app.shows('hills up to 1200 m high');
  await eventually(app.page.getByText('Fetch real terrain')).toBeHidden();

  await app.tab('Map');
  await app.page.getByText('Another tile service').click();
  await app.page.getByLabel('URL template').fill(tiles.template);
  await app.press('Fetch terrain (uses the network)');
  await app.press('Undo');
  await app.tab('Station');
  // The plan no longer names it, so this is the remembered answer.
  await app.shows('Ground 50 m');
});

test('a new system is one undo step and brings its own advice; a sector is turned by its handle', async () => {
  const app = await visit();
  await app.site(JINDO);
  await app.field('system').selectOption('vhf');
  await app.shows(/no limit[\s\S]*Sea Area A1, radius 74\.7 km/);
  await app.field('system').selectOption('lte700');
  await app.set('height_m', '480');
  await app.shows('uplink is weaker');
  await app.press('Preamble format 3 reaches 100.1 km');
  for (let step = 0; step < 4; step++) await app.press('Undo');
  expect(await app.saved()).toMatchObject([{ system: 'cdma800', power_w: 4, model: 'choi' }]);

  await app.page.getByText('Sector antenna').click();
  await app.set('azimuth_deg', '180');
  const at = await app.projection();
  const [from, to] = [180, 270].map((bearingDeg) => at(offset(JINDO, bearingDeg, 40)));
  await app.drag(from, to[0] - from[0], to[1] - from[1]);
  await eventually(app.field('azimuth_deg')).toHaveValue(/^(269|270|271)$/);
});
