import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { collection, point } from '../helpers/data.ts';
import { jindoTiles, splatMs } from './command.ts';
import { coastalTowns } from './geometry.ts';
import { COMMAND, figure, median, put, report, timedNode } from './measure.ts';

const LTE = resolve('tests/reference/bench-lte-100.csv');
const VHF = resolve('tests/reference/bench-vhf-263.csv');
const spent = ({ ms, mb }) => `${figure(ms / 1000)} s and ${figure(mb)} MB`;
const overTerrain = (command: string, output: string) =>
  timedNode(command, 'cover', LTE, '--terrain', jindoTiles(), '-o', output);

function besideSplat(what: string, run, stations: number, times: number, limitMb = Infinity) {
  const ratio = (splatMs() * stations) / run.ms;
  report(
    `${what} (unequal work: SPLAT! runs another model, over land too)`,
    `${spent(run)}; SPLAT! ${figure(splatMs() / 1000)} s a station (${figure(ratio)} ×)`,
    `${times} ×${limitMb < Infinity ? `, ${limitMb / 1000} GB` : ''}`,
    ratio >= times && run.mb < limitMb,
  );
}

/** Three turns of each job in rotation, so that a slow spell of the machine falls on all alike. It gives the middle ones. */
function inRotation(jobs: (() => { ms: number; mb: number })[]) {
  const turns = [0, 1, 2].map(() => jobs.map((job) => job()));
  return jobs.map((_, i) => ({
    ms: median(turns.map((turn) => turn[i].ms)),
    mb: Math.max(...turns.map((turn) => turn[i].mb)),
  }));
}

export function nation() {
  const release = resolve(process.env.OFFING_RELEASE ?? '', 'dist/node/cli.js');
  const [shapes, levels, hills, old] = inRotation([
    () => overTerrain(COMMAND, 'lte.geojson'),
    () => overTerrain(COMMAND, 'lte.tif'),
    () => timedNode(COMMAND, 'cover', VHF, '-o', 'vhf.geojson'),
    ...(release !== COMMAND && existsSync(release) ? [() => overTerrain(release, 'old.geojson')] : []),
  ]);
  besideSplat('100 LTE stations over terrain, every layer written', shapes, 100, 120, 1500);
  const ratio = levels.ms / shapes.ms;
  report('The same, to a GeoTIFF', `${spent(levels)} (${figure(ratio)} × as long)`, '1.5 ×', ratio <= 1.5);
  besideSplat('263 VHF stations with estimated hills', hills, 263, 300);

  if (!old) return report('Beside version 1', 'not measured: set OFFING_RELEASE to a built checkout of fc8ce96');
  const [whole, each] = [old.ms / shapes.ms, old.ms / 100 / (hills.ms / 263)];
  report('The LTE stations, beside version 1', `Version 1 ${spent(old)} (${figure(whole)} ×)`, '4 ×', whole >= 4);
  report(
    "A VHF station with estimated hills, beside one of version 1's LTE stations over terrain (unequal work)",
    `${figure(hills.ms / 263)} ms; version 1 ${figure(old.ms / 100)} ms (${figure(each)} ×)`,
    '10 ×',
    each >= 10,
  );
}

export async function worldHills() {
  const stations = (await coastalTowns()).towns.map((at) => point(at, { system: 'vhf', height_m: 200 }));
  const [tenth, all] = [263, 2630].map((count) =>
    timedNode(COMMAND, 'cover', put('vhf.geojson', collection(...stations.slice(0, count))), '-o', 'out.geojson'),
  );
  report(
    "2,630 VHF stations at the world's coastal towns, with estimated hills",
    `${spent(all)}; a tenth of them ${figure(tenth.ms / 1000)} s (${figure(all.ms / tenth.ms)} ×)`,
    '12 ×, 2.5 GB',
    all.ms <= 12 * tenth.ms && all.mb < 2500,
  );
}
