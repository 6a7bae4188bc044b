import { mkdirSync, readFileSync } from 'node:fs';
import { afterAll, test } from 'vitest';
import { scratch } from '../helpers/command.ts';
import { point } from '../helpers/data.ts';
import { listen } from '../helpers/servers.ts';
import { useApp } from './app.ts';

const { visitPanel } = await useApp();
const { put, path } = scratch();
const fixture = (name: string) => readFileSync(`tests/fixtures/terrain/${name}`);
const tiles = await listen(({ url }, response) =>
  response.writeHead(200, { 'Access-Control-Allow-Origin': '*' }).end(fixture(url.split('/')[1])),
);
afterAll(tiles.close);

test('a dropped folder is read, less its junk; WebP heights take its place, and pictures do not', async () => {
  const app = await visitPanel();
  await app.open({ 'site.geojson': point([126.25, 34.45], { mast_m: 20 }) });
  await app.shows('Added 1 station');
  mkdirSync(path('dem/inner'), { recursive: true });
  put('dem/inner/a.tif', fixture('zstd.tif'));
  put('dem/inner/a_num.tif', fixture('folder/ASTGTMV003_N34E126_num.tif'));
  put('dem/._a.tif', 'junk');
  put('dem/readme.txt', 'Not a table');
  const session = await app.page.context().newCDPSession(app.page);
  const data = { items: [], files: [path('dem')], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await session.send('Input.dispatchDragEvent', { type, x: 600, y: 400, data });
  await app.shows('a_num.tif was left out');
  await app.shows('Ground 300 m');

  await app.tab('Map');
  await app.page.getByText('Another tile service').click();
  const fetchFrom = async (name: string) => {
    await app.page.getByLabel('URL template').fill(`${tiles.origin}/${name}/{z}/{x}/{y}`);
    await app.page.getByLabel('URL template').press('Enter');
    await app.press('Fetch terrain (uses the network)');
  };
  await fetchFrom('lossy.webp');
  await app.shows('does not serve terrain');
  await app.shows('Terrain is on, from 2 files');
  await fetchFrom('slope.webp');
  await app.tab('Station');
  // At zoom 10 the site is at pixel 56.4, 259.4 of its tile, whose heights are 300 m + column / 4 + row / 2.
  await app.shows('Ground 444 m');
});
