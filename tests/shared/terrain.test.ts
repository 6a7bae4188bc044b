import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { booleanPointInPolygon } from '@turf/turf';
import { fromArrayBuffer } from 'geotiff';
import { expect, test } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { decodeTile } from '../../src/earth/terrain/tile-image.ts';
import { cover, itmLossDb, p1812LossDb } from '../../src/index.ts';
import { scratch } from '../helpers/command.ts';
import { JINDO, offset, ofKind, point, reference, seeded } from '../helpers/data.ts';
import { PLAIN_LTE } from '../helpers/hills.ts';
import { shared } from '../helpers/shared.ts';
import { VHF } from '../model/itm/paths.ts';

const { put, offing, path } = scratch();
const coastline = openCoastline();

const P1812 = { settings: {}, withinDb: 2, levelShare: 0.9, shapeShare: 0.98 };
const LONGLEY_RICE = { settings: { model: 'itm', time_pct: 95 }, withinDb: 3, levelShare: 0.85, shapeShare: 0.97 };

async function expectAgreement(site, folder: string, spots, { settings, withinDb, levelShare, shapeShare } = P1812) {
  const terrain = readdirSync(folder).flatMap((name) =>
    name.endsWith('.hgt') ? ['--terrain', `${folder}/${name}`] : [],
  );
  // The expected losses take land beyond the tiles as flat.
  terrain.push('--terrain', 'none');
  put('site.geojson', point(site, { ...PLAIN_LTE, ...settings }));
  expect(offing('cover', 'site.geojson', ...terrain, '-o', 'levels.tif').status).toBe(0);
  const image = await (await fromArrayBuffer(new Uint8Array(readFileSync(path('levels.tif'))).buffer)).getImage();
  const [[levels], [west, north], [dx, dy]] = [await image.readRasters(), image.getOrigin(), image.getResolution()];
  const lossDb = ({ lon, lat }) =>
    30 - levels[Math.floor((lat - north) / dy) * image.getWidth() + Math.floor((lon - west) / dx)];
  const close = spots.filter((spot) => Math.abs(lossDb(spot) - spot.want_loss_db) <= withinDb);
  expect(close.length / spots.length).toBeGreaterThanOrEqual(levelShare);

  const [served] = ofKind(JSON.parse(offing('cover', 'site.geojson', ...terrain).stdout), 'served');
  const clear = spots.filter((spot) => Math.abs(spot.want_loss_db - 140) > 3);
  const right = clear.filter(
    ({ lon, lat, want_loss_db }) => booleanPointInPolygon([lon, lat], served) === want_loss_db < 140,
  );
  console.info({ site, levels: close.length / spots.length, shape: right.length / clear.length });
  expect(right.length / clear.length).toBeGreaterThanOrEqual(shapeShare);
}

test('at Jindo, levels are within 2 dB of the reference at 90 % of points and the polygon agrees at 98 %', () =>
  expectAgreement(JINDO, shared('terrain/korea'), reference('jindo-p1812')));

test('by Longley-Rice they are within 3 dB at 85 %, and the polygon agrees at 97 %', () =>
  expectAgreement(JINDO, shared('terrain/korea'), reference('jindo-itm'), LONGLEY_RICE));

/** Bilinear heights straight from the files, with none of the engine's grids. */
function heightsIn(folder: string) {
  const files = new Map();
  return ([lon, lat]: number[]) => {
    const name = `${folder}/N${Math.floor(lat)}E${String(Math.floor(lon)).padStart(3, '0')}.hgt`;
    if (!files.has(name)) files.set(name, existsSync(name) && readFileSync(name));
    const [x, y] = [1200 * (lon % 1), 1200 * (1 - (lat % 1))];
    const at = (right: number, down: number) =>
      Math.max(
        0,
        files.get(name) ? files.get(name).readInt16BE(2 * (1201 * (Math.floor(y) + down) + Math.floor(x) + right)) : 0,
      );
    const across = (down: number) => at(0, down) * (1 - (x % 1)) + at(1, down) * (x % 1);
    return across(0) * (1 - (y % 1)) + across(1) * (y % 1);
  };
}

const COASTS = [
  ['Geoje', [128.62, 34.75], 'terrain/korea'],
  ['Jeju', [126.29, 33.24], 'terrain/korea'],
  ['the Esterel', [6.92, 43.49], 'terrain/other'],
  ['Gothenburg', [11.78, 57.615], 'terrain/other'],
  ['a low shore behind the Sinan islands', [126.14826, 35.0637], 'terrain/korea'],
  ['a low shore off Tongyeong', [128.5175, 34.9741], 'terrain/korea'],
] as const;

/** Paths to 300 points at sea, with heights every 90 m. */
async function* pathsFrom(site, folder: string) {
  const [random, heightAtM] = [seeded(7), heightsIn(shared(folder))];
  for (let count = 0; count < 300; ) {
    const [bearingDeg, km] = [360 * random(), 2 + 97 * Math.sqrt(random())];
    const [lon, lat] = offset(site, bearingDeg, km);
    if (!(await coastline.isSea([lon, lat]))) continue;
    const steps = Math.round(km / 0.09);
    const distanceKm = Array.from({ length: steps + 1 }, (_, i) => (km * i) / steps);
    const places = distanceKm.map((along) => offset(site, bearingDeg, along));
    yield { lon, lat, steps, distanceKm, places, groundM: places.map(heightAtM) };
    count++;
  }
}

test.each(COASTS)('Longley-Rice agrees as well at %s, against itmLossDb path by path', async (_, site, folder) => {
  const spots = [];
  for await (const { lon, lat, distanceKm, groundM } of pathsFrom(site, folder)) {
    const ends = { frequencyMhz: 778, timePct: 95, stationHeightM: 30, mobileHeightM: 10 };
    spots.push({ lon, lat, want_loss_db: itmLossDb({ ...VHF, ...ends, profile: { stepKm: distanceKm[1], groundM } }) });
  }
  await expectAgreement(site, shared(folder), spots, LONGLEY_RICE);
});

test.each(COASTS)('so does P.1812 at %s, against the whole method run path by path', async (_, site, folder) => {
  const spots = [];
  for await (const { lon, lat, steps, distanceKm, places, groundM } of pathsFrom(site, folder)) {
    const zone = await Promise.all(
      places.map(async (place, i) => ((await coastline.isSea(place)) ? 1 : groundM[i] > 100 ? 4 : 3)),
    );
    const want_loss_db = p1812LossDb({
      ...{
        frequencyMhz: 778,
        timePct: 50,
        polarization: 'vertical',
        deltaN: 45,
        n0: 325,
        midLatitudeDeg: places[steps >> 1][1],
      },
      ...{ stationHeightM: 30, mobileHeightM: 10, stationCoastKm: distanceKm[zone.indexOf(1)], mobileCoastKm: 0 },
      profile: { distanceKm, groundM, clutterM: groundM.map(() => 0), zone },
    });
    spots.push({ lon, lat, want_loss_db });
  }
  await expectAgreement(site, shared(folder), spots);
});

// The heights are bilinear in the cells as GDAL reads them. The Mercator file was resampled, so its own differ.
test.each([
  ['N43E006.hgt', 143],
  ['N43E006.tiff', 143],
  ['N43E006_3857.tiff', 159],
])('the ground at 43.49 N, 6.92 E in %s is %i m', async (name, groundM) => {
  const { features } = await cover(point([6.92, 43.49], { mast_m: 30 }), { terrain: shared(`terrain/other/${name}`) });
  expect(features[0].properties.antenna_asl_m).toBeCloseTo(30 + groundM, 1);
});

test.each([
  ['S29W072.hgt.zip', [-71.15, -28.5], ''],
  ['N48W125.hgt.zip', [-124.6, 48.35], 'Terrain is missing'],
])('%s is read', async (name, site, warning) => {
  const station = point(site, { ...PLAIN_LTE, timing_km: 30 });
  const [{ properties }] = (await cover(station, { terrain: shared(`terrain/other/${name}`), layers: ['station'] }))
    .features;
  expect(properties.antenna_asl_m).toBeGreaterThan(40);
  expect(properties.warnings).toContain(warning);
});

test('a real Terrarium tile decodes to the right height', async () => {
  const { heightsM } = await decodeTile(readFileSync(shared('terrain/tiles/terrarium/11/385/803.png')), 19_568);
  expect(heightsM[0]).toBe(1796.125);
});
