import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { get } from 'node:http';
import { describe, expect, test } from 'vitest';
import { cover } from '../../src/index.ts';
import { SYSTEM_IDS } from '../../src/plan/settings.ts';
import { COMMAND, scratch } from '../helpers/command.ts';
import { box, collection, feature, JINDO, ofKind, point } from '../helpers/data.ts';
import { hgt, SITE, STATION } from '../helpers/hills.ts';
import { SAMPLES } from '../helpers/samples.ts';

const { put, offing, path, folder } = scratch();
const plan = collection(point(JINDO, { name: 'Jindo' }));
put('plan.geojson', plan);
put('bad.csv', 'name,lat,lon\nA,34,126\nB,north,126\n');
put('area.geojson', feature('Polygon', [box(126, 33.7, 126.6, 34.1)]));

describe('cover', () => {
  test("writes the library's features to stdout, and a summary to stderr", async () => {
    const { stdout, stderr, status } = offing('cover', 'plan.geojson');
    expect([status, JSON.parse(stdout)]).toEqual([0, await cover(plan)]);
    expect(stderr).toContain('Jindo: 40.0 km, limited by timing');
    expect(stderr).toContain('planning estimate');
  });

  test('merges files, and takes --set, --layers and -o', () => {
    const files = [put('a.csv', SAMPLES['a.csv']), put('a.gpx', SAMPLES['a.gpx']), 'area.geojson'];
    const { stdout } = offing(
      'cover',
      ...files,
      '--set',
      'extra_chips=80',
      '--layers',
      'station,area,route',
      '-o',
      'out.geojson',
    );
    const { features } = JSON.parse(readFileSync(path('out.geojson'), 'utf8'));
    expect(stdout).toBe('');
    expect(features.map(({ properties: p }) => [p.name, p.extra_chips])).toEqual([
      ['Jindo', 80],
      ['Jindo (2)', 80],
      ['Area 1', undefined],
      ['Route 1', undefined],
    ]);
  });

  test('gives the same bytes with one thread and with three', () => {
    const args = [
      'cover',
      put('site.geojson', point(SITE, STATION)),
      '--terrain',
      put('N33E126.hgt', hgt(0)),
      '--threads',
    ];
    const single = offing(...args, '1').stdout;
    expect(single).toContain('"served"');
    expect(offing(...args, '3').stdout).toBe(single);
  });

  test('does not take its own map of levels for terrain', () => {
    offing('cover', 'plan.geojson', '-o', 'levels.tif');
    expect(offing('cover', 'plan.geojson', '--terrain', 'levels.tif').stderr).toContain('not terrain');
  });

  test('goes on past a bad row only when told to', () => {
    const { stdout, stderr } = offing('cover', 'bad.csv', '--skip-bad-rows');
    expect(ofKind(JSON.parse(stdout), 'station')).toHaveLength(1);
    expect(stderr).toContain('skipped: bad.csv: line 3');
  });

  test.each([
    [['bad.csv'], 'bad.csv: line 3: the latitude is "north"; wanted degrees'],
    [['absent.csv'], 'absent.csv: there is no such file'],
    [[put('two.csv', '50.7,1.3\n51.1,1.4')], '--columns lat=1,lon=2'],
    [['plan.geojson', '--set', 'power_w=-1'], '--set: power_w is "-1"; wanted a number from'],
    [['plan.geojson', '--set', 'colour=red'], 'there is no setting "colour"'],
    [['plan.geojson', '--terrain', 'nowhere'], 'nowhere: there is no such terrain'],
    [['plan.geojson', '--frobnicate'], "unknown option '--frobnicate'"],
  ])('%j exits 2 with one message, and leaves the output as it was', (args, message) => {
    put('kept.kml', 'as it was');
    const { stdout, stderr, status } = offing('cover', ...args, '-o', 'kept.kml');
    expect([status, stdout, stderr.trim().split('\n')]).toEqual([2, '', [expect.stringContaining(message)]]);
    expect(readFileSync(path('kept.kml'), 'utf8')).toBe('as it was');
    expect(readdirSync(folder).filter((name) => name.endsWith('.part'))).toEqual([]);
  });
});

describe('design', () => {
  const design = (...args: string[]) => JSON.parse(offing('design', '--json', ...args).stdout);

  test("answers the paper's question", () => {
    expect(design('--range-km', '80', '--set', 'power_w=6')).toMatchObject({
      extra_chips: 328,
      height_m: 312.6,
      warnings: [],
    });
    expect(design('--range-km', '80')).toMatchObject({ height_m: 633.4, warnings: [expect.stringContaining('600 m')] });
  });

  test.each(SYSTEM_IDS)('gives settings that reach 60 km with %s', async (system) => {
    const { range_km, by_power, ...settings } = design('--range-km', '60', '--set', `system=${system}`);
    const [{ properties }] = (await cover(point([-30, 45], settings), { layers: ['station'] })).features;
    expect(properties.range_km).toBeGreaterThanOrEqual(60);
    expect(properties.range_km).toBeLessThan(60.05);
  });
});

test('site covers an area from generated candidates, with a bound', () => {
  const { stdout, stderr } = offing('site', 'area.geojson', '--set', 'extra_chips=176');
  const result = JSON.parse(stdout);
  // Every corner of the box is within 61 km of the Chuja islands.
  expect(ofKind(result, 'network')[0].properties).toMatchObject({ stations: 1, cost: 1, cost_bound: 1 });
  expect(ofKind(result, 'area')[0].properties.covered_pct).toBe(100);
  expect(stderr).toContain('Optimal, proven');
  expect(offing('site', 'plan.geojson')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('nothing to cover'),
  });
});

test('serve listens on loopback and serves nothing outside the app', async () => {
  const server = spawn(process.execPath, [COMMAND, 'serve', '--port', '0']);
  try {
    const [, port] = /127\.0\.0\.1:(\d+)/.exec((await once(server.stdout, 'data'))[0]);
    const statusOf = async (path: string) =>
      (await once(get({ host: '127.0.0.1', port, path }), 'response'))[0].resume().statusCode;
    expect(await statusOf('/')).toBe(200);
    for (const outside of [
      '/../../package.json',
      '/%2e%2e/node/cli.js',
      '/assets/..%2f..%2fnode.stamp',
      '/assets/',
      '/%',
    ])
      expect([outside, await statusOf(outside)]).toEqual([outside, 404]);
    expect(offing('serve', '--port', port)).toMatchObject({ status: 2, stderr: expect.stringContaining('in use') });
  } finally {
    server.kill();
  }
});
