import { readFileSync } from 'node:fs';
import { openCoastline } from '../../src/api/open.ts';
import { Engine } from '../../src/coverage/engine.ts';
import { openTerrain } from '../../src/earth/terrain/open.ts';
import { changeStations } from '../../src/plan/edits.ts';
import type { Plan } from '../../src/plan/plan.ts';
import { changed } from '../../src/plan/systems/index.ts';
import { read } from '../helpers/data.ts';
import { jindoTiles } from './command.ts';
import { figure, report } from './measure.ts';

const SECTOR = { beamwidth_deg: 65, front_to_back_db: 25, vertical_beamwidth_deg: 7, tilt_deg: 2 };

/** Processor seconds, and the sweeps made. */
async function measured(engine: Engine, plan: Plan) {
  const [start, before] = [process.cpuUsage(), engine.survey.sweeps];
  await engine.analyse(plan);
  const { user, system } = process.cpuUsage(start);
  return { s: (user + system) / 1e6, sweeps: engine.survey.sweeps - before };
}

export async function sectors() {
  const fresh = async () => new Engine(openCoastline(), await openTerrain([jindoTiles()]));
  const { plan: singles } = await read('sites.csv', readFileSync('tests/reference/bench-lte-100.csv'));
  const stations = singles.stations.flatMap((station, i) =>
    [0, 120, 240].map((deg) => ({
      ...station,
      name: `${station.name} ${deg}`,
      settings: changed(station.settings, { ...SECTOR, azimuth_deg: (deg + 37 * i) % 360 }),
    })),
  );
  const sites = { ...singles, stations };
  const count = singles.stations.length;
  // Compiling the code is counted against neither.
  await measured(await fresh(), { ...sites, stations: stations.slice(0, 9) });
  const single = await measured(await fresh(), singles);
  const engine = await fresh();
  const triple = await measured(engine, sites);
  report(
    `${count} three-sector sites over terrain`,
    `${triple.sweeps} sweeps, ${figure(triple.s)} s; ${count} single stations ${figure(single.s)} s (${figure(triple.s / single.s)} ×)`,
    'one sweep each, 2 ×',
    triple.sweeps === count && triple.s <= 2 * single.s,
  );
  const names = stations.map(({ name }) => name);
  const turned = changeStations(sites, names, (own) => ({ tilt_deg: 4, azimuth_deg: (own.azimuth_deg + 20) % 360 }));
  const again = await measured(engine, turned);
  report(
    'Changing every tilt and azimuth',
    `${again.sweeps} sweeps, ${figure(again.s)} s`,
    'no sweep',
    again.sweeps === 0,
  );
}
