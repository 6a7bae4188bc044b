import { lineString, pointToLineDistance } from '@turf/turf';
import { expect, test } from 'vitest';
import { borderLines } from '../../src/earth/border-lines.ts';
import { allTerritories } from '../../src/earth/borders.ts';
import { boxOf, type Ring, UNITS_PER_DEG } from '../../src/geo/shape.ts';

const { borders, limits } = borderLines(allTerritories());
const pointsOf = (line: Ring) =>
  Array.from({ length: line.length / 2 }, (_, i) => [line[2 * i] / UNITS_PER_DEG, line[2 * i + 1] / UNITS_PER_DEG]);

function kmTo(lines: Ring[], [lon, lat]: number[]) {
  const near = lines.filter((line) => {
    const [west, south, east, north] = boxOf([line]).map((units) => units / UNITS_PER_DEG);
    return lon > west - 1 && lon < east + 1 && lat > south - 1 && lat < north + 1;
  });
  return Math.min(...near.map((line) => pointToLineDistance([lon, lat], lineString(pointsOf(line)))));
}

test.each([
  ['Cape St Vincent', [-8.996, 37.023]],
  ['the Butt of Lewis', [-6.261, 58.516]],
  ['Cape Agulhas', [20.003, -34.833]],
])('the limit lies 12 NM off %s', (_, cape) => {
  expect(Math.abs(kmTo(limits, cape) - 22.2)).toBeLessThan(2);
});

test.each([
  ['the Rhine at Kehl', [7.802, 48.574]],
  ['the 49th parallel', [-110, 49]],
  ['the Brenner Pass', [11.507, 47.003]],
])('%s is a border, and no limit', (_, spot) => {
  expect(kmTo(borders, spot)).toBeLessThan(2);
  expect(kmTo(limits, spot)).toBeGreaterThan(50);
});

test('a shared edge is drawn once, and a cut along the date line not at all', () => {
  const square = (west: number) => [
    [
      [
        [west, 0],
        [west + 1, 0],
        [west + 1, 1],
        [west, 1],
        [west, 0],
      ],
    ],
  ];
  const lines = borderLines([square(178), square(179)]);
  expect(lines.borders.map(pointsOf)).toEqual([
    [
      [179, 0],
      [179, 1],
    ],
  ]);
  expect(lines.limits.reduce((edges, line) => edges + line.length / 2 - 1, 0)).toBe(5);
});
