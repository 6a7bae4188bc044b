import { afterAll, describe, expect, test } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { readFiles } from '../../src/api/read.ts';
import { Engine } from '../../src/coverage/engine.ts';
import { viewPath } from '../../src/coverage/path-view.ts';
import { terrarium } from '../../src/earth/terrain/terrarium.ts';
import { Edges } from '../../src/geo/edges.ts';
import { changeStations } from '../../src/plan/edits.ts';
import { MODELS } from '../../src/propagation/models.ts';
import { filesOf, msi, PANEL } from '../helpers/antennas.ts';
import { collection, offset, point } from '../helpers/data.ts';
import { BEHIND_HILL, heightAtM, SITE, STATION } from '../helpers/hills.ts';
import { hostTerrain } from '../helpers/servers.ts';

const tiles = await hostTerrain(heightAtM);
afterAll(tiles.close);

async function planOf(...stations: object[]) {
  const text = JSON.stringify(collection(...stations.map((more) => point(SITE, { ...STATION, ...more }))));
  return (await readFiles(filesOf({ 'a.geojson': text, 'p.msi': msi({ ...PANEL, gainDbi: 16, heightDeg: 14 }) }))).plan;
}

/** Down to a ship at 5 m. The Earth's radius is taken as 4/3 of 6,370 km; a model's own is 0.003° from that at 15 km. */
const downDeg = (heightM: number, km: number) => (Math.atan((heightM - 5) / (1000 * km) + km / 16_987) * 180) / Math.PI;
/** From 80 m, up to the 400 m cone 3 km away. */
const SKYLINE_DEG = -6.08;

describe.each(MODELS.filter(({ alongRadial }) => alongRadial).map(({ id }) => id))('under %s', (model) => {
  const engine = new Engine(openCoastline(), terrarium(tiles.template));
  const BEAM = { model, vertical_beamwidth_deg: 14 };
  const NORTH = { ...BEAM, azimuth_deg: 0, beamwidth_deg: 65, front_to_back_db: 25 };

  test('a tilt costs what the formula says: towards the ship in the open, and towards the summit behind a hill', async () => {
    const plan = await planOf(
      { model },
      { ...BEAM, electrical_tilt_deg: 6 },
      { ...NORTH, tilt_deg: -6 },
      { model, antenna: 'p', azimuth_deg: 0 },
    );
    const [plain, phased, raised, filed] = (await engine.analyse(plan)).stations.map(
      ({ footprint }) => footprint.signal,
    );
    const costDb = (signal, bearingDeg: number) =>
      plain.at(15, bearingDeg).levelDbm - signal.at(15, bearingDeg).levelDbm;
    expect(costDb(phased, 260)).toBeCloseTo(12 * ((6 - downDeg(80, 15)) / 14) ** 2, 1);
    // Samples of the cone miss its tip by up to 20 m, which is 0.4° and 0.6 dB.
    const behindDb = 12 * ((6 - SKYLINE_DEG) / 14) ** 2;
    for (const signal of [phased, filed]) expect(Math.abs(costDb(signal, 0) - behindDb)).toBeLessThan(0.6);
    expect(costDb(raised, 0)).toBeCloseTo(0, 1);
    const { budget } = await viewPath(engine, phased, BEHIND_HILL, {});
    expect(Math.abs(budget.find(({ label }) => label === 'Antenna pattern').value + behindDb)).toBeLessThan(0.6);

    const names = plan.stations.map(({ name }) => name);
    await engine.analyse(changeStations(plan, names, { tilt_deg: 3, azimuth_deg: 200 }));
    expect(engine.survey.sweeps).toBe(1);
  });

  test('the hole under a narrow beam is in the served shape, where the levels put it', async () => {
    const high = { model, mast_m: 250, uplink: false, threshold_dbm: -90 };
    const plan = await planOf(high, { ...high, vertical_beamwidth_deg: 1, electrical_tilt_deg: 1 });
    const [plain, narrow] = (await engine.analyse(plan)).stations;
    const edges = new Edges(narrow.served.shape);
    const spots = Array.from({ length: 56 }, (_, i) => 6 + i / 4)
      .map((km) => {
        const patternDb = Math.min(20, 12 * (downDeg(300, km) - 1) ** 2);
        const [lon, lat] = offset(SITE, 250, km);
        return {
          marginDb: plain.footprint.signal.at(km, 250).marginDb - patternDb,
          isServed: edges.hold(1e7 * lon, 1e7 * lat),
        };
      })
      .filter(({ marginDb }) => Math.abs(marginDb) > 0.5);
    expect(spots.map(({ isServed }) => isServed)).toEqual(spots.map(({ marginDb }) => marginDb > 0));
    expect([spots[0].isServed, spots.some(({ isServed }) => isServed)]).toEqual([false, true]);
  });
});
