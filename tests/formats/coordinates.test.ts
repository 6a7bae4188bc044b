import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readAngle, readPosition } from '../../src/formats/coordinates.ts';

test.each([
  ['0°59′59″ W', 'lon', -0.999722],
  ['-0 30 00', 'lon', -0.5],
  ['50-21.5N', 'lat', 50.358333],
  ['S 33° 51.5', 'lat', -33.858333],
  ['34도 28분 21초', 'lat', 34.4725],
  ['北緯35度39分', 'lat', 35.65],
  ['3428.34N', 'lat', 34.472333],
  ['−5,13', 'lon', -5.13],
])('%s is %s %f', (text, axis, deg) => {
  expect(readAngle(text, axis).deg).toBeCloseTo(deg, 6);
});

test.each([
  ["50º61'N", 'under 60'],
  ['-50 N', 'disagree'],
  ['126 E', 'swapped'],
  ['', 'blank'],
  ['12abc', 'wanted degrees'],
])('the latitude %j is refused', (text, cause) => {
  expect(() => readAngle(text, 'lat')).toThrow(cause);
});

test.each([
  "50°44.4'N 000°15.0'W",
  '50.74, -0.25',
  '50.74 -0.25',
  '0.25W 50.74N',
  '50,74; -0,25',
  'N50 44 24 W0 15 00',
])('%s is 50.74, −0.25', (text) => {
  expect(readPosition(text)).toEqual([expect.closeTo(-0.25, 9), expect.closeTo(50.74, 9)]);
});

test('every spelling of a position reads back', () => {
  const spellings = [
    (d, m, s, side) => `${d}°${m}′${s}″${side}`,
    (d, m, s, side) => `${side} ${d} ${m} ${s}`,
    (d, m, s, side) => `${d}° ${(m + s / 60).toFixed(6)}' ${side}`,
    (d, m, s, side) => `${'SW'.includes(side) ? '-' : ''}${d}:${m}:${s}`,
  ];
  const angle = (most: number, sides: string) =>
    fc.tuple(fc.nat(most), fc.nat(59), fc.nat(59), fc.constantFrom(...sides));
  const deg = ([d, m, s, side]) => expect.closeTo((d + m / 60 + s / 3600) * ('SW'.includes(side) ? -1 : 1), 6);
  fc.assert(
    fc.property(
      angle(83, 'NS'),
      angle(179, 'EW'),
      fc.constantFrom(...spellings),
      fc.constantFrom(', ', ' ', ';'),
      (lat, lon, spell, gap) => {
        expect(readPosition(spell(...lat) + gap + spell(...lon))).toEqual([deg(lon), deg(lat)]);
      },
    ),
    { seed: 4, numRuns: 1000 },
  );
});
