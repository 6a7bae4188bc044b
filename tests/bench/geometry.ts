import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import * as turf from '@turf/turf';
import { openCoastline } from '../../src/api/open.ts';
import { Engine } from '../../src/coverage/engine.ts';
import { decodePlaces } from '../../src/earth/places.ts';
import { intersection, union } from '../../src/geo/booleans.ts';
import { disc } from '../../src/geo/disc.ts';
import { landIn } from '../../src/geo/land.ts';
import { geometryOf, polygonsOf } from '../../src/geo/polygons.ts';
import { boxOf, planeArea, rectangle } from '../../src/geo/shape.ts';
import { withoutTouches } from '../../src/geo/touches.ts';
import { moveStation } from '../../src/plan/edits.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { shorePoints, spread } from '../../src/siting/shore-points.ts';
import { collection, JINDO, point, seeded } from '../helpers/data.ts';
import { COMMAND, figure, Missing, median, medianMs, put, report, timed, timedNode } from './measure.ts';

const coastline = openCoastline();
const geoJsonOf = (shape) => geometryOf(polygonsOf(shape));

async function landAround(shape) {
  const box = boxOf(shape);
  return withoutTouches(intersection(union((await coastline.tilesIn(box)).map(landIn)), [rectangle(box)]));
}

/** Also checks that GEOS arrives at the same sea. */
function geosMs(land, discs, sea, runs: number) {
  const python = ['/usr/bin/python3', 'python3'].find((name) => spawnSync(name, ['-c', 'import osgeo']).status === 0);
  if (!python) throw new Missing('python3-gdal is not installed');
  const job = put('geos.json', { land: geoJsonOf(land), discs: discs.map(geoJsonOf), runs });
  const { ms, square_degrees } = JSON.parse(timed(python, resolve('tests/bench/geos.py'), job).stdout);
  const ours = sea.reduce((sum, ring) => sum + planeArea(ring), 0) / 1e14;
  if (Math.abs(ours / square_degrees - 1) > 1e-5) throw new Error(`GEOS found ${square_degrees}, not ${ours}`);
  return ms;
}

export async function clip() {
  const ring = disc(JINDO, 80);
  const land = await landAround(ring);
  const oursMs = await medianMs(41, async () => geoJsonOf(await coastline.seaIn(ring)));
  const pair = turf.featureCollection([ring, land].map((shape) => turf.feature(geoJsonOf(shape))));
  const turfMs = await medianMs(3, () => turf.difference(pair));
  const what = `Jindo at 80 km (${land.length} rings of land, ${figure(land.reduce((sum, part) => sum + part.length / 2, 0))} vertices)`;
  report(
    what,
    `${figure(oursMs)} ms; turf ${figure(turfMs)} ms (${figure(turfMs / oursMs)} ×)`,
    '40 × turf',
    turfMs >= 40 * oursMs,
  );
  const peerMs = geosMs(land, [ring], await coastline.seaIn(ring), 21);
  report('The same', `${figure(oursMs)} ms; GEOS ${figure(peerMs)} ms`, 'no slower', oursMs <= peerMs);
}

const stationsAt = (positions, random) =>
  collection(
    ...positions.map((at) => point(at, { height_m: 600, power_w: 6, timing_km: Math.round(40 + 60 * random()) })),
  );

export async function koreanNetwork(count: number) {
  const box = [124.5e7, 33e7, 131e7, 38.5e7];
  const isKorea = ([lon, lat]) => lat > 33 + 1.1 * (lon - 127.5) || lat > 35.5;
  const shore = await shorePoints(coastline, [box], (at) => isKorea(at) && at[1] < 38.5, {});
  const positions = shore.map(({ position }) => position);
  return stationsAt(spread(positions, count), seeded(1));
}

export async function network() {
  let plan = planFromGeoJson(await koreanNetwork(263));
  const engine = new Engine(coastline);
  const analysis = await engine.analyse(plan);
  const fullMs = await medianMs(5, () => new Engine(coastline).analyse(plan));
  const editsMs = [];
  for (const { name, position } of plan.stations.filter((_, i) => i % 7 === 0)) {
    plan = moveStation(plan, name, [position[0] + 0.02, position[1] - 0.02]);
    editsMs.push(await medianMs(1, () => engine.analyse(plan)));
  }
  const editMs = median(editsMs);
  report(
    'Moving one of 263 stations, totals included',
    `${figure(editMs)} ms of ${figure(fullMs)} ms (1/${figure(fullMs / editMs)})`,
    'under 1/10',
    editMs < fullMs / 10,
  );
  const discs = analysis.stations.map(({ footprint }) => footprint.shape);
  const peerMs = geosMs(await landAround(discs.flat()), discs, analysis.network.shape, 3);
  report(
    '263 stations round Korea, 40-100 km, with union and overlap (unequal work: GEOS finds no overlap)',
    `${figure(fullMs)} ms; GEOS ${figure(peerMs)} ms`,
    'no slower',
    fullMs <= peerMs,
  );
}

/** The same 2,630 towns in every run, with the generator that chose them. */
export async function coastalTowns() {
  const random = seeded(2);
  const coastal = [];
  for (const { lonDeg, latDeg } of decodePlaces(readFileSync('data/towns.bin'))) {
    const beside = [-0.05, 0.05].flatMap((deg) => [
      [lonDeg + deg, latDeg],
      [lonDeg, latDeg + deg],
    ]);
    if ((await Promise.all(beside.map((at) => coastline.isSea(at)))).includes(true))
      coastal.push([random(), lonDeg, latDeg]);
  }
  coastal.sort((a, b) => a[0] - b[0]);
  return { towns: coastal.slice(0, 2630).map(([, ...at]) => at), random };
}

export async function world() {
  const { towns, random } = await coastalTowns();
  const { features } = stationsAt(towns, random);
  const [tenth, all] = [263, 2630].map((count) =>
    timedNode(
      COMMAND,
      'cover',
      put('world.geojson', collection(...features.slice(0, count))),
      '-o',
      'world-out.geojson',
    ),
  );
  report(
    "2,630 stations at the world's coastal towns, whole command, every layer written",
    `${figure(all.ms / 1000)} s and ${figure(all.mb)} MB; a tenth of them ${figure(tenth.ms / 1000)} s (${figure(all.ms / tenth.ms)} ×)`,
    '12 ×, 1.5 GB',
    all.ms <= 12 * tenth.ms && all.mb < 1500,
  );
}
