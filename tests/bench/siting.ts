import { resolve } from 'node:path';
import { jindoTiles, splatMs } from './command.ts';
import { COMMAND, figure, report, timedNode } from './measure.ts';

const LTE = ['system=lte700', 'preamble_format=3', 'mast_m=60'].flatMap((setting) => ['--set', setting]);

/** The Korean example's sea, for the station of `bench-lte-100.csv`, among generated candidates over real terrain. */
export function sitingShadows() {
  const area = resolve('data/examples/korea-50km.geojson');
  for (const [what, goal] of [
    ['ten sites', ['--budget', '10']],
    ['all within reach', []],
  ] as const) {
    const { ms, mb, stderr } = timedNode(
      COMMAND,
      'site',
      area,
      ...LTE,
      '--terrain',
      jindoTiles(),
      ...goal,
      '-o',
      'sites.geojson',
    );
    const count = Number(/The shadows of (\d+) candidates/.exec(stderr)[1]);
    report(
      `Siting among ${count} candidates with shadows over terrain, ${what}`,
      `${/Chose (.*?) covered/.exec(stderr)[1]}, in ${figure(ms / 1000)} s and ${figure(mb)} MB; SPLAT! ${figure(splatMs() / 1000)} s (${figure(ms / splatMs())} runs)`,
      '800 candidates, 5 runs',
      count === 800 && ms <= 5 * splatMs(),
    );
  }
}
