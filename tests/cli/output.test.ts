import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { COMMAND, scratch } from '../helpers/command.ts';
import { box, collection, feature, JINDO, point } from '../helpers/data.ts';

const { put, offing, path, folder } = scratch();
const plan = collection(point(JINDO, { name: 'Jindo' }), feature('Polygon', [box(126, 34, 126.2, 34.2)]));

test.each([
  ['p.geojson', plan, ['--layers', 'gap'], 'its stations and areas'],
  ['p.geojson', plan, ['--layers', 'station,served'], 'its areas'],
  ['p.csv', 'name,lat,lon\nA,34,126\nB,95,126\n', ['--skip-bad-rows'], 'the rows that cannot be read'],
])('%s is not written over by less than it holds', (name, content, flags, loss) => {
  const before = readFileSync(put(name, content), 'utf8');
  const { status, stderr } = offing('cover', name, ...flags, '-o', `./${name}`);
  expect([status, readFileSync(path(name), 'utf8')]).toEqual([2, before]);
  expect(stderr).toContain(`would lose ${loss}`);
});

test('nor through a link, but a whole plan may replace its own file', () => {
  symlinkSync(put('own.geojson', plan), path('link.geojson'));
  expect(offing('cover', 'own.geojson', '--layers', 'gap', '-o', 'link.geojson').status).toBe(2);
  expect(offing('cover', 'own.geojson', '-o', 'own.geojson').status).toBe(0);
  expect(readFileSync(path('own.geojson'), 'utf8')).toContain('"kind":"served"');
});

test('every format gets the same summary and warnings', () => {
  put('tall.geojson', collection(point(JINDO, { name: 'Tall', height_m: 700 }), plan.features[1]));
  const [tif, geojson] = ['tif', 'geojson'].map(
    (ending) => offing('cover', 'tall.geojson', '-o', `o.${ending}`).stderr,
  );
  expect(tif).toMatch(/Tall: 40.0 km.*of sea is covered.*warning: Tall: A height of 700 m/s);
  expect(tif).toBe(geojson);
});

test('Ctrl-C during a write leaves the old file and no draft', async () => {
  put('many.csv', `lat,lon\n${Array.from({ length: 150 }, (_, i) => `34.3,${126 + i / 100}`).join('\n')}`);
  put('old.kmz', 'old');
  const child = spawn(process.execPath, [COMMAND, 'cover', 'many.csv', '-o', 'old.kmz'], { cwd: folder });
  const exit = once(child, 'exit');
  const drafts = () => readdirSync(folder).filter((name) => name.endsWith('.part'));
  while (child.exitCode === null && drafts().length === 0) await sleep(5);
  child.kill('SIGINT');
  expect([(await exit)[0], readFileSync(path('old.kmz'), 'utf8'), drafts()]).toEqual([130, 'old', []]);
});
