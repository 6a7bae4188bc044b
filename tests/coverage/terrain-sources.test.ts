import { afterAll, expect, test } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { Engine } from '../../src/coverage/engine.ts';
import { seaMask } from '../../src/earth/sea-mask.ts';
import { fileTerrain } from '../../src/earth/terrain/files.ts';
import { UNKNOWN } from '../../src/earth/terrain/terrain.ts';
import { terrarium } from '../../src/earth/terrain/terrarium.ts';
import { levelMap } from '../../src/formats/level-map.ts';
import { cover } from '../../src/index.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { scratch } from '../helpers/command.ts';
import { collection, offset, point } from '../helpers/data.ts';
import { hgt, SITE, STATION } from '../helpers/hills.ts';
import { hostTerrain } from '../helpers/servers.ts';
import { hgtOf, lattice, memoryFile } from '../helpers/terrain.ts';

const { put } = scratch();
const coastline = openCoastline();
const tiles = await hostTerrain(() => 40);
afterAll(tiles.close);
const stationOver = async (station, terrain: string) =>
  (await cover(station, { terrain, layers: ['station'] })).features[0].properties;

test.each(['folder', 'scale.tif', 'feet.tif', 'bigendian.tif', 'southup.tif', 'datum.tif'])(
  'a mast of 20 m on the 300 m of %s is 320 m high',
  async (name) => {
    const mast = point([126.25, 34.45], { mast_m: 20 });
    expect((await stationOver(mast, `tests/fixtures/terrain/${name}`)).antenna_asl_m).toBe(320);
  },
);

test('a void beside a mast does not lower its ground, and voids on land get a warning', async () => {
  // The mast is 0.4 of a cell east of column 264, row 828. The voids run east from the next column.
  const heights = hgtOf(1201, (column, row) => (column > 264 && row === 828 ? UNKNOWN : 453));
  const mast = point([126 + 264.4 / 1200, 34 - 828 / 1200], { ...STATION, timing_km: 8 });
  expect(await stationOver(mast, put('N33E126.hgt', heights))).toMatchObject({
    antenna_asl_m: 453 + STATION.mast_m,
    warnings: expect.stringContaining('Terrain is missing over some land'),
  });
});

test('a mast 100 m off the shore warns of tiles that fail, and finds its ground on a retry', async () => {
  const southwards = {
    ...lattice(126.5, 33.3, 1),
    latsDeg: Float64Array.from({ length: 999 }, (_, i) => 33.3 - i / 1e4),
  };
  const shoreLatDeg = southwards.latsDeg[(await seaMask(coastline, southwards)).indexOf(1)];
  const plan = planFromGeoJson(point(offset([126.5, shoreLatDeg], 180, 0.1), { mast_m: 30 }));
  const engine = new Engine(coastline, terrarium(tiles.template));
  tiles.state.status = 500;
  const [failed] = (await engine.analyse(plan)).stations;
  expect(JSON.stringify(failed.warnings)).toContain('HTTP 500');
  expect(failed.footprint.signal.ground.heightM).toBeUndefined();
  tiles.state.status = 200;
  const [retried] = (await engine.analyse(plan, { retry: true })).stations;
  expect(JSON.stringify(retried.warnings)).not.toContain('HTTP 500');
  expect(retried.footprint.signal.ground.source).toBe('terrain');
});

test('forty stations over terrain are swept once each, level map and all', async () => {
  const features = Array.from({ length: 40 }, (_, i) => point(offset(SITE, 9 * i, 1), { ...STATION, timing_km: 4 }));
  const engine = new Engine(coastline, await fileTerrain([memoryFile('N33E126.hgt', hgt(0))]));
  const analysis = await engine.analyse(planFromGeoJson(collection(...features)));
  const { levelDbm } = await levelMap({ engine, analysis, work: {} }, 256);
  expect(levelDbm.some(Number.isFinite)).toBe(true);
  expect(engine.survey.sweeps).toBe(40);
});
