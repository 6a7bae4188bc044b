import { DOMParser } from '@xmldom/xmldom';
import { decode } from 'fast-png';
import { unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { LEVEL_BANDS } from '../../../src/formats/level-bands.ts';
import { planFromGeoJson } from '../../../src/plan/from-geojson.ts';
import { collection, JINDO, offset, point, read } from '../../helpers/data.ts';
import { written } from '../../helpers/gis.ts';

const planAt = (position: readonly number[]) => ({ ...planFromGeoJson(collection(point(position))), name: 'A & <B>' });

function opened(kmz: Uint8Array) {
  const files = unzipSync(kmz);
  const page = new DOMParser().parseFromString(Buffer.from(files['doc.kml']).toString(), 'text/xml');
  const first = (tag: string, within = page.documentElement) => within.getElementsByTagName(tag)[0];
  const pictureOf = (overlay: string) => decode(files[first('href', first(overlay)).textContent], { checkCrc: true });
  return { files, first, pictureOf };
}

const hexOf = (rgba: ArrayLike<number>) => `#${Buffer.from(Array.from(rgba)).toString('hex')}`;

function colourAt(kmz: Uint8Array) {
  const { first, pictureOf } = opened(kmz);
  const { width, height, data } = pictureOf('GroundOverlay');
  const [north, south, east, west] = ['north', 'south', 'east', 'west'].map((side) => Number(first(side).textContent));
  return ([lon, lat]: readonly number[]) => {
    const column = Math.floor((width * ((lon - west + 360) % 360)) / (east - west));
    const at = 4 * (width * Math.floor((height * (north - lat)) / (north - south)) + column);
    return hexOf(data.subarray(at, at + 4));
  };
}

/** The paper's (4-1), for the default station. */
const levelDbm = (km: number) => -43.37 * Math.log10(km) - 42 + 10 * Math.log10(8) + 12 + 4.5;
const bandAt = (km: number) => `${LEVEL_BANDS.find(({ from }) => levelDbm(km) >= from).colour}ff`;

test('the overlay has the colour of the level where it lies, and is clear on land', async () => {
  const at = colourAt(await written('a.kmz', planAt(JINDO), { layers: ['network'] }));
  // The band of -80 dBm ends at 28.9 km.
  expect([28.3, 29.5].map((km) => at(offset(JINDO, 200, km)))).toEqual([bandAt(28.3), bandAt(29.5)]);
  expect(bandAt(28.3)).not.toBe(bandAt(29.5));
  expect(at(JINDO)).toBe('#00000000');
});

test('it spans the date line, has a legend of every band, and does not stop the plan from reading back', async () => {
  const plan = planAt([179.95, 0]);
  const kmz = await written('a.kmz', plan);
  expect([90, 270].map((deg) => colourAt(kmz)(offset([179.95, 0], deg, 22)))).toEqual([bandAt(22), bandAt(22)]);
  const { width, height, data } = opened(kmz).pictureOf('ScreenOverlay');
  const swatches = Array.from({ length: height }, (_, row) => hexOf(data.subarray(4 * (width * row + 20)).slice(0, 3)));
  expect([...new Set(swatches)].slice(1)).toEqual(LEVEL_BANDS.map(({ colour }) => colour));
  const back = await read('a.kmz', kmz);
  expect([back.plan, back.isPlan, back.notes.join()]).toEqual([plan, true, expect.not.stringMatching(/picture|png/)]);
});

test('stations alone have no overlay', async () => {
  expect(Object.keys(opened(await written('a.kmz', planAt(JINDO), { layers: ['station'] })).files)).toEqual([
    'doc.kml',
  ]);
});
