import { DOMParser } from '@xmldom/xmldom';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { merge } from '../../src/plan/edits.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { NOTICE } from '../../src/plan/plan.ts';
import { planToGeoJson } from '../../src/plan/properties.ts';
import { SYSTEM_IDS } from '../../src/plan/settings.ts';
import { box, collection, feature, JINDO, point, read } from '../helpers/data.ts';
import { written } from '../helpers/gis.ts';

const AWKWARD = ['=1+1', '+44', '-x', '@a', "'=1", 'A&B <Utö>', 'a,"b";c', 'Total', '#3', '007', ']]>', '진도'];
const station = fc
  .record({
    lon: fc.integer({ min: -40e6, max: -30e6 }),
    lat: fc.integer({ min: 10e6, max: 30e6 }),
    name: fc.oneof(fc.constantFrom(...AWKWARD), fc.string({ unit: 'grapheme' })),
    system: fc.constantFrom(...SYSTEM_IDS),
    mast_m: fc.option(fc.integer({ min: 1, max: 300 })),
    power_w: fc.integer({ min: 1, max: 20_000 }).map((mw) => mw / 1000),
    azimuth_deg: fc.option(fc.nat(360)),
    remark: fc.constantFrom(null, ...AWKWARD),
  })
  .map(({ lon, lat, ...properties }) => point([lon / 1e6, lat / 1e6], properties));

test.each(['a.geojson', 'a.csv', 'a.kml', 'a.kmz', 'a.gpkg'])('%s reads back to the same stations', async (name) => {
  // A KMZ's level map takes long, and has tests of its own.
  const layers = name === 'a.kmz' ? ['station', 'ring'] : undefined;
  const readsBack = async (stations) => {
    const plan = planFromGeoJson(collection(...stations));
    expect((await read(name, await written(name, plan, { layers }))).plan).toEqual(plan);
  };
  await fc.assert(fc.asyncProperty(fc.array(station, { minLength: 1, maxLength: 3 }), readsBack), {
    seed: 6,
    numRuns: 60,
  });
});

test.each(['a.geojson', 'a.kml', 'a.gpkg'])('routes and areas survive %s', async (name) => {
  const plan = planFromGeoJson(
    collection(
      feature('LineString', box(0, 0, 1, 1), { rhumb_legs: '1-2,4' }),
      feature('Polygon', [box(0, 0, 3, 3), box(1, 1, 2, 2).toReversed()], { owner: 'Port', fill: '#00ff00' }),
    ),
  );
  expect((await read(name, await written(name, plan))).plan).toEqual(plan);
});

const awkward = planFromGeoJson(collection(point(JINDO, { name: 'A&B <Utö>' }), point([126, 34], { name: '=1+1' })));

test('the CSV has a byte-order mark for Excel, and no cell that it would run', async () => {
  const text = (await written('a.csv', awkward)).toString();
  expect(text).toMatch(/^\ufeffname,lat,lon,/);
  expect(text).toContain("\r\n'=1+1,34,126,");
  expect(text).toContain(NOTICE);
});

test('the KML has a folder a station, islands as inner boundaries, and a translucent fill', async () => {
  const page = new DOMParser().parseFromString((await written('a.kml', awkward)).toString(), 'text/xml');
  const all = (tag: string, within = page) => [...within.getElementsByTagName(tag)];
  expect(all('Folder').map((folder) => all('name', folder)[0].textContent)).toEqual(
    expect.arrayContaining(['A&B <Utö>', '=1+1']),
  );
  expect(all('innerBoundaryIs').length).toBeGreaterThan(100);
  const alphas = all('PolyStyle').map((style) => Number.parseInt(all('color', style)[0].textContent.slice(0, 2), 16));
  expect(Math.max(...alphas)).toBeGreaterThan(0);
  expect(Math.max(...alphas)).toBeLessThan(128);
});

test.each(['a.geojson', 'a.kml', 'a.kmz', 'a.gpkg'])("%s keeps the plan's name, terrain and patterns", async (name) => {
  const cut = (lossDb: number) => `0 0\n90 ${lossDb}\n180 25\n270 ${lossDb}`;
  const pattern = await read('panel.msi', `GAIN 15 dBi\nHORIZONTAL 4\n${cut(12)}\nVERTICAL 4\n${cut(20)}\n`);
  const stations = planFromGeoJson(collection(point([-35, 20], { antenna: 'panel', azimuth_deg: 90 })));
  const merged = {
    ...merge([stations, pattern.plan]),
    name: '서해 <A&B>',
    hillsM: 0,
    terrain: { files: ['N34E126.hgt'] },
  };
  const plan = planFromGeoJson(planToGeoJson(merged));
  expect([plan.name, plan.stations[0].pattern.gainDbi]).toEqual(['서해 <A&B>', 15]);
  expect(await read(name, await written(name, plan, { layers: ['station'] }))).toMatchObject({ plan, isPlan: true });
});

test.each(['a.kml', 'a.kmz', 'a.gpkg', 'a.tif'])('writing %s stops when it is cancelled', async (name) => {
  await expect(written(name, awkward, { work: { signal: AbortSignal.abort('stopped') } })).rejects.toBe('stopped');
});
