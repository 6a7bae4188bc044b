import { describe, expect, test } from 'vitest';
import { cover } from '../../../src/index.ts';
import { collection, JINDO, point, read } from '../../helpers/data.ts';
import { kml } from '../../helpers/samples.ts';
import { eirpDbmOf, stationsOf } from '../../helpers/tables.ts';

const FORMATS = {
  'a.csv': (row) => `lat;lon;${Object.keys(row).join(';')}\n34.5;126.5;${Object.values(row).join(';')}`,
  'a.geojson': (row) => JSON.stringify(collection(point(JINDO, row))),
  'a.kml': (row) =>
    kml(
      `<Placemark><ExtendedData>${Object.entries(row)
        .map(([key, value]) => `<Data name="${key}"><value>${value}</value></Data>`)
        .join('')}</ExtendedData><Point><coordinates>126.5,34.5</coordinates></Point></Placemark>`,
    ),
};

describe.each(Object.keys(FORMATS))('%s', (name) => {
  async function station(row: object) {
    const result = await read(name, FORMATS[name](row));
    expect(result.badRows).toEqual([]);
    return stationsOf(result)[0];
  }

  test.each([
    [{ 'Site height AMSL': 12, 'Aerial height': 45 }, { height_m: 57 }],
    [{ GroundElev_ft: 100, AntHeightAGL_ft: 100 }, { height_m: 60.96 }],
    [{ 'Geländehöhe ü. NN': 110, Antennenhöhe: 30 }, { height_m: 140 }],
    [{ 'Altitude du site (m)': 110, "Hauteur de l'antenne (m)": 30 }, { height_m: 140 }],
    [{ '해발고도(m)': 280, '안테나 높이(m)': 30 }, { height_m: 310 }],
    [{ 'Elevation (m)': 100, 'Tower height (m)': 60, 'Antenna height (m)': 45 }, { height_m: 145 }],
    [{ 'Ground (m)': 100, 'Antenna height ASL (m)': 130 }, { height_m: 130 }],
    [{ 'Height ASL': 130, 'Height AGL': 30 }, { height_m: 130 }],
    [{ 'antenna.height_above_ground': 25 }, { height_m: null, mast_m: 25 }],
    [
      { ground_m: 100, mast_m: 25 },
      { ground_m: 100, mast_m: 25 },
    ],
    [{ 'Wave height': 3, 'Focal height': 50 }, { height_m: 200 }],
    [
      { 'seamark:landmark:height': 20, Mar: 12, height: 35 },
      { height_m: 35, ground_m: null },
    ],
    [{ Elevation_m: 12, Antenna_RC_AGL_m: 45 }, { height_m: 57 }],
    [{ 'Site height (mAOD)': 12, 'Ae height (m)': 45 }, { height_m: 57 }],
    [{ 'Plinth elevation (ft)': 100, 'Aerial height': 45 }, { height_m: 75.48 }],
    [{ 'Elevation angle': 2, 'Aerial height': 45 }, { height_m: 45 }],
    [
      { 'Focal elevation': 60, 'Tower height': 20 },
      { ground_m: null, mast_m: 20 },
    ],
    [{ Height: '100 ft AGL' }, { height_m: null, mast_m: 30.48 }],
    [{ Elevation: '12 m a.s.l.', 'Antenna height': '45m (AGL)' }, { height_m: 57 }],
    [{ Elevation: 12, 'Antenna height': '57 m AMSL' }, { height_m: 57 }],
    [{ Height: -9999 }, { height_m: 200 }],
    [
      { Height: 100, Unit: 'feet', Power: 40, 'Power unit': 'dBm' },
      { height_m: 30.48, power_w: 10 },
    ],
    [{ Ground: 100, 'Ground units': 'ft', 'Mast height': 20 }, { height_m: 50.48 }],
    [{ height_m: 100, Units: 'ft' }, { height_m: 100 }],
    [{ Power: 8, Unit: 'MW' }, { power_w: 4 }],
    [
      { Height: 45, 'Height datum': 'AGL' },
      { height_m: null, mast_m: 45 },
    ],
    [{ Power: 100, 'Power type': 'E.I.R.P.', gain_dbi: 10 }, { power_w: 10 }],
    [{ System: 'AIS base station' }, { system: 'ais' }],
    [{ 'Power output (MW)': 8 }, { power_w: 4 }],
    [{ 'Frequency (kHz)': 518 }, { frequency_mhz: 880 }],
    [
      { SiteID: 'A1', 'Antenna bearing': 120 },
      { name: 'A1', azimuth_deg: 120 },
    ],
    [{ freq_khz: 156800 }, { frequency_mhz: 156.8, system: 'vhf' }],
    [{ Frequency: 156800000 }, { frequency_mhz: 156.8 }],
    [{ Frequency: 'daily' }, { frequency_mhz: 880 }],
    [{ 'Rx frequency (MHz)': 157.2, 'Tx frequency (MHz)': 161.8 }, { frequency_mhz: 161.8 }],
    [{ 'Power (mW)': 500 }, { power_w: 0.5 }],
    [{ Power: '8 MW' }, { power_w: 4, Power: '8 MW' }],
    [{ 'Rated power (kW)': 8000 }, { power_w: 4 }],
    [
      { Power: 'solar', 'Rx power (dBm)': -90 },
      { power_w: 4, mobile_power_w: null },
    ],
    [
      { Technology: '4G', Model: 'P.1812' },
      { system: 'lte700', model: 'p1812' },
    ],
    [
      { system: 'Marine VHF', model: 'RBS 6201' },
      { system: 'vhf', source_model: 'RBS 6201' },
    ],
    [
      { System: 'Racon', Climate: 'mild', Cost: 'high' },
      { system: 'cdma800', System: 'Racon', cost: 1 },
    ],
    [
      { height_m: 'n/a', Gain: '-', Power: 'Unknown', Azimuth: 'Omni' },
      { height_m: 200, azimuth_deg: null },
    ],
    [
      { STATION_NAME: 'Gull', 'Mech. tilt': 4 },
      { name: 'Gull', tilt_deg: 4 },
    ],
  ])('%o gives %o', async (row, wanted) => {
    expect(await station(row)).toMatchObject(wanted);
  });

  test.each([
    [{ 'ERP (W)': 100 }, {}],
    [{ 'e.r.p. (dBW)': 20, 'Cable loss (dB)': 2 }, { feeder_loss_db: 2 }],
    [{ 'EIRP (dBm)': 52.15, 'Tx power (W)': 25 }, { power_w: 25 }],
    [
      { erp_kw: 0.1, 'Power (W)': 25, 'Gain (dBi)': 10 },
      { power_w: 25, gain_dbi: 10 },
    ],
    [
      { Power: '100 W ERP', 'Gain (dBd)': 3, 'Frequency (MHz)': 156.8 },
      { gain_dbi: 5.15, system: 'vhf' },
    ],
    [{ 'Effective radiated power (W)': 100 }, {}],
  ])('%o radiates 52.15 dBm, and keeps %o', async (row, kept) => {
    const found = await station(row);
    expect(found).toMatchObject(kept);
    expect(eirpDbmOf(found)).toBeCloseTo(52.15, 4);
  });

  test('what Offing wrote is read by exact names only', async () => {
    const row = { kind: 'station', system: 'vhf', plan_version: 2, 'Height (ft)': '99', Power: '7', POWER_W: '8' };
    expect(await station(row)).toMatchObject({ height_m: 200, power_w: 25, 'Height (ft)': '99', POWER_W: '8' });
  });
});

test('one value that does not fit is a bad row, named by its header', async () => {
  const { badRows } = await read('a.csv', 'lat,lon,Tx power (W),System\n1,2,5,VHF\n1,3,-5,VHF\n1,4,5,Racon');
  expect(badRows).toEqual([
    expect.stringContaining('line 3: "Tx power (W)" is "-5"'),
    expect.stringContaining('line 4'),
  ]);
});

test("a path that the position's headers share means nothing", async () => {
  const text = 'gw.name,gw.place.lat,gw.place.lon,gw.place.altitude\nA,50.3,-4.2,41';
  expect(stationsOf(await read('a.csv', text))).toMatchObject([{ name: 'A', height_m: 41 }]);
});

test('each row may have its own unit and datum', async () => {
  const result = await read('a.csv', 'lat,lon,Height,UOM,Ref\n50.3,-4.2,100,m,ASL\n50.4,-4.2,100,ft,AGL');
  expect(stationsOf(result)).toMatchObject([{ height_m: 100 }, { height_m: null, mast_m: 30.48 }]);
  expect(result.notes.join()).toMatch(/"Height" together with "UOM", "Ref"/);
});

test("a program's own words under the names of newer settings are kept, as they were before those came", async () => {
  const result = await read('a.geojson', FORMATS['a.geojson']({ height_m: 90, enabled: 'planned', uplink: 'fibre' }));
  expect(result.badRows).toEqual([]);
  expect(result.plan.stations[0]).toMatchObject({
    settings: { enabled: true, uplink: true },
    extra: { source_enabled: 'planned', source_uplink: 'fibre' },
  });
});

test('a number that is NaN is refused, and not taken for a blank', async () => {
  await expect(cover(point(JINDO, { power_w: Number.NaN }))).rejects.toThrow('power_w is NaN');
});
