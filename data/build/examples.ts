/** Builds the examples. Their sites are illustrations on real headlands and islands, not real stations. */
import { writeFileSync } from 'node:fs';
import { openCoastline } from '../../src/api/open.ts';
import { packageFile } from '../../src/base/node-files.ts';
import { Edges } from '../../src/geo/edges.ts';
import { boxOf, type LonLat, ringOf, UNITS_PER_DEG } from '../../src/geo/shape.ts';
import { EMPTY_PLAN, type Plan, type Station } from '../../src/plan/plan.ts';
import { planToGeoJson } from '../../src/plan/properties.ts';
import type { Changes } from '../../src/plan/settings.ts';
import { changed, defaultSettings } from '../../src/plan/systems/index.ts';
import { shorePoints, spread } from '../../src/siting/shore-points.ts';
import { coastBand } from './coast-band.ts';

function write(name: string, plan: Partial<Plan>): void {
  const text = JSON.stringify(planToGeoJson({ ...EMPTY_PLAN, ...plan }));
  writeFileSync(packageFile(`data/examples/${name}.geojson`), `${text.replaceAll('{"type":"Feature"', '\n$&')}\n`);
}

const station = (name: string, position: LonLat, changes: Changes): Station => ({
  name,
  position,
  settings: changed(defaultSettings(), changes),
  extra: {},
});
const route = (name: string, line: LonLat[]): Pick<Plan, 'routes'> => ({
  routes: [{ name, lines: [line], rhumbLegs: [], extra: {} }],
});

const JINDO: LonLat = [126.3228, 34.4724];
const SOUTH_WEST: Record<string, LonLat> = {
  Jindo: JINDO,
  Heuksando: [125.42, 34.675],
  Imjado: [126.09, 35.09],
  Cheongsando: [126.89, 34.185],
  Geumodo: [127.745, 34.53],
  Jeju: [126.55, 33.47],
};
const FERRY = route('Mokpo to Jeju', [
  [126.36, 34.785],
  [126.3, 34.785],
  [126.235, 34.765],
  [126.22, 34.65],
  [126.13, 34.53],
  [126.05, 34.41],
  [126.13, 34.335],
  [126.22, 34.22],
  [126.38, 33.96],
  [126.535, 33.535],
]);
for (const [name, extraChips] of Object.entries({ stock: 0, extended: 176 })) {
  const stations = Object.entries(SOUTH_WEST).map(([site, at]) => station(site, at, { extra_chips: extraChips }));
  write(`korea-${name}`, { stations });
}
write('mokpo-jeju-lte', {
  stations: [
    station('Jindo', JINDO, { system: 'lte700', height_m: 480, preamble_format: 3 }),
    station('Jeju', SOUTH_WEST.Jeju, {
      system: 'lte700',
      height_m: 260,
      azimuth_deg: 345,
      beamwidth_deg: 90,
      front_to_back_db: 25,
    }),
  ],
  ...FERRY,
});
write('dover-vhf', {
  stations: [
    station('Dover', [1.345, 51.134], { system: 'vhf', height_m: 130 }),
    station('Cap Gris-Nez', [1.587, 50.868], { system: 'vhf', height_m: 70 }),
    station('Beachy Head', [0.25, 50.742], { system: 'vhf', height_m: 170 }),
  ],
  ...route('Up Channel', [
    [-1.2, 50.1],
    [0.9, 50.42],
    [1.35, 50.67],
    [1.5, 50.92],
    [1.95, 51.2],
    [2.9, 51.85],
  ]),
});

/** Takes in the shore from Incheon round to Busan, with its islands and Jeju, and leaves out Japan's. It is no boundary. */
const COAST = [
  ringOf([
    [124.9, 33.0],
    [127.3, 33.0],
    [128.9, 34.5],
    [129.25, 35.2],
    [127.2, 37.55],
    [124.9, 37.55],
  ]),
];
const edges = new Edges(COAST);
const onCoast = ([lonDeg, latDeg]: LonLat): boolean => edges.hold(lonDeg * UNITS_PER_DEG, latDeg * UNITS_PER_DEG);

const coastline = openCoastline();
const polygons = await coastBand(coastline, [124.3, 32.5, 130, 37.55], 50, onCoast);
write('korea-50km', { areas: [{ name: 'Sea within 50 km', polygons, extra: {} }] });

const sites = spread(
  (await shorePoints(coastline, [boxOf(COAST)], onCoast, {})).map(({ position }) => position),
  2000,
);
const rows = sites
  .toSorted((a, b) => b[1] - a[1] || a[0] - b[0])
  .map(([lonDeg, latDeg], i) => `Site ${i + 1},${latDeg},${lonDeg}\n`);
writeFileSync(packageFile('data/examples/korea-candidates.csv'), `name,lat,lon\n${rows.join('')}`);
