import { existsSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { JINDO, ofKind, point, read, seeded } from '../helpers/data.ts';
import { PLAIN_LTE } from '../helpers/hills.ts';
import { COMMAND, figure, Missing, median, medianMs, put, report, timed, timedNode } from './measure.ts';

export async function rows() {
  const random = seeded(3);
  const row = (_, i) =>
    `Site ${i},${(60 * random()).toFixed(5)},${(170 * random()).toFixed(5)},${100 + (i % 400)} m,4\n`;
  const [few, many] = [1000, 10_000].map(
    (length) => `name,lat,lon,height,power_w\n${Array.from({ length }, row).join('')}`,
  );
  const [manyMs, fewMs] = [await medianMs(9, () => read('a.csv', many)), await medianMs(21, () => read('a.csv', few))];
  report(
    'Reading 10,000 rows',
    `${figure(manyMs)} ms; 1,000 rows ${figure(fewMs)} ms (${figure(manyMs / fewMs)} ×)`,
    '12 ×',
    manyMs <= 12 * fewMs,
  );
}

export function start() {
  const plan = put('one.geojson', point(JINDO));
  const runs = Array.from({ length: 15 }, () =>
    [
      ['-e', '0'],
      [COMMAND, 'cover', plan],
    ].map((args) => timed(process.execPath, ...args).ms),
  );
  const [bareMs, oursMs] = [0, 1].map((i) => median(runs.map((run) => run[i])));
  report(
    '`offing cover`, one station',
    `${figure(oursMs)} ms; \`node -e 0\` ${figure(bareMs)} ms (${figure(oursMs / bareMs)} ×)`,
    '10 ×',
    oursMs <= 10 * bareMs,
  );
}

export function jindoTiles() {
  const tiles = resolve(
    process.env.OFFING_TERRAIN ?? `${process.env.OFFING_SHARED ?? '../shared'}/public/terrain/korea`,
  );
  if (!existsSync(tiles)) throw new Missing('set OFFING_TERRAIN to a folder of 3″ .hgt tiles round Jindo');
  return tiles;
}

/** One station at Jindo, to 100 km. */
function coverJindo(...flags: string[]) {
  const plan = put('site.geojson', point(JINDO, { ...PLAIN_LTE, mobile_height_m: 3 }));
  const runs = Array.from({ length: 5 }, () => timedNode(COMMAND, 'cover', plan, '--terrain', jindoTiles(), ...flags));
  return { ms: median(runs.map(({ ms }) => ms)), mb: Math.max(...runs.map(({ mb }) => mb)) };
}

let knownSplatMs: number | undefined;

/** The same station by SPLAT!, which is run once for all parts. */
export function splatMs() {
  if (knownSplatMs) return knownSplatMs;
  const tiles = jindoTiles();
  for (const name of readdirSync(tiles)) timed('srtm2sdf', '-d', '/dev/null', `${tiles}/${name}`);
  put('site.qth', `Jindo\n${JINDO[1]}\n${360 - JINDO[0]}\n30m\n`);
  // Sea water, 325 N-units, 778 MHz, maritime temperate, vertical, 50 % of situations and of time, 1 W.
  put('site.lrp', '81\n5\n325\n778\n7\n1\n0.5\n0.5\n1\n');
  knownSplatMs = timed('splat', ...'-t site.qth -L 3 -R 100 -metric -olditm -dbm -o splat.ppm'.split(' ')).ms;
  return knownSplatMs;
}

const told = ({ ms, mb }) =>
  `${figure(ms / 1000)} s and ${figure(mb)} MB; SPLAT! ${figure(splatMs() / 1000)} s (${figure(splatMs() / ms)} ×)`;

export function itm() {
  for (const [what, file] of [
    ['Longley-Rice to 100 km over terrain, to a GeoTIFF (SPLAT! maps the land too)', 'levels.tif'],
    ['The same, to GeoJSON', 'shapes.geojson'],
  ]) {
    const ours = coverJindo('--set', 'model=itm', '-o', file);
    report(what, told(ours), '10 ×', splatMs() >= 10 * ours.ms);
  }
}

export function terrain() {
  const [levels, shapes] = [coverJindo('-o', 'levels.tif'), coverJindo('-o', 'shapes.geojson')];
  const [single, double] = ['1', '2'].map((threads) => coverJindo('-o', 'levels.tif', '--threads', threads));
  const meets = ({ ms, mb }) => splatMs() >= 20 * ms && mb < 500;
  report(
    'P.1812 to 100 km over terrain, to a GeoTIFF (unequal work: SPLAT! runs another model, over land too)',
    told(levels),
    '20 ×, 500 MB',
    meets(levels),
  );
  report('The same, to GeoJSON', told(shapes), '20 ×, 500 MB', meets(shapes));
  report('To a GeoTIFF, `--threads 1`', told(single));
  report('To a GeoTIFF, `--threads 2`', told(double));
}

export function siting() {
  const [area, candidates] = ['korea-50km.geojson', 'korea-candidates.csv'].map((name) =>
    resolve('data/examples', name),
  );
  for (const chips of [0, 176]) {
    const { ms, mb, stdout, stderr } = timedNode(
      COMMAND,
      'site',
      area,
      '--candidates',
      candidates,
      '--set',
      `extra_chips=${chips}`,
    );
    const [{ cost, cost_bound }] = ofKind(JSON.parse(stdout), 'network').map(({ properties }) => properties);
    const greedy = Number(/each time would cost (\d+)/.exec(stderr)[1]);
    report(
      `Siting among 2,000 candidates, +${chips} chips`,
      `cost ${cost}, bound ${cost_bound}, in ${figure(ms / 1000)} s and ${figure(mb)} MB; greedy ${greedy}`,
      '5 % of bound, 30 s, 1.5 GB',
      cost <= 1.05 * cost_bound && cost <= greedy && ms <= 30_000 && mb < 1500,
    );
  }
}
