import { describe, expect, test } from 'vitest';
import { addStation, merge, rename } from '../../src/plan/edits.ts';
import { importGeoJson, planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { EMPTY_PLAN, namesIn } from '../../src/plan/plan.ts';
import { planToGeoJson } from '../../src/plan/properties.ts';
import { addArea, withPath } from '../../src/plan/reshape.ts';
import { changed, defaultSettings } from '../../src/plan/systems/index.ts';
import { box, collection, feature, inWords, JINDO, point } from '../helpers/data.ts';

const stationWith = (properties) => inWords(importGeoJson(point(JINDO, properties)));

describe('settings', () => {
  test('null and blank mean absent, and defaults are reported', () => {
    const { plan, notes } = stationWith({ height_m: null, power_w: ' ', gain_dbi: '12' });
    expect(plan.stations[0].settings).toMatchObject({ height_m: 200, power_w: 4, gain_dbi: 12, model: 'choi' });
    expect(notes.join()).toMatch(/Filled in defaults:.*power_w 4/);
  });

  test('height_m wins over mast_m, with a note', () => {
    const { plan, notes } = stationWith({ height_m: 300, mast_m: 20 });
    expect(plan.stations[0].settings).toMatchObject({ height_m: 300, mast_m: null });
    expect(notes.join()).toContain('Used height_m');
  });

  test("a new system resets the radio's settings and keeps the site's", () => {
    const before = changed(defaultSettings(), { power_w: 6, extra_chips: 100, height_m: 333, cost: 5 });
    expect(changed(before, { system: 'vhf' })).toMatchObject({
      power_w: 25,
      extra_chips: null,
      model: 'p1812',
      height_m: 333,
      cost: 5,
    });
  });

  test.each([
    [{ height_m: 4001 }, 'height_m is 4001; wanted a number from 0.1 to 4000 m'],
    [{ extra_chips: 1.5 }, 'wanted a whole number'],
    [{ power_w: 'lots' }, 'power_w is "lots"'],
    [{ power_w: true }, 'power_w is true'],
    [{ system: 'wifi' }, 'wanted one of cdma800'],
    [{ system: 'nb-iot', preamble_format: 3 }, 'wanted 0 to 2 for nb-iot'],
  ])('%o is refused', (properties, cause) => {
    expect(() => planFromGeoJson(point(JINDO, properties))).toThrow(cause);
  });
});

describe('properties', () => {
  test("unknown ones are kept, and another's that clashes with a result is renamed", () => {
    const { plan, notes } = stationWith({ owner: 'Port', range_km: 12 });
    expect(plan.stations[0].extra).toEqual({ owner: 'Port', source_range_km: 12 });
    expect(notes.join()).toContain('Renamed the property "range_km"');
    expect(stationWith({ kind: 'station', range_km: 12 }).plan.stations[0].extra).toEqual({});
  });

  test('a newer version is refused by name', () => {
    expect(() => planFromGeoJson({ ...collection(), offing: { version: 3 } })).toThrow(
      'version 3, from a newer Offing',
    );
  });
});

test('names are unique among stations, routes and areas', () => {
  const plan = planFromGeoJson(
    collection(point(JINDO, { name: 'A' }), feature('Polygon', [box(0, 0, 1, 1)], { name: 'A' }), point(JINDO)),
  );
  expect(namesIn(plan)).toEqual(['A', 'Station 1', 'A (2)']);
  expect(new Set(namesIn(merge([plan, plan]))).size).toBe(6);
  expect(rename(plan, 'Station 1', 'A').name).toBe('A (3)');
});

test('a longitude one world east is stored within ±180°', () => {
  expect(addStation(EMPTY_PLAN, [358.5, 50.5], defaultSettings()).stations[0].position).toEqual([-1.5, 50.5]);
});

describe('the date line', () => {
  const line = (...lons: number[]) => lons.map((lon) => [lon, -16]);

  test('cuts a route in a file, with its rhumb legs renumbered, and it reads back whole', () => {
    const plan = planFromGeoJson(feature('LineString', line(178, 179, -179, -178, 177), { rhumb_legs: '2-3' }));
    const [{ geometry, properties }] = planToGeoJson(plan).features;
    expect(geometry.coordinates.map((part) => part.map(([lon]) => lon))).toEqual([
      [178, 179, 180],
      [-180, -179, -178, -180],
      [180, 177],
    ]);
    expect([geometry.coordinates[0][2][1], properties.rhumb_legs]).toEqual([-16, '2-4']);
    expect(planFromGeoJson(planToGeoJson(plan))).toEqual(plan);
  });

  test("keeps a route's own point on it", () => {
    const plan = planFromGeoJson(
      feature('LineString', [
        [179, 0],
        [180, 5],
        [-179, 0],
      ]),
    );
    expect(planToGeoJson(plan).features[0].geometry.coordinates).toHaveLength(2);
    expect(planFromGeoJson(planToGeoJson(plan))).toEqual(plan);
  });

  test('is not taken to be crossed by an area that is merely wide', () => {
    const wide = [box(-180, -50, 30, -49)];
    expect(planFromGeoJson(feature('Polygon', wide)).areas[0].polygons).toEqual([wide]);
  });
});

test("a line is the user's even if its kind is that of a result, and a file of results alone says so", () => {
  expect(planFromGeoJson(feature('LineString', box(0, 0, 1, 1), { kind: 'network' })).routes).toHaveLength(1);
  expect(
    inWords(importGeoJson(collection(feature('Polygon', [box(0, 0, 1, 1)], { kind: 'network' })))).notes.join(),
  ).toContain('only results');
});

describe('reshaping', () => {
  const line = [0, 1, 2, 3].map((lon) => [lon, 0]);
  const route = { name: 'R', lines: [line], rhumbLegs: [2], extra: {} };

  test.each([
    ['moving a point', line.with(1, [1, 1]), [2]],
    ['splitting the rhumb leg', line.toSpliced(2, 0, [1.5, 1]), [2, 3]],
    ['splitting the leg before', line.toSpliced(1, 0, [0.5, 1]), [3]],
    ['dropping the last point', line.slice(0, -1), [2]],
    ['dropping the first point', line.slice(1), [1]],
  ])('%s keeps each leg its kind', (_, points, legs) => {
    expect(withPath(route, 0, points).rhumbLegs).toEqual(legs);
  });

  test('an area drawn across the date line is cut there', () => {
    const [{ polygons }] = addArea(EMPTY_PLAN, [[box(179, 0, -179, 1).slice(0, -1)]]).areas;
    expect(polygons.map(([ring]) => ring.every(([lon]) => Math.abs(lon) >= 179))).toEqual([true, true]);
  });
});
