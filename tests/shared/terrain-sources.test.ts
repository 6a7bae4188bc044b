import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { fileTerrain } from '../../src/earth/terrain/files.ts';
import { openTerrain } from '../../src/earth/terrain/open.ts';
import { UNKNOWN } from '../../src/earth/terrain/terrain.ts';
import { shared } from '../helpers/shared.ts';
import { heightAt, memoryFile } from '../helpers/terrain.ts';

const SPOTS = [
  [126.3225, 34.4725],
  [126.31, 34.465],
  [126.33, 34.48],
];
const OAHU = [[-158.0025, 21.4975]];

// The heights are those of gdalwarp -r bilinear, to the metre.
test.each([
  ['area.tif', SPOTS, [452, 114, 305]],
  ['rotated.tif', SPOTS, [451, 114, 305]],
  ['utm.tif', SPOTS, [452, 116, 311]],
  ['nd-nan-lerc.tif', SPOTS, [UNKNOWN, 114, 305]],
  ['lon180.tif', OAHU, [452]],
  ['lon360.tif', OAHU, [452]],
])('%s is read as GDAL reads it', async (name, spots, heightsM) => {
  const terrain = await openTerrain([shared(`terrain/odd/${name}`)]);
  expect(await Promise.all(spots.map(([lon, lat]) => heightAt(terrain, lon, lat)))).toEqual(heightsM);
});

test('hill shading is refused under any name', () =>
  expect(fileTerrain([memoryFile('dem.tif', readFileSync(shared('terrain/odd/hillshade.tif')))])).rejects.toThrow(
    'dem.tif: this looks like hill shading',
  ));
