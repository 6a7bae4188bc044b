import { expect, test } from 'vitest';
import { piecesOf } from '../../../src/formats/kml/split.ts';
import { planFromGeoJson } from '../../../src/plan/from-geojson.ts';
import { box, collection, feature, point, read } from '../../helpers/data.ts';
import { written } from '../../helpers/gis.ts';

const wavy = (count: number) =>
  Array.from({ length: count + 1 }, (_, i) => {
    const angle = (2 * Math.PI * (i % count)) / count;
    const radius = 2 + 0.1 * Math.sin(50 * angle);
    return [-35 + radius * Math.cos(angle), 20 + radius * Math.sin(angle)].map((deg) => Number(deg.toFixed(7)));
  });
const islands = Array.from({ length: 400 }, (_, i) => {
  const [west, south] = [-36 + (i % 20) / 10 - 0.02, 19 + Math.floor(i / 20) / 10 - 0.02];
  return box(west, south, west + 0.05, south + 0.05).toReversed();
});
const areaOf = (polygons: number[][][][]) =>
  polygons
    .flat()
    .flatMap((ring) => ring.slice(1).map(([x, y], i) => ((ring[i][0] - x) * (ring[i][1] + y)) / 2))
    .reduce((sum, part) => sum + part);

test('a large polygon is cut into pieces of at most 30,000 vertices, which keep its area and its islands', () => {
  const polygon = [wavy(80_000), ...islands];
  const pieces = [...piecesOf(polygon)].filter(Boolean);
  expect(Math.max(...pieces.map((piece) => piece.flat().length))).toBeLessThanOrEqual(30_000);
  expect(pieces.length).toBeLessThanOrEqual(6);
  expect(areaOf(pieces)).toBeCloseTo(Math.PI * (4 + 0.01 / 2) - 400 * 0.05 ** 2, 5);
});

test('a small one is left as it is', () => {
  expect([...piecesOf([wavy(29_999)])]).toEqual([[wavy(29_999)]]);
});

test('KML has the pieces, and a cut area reads back as one', async () => {
  const plan = planFromGeoJson(collection(point([-35, 20]), feature('Polygon', [wavy(31_000)], { name: 'Bank' })));
  const text = await written('a.kml', plan, { layers: ['area'] });
  expect(String(text).match(/<Polygon>/g)).toHaveLength(2);
  const { areas } = (await read('a.kml', text)).plan;
  expect([areas.length, areas[0].polygons.length]).toEqual([1, 1]);
  expect(areaOf(areas[0].polygons)).toBeCloseTo(areaOf(plan.areas[0].polygons as number[][][][]), 6);
});
