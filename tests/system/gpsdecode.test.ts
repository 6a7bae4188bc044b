import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { NmeaDecoder } from '../../src/formats/nmea/decoder.ts';
import { seeded } from '../helpers/data.ts';
import { ais } from '../helpers/nmea.ts';

test("AIS positions and names are those that gpsd's decoder finds", () => {
  const random = seeded(11);
  const mmsi = () => 2e8 + Math.floor(5e8 * random());
  const lines = Array.from({ length: 200 }, (_, i) =>
    ais(([1, 3, 4, 18, 27] as const)[i % 5], mmsi(), [360 * random() - 180, 180 * random() - 90]),
  ).flat();
  lines.push(...ais(5, mmsi(), 'ALDER 2'));
  const { stdout, error } = spawnSync('gpsdecode', ['-u'], { input: `${lines.join('\n')}\n`, encoding: 'utf8' });
  expect(error, 'gpsdecode is needed: install gpsd-clients').toBeUndefined();
  const reports = stdout.match(/.+/g).map((line) => JSON.parse(line));
  const named = reports.pop();
  const decoder = new NmeaDecoder();
  expect(lines.flatMap((line) => decoder.read(line)?.fix ?? [])).toMatchObject(
    reports.map(({ type, mmsi, lon, lat }) => ({
      ship: String(mmsi),
      position: [lon, lat].map((steps) => steps / (type === 27 ? 600 : 600_000)),
    })),
  );
  expect([...decoder.shipNames]).toEqual([[String(named.mmsi), named.shipname]]);
});
