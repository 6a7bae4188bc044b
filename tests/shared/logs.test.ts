import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { read } from '../helpers/data.ts';
import { routeKm } from '../helpers/gis.ts';
import { shared } from '../helpers/shared.ts';

test.each(['busan-morning.txt', 'busan-afternoon.txt', 'uscg.ais'])(
  "%s gives short tracks, whose every point gpsd's decoder finds too",
  async (name) => {
    const bytes = readFileSync(shared(`trials/${name}`));
    const input = `${String(bytes)
      .match(/!AIVD[MO][^*]+\*\w\w/g)
      .join('\n')}\n`;
    const { stdout, error } = spawnSync('gpsdecode', ['-u'], { input, encoding: 'utf8', maxBuffer: 1e8 });
    expect(error, 'gpsdecode is needed: install gpsd-clients').toBeUndefined();
    const found = new Set(
      stdout.match(/.+/g).map((line) => {
        const { type, lon, lat } = JSON.parse(line);
        return String([lon, lat].map((steps) => steps * (type === 27 ? 1000 : 1)));
      }),
    );
    const { stations, routes } = (await read(name, bytes)).plan;
    expect([
      stations,
      routes
        .flatMap(({ lines }) => lines.flat())
        .filter((at) => !found.has(String(at.map((deg) => Math.round(600_000 * deg))))),
    ]).toEqual([[], []]);
    expect(routes.length).toBeGreaterThan(10);
    // No log is of over half an hour.
    expect(Math.max(...routes.map(routeKm))).toBeLessThan(30);
  },
);
