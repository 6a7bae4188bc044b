import { expect, test } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { mainLobeOf, ringsOf } from '../../src/coverage/rings.ts';
import { sectorsFacingSea, settingsLike } from '../../src/coverage/sectors.ts';
import { Signal } from '../../src/coverage/signal.ts';
import { readPlan } from '../../src/index.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { filesOf, msi, PANEL } from '../helpers/antennas.ts';
import { collection, JINDO, kmBetween, offset, point } from '../helpers/data.ts';

const stationAt = (position, settings = {}) => planFromGeoJson(collection(point(position, settings))).stations[0];
const facing = async (coastline, station, count) =>
  (await sectorsFacingSea(coastline, station, count, 40)).map(({ azimuth_deg }) => azimuth_deg);
const seaWhere = (holds: (lon: number, lat: number) => boolean) => ({ isSea: async ([lon, lat]) => holds(lon, lat) });
const ORIGIN = stationAt([0, 0]);

async function withPanel(panel, azimuth = '') {
  const csv = `name,lat,lon,antenna,azimuth_deg\nA,0.001,0.001,panel,${azimuth}`;
  return planFromGeoJson((await readPlan(filesOf({ 'a.csv': csv, 'panel.msi': msi(panel) }))).plan).stations[0];
}

test.each([true, false])('where all is alike (sea: %s), sectors are evenly spaced from north', async (isSea) => {
  const world = seaWhere(() => isSea);
  expect(await facing(world, ORIGIN, 2)).toEqual([0, 180]);
  expect(await facing(world, ORIGIN, 3)).toEqual([0, 120, 240]);
  expect(await facing(world, ORIGIN, 6)).toEqual([0, 60, 120, 180, 240, 300]);
});

test.each([2, 3, 6])('on a straight coast, %i sectors share the half that is sea', async (count) => {
  const south = seaWhere((_, lat) => lat < -1e-9);
  // Each faces the middle of an equal part, to within the search's step.
  for (const [i, deg] of (await facing(south, ORIGIN, count)).entries())
    expect(Math.abs(deg - (90 + (180 * (i + 0.5)) / count))).toBeLessThanOrEqual(5);
});

test('in a channel, two sectors look along it', async () => {
  const channel = seaWhere((_, lat) => Math.abs(lat) < 0.03);
  expect(await facing(channel, ORIGIN, 2)).toEqual([90, 270]);
});

test("on Korea's east coast all three look out to sea, and the date line is no shore", async () => {
  const coastline = openCoastline();
  const uljin = [129.42, 36.99];
  for (const deg of await facing(coastline, stationAt(uljin), 3))
    expect(await coastline.isSea(offset(uljin, deg, 30))).toBe(true);
  expect(await facing(coastline, stationAt([179.99, 20]), 3)).toEqual([0, 120, 240]);
});

test("from Jindo's hill, three sectors look past its own island, and none at the mainland to the east", async () => {
  for (const deg of await facing(openCoastline(), stationAt(JINDO), 3)) expect(deg < 20 || deg > 135).toBe(true);
});

test('a directional pattern is kept, and aimed by its main lobe', async () => {
  const channel = seaWhere((_, lat) => Math.abs(lat) < 0.03);
  expect(await sectorsFacingSea(channel, await withPanel({ ...PANEL, offDeg: 30 }), 2, 40)).toEqual([
    { azimuth_deg: 60 },
    { azimuth_deg: 240 },
  ]);
});

test('a new station inherits the radio, but no direction and nothing of the old spot', async () => {
  const own = { power_w: 9, height_m: 50, gain_dbi: 12 };
  const hidden = { azimuth_deg: 90, beamwidth_deg: 30, tilt_deg: 4, ground_m: 20, correction_db: 5, enabled: false };
  const [payer, sector] = [stationAt([0, 0], { cost: 6 }), stationAt([0, 0], { ...own, ...hidden, cost: 0 })];
  expect(settingsLike(sector, [payer, sector])).toEqual(stationAt([0, 0], { ...own, cost: 6 }).settings);
  for (const station of [await withPanel(PANEL), await withPanel(PANEL, '90')])
    expect(settingsLike(station, [station])).toEqual(ORIGIN.settings);
});

test("a sector's rings are labelled between its half-power points", () => {
  const signal = new Signal(stationAt([0, 0], { azimuth_deg: 90, beamwidth_deg: 60 }));
  const [timing, , power] = ringsOf(signal).map((ring) => mainLobeOf(signal, ring));
  expect(kmBetween(timing[0], offset([0, 0], 60, 40))).toBeLessThan(0.05);
  expect(kmBetween(timing.at(-1), offset([0, 0], 120, 40))).toBeLessThan(0.05);
  expect(kmBetween(power[8], offset([0, 0], 90, signal.limitsKm.power))).toBeLessThan(0.05);
});
