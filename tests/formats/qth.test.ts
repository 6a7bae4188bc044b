import { expect, test } from 'vitest';
import { placesIn, read } from '../helpers/data.ts';

test.each([
  ['51 30 00', '0 -30 00', 0.5, 51.5],
  ['0 0 -36', '-1 30 00', 1.5, -0.01],
  ['-0 30 00', '1 -30 -00', 1.5, -0.5],
  ['51-30-00', '0 30 00', -0.5, 51.5],
])('a minus on any part turns the whole angle: %s, %s', async (lat, lon, lonDeg, latDeg) => {
  expect(placesIn(await read('a.qth', `J\n${lat}\n${lon}\n30m\n`))).toEqual([['J', lonDeg, latDeg]]);
});
