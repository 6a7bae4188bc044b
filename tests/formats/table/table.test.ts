import { describe, expect, test } from 'vitest';
import { placesIn, read } from '../../helpers/data.ts';

const hex = (...parts: string[]) => Buffer.concat(parts.map((part, i) => Buffer.from(part, i % 2 ? 'hex' : 'latin1')));
const settingsIn = async (text: string) => (await read('a.csv', text)).plan.stations[0].settings;

describe('encodings', () => {
  const french = "lat;lon;name\r\n48,46;-5,13;Pointe d'Été\r\n;;\r\n";

  test.each([
    ['UTF-8', Buffer.from(french)],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${french}`)],
    ['UTF-16LE', Buffer.from(`\ufeff${french}`, 'utf16le')],
    ['UTF-16BE without a mark', Buffer.from(french, 'utf16le').swap16()],
    ['Windows-1252', Buffer.from(french, 'latin1')],
    ['CR line ends', Buffer.from(french.replaceAll('\n', ''))],
  ])('%s gives one station, and none at 0,0', async (_, bytes) => {
    const result = await read('a.csv', bytes);
    expect([placesIn(result), result.badRows]).toEqual([[["Pointe d'Été", -5.13, 48.46]], []]);
  });

  test.each([
    ['UTF-8 mixed', hex('name,lat,lon\nUt', 'c3b6', ' Troms', 'f8', ',34.47,126.32'), 'Utö Tromsø'],
    ['CP949', hex('', 'c0ccb8a7', ',', 'c0a7b5b5', ',', 'b0e6b5b5', '\n', 'c1f8b5b5', ',34.47,126.32'), '진도'],
    ['Shift-JIS', hex('', '96bc914f', ',', '88dc9378', ',', '8c6f9378', '\n', '8f40924a', ',34.47,126.32'), '宗谷'],
  ])('%s is recognised, with a note', async (encoding, bytes, name) => {
    const result = await read('a.csv', bytes);
    expect(placesIn(result)).toEqual([[name, 126.32, 34.47]]);
    expect(result.notes.join()).toContain(encoding);
  });
});

test.each([
  ['tabs, as pasted', 'Name\tLAT\tLong\nA\t34.5\t126.25'],
  ['a title, blank rows and totals', 'Our sites 2026\n\nname,lat,lon,cost\n\nA,34.5,126.25,3\nTotal,,,3\n'],
  ['no header', 'A,34.5,126.25'],
  ['no header, longitude first', '126.25;34.5;A'],
  ['German headers', 'Standort;Breitengrad;Längengrad\nA;34,5;126,25'],
  ['one column', `site,position\nA,"34°30'N 126°15'E"`],
  ['well-known text', 'WKT,name\n"POINT (126.25 34.5)",A'],
  ['a column called population', 'name,population,longitude,latitude\nA,12,126.25,34.5'],
])('%s', async (_, text) => {
  const result = await read('a.csv', text);
  expect([placesIn(result), result.badRows]).toEqual([[['A', 126.25, 34.5]], []]);
});

test.each([
  ['Lat (N/S),Lon (E/W)\n34.5,126.25', 126.25, 34.5],
  ['Lat (D M S),Lon (d-m-s)\n34 30 0,126 15 0', 126.25, 34.5],
  ['Lat,Lon (+E/-W)\n34.5,1.5', 1.5, 34.5],
  ['Lat,Longitude (West)\n34.5,5.2', -5.2, 34.5],
  ['Lat °S,Lon (degW)\n34.5,5.2', -5.2, -34.5],
  ['Lat,Lon (positive west)\n34.5,-5.2', 5.2, 34.5],
  ['Latitud (Sur);Longitud (Oeste)\n33,03;71,63', -71.63, -33.03],
  ['Lat,N/S,Lon,E/W\n49.96,N,5.2,W', -5.2, 49.96],
  ['Lat Deg,Lat Min,Lat Sec,Lon Deg,Lon Min,Lon Sec\n34,30,36,126,15,18', 126.255, 34.51],
  ['lat_d,lat_m,lat_s,ns,lon_d,lon_m,lon_s,ew\n34,30,36,S,126,15,18,W', -126.255, -34.51],
  ['lat,lon,Height (m)\n34,126,30', 126, 34],
  ['"Position (lon, lat)"\n"5.2, 50.1"', 5.2, 50.1],
])('%j is at %f, %f', async (text, lon, lat) => {
  expect(placesIn(await read('a.csv', text))).toEqual([['Station 1', lon, lat]]);
});

test.each([
  ['Elevation (m),Mast height (m)', { height_m: 480, mast_m: null }],
  ['Altitude,Antenna height', { height_m: 480, mast_m: null }],
  ['Ground elevation (ft),Height AGL', { height_m: 167.16, mast_m: null }],
  ['Year,Height (m above ground)', { height_m: null, mast_m: 30 }],
])('450 and 30 under %s give %o', async (headers, settings) => {
  expect(await settingsIn(`lat,lon,${headers}\n1,2,450,30`)).toMatchObject(settings);
});

test.each([
  ['Jindo,,126.32\nWando,34.3,126.7\nC,34.2,126.1', 'line 1'],
  ['Name,Lat,Lon,Owner\nWando,34.3,126.7,\nB,,,Total Energies', 'line 3'],
])('the bad row in %j is not taken for a header or a total', async (text, line) => {
  const { plan, badRows } = await read('a.csv', text);
  expect([plan.stations[0].name, badRows]).toEqual(['Wando', [expect.stringContaining(line)]]);
});

test('units are taken from a header or a cell', async () => {
  expect(await settingsIn('lat,lon,Height (ft),Power,Gain (dBd)\n1,2,1000,36 dBm,10')).toMatchObject({
    height_m: 304.8,
    power_w: expect.closeTo(3.981, 3),
    gain_dbi: 12.15,
  });
  expect(await settingsIn('lat,lon,Height (ft)\n1,2,120 m')).toMatchObject({ height_m: 120 });
  expect(await settingsIn('lat,lon,Height AGL\n1,2,40')).toMatchObject({ mast_m: 40, height_m: null });
});

test('a bare height is reported as a guess', async () => {
  expect((await read('a.csv', 'lat,lon,height\n1,2,120')).notes.join()).toContain('above the sea, in metres');
});

test('a bad row is named by its line and the rest are kept', async () => {
  const result = await read('a.csv', 'name,lat,lon,power_w\n"A\nB",1,2,4\n\nC,,2,4\nD,1,2,-4\nE,1,2,4,5\nF,3,4,5');
  expect(placesIn(result).map(([name]) => name)).toEqual(['A\nB', 'F']);
  expect(result.badRows).toEqual([
    expect.stringMatching(/^a.csv: line 5: the latitude is blank/),
    expect.stringMatching(/^a.csv: line 6: power_w is "-4"/),
    expect.stringMatching(/^a.csv: line 7: it has 5 fields/),
  ]);
});

test.each([
  ['A,50.7,1.3\nB,51.1,1.4', 'which of columns 2 and 3 is the latitude'],
  ['name,x,y\nA,254123,3817654', 'projected'],
  ['name,lat,lon\nA,126.3,34.5', 'swapped'],
])('%j is ambiguous, and comes with a preview', async (text, cause) => {
  await expect(read('a.csv', text)).rejects.toMatchObject({
    message: expect.stringContaining(cause),
    preview: { headers: { length: 3 } },
  });
});

test('the preview tells eastings and northings from degrees', async () => {
  const [grid, degrees] = ['name,easting,northing\nA,254123,3817654', 'name,lat,lon\nA,34.5,126.3'];
  await expect(read('a.csv', grid)).rejects.toMatchObject({ preview: { onGrid: true } });
  expect((await read('a.csv', grid, { crs: 'EPSG:32652' })).preview?.onGrid).toBe(true);
  expect((await read('a.csv', degrees, { crs: 'EPSG:32652' })).preview?.onGrid).toBe(false);
});

test('the user can say which column is which', async () => {
  const columns = Object.entries({ lat: '2', lon: '3', mast_m: '4:ft' });
  const [station] = (await read('a.csv', 'A,50.7,1.3,100', { columns })).plan.stations;
  expect(station).toMatchObject({ name: 'A', position: [1.3, 50.7], settings: { mast_m: 30.48 } });
});

test("timed positions are ships' tracks", async () => {
  const text = 'mmsi,timestamp,lat,lon\n1,10:00,1,1\n2,10:00,5,5\n1,10:05,2,1\n2,10:05,6,5';
  expect((await read('a.csv', text)).plan.routes.map(({ name, lines }) => [name, lines.flat(2)])).toEqual([
    ['1', [1, 1, 1, 2]],
    ['2', [5, 5, 5, 6]],
  ]);
  expect((await read('a.csv', text, { rows: 'stations' })).plan.stations).toHaveLength(4);
});
