import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { JINDO, ofKind, point } from '../helpers/data.ts';
import { own, release, unpacked } from './stored.ts';

/** What programs written against the release of format version 1 rely on, run against the build. Never loosen these. */

const { put, offing, run, path, stored, text, covered, slotIn } = release(1);

describe('a program', () => {
  test("gets the paper's numbers, progress, layers, and errors by name", () => {
    put(
      'program.mjs',
      `import { cover, p1812LossDb } from ${JSON.stringify(resolve('dist/node/index.js'))};
      const stages = [];
      const all = await cover({ type: 'Point', coordinates: [${JINDO}] }, { onProgress: (step) => stages.push(step) });
      const some = await cover(all, { layers: ['network'], coastline: ${JSON.stringify(resolve('data/coastline.bin'))} });
      const nameOf = async (work) => { try { await work(); } catch (error) { return error.name; } };
      console.log(JSON.stringify({
        station: all.features[0].properties, step: stages[0], kinds: some.features.map((one) => one.properties.kind),
        errors: [
          await nameOf(() => cover({ type: 'Point', coordinates: [0, 95] })),
          await nameOf(() => cover(all, { layers: ['nothing'] })),
          await nameOf(() => cover(all, { signal: AbortSignal.abort() })),
          await nameOf(() => p1812LossDb({})),
        ],
      }));`,
    );
    expect(JSON.parse(run(process.execPath, 'program.mjs').stdout)).toMatchObject({
      station: {
        range_km: 40,
        limited_by: 'timing',
        horizon_limit_km: expect.closeTo(65.4, 1),
        power_limit_km: expect.closeTo(61.3, 1),
      },
      step: { stage: expect.any(String), done: expect.any(Number), total: expect.any(Number) },
      kinds: ['network'],
      errors: ['InputError', 'InputError', 'AbortError', 'RangeError'],
    });
  });
});

describe('a command line', () => {
  test('gets every feature and property that it had, of the same type and value', () => {
    const before = JSON.parse(text('export.geojson'));
    // Hills are now estimated unless they are switched off.
    const after = covered(stored('export.geojson'), '--terrain', 'none');
    // Overlap now counts stations of one system, and these two differ.
    const kept = before.features.filter(({ properties }) => properties.kind !== 'overlap');
    const now = after.features.filter(({ properties }) => properties.kind !== 'overlap');
    expect(now).toHaveLength(kept.length);
    kept.forEach(({ geometry, properties }, i) => {
      expect(now[i].geometry.type).toBe(geometry.type);
      for (const [key, value] of Object.entries(properties)) {
        const found = now[i].properties[`source_${key}`] ?? now[i].properties[key];
        if (key === 'warnings') expect(found).toBeTypeOf('string');
        else if (typeof value === 'number')
          expect(Math.abs(found - value), key).toBeLessThanOrEqual(1e-4 * Math.abs(value));
        else expect(found, key).toEqual(value);
      }
    });
  });

  test('design answers as it did', () => {
    const { status, stdout } = offing('design', '--range-km', '80', '--set', 'power_w=6', '--json');
    const option = {
      power_w: 6,
      reachable: true,
      height_m: 312.6,
      height_set_by: 'horizon',
      reason: null,
      warnings: [],
    };
    expect(status).toBe(0);
    expect(JSON.parse(stdout)).toMatchObject({
      ...option,
      range_km: 80,
      system: 'cdma800',
      model: 'choi',
      extra_chips: 328,
      timing_limit_km: 80.039,
      by_power: [{ power_w: 2 }, { power_w: 3 }, { power_w: 4 }, option],
    });
  });

  test('site takes its flags and gives a cost and a bound', () => {
    put('lane.geojson', {
      type: 'LineString',
      coordinates: [
        [-30.2, 30],
        [-29.8, 30],
      ],
    });
    put('sites.csv', 'name,lat,lon,cost\nNear,30,-30,2\nFar,35,-30,1\n');
    const flags = '--candidates sites.csv --cover 90 --redundancy 1 --time-limit 5 --threads 1'.split(' ');
    const result = JSON.parse(offing('site', 'lane.geojson', ...flags).stdout);
    expect(ofKind(result, 'station').map(({ properties }) => properties.name)).toEqual(['Near']);
    expect(ofKind(result, 'network')[0].properties).toMatchObject({ stations: 1, cost: 2, cost_bound: 2 });
  });

  test('the flags for tables, and every output format, still work', () => {
    put('odd.txt', 'A;34,4724;126,3228\nB;95;1\n');
    const flags = '--columns name=1,lat=2,lon=3 --rows stations --encoding utf-8 --skip-bad-rows'.split(' ');
    const [{ geometry, properties }] = covered('odd.txt', ...flags, '--set', 'extra_chips=176').features;
    expect([geometry.coordinates, properties.range_km]).toEqual([JINDO, expect.closeTo(61.3, 1)]);
    put('one.geojson', point(JINDO));
    for (const [extension, start] of Object.entries({
      geojson: '{',
      kml: '<?xml',
      kmz: 'PK',
      csv: '\ufeffname,lat,lon',
      tif: 'II',
    })) {
      expect(offing('cover', 'one.geojson', '-o', `out.${extension}`).status).toBe(0);
      expect(readFileSync(path(`out.${extension}`), 'utf8').startsWith(start)).toBe(true);
    }
  });

  test.each([
    [0, ['--version']],
    [0, ['design', '--range-km', '900']],
    [2, ['cover', 'absent.csv']],
    [2, ['cover', stored('plan.geojson'), '--set', 'power_w=-1']],
    [2, ['cover', stored('plan.geojson'), '--nonsense']],
    [2, ['design']],
  ])('exits %i for %j', (status, args) => expect(offing(...args).status).toBe(status));
});

describe('what was stored opens whole', () => {
  test.each([
    ['a plan', () => text('plan.geojson')],
    ['a link', () => unpacked(text('link.txt').trim().replace('#plan=', ''))],
    ['browser storage', () => JSON.stringify(slotIn('storage.json').plan)],
    ['packed browser storage', () => unpacked(slotIn('packed-storage.json').packed)],
  ])('%s', (_, content) => {
    const result = covered(put('stored.geojson', content()));
    const before = JSON.parse(text('plan.geojson'));
    const byName = (features) =>
      Object.fromEntries(features.map(({ geometry, properties }) => [properties.name, { geometry, properties }]));
    expect(own(result)).toHaveLength(before.features.length);
    expect(byName(own(result))).toMatchObject(byName(before.features));
    expect(result.offing.terrain).toEqual(before.offing.terrain);
  });

  test.each(['export.geojson', 'export.csv', 'export.kml', 'without-member.geojson'])('%s', (name) => {
    const result = covered(stored(name));
    const [buoy, tower] = ofKind(result, 'station').map(({ properties }) => properties);
    expect(buoy).toMatchObject({ name: 'Buoy', height_m: 120, extra_chips: 40, antenna_asl_m: 120, range_km: 44.883 });
    expect(tower).toMatchObject({ system: 'vhf', mast_m: 40, power_w: 5, azimuth_deg: 90, beamwidth_deg: 120 });
    const usersOwn = {
      enabled: 'no',
      uplink: 'VSAT',
      ground_m: '75',
      antenna: 'Yagi',
      tilt_deg: '6',
      'Mast (ft)': '90',
    };
    for (const [key, value] of Object.entries(usersOwn)) expect(String(buoy[`source_${key}`] ?? buoy[key])).toBe(value);
    expect(own(result).map(({ properties }) => properties.name)).toEqual(
      name.endsWith('.csv') ? ['Buoy', 'Tower'] : ['Buoy', 'Tower', 'Field', 'Lane'],
    );
  });
});
