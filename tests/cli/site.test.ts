import { expect, test } from 'vitest';
import { scratch } from '../helpers/command.ts';
import { box, collection, feature, ofKind, point } from '../helpers/data.ts';

const { offing, put } = scratch();
const area = (...edges: [number, number, number, number]) => feature('Polygon', [box(...edges)]);
const stations = ({ stdout }) => ofKind(JSON.parse(stdout), 'station');

test('--target-shore adds an area, --within limits it, and the summary lists its gaps', () => {
  put('dover.geojson', point([1.34, 51.13], { timing_km: 10 }));
  put('kent.geojson', area(1, 50.8, 1.8, 51.3));
  const flags = ['--target-shore', 'GB:5NM', '--within', 'kent.geojson'];
  const { stdout, stderr } = offing('cover', 'dover.geojson', ...flags);
  expect(ofKind(JSON.parse(stdout), 'area').map(({ properties }) => properties.name)).toEqual([
    'Sea within 5 NM of the United Kingdom',
  ]);
  expect(stderr).toMatch(/largest first:\n {2}\d+ km² at 5[01]°\d\d\.\d\d′N 1°/);
  for (const [cause, ...args] of [
    ['which is not given', '--within', 'kent.geojson'],
    ['no area in it', '--target-shore', 'GB:5NM', '--within', 'dover.geojson'],
    ['would lose its areas', ...flags, '-o', 'kent.geojson'],
  ])
    expect(offing('cover', 'dover.geojson', ...args)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
});

test("the user's candidates are limited only by the flags that are given", () => {
  put('strait.geojson', area(1.4, 50.95, 1.5, 51.05));
  const sites = [
    point([1.59, 50.865], { name: 'French', cost: 2 }),
    point([1.33, 51.135], { name: 'British', cost: 3 }),
  ];
  put('sites.geojson', collection(...sites, point([1.45, 51], { name: 'Platform' })));
  put('france.geojson', area(1.55, 50.5, 2, 50.9));
  put('channel.geojson', area(1.4, 50.8, 1.7, 51.05));
  const chosen = (...flags: string[]) =>
    stations(offing('site', 'strait.geojson', '--candidates', 'sites.geojson', ...flags)).map(
      ({ properties }) => properties.name,
    );
  expect(chosen()).toEqual(['Platform']);
  expect(chosen('--min-island-km2', '1', '--country', 'gb,IE')).toEqual(['British']);
  expect(chosen('--keep-in', 'france.geojson')).toEqual(['French']);
  expect(chosen('--keep-out', 'channel.geojson')).toEqual(['British']);
  expect(offing('site', 'strait.geojson', '--country', 'Narnia')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--country: the country "Narnia"'),
  });
});

test('with no file, --target-shore is the whole plan, and the command says where it put candidates', () => {
  const run = offing('site', '--target-shore', 'MT:10km');
  expect([stations(run).length, run.stderr]).toEqual([1, expect.stringMatching(/Made \d+ candidates in Malta/)]);
  expect(run.stderr).toContain('Each new site is CDMA 800, 4 W, 200 m above the sea');
  expect(offing('site').status).toBe(2);
});

test("new sites of another system than the plan's get a note that says how to match them", () => {
  put(
    'radio.geojson',
    collection(point([14.25, 36.05], { system: 'vhf', timing_km: 2 }), area(14.1, 36, 14.15, 36.05)),
  );
  const said = (...flags: string[]) => offing('site', 'radio.geojson', '--terrain', 'none', ...flags).stderr;
  expect(said()).toContain("are CDMA 800, but the plan's stations are Marine VHF. To match them, add --set system=vhf");
  expect(said('--set', 'system=vhf')).toMatch(/in Malta[^\n]*\nChose 1 new site/);
});

test('two chosen neighbours that turn out to be one site are not passed off as backups', () => {
  put('ocean.geojson', area(-30.02, -0.02, -29.98, 0.02));
  // They are 25 m apart, so the first keeps the other two apart only while it is there.
  const huddle = [9, 1, 1].map((cost, i) => point([-30 + i * 0.000225, 0], { name: 'ABC'[i], cost }));
  put('huddle.geojson', collection(...huddle));
  const { stderr } = offing('site', 'ocean.geojson', '--candidates', 'huddle.geojson', '--redundancy', '2');
  expect(stderr).toMatch(/"[BC]" and "[BC]" are so close as to be one site/);
});
