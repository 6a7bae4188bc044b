/** Builds the generated examples: the sea off Korea's south and west coasts, and sites that might serve it. */
import { writeFileSync } from 'node:fs';
import { openCoastline } from '../../src/coverage/open.ts';
import { packageFile } from '../../src/earth/node-files.ts';
import { Edges } from '../../src/geo/edges.ts';
import { boxOf, type LonLat, ringOf, UNITS_PER_DEG } from '../../src/geo/shape.ts';
import { EMPTY_PLAN } from '../../src/plan/plan.ts';
import { planToGeoJson } from '../../src/plan/properties.ts';
import { shoreSites } from '../../src/siting/candidates.ts';
import { coastBand } from '../../src/siting/coast-band.ts';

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
const polygons = await coastBand(coastline, [124.3, 32.5, 130, 37.55], 50, {}, onCoast);
const plan = { ...EMPTY_PLAN, areas: [{ name: 'Sea within 50 km', polygons, extra: {} }] };
writeFileSync(packageFile('data/examples/korea-50km.geojson'), `${JSON.stringify(planToGeoJson(plan))}\n`);

const sites = await shoreSites(coastline, [boxOf(COAST)], onCoast, 2000, {});
const rows = sites
  .toSorted((a, b) => b[1] - a[1] || a[0] - b[0])
  .map(([lonDeg, latDeg], i) => `Site ${i + 1},${latDeg},${lonDeg}\n`);
writeFileSync(packageFile('data/examples/korea-candidates.csv'), `name,lat,lon\n${rows.join('')}`);
