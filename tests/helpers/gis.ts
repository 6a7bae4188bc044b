import { readFileSync } from 'node:fs';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { expect } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { Engine } from '../../src/coverage/engine.ts';
import { writerFor } from '../../src/formats/index.ts';
import { kmBetween, read } from './data.ts';

export const caseFile = (name: string) => readFileSync(`tests/fixtures/cases/${name}`);
export const readCase = (name: string) => read(name, caseFile(name));

export const zipOf = (files: Record<string, string | Uint8Array>) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, content]) => [name, typeof content === 'string' ? strToU8(content) : content]),
    ),
    { mtime: new Date(2000, 0, 1) },
  );

export const routeKm = ({ lines }) =>
  lines.flatMap((line) => line.slice(1).map((at, i) => kmBetween(line[i], at))).reduce((sum, km) => sum + km);

/**
 * GDAL 3.6 wrote both from the places of `CHART`. The shapefiles are `sites` (EPSG:5179, CP949, with heights), `bank`
 * (EPSG:32652) and `ferry` (degrees). The GeoPackage has the same layers, but `sites` in EPSG:5186.
 */
export const SHAPEFILES = unzipSync(readFileSync('tests/fixtures/gis/shapefiles.zip'));
export const GEOPACKAGE = unzipSync(readFileSync('tests/fixtures/gis/geopackage.zip'))['chart.gpkg'];

/** Positions, from longitudes and latitudes in turn, each to 5 cm. */
const near = (...degs: number[]) =>
  degs.flatMap((deg, i) => (i % 2 ? [[expect.closeTo(degs[i - 1], 6), expect.closeTo(deg, 6)]] : []));

export const CHART = {
  stations: [
    { name: '진도', position: near(126.3228, 34.4724)[0], settings: { height_m: 120.5, system: 'vhf' } },
    { name: '완도 타워', position: near(126.7, 34.33)[0], settings: { height_m: 80, system: 'vhf' } },
  ],
  routes: [{ name: 'Ferry', lines: [near(126, 34, 126.25, 33.75, 126.5, 33.5)] }],
  areas: [
    {
      name: 'Bank',
      polygons: [
        [
          near(125, 33, 126, 33, 126, 34, 125, 34, 125, 33),
          near(125.25, 33.25, 125.25, 33.5, 125.5, 33.5, 125.25, 33.25),
        ],
        [near(127, 33, 128, 33, 128, 34, 127, 33)],
      ],
    },
  ],
};

let usual: Engine;

export async function written(name: string, plan, job = {}) {
  usual ??= new Engine(openCoastline());
  const engine = 'hillsM' in plan ? new Engine(usual.coastline, undefined, { hillsM: plan.hillsM }) : usual;
  const [write, chunks] = [await writerFor(name), []];
  for await (const chunk of write({ engine, analysis: await engine.analyse(plan), work: {}, ...job }))
    chunks.push(Buffer.from(chunk));
  return Buffer.concat(chunks);
}
