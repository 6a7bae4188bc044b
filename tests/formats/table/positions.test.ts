import { describe, expect, test } from 'vitest';
import { readColumns } from '../../../src/api/read-options.ts';
import { collection, JINDO, kmBetween, point, read } from '../../helpers/data.ts';
import { tableCase } from '../../helpers/tables.ts';

async function positionIn(text: string, options = {}) {
  const { plan, badRows } = await read('a.csv', text, options);
  expect(badRows).toEqual([]);
  return plan.stations[0].position;
}

const BREST = [expect.closeTo(-(4 + 46 / 60 + 10 / 3600), 4), expect.closeTo(48 + 20 / 60 + 12 / 3600, 4)];

test.each([
  'LATD,LATM,LATS,LOND,LONM,LONS\n48,20,12,-4,46,10',
  'lat_deg,lon_deg,lat_min,lon_min,lat_sec,lon_sec,lat_dir,lon_dir\n48,4,20,46,12,10,N,W',
  'COR_NB_DG_LAT;COR_NB_MN_LAT;COR_NB_SC_LAT;COR_CD_NS_LAT;COR_NB_DG_LON;COR_NB_MN_LON;COR_NB_SC_LON;COR_CD_EW_LON\n48;20;12;N;4;46;10;W',
  'Name,Latitude,,,Longitude,,\n,Deg,Min,Sec,Deg,Min,Sec\nA,48,20,12,-4,46,10',
  'Name,Latitude,,,,Longitude,,,\nA,48,20,12,N,4,46,10,W',
  'Name,Location,,Height\n,Lat,Lon,m\nA,48.33667,-4.76944,30',
  'NS,Lat°,Lat′,EW,Lon°,Lon′\nN,48,20.2,W,4,46.167',
  'lat1,lat2,lat3,lon1,lon2,lon3\n48,20,12,-4,46,10',
  'A 48 20 12 N 4 46 10 W',
  'name lat lon\nA 48.33667 -4.76944',
  'Site name    Latitude     Longitude\nGull Point   48 20 12 N   4 46 10 W\n',
  '7;48;20;12;N;4;46;10;W',
  'A;N;48;20,2;W;4;46,167;30',
  'Lat (DDMMSS),Lon (DDDMMSS)\n482012,-44610',
  'rx_lat,rx_lon,tx_lat,tx_lon\n1.5,2.5,48.33667,-4.76944',
  'Site Latitude WGS84,Site Longitude WGS84,Long description,Y/N\n48.33667,-4.76944,A mast,Y',
  'X,Y,Latitude,Longitude\n124000,6830000,48.33667,-4.76944',
  'Name,N,E\nA,48.33667,-4.76944',
  'Coordinates\n\nName,Lat,Lon\nA,48.33667,-4.76944',
  'Stations by lat/lon in 2026\nName,Lat,Lon\nA,48.33667,-4.76944',
  'time,latitude,longitude\nUTC,degrees_north,degrees_east\n2025-01-01T00:00:00Z,48.33667,-4.76944',
  'Name,Position,Coordinates\nA,north pier,48°20′N 4°46′W \ufeff / \ufeff48.33667; -4.76944 (North Pier)',
  'Name;Lat;Lon\nA;48°20′12″N (48.33667);4°46′10″W (-4.76944)',
  'Name,Where\nA,POINT (-4.76944 48.33667)',
  'Имя;Широта;Долгота\nA;48°20′12″ с. ш.;4°46′10″ з. д.',
])('%j is near Brest', async (text) => {
  expect(await positionIn(text)).toEqual(BREST);
});

test('notations that disagree are a bad row', async () => {
  const { badRows } = await read('a.csv', 'Name,Position\nA,41°30′N 70°45′W / 41.5; 70.75\nB,1.5; 2.5\nC,1.5; 3.5');
  expect(badRows).toEqual([expect.stringContaining('line 2')]);
});

describe("a refusal's advice leads to the right place", () => {
  test.each([
    ['name,lat,lon\nA,126.3228,34.4724', JINDO],
    ['id,note,lon,lat\n1,x,48°20.2N,4°46.167W', BREST],
    ['Brest,12,48.33667,-4.76944', BREST],
    ['name,lat,lon\nA,482012,-44610', BREST],
    ['name,lat,lon\nA,4820.2,-446.167', BREST],
  ])('%j', async (text, position) => {
    const { message } = await read('a.csv', text).catch((error) => error);
    const columns = readColumns('', /--columns ([\w=,:]*\w)/.exec(message)?.[1]);
    expect(await positionIn(text, { columns })).toEqual(position);
  });

  test('with no clue, it names no columns', async () => {
    const text = 'a,b,c,d,e,f\n48,20,12,-4,46,10';
    await expect(read('a.csv', text)).rejects.toThrow('--columns lat=COLUMN,lon=COLUMN');
    expect(await positionIn(text, { columns: readColumns('', 'lat=a+b+c,lon=4+5+6') })).toEqual(BREST);
  });

  test('minutes of latitude are no longitude', async () => {
    await expect(tableCase('split-dms.txt', { columns: readColumns('', 'lat=2,lon=3') })).rejects.toThrow('minutes');
  });

  test('two pairs that differ are not chosen between', async () => {
    await expect(read('a.csv', 'from_lat,from_lon,to_lat,to_lon\n1.5,2.5,3.5,4.5')).rejects.toThrow('columns 1 and 3');
  });
});

// The grid coordinates are PROJ's, from cs2cs.
describe('another coordinate system', () => {
  const [X, Y] = [891890.86, 1609350.42];

  test.each([
    [`name,X,Y\nA,${X},${Y}`, {}],
    [`name,Northing (m),Easting (m),lat,lon\nA,${Y},${X},1.5,2.5`, {}],
    [`name,coordinates\nA,"${X}, ${Y}"`, {}],
    [`name,WKT\nA,POINT (${X} ${Y})`, {}],
    [`A,${Y},${X}`, { columns: readColumns('', 'x=3,y=2') }],
  ])('%j needs it, and is then converted', async (text, options) => {
    if (!text.includes('lat')) await expect(read('a.csv', text, options)).rejects.toThrow('--crs EPSG:');
    expect(kmBetween(await positionIn(text, { ...options, crs: 'EPSG:5179' }), JINDO)).toBeLessThan(0.001);
  });

  test("GeoJSON's is its own, or else the user's", async () => {
    const bare = collection(point([X, Y]));
    const named = { ...bare, crs: { type: 'name', properties: { name: 'urn:ogc:def:crs:EPSG::5179' } } };
    for (const [json, crs] of [
      [named, 'EPSG:5186'],
      [bare, '5179'],
    ]) {
      const { plan } = await read('a.geojson', JSON.stringify(json), { crs });
      expect(kmBetween(plan.stations[0].position, JINDO)).toBeLessThan(0.001);
    }
  });

  test('a national datum shifts degrees, and a grid leaves them alone with a note', async () => {
    expect(
      kmBetween(await positionIn('lat,lon\n35.596753,139.703225', { crs: 'EPSG:4301' }), [139.7, 35.6]),
    ).toBeLessThan(0.01);
    const { plan, notes } = await read('a.csv', 'lat,lon\n35.6,139.7', { crs: 'EPSG:5179' });
    expect([plan.stations[0].position, notes.join()]).toEqual([[139.7, 35.6], expect.stringContaining('cannot be in')]);
  });

  test('one that is unknown is refused by name', async () => {
    await expect(read('a.csv', `x,y\n${X},${Y}`, { crs: 'EPSG:999999' })).rejects.toThrow('999999');
  });
});

test.each([
  ['Lat (ED50),Lon (ED50)\n56.5,3.2', 4230],
  ['lat_nad27,lon_nad27\n42.1,-70.5', 4267],
  ['lat,lon,Datum\n34.9,139.85,Tokyo', 4301],
  ['lat,lon,Datum\n50.3,-4.2,OSGB 1936', 4277],
  ['lat,lon,CRS\n53.9,8.7,DHDN', 4314],
  ['lat,lon,CRS\n44.6,37.8,Pulkovo 1942', 4284],
  ['lat,lon,Datum\n-38.1,145.1,AGD66', 4202],
  ['lat,lon,Datum\n-32.1,115.7,AGD84', 4203],
  ['lat,lon,Datum\n-41.3,174.8,NZGD49', 4272],
])('the old datum of %j is warned of, and the advice converts it', async (text, code) => {
  const { plan, notes } = await read('a.csv', text);
  expect(notes.join()).toContain(`--crs EPSG:${code}`);
  const converted = await read('a.csv', text, { crs: `EPSG:${code}` });
  expect(converted.notes.join()).not.toContain('--crs');
  expect(kmBetween(plan.stations[0].position, converted.plan.stations[0].position)).toBeGreaterThan(0.02);
});
