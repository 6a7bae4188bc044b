import { expect, test } from 'vitest';
import { countryBoxes } from '../../src/earth/countries.ts';

test.each([
  ['GB', 45, 65],
  ['FR', 38, 55],
])('the shore of %s has no outpost in another part of the world', (code, southDeg, northDeg) => {
  const latsDeg = countryBoxes(code).flatMap(([, south, , north]) => [south / 1e7, north / 1e7]);
  expect(latsDeg.length).toBeGreaterThan(0);
  expect(latsDeg.filter((deg) => deg < southDeg || deg > northDeg)).toEqual([]);
});
