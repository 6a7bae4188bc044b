import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { placeSearch } from '../../src/earth/place-search.ts';
import { decodeGazetteer, decodePlaces, LAST_ZOOM_OF_PLACES, type Region } from '../../src/earth/places.ts';

const first = decodeGazetteer(readFileSync('data/places.bin'));
const towns = decodePlaces(readFileSync('data/towns.bin'));
const search = placeSearch({ places: towns, regions: first.regions });

test.each([
  ['tromso', 'Tromsø', 'NO'],
  ['MOKP', 'Mokpo', 'KR'],
  ['geoje', 'Geoje', 'KR'],
  ['kyle of loch', 'Kyle of Lochalsh', 'GB'],
  ['부산', 'Busan', 'KR'],
  ['부사', 'Busan', 'KR'],
  ['진도', 'Jindo', 'KR'],
  ['دبي', 'Dubai', 'AE'],
  ['上海', 'Shanghai', 'CN'],
  ['長崎', 'Nagasaki', 'JP'],
  ['мурманск', 'Murmansk', 'RU'],
  ['ΠΕΙΡΑΙΑΣ', 'Piraeus', 'GR'],
  ['ภูเก็ต', 'Phuket', 'TH'],
  ['חיפה', 'Haifa', 'IL'],
  ['København', 'Copenhagen', 'DK'],
  ['Norway', 'Norway', 'NO'],
  ['norge', 'Norway', 'NO'],
  ['대한민국', 'South Korea', 'KR'],
  ['korea', 'South Korea', 'KR'],
  ['日本', 'Japan', 'JP'],
  ['UK', 'United Kingdom', 'GB'],
  ['Scotland', 'Scotland', 'GB'],
])('%s finds %s', (query, name, country) => {
  expect(search(query)[0].place).toMatchObject({ name, country });
});

test('of two namesakes, the one near the plan comes first', () => {
  expect(search('Tobermory', [-6, 57])[0].place.country).toBe('GB');
  expect(search('Tobermory', [-80, 44])[0].place.country).toBe('CA');
});

test('the name that matched is told, and nonsense finds nothing', () => {
  expect([search('부산')[0].alias, search('busan')[0].alias]).toEqual(['부산', undefined]);
  expect([search('qqqq'), search(' - ')]).toEqual([[], []]);
});

test.each([
  ['Norway', [10.7, 59.9], [25.8, 71]],
  ['France', [-4.5, 48.4], [7.3, 43.7]],
  ['United States', [-122.4, 37.8], [-71, 42.4]],
  ['New Zealand', [174.8, -36.8], [170.5, -45.9]],
  ['Scotland', [-6.4, 58.2], [-3.2, 55.95]],
])('the view of %s holds its far ends, and not its overseas parts', (name, ...ends) => {
  const [west, south, east, north] = (search(name)[0].place as Region).bounds;
  for (const [lon, lat] of ends) expect(lon > west && lon < east && lat > south && lat < north).toBe(true);
  expect(east - west).toBeLessThan(65);
});

test.each([
  ['western Scotland', -6.2, 57],
  ['northern Norway', 20, 70],
  ['the Aegean', 25, 37],
  ['southern Chile', -73, -43],
  ['south-west Korea', 126.3, 34.5],
])('%s is named at every zoom from a country to a coast', (_, lon, lat) => {
  for (const zoom of [4, 5, 6, 7]) {
    // A window of 800 pixels each way.
    const halfDeg = (400 * 360) / (512 * 2 ** zoom);
    const shown = first.places.filter(
      ({ lonDeg, latDeg, minZoom }) =>
        minZoom <= zoom &&
        Math.abs(lonDeg - lon) < halfDeg &&
        Math.abs(latDeg - lat) < halfDeg * Math.cos((lat * Math.PI) / 180),
    );
    expect(shown.length, `at zoom ${zoom}`).toBeGreaterThanOrEqual(5);
  }
});

test('no label changes when the small towns arrive', () => {
  const early = towns.filter(({ minZoom }) => minZoom <= LAST_ZOOM_OF_PLACES);
  expect(early.map((place) => ({ ...place, aliases: [] }))).toEqual(first.places);
});
