import { rmSync, statSync } from 'node:fs';
import { JINDO, point } from '../helpers/data.ts';
import { PLAIN_LTE } from '../helpers/hills.ts';
import { hgtOf } from '../helpers/terrain.ts';
import { COMMAND, figure, put, report, timed, timedNode } from './measure.ts';

const GROUND_M = 120;
const MAST_M = 30;

function measure(what: string, paths: string[]) {
  const plan = put('large.geojson', point(JINDO, { ...PLAIN_LTE, mast_m: MAST_M }));
  const terrain = paths.flatMap((path) => ['--terrain', path]);
  const { ms, mb, stdout } = timedNode(COMMAND, 'cover', plan, ...terrain);
  const gb = paths.reduce((sum, path) => sum + statSync(path).size, 0) / 1e9;
  for (const path of paths) rmSync(path);
  const isRead = JSON.parse(stdout).features[0].properties.antenna_asl_m === GROUND_M + MAST_M;
  report(
    `${what} (${figure(gb)} GB), to 100 km`,
    `${figure(ms / 1000)} s and ${figure(mb)} MB`,
    '500 MB',
    isRead && mb < 500,
  );
}

/** A GeoTIFF of level ground, made by GDAL. */
function level(name: string, options: string) {
  const path = put(name, '');
  timed('gdal_create', ...`-q -of GTiff -burn ${GROUND_M} ${options}`.split(' '), path);
  return path;
}

/** The memory that one station takes over files too large to hold. Each lies wholly within its reach, which is the worst case. */
export function large() {
  const degrees = '-a_srs EPSG:4326 -a_ullr 125.6 35.1 127 33.8';
  measure('A GeoTIFF in strips', [level('strips.tif', `-ot Int16 -outsize 23000 23000 ${degrees}`)]);
  const utm = '-a_srs EPSG:32652 -a_ullr 190000 3880000 315000 3755000';
  measure('A tiled BigTIFF in UTM', [
    level('big.tif', `-ot Float32 -outsize 24500 24500 -co TILED=YES -co BIGTIFF=YES ${utm}`),
  ]);
  const tile = hgtOf(3601, () => GROUND_M);
  const names = ['N34E126', ...Array.from({ length: 12 }, (_, i) => `N50E0${10 + i}`)];
  measure(
    'A 1″ tile, and twelve far from the station',
    names.map((name) => put(`${name}.hgt`, tile)),
  );
}
