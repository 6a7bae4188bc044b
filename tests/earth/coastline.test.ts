import { readFileSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { areaKm2 } from '../../src/geo/area.ts';
import { landIn } from '../../src/geo/land.ts';
import { listen } from '../helpers/servers.ts';

const coastline = openCoastline();

test('the file is at most 30 MB', () => {
  expect(statSync('data/coastline.bin').size).toBeLessThanOrEqual(30e6);
});

test.each([
  ['the Caspian', [51, 42], true],
  ['Lake Superior', [-87.5, 47.5], true],
  ['Lake Victoria', [33, -1], true],
  ['Lake Vänern', [13.5, 59.05], true],
  ['the North Pole', [10, 89.9], true],
  ['Isle Royale', [-88.9, 47.98], false],
  ['Lake Geneva, under 1,000 km²', [6.5, 46.45], false],
  ['Schiphol, below sea level', [4.76, 52.31], false],
  ['Antarctica', [179.99, -86], false],
  ['Marado, 0.3 km²', [126.2675, 33.1175], false],
])('%s', async (_, position, isSea) => {
  expect(await coastline.isSea(position)).toBe(isSea);
});

test.each([2, 3, 4])("level %i holds the Earth's 149 million km² of land, within 2 %", async (level) => {
  const tiles = await coastline.tilesIn([-18e8, -9e8, 18e8, 9e8], level);
  expect(Math.abs(areaKm2(tiles.flatMap(landIn)) / 148.9e6 - 1)).toBeLessThan(0.02);
});

test('a host that ignores ranges is asked once', async () => {
  let requests = 0;
  const host = await listen((_, response) => {
    requests++;
    response.end(readFileSync('data/coastline.bin'));
  });
  const remote = openCoastline(`${host.origin}/coastline.bin`);
  expect([await remote.isSea([126.3228, 34.4724]), await remote.isSea([126, 34.1])]).toEqual([false, true]);
  expect(requests).toBe(1);
  host.close();
});

test('another file is refused', async () => {
  await expect(openCoastline('package.json').isSea([0, 0])).rejects.toThrow("not Offing's coastline.bin");
});
