import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { openCoastline } from '../../src/api/open.ts';
import { levelsOn } from '../../src/coverage/levels.ts';
import { serverColours } from '../../src/coverage/server-colours.ts';
import { Signal } from '../../src/coverage/signal.ts';
import { seaMask } from '../../src/earth/sea-mask.ts';
import { readPlan } from '../../src/index.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { COLOURS } from '../../src/plan/properties.ts';
import { scratch } from '../helpers/command.ts';
import { collection, kmBetween, offset, ofKind, point } from '../helpers/data.ts';
import { lattice } from '../helpers/terrain.ts';

const { put, path, offing } = scratch();

test.each([23, 100])('of %i sites on Korea’s shores, no two whose seas touch share a colour', async (count) => {
  const name = 'tests/reference/bench-lte-100.csv';
  const { plan } = await readPlan([{ name, bytes: readFileSync(name) }]);
  const sites = plan.features.slice(0, count).map(({ geometry }) => geometry.coordinates);
  const signals = planFromGeoJson(collection(...sites.map((site) => point(site)))).stations.map(
    (one) => new Signal(one),
  );
  const colours = serverColours(signals);
  const grid = lattice(123, 40, 300, 0.03);
  const { server, marginDb } = await levelsOn(signals, grid, await seaMask(openCoastline(), grid, 1), {});
  const touching = new Map<string, number[]>();
  for (let at = 0; at < server.length; at++)
    for (const next of [at + 1, at + grid.columns])
      if (marginDb[at] >= 0 && marginDb[next] >= 0 && server[at] !== server[next])
        touching.set(String([server[at], server[next]].sort()), [server[at], server[next]]);
  expect(touching.size).toBeGreaterThan(count / 2);
  expect([...touching.values()].filter(([a, b]) => colours[a] === colours[b])).toEqual([]);
});

test('a chain across the date line, in any order, has no colour twice within range', () => {
  const servers = Array.from({ length: 60 }, (_, i) => ({
    position: [((172 + 0.3 * ((i * 17) % 60) + 180) % 360) - 180, 60],
    rangeKm: i === 59 ? 150 : 20,
  }));
  const colours = serverColours(servers);
  for (const [i, a] of servers.entries())
    for (const [k, b] of servers.slice(0, i).entries())
      if (kmBetween(a.position, b.position) < a.rangeKm + b.rangeKm) expect(colours[i]).not.toBe(colours[k]);
});

test('no colour is a red like the gap’s', () => {
  const servers = Array.from({ length: 50 }, () => ({ position: [0, 0], rangeKm: 9 }));
  const rgb = (colour: string) => [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
  for (const colour of serverColours(servers))
    expect(Math.hypot(...rgb(colour).map((value, i) => value - rgb(COLOURS.gap)[i]))).toBeGreaterThan(100);
});

test('the exports carry the colours, and KML is painted in them', () => {
  const plan = put('two.geojson', collection(point([-30, 30]), point(offset([-30, 30], 90, 30))));
  const colours = ofKind(JSON.parse(offing('cover', plan).stdout), 'served').map((one) => one.properties.server_colour);
  expect(new Set(colours).size).toBe(2);
  offing('cover', plan, '-o', 'two.kml');
  for (const colour of colours)
    expect(readFileSync(path('two.kml'), 'utf8')).toContain(`<color>4d${colour.match(/\w\w/g).reverse().join('')}<`);
});
