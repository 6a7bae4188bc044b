import { VectorTile } from '@mapbox/vector-tile';
import { PbfReader } from 'pbf';
import { expect, test } from 'vitest';
import { TileCutter } from '../../../src/app/worker/cut.ts';

const ring = (...degrees: number[]) => Float64Array.from(degrees, (deg) => deg * 1e7);
const box = (west, south, east, north) => ring(west, south, east, south, east, north, west, north);
const hole = (west, south, east, north) => ring(west, south, west, north, east, north, east, south);

/** From 0° to 90°E, and from the equator to 66.5°N. It is 4,096 units wide, with a margin of 48. */
const TILE = [2, 2, 1];
const xOf = (lonDeg: number) => Math.round((lonDeg / 90) * 4096);
const yOf = (latDeg: number) => Math.round(4096 * (1 - (2 / Math.PI) * Math.asinh(Math.tan((latDeg * Math.PI) / 180))));

/** The features as the map's own reader sees them. */
function cut(draw: (cutter: TileCutter) => void, tile = TILE) {
  const cutter = new TileCutter(tile);
  draw(cutter);
  const layer = new VectorTile(new PbfReader(cutter.bytes())).layers.a;
  return Array.from({ length: layer?.length ?? 0 }, (_, i) => {
    const feature = layer.feature(i);
    const paths = feature.loadGeometry().map((path) => path.map(({ x, y }) => [x, y]));
    return { type: feature.type, tags: { ...feature.properties }, paths };
  });
}

const areaOf = (path: number[][]) =>
  path.slice(1).reduce((sum, [x, y], i) => sum + path[i][0] * y - x * path[i][1], 0) / 2;

test('a point lies where Mercator puts it, with its tags', () => {
  expect(cut((cutter) => cutter.point('a', [30, 45], { name: '진도', rank: 3 }))).toEqual([
    { type: 1, tags: { name: '진도', rank: 3 }, paths: [[[xOf(30), yOf(45)]]] },
  ]);
});

test('a polygon keeps its area, and its hole is wound the other way', () => {
  const [{ type, paths }] = cut((cutter) => cutter.fill('a', [box(10, 10, 50, 50), hole(20, 20, 30, 30)]));
  const square = (from: number, to: number) => (xOf(to) - xOf(from)) * (yOf(from) - yOf(to));
  const sign = Math.sign(areaOf(paths[0]));
  expect([type, ...paths.map((path) => sign * areaOf(path))]).toEqual([3, square(10, 50), -square(20, 30)]);
});

test('a polygon round the tile fills it to the margin, but has no outline in it', () => {
  const around = [box(-20, -20, 120, 80)];
  const [{ paths }] = cut((cutter) => cutter.fill('a', around));
  expect(paths.map((path) => Math.abs(areaOf(path)))).toEqual([(4096 + 2 * 48) ** 2]);
  expect(cut((cutter) => cutter.stroke('a', around, true))).toEqual([]);
});

test('what lies elsewhere or is too small to see is left out, until the zoom shows it', () => {
  const shape = [box(-50, 10, -40, 20), box(0.01, 0.01, 0.02, 0.02)];
  expect(cut((cutter) => cutter.fill('a', shape))).toEqual([]);
  expect(cut((cutter) => cutter.fill('a', shape), [10, 512, 511])).toHaveLength(1);
});

test('a line that leaves the tile and comes back is two lines', () => {
  const [{ paths }] = cut((cutter) => cutter.stroke('a', [ring(80, 10, 100, 10, 100, 20, 80, 20)], false));
  expect(paths.map((path) => path.flat())).toEqual([
    [xOf(80), yOf(10), 4144, yOf(10)],
    [4144, yOf(20), xOf(80), yOf(20)],
  ]);
});

test('an edge that is straight in degrees bends with the map', () => {
  const [{ paths }] = cut((cutter) => cutter.stroke('a', [ring(0, 0, 60, 60)], false));
  expect(paths[0]).toContainEqual([xOf(30), yOf(30)]);
});

test("the date line's cut is no part of an outline", () => {
  const [{ paths }] = cut((cutter) => cutter.stroke('a', [box(170, 10, 180, 20)], true), [2, 3, 1]);
  const edges = paths.flatMap((path) => path.slice(1).map(([x], i) => [path[i][0], x]));
  expect(edges).toEqual([
    [xOf(80), 4096],
    [4096, xOf(80)],
    [xOf(80), xOf(80)],
  ]);
});
