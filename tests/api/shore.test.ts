import { expect, test } from 'vitest';
import { cover } from '../../src/api/library.ts';
import { openCoastline } from '../../src/api/open.ts';
import { withShores } from '../../src/api/shore.ts';
import { course } from '../../src/geo/geodesy.ts';
import { type LonLat, UNITS_PER_DEG } from '../../src/geo/shape.ts';
import { planFromGeoJson } from '../../src/plan/from-geojson.ts';
import { EMPTY_PLAN } from '../../src/plan/plan.ts';
import { holder } from '../../src/siting/limits.ts';
import { box, collection, feature, ofKind, point } from '../helpers/data.ts';

const coastline = openCoastline();
const polygon = (...edges: [number, number, number, number]) => feature('Polygon', [box(...edges)]);
const added = async (text: string, within?: object, plan = EMPTY_PLAN) =>
  (
    await withShores(
      coastline,
      plan,
      { name: 'flag', texts: [text], within: within && planFromGeoJson(within).areas },
      {},
    )
  ).plan;

test("the band's edge is the distance from the nearest shore, to 1 %", async () => {
  const [{ name, polygons }] = (await added('mt:12NM')).areas;
  const tiles = await coastline.tilesIn([14e7, 35.6e7, 14.7e7, 36.2e7]);
  const shore = tiles
    .flatMap(({ runs }) => runs)
    .flatMap(({ xy }) =>
      Array.from(
        { length: xy.length / 2 },
        (_, i): LonLat => [xy[2 * i] / UNITS_PER_DEG, xy[2 * i + 1] / UNITS_PER_DEG],
      ),
    )
    .filter(([, lat]) => lat < 36.2);
  expect([name, polygons.length, polygons[0].length]).toEqual(['Sea within 12 NM of Malta', 1, 1]);
  for (const vertex of polygons[0][0].filter((_, i) => i % 3 === 0)) {
    const km = Math.min(...shore.map((position) => course(position, vertex).distanceKm));
    expect(Math.abs(km / 22.224 - 1)).toBeLessThan(0.01);
  }
});

test("only the named country's shore counts, from outside the limiting area too", async () => {
  const strait = polygon(1.2, 50.7, 2, 51.05);
  const [british, any] = [holder((await added('GB:10km', strait)).areas), holder((await added('10km', strait)).areas)];
  // 7 km off Folkestone, which is north of the area; off Cap Gris-Nez; in mid-Channel; off Dover, outside the area.
  const spots: LonLat[] = [
    [1.25, 51.035],
    [1.55, 50.9],
    [1.4, 50.96],
    [1.35, 51.09],
  ];
  expect([spots.map(british), spots.map(any)]).toEqual([
    [true, false, false, false],
    [true, true, false, false],
  ]);
});

test('a band runs on across the date line', async () => {
  const holds = holder((await added('FJ:20km', polygon(179.5, -17.3, -179.5, -16.5))).areas);
  expect(
    (
      [
        [179.99, -17.1],
        [-179.99, -17.1],
      ] as LonLat[]
    ).map(holds),
  ).toEqual([true, true]);
});

test("territorial waters leave out a neighbour's and those of far territories", async () => {
  const holds = holder((await added('FR:territorial')).areas);
  // Off Brest, off Corsica, off Jersey, 40 km off Bordeaux's coast, off Réunion.
  const spots: LonLat[] = [
    [-5.2, 48.3],
    [8.5, 42],
    [-2.3, 49.2],
    [-1.75, 44.8],
    [55.1, -21],
  ];
  expect(spots.map(holds)).toEqual([true, true, false, false, false]);
});

test("the library adds the area, and Malta's territorial sea is its 12 NM band", async () => {
  const notes = [];
  const result = await cover(point([14.4, 35.85]), {
    targetShore: 'MT:territorial',
    onNote: (note) => notes.push(note),
  });
  const band = await cover(point([14.4, 35.85]), { targetShore: 'MT:12NM' });
  const [territorialKm2, bandKm2] = [result, band].map((one) => ofKind(one, 'area')[0].properties.sea_km2);
  // Two independent sources. Straight baselines add a little.
  expect(Math.abs(territorialKm2 / bandKm2 - 1)).toBeLessThan(0.05);
  expect(notes.join()).toContain('no legal boundary');
  expect(ofKind(await cover(result, { targetShore: 'MT:territorial' }), 'area')).toHaveLength(1);
  await expect(cover(collection(point([0, 0])), { within: polygon(0, 0, 1, 1) })).rejects.toThrow('`targetShore`');
});

test.each([
  ['GB:30', 'with its unit'],
  ['GB', 'cannot be read'],
  ['XY:30NM', 'the country "XY" is unknown'],
  ['EU:30NM', 'is unknown'],
  ['GB:900km', '500'],
  ['30NM', '--within'],
  ['LU:10km', 'Luxembourg has no sea'],
  ['LU:territorial', 'Luxembourg has no sea'],
])('%s is refused by its cause', (text, cause) => expect(added(text)).rejects.toThrow(cause));
