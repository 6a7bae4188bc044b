import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { InputError } from '../../../src/base/input-error.ts';
import { worded } from '../../../src/base/messages/message.ts';
import { readLog } from '../../../src/formats/logs/index.ts';
import { FLAG } from '../../../src/trial/log.ts';
import { FORMS, file, reportsIn, voyages } from '../../helpers/trials.ts';

const levelsIn = async (text: string, options = {}) => (await reportsIn(text, options)).log.levelsDb;

test('any order of columns, delimiter, decimal mark, title and line end gives the same reports', async () => {
  const row = fc.record({
    lat: fc.integer({ min: 1, max: 8e5 }).map((n) => (n + 0.5) / 1e4),
    lon: fc.integer({ min: -17e5, max: 17e5 }).map((n) => (n + 0.5) / 1e4),
    level_dbm: fc.integer({ min: -130_000, max: -20_000 }).map((n) => n / 1000),
    ship: fc.constantFrom('Alder', 'Birch, the "Second"', '세종'),
  });
  const form = fc.record({
    keys: fc.shuffledSubarray(['lat', 'lon', 'level_dbm', 'ship'], { minLength: 4 }),
    delimiter: fc.constantFrom(',', ', ', ';', '\t', '|'),
    hasComma: fc.boolean(),
    top: fc.constantFrom('', '\ufeff', 'Trial of 10 June\n\n'),
    end: fc.constantFrom('\n', '\r\n', '\r'),
  });
  const holds = fc.asyncProperty(
    fc.array(row, { minLength: 1 }),
    form,
    async (rows, { keys, delimiter, hasComma, top, end }) => {
      const cell = (value: unknown) => {
        const text = typeof value === 'number' && hasComma ? String(value).replace('.', ',') : String(value);
        return text.includes(delimiter[0]) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;
      };
      const lines = [keys, ...rows.map((one) => keys.map((key) => one[key]))].map((cells) =>
        cells.map(cell).join(delimiter),
      );
      const { reports } = await reportsIn(top + lines.join(end));
      expect(reports).toEqual(rows.map((one) => [expect.closeTo(one.lon, 9), one.lat, one.level_dbm, one.ship, '']));
    },
  );
  await fc.assert(holds, { seed: 1, numRuns: 200 });
});

test.each(Object.keys(FORMS))('a damaged %s log is read or refused, and never crashes', async (form) => {
  const { bytes } = file(FORMS[form](voyages({ ships: 2, each: 5 })));
  const damage = fc.array(fc.tuple(fc.nat(bytes.length - 1), fc.nat(255)), { maxLength: 8 });
  const holds = fc.asyncProperty(damage, fc.nat(bytes.length), async (changes, cut) => {
    const damaged = bytes.slice(0, bytes.length - (cut >> 1));
    for (const [at, byte] of changes) damaged[at] = byte;
    const read = await reportsIn(damaged).catch((error) => void expect(error).toBeInstanceOf(InputError));
    for (const [lon, lat] of read?.reports ?? []) expect(Math.abs(lon) > 180 || Math.abs(lat) > 90).toBe(false);
  });
  await fc.assert(holds, { seed: 1, numRuns: 150 });
});

test('what loggers write for no level is no level, and for no fix no position', async () => {
  const cells = ['-80', '', 'N/A', '0', '-200', '2147483647', '−81 dBm', '-82'];
  const { log } = await reportsIn(
    `lat,lon,rssi\n${cells.map((cell) => `50.1,-4.1,${cell}\n`).join('')}0,0,-70\n91,181,-70\n,,-70`,
  );
  expect([log.levelsDb, log.unplaced]).toEqual([[-80, ...Array(5).fill(Number.NaN), -81, -82], 3]);
});

test.each([
  ['Level (dBW)', -110, 'dbm', -80],
  ['Signal strength', -80, 'dbm', -80],
  ['Level (dBµV)', 27, 'relative', 27],
  ['level_db', -30, 'relative', -30],
  ['level_dbm', 80, 'relative', 80],
  ['SNR', 7, 'relative', 7],
])('%s of %i is on the scale %s', async (header, value, scale, levelDb) => {
  const { log } = await reportsIn(`lat,lon,${header}\n50.1,-4.1,${value}`);
  expect([log.scale, log.levelsDb]).toEqual([scale, [levelDb]]);
});

test("the ship's position is never the gateway's", async () => {
  const { reports } = await reportsIn(
    'gateway lat,gateway lon,gwaddr,latitude,longitude,rssi\n1.5,2.5,a,50.1,-4.5,-90',
  );
  expect(reports).toEqual([[-4.5, 50.1, -90, '', 'a']]);
});

test('RSRP follows a stated bandwidth, and a level of 3G is not RSRP', async () => {
  const rows = ['4G,-100,10', '4G,-100,20000', '4G,-100,', '3G,-70,5'].map((row) => `-4.1,50.1,${row}`);
  const levels = await levelsIn(['Longitude,Latitude,NetworkTech,Level,BANDWIDTH', ...rows].join('\n'));
  expect(levels).toEqual([-100, expect.closeTo(-96.99, 2), -100, Number.NaN]);
});

test("LoRa's RSSI is freed of noise only where it is stuck at the noise", async () => {
  const signals = [-100, -118, -121, -124, -127, -130, -133];
  const log = (rssiOf: (dbm: number) => number) =>
    `gwaddr,lat,lon,rssi,snr\n${signals.map((dbm) => `a,50.1,-4.1,${rssiOf(dbm)},${dbm + 115}`).join('\n')}`;
  const withNoise = (dbm: number) => 10 * Math.log10(10 ** (dbm / 10) + 10 ** -11.5);
  for (const rssiOf of [withNoise, Number])
    expect(await levelsIn(log(rssiOf))).toEqual(signals.map((dbm) => expect.closeTo(dbm, 6)));
});

test('Meshtastic with only SNR counts from the noise, and marks what is saturated or relayed', async () => {
  const rows = ['-10,3,hello', '6.5,3,"a "stray quote', '-3,2,hello', '-4,0,"seq 7"'].map(
    (row) => `7,50.1,-4.1,50.2,-4.2,${row}`,
  );
  const { log } = await reportsIn(
    ['from,sender lat,sender long,rx lat,rx long,rx snr,hop limit,payload', ...rows].join('\n'),
  );
  expect([log.levelsDb, log.flags]).toEqual([
    [-124, -107.5, -117, -118],
    [0, FLAG.saturated, FLAG.relayed, 0],
  ]);
});

test('a bad row is named by its line, even past a quoted line break at the edge of a slice', async () => {
  const { log } = await reportsIn(`lat,lon,rssi,note\n${'50.1,-4.1,-80,"a\nb"\n'.repeat(20_001)}50.1,-4.1x,-80,\n`);
  expect(log.length).toBe(20_001);
  expect(worded(log.notes[0])).toMatch(/^Left out 1 row .* line 40004: the longitude is "-4.1x"/);
});

test.each([
  ['Lat deg,Lat min,N/S,Lon deg,Lon min,E/W,rssi\n50,6,N,4,30,W,-80', {}],
  ['Breite;Länge (W);Pegel\n50,1;4,5;-80', {}],
  ['position,rssi\n50°06′N 4°30′W,-80', {}],
  // From PROJ.
  ['Easting,Northing,rssi\n392724.69,5550826.65,-80', { crs: 'EPSG:32630' }],
])('positions are read as in any table: %j', async (text, options) => {
  expect((await reportsIn(text, options)).reports).toEqual([
    [expect.closeTo(-4.5, 5), expect.closeTo(50.1, 5), -80, '', ''],
  ]);
});

test('a workbook is read', async () => {
  const cell = (value) =>
    typeof value === 'number' ? `<c><v>${value}</v></c>` : `<c t="inlineStr"><is><t>${value}</t></is></c>`;
  const rows = [
    ['lat', 'lon', 'level_dbm'],
    [50.1, -4.5, -80],
  ].map((row) => `<row>${row.map(cell).join('')}</row>`);
  const book = zipSync({
    'xl/workbook.xml': strToU8('<workbook><sheets><sheet name="Log" r:id="a"/></sheets></workbook>'),
    'xl/_rels/workbook.xml.rels': strToU8('<Relationships><Relationship Id="a" Target="log.xml"/></Relationships>'),
    'xl/log.xml': strToU8(`<worksheet><sheetData>${rows.join('')}</sheetData></worksheet>`),
  });
  expect((await reportsIn(book)).reports).toEqual([[-4.5, 50.1, -80, '', '']]);
});

test('columns can be named', async () => {
  const columns = [
    ['lat', 'B'],
    ['lon', '1'],
    ['level', 'C'],
  ];
  expect((await reportsIn('A,B,C\n-4.5,50.1,-80', { columns })).reports).toEqual([[-4.5, 50.1, -80, '', '']]);
});

test.each([
  ['', 'the file is empty'],
  ['a,b,c\n1,2,3', /no log that Offing knows.*"a", "b", "c".*--log-columns/],
  ['lat,lon,rssi\n', "there is no ship's position"],
  ['lat,lon,rssi\n129.1,35.1,-80', 'swapped'],
  ['lat,lon,rssi\n3881234,1145678,-80', /not in degrees.*--crs/],
  ['lat,lon,rssi\n35.1,12.1,-80\nlon,lat,rssi\n12.1,35.1,-80', 'line 3: another header'],
  [`lat,lon,rssi\n${','.repeat(400_000)}`, 'too long'],
])('a log that cannot be used is refused by its cause, %#', async (text, cause) => {
  await expect(reportsIn(text)).rejects.toThrow(cause);
});

test('a zip gives each log in it, and a file over the limit is refused', async () => {
  const { bytes } = file('lat,lon,rssi\n50.1,-4.1,-80');
  const logs = await readLog({
    name: 'day.zip',
    bytes: zipSync({ 'a.csv': bytes, 'README.txt': bytes, 'b.csv': bytes }),
  });
  expect(logs.map(({ name }) => name)).toEqual(['a.csv', 'b.csv']);
  await expect(reportsIn(new Uint8Array(100e6 + 1))).rejects.toThrow('over 100 MB');
});

test('a line that a power cut ended in zero bytes is left out, and UTF-16 is not taken for one', async () => {
  const zeros = '\0'.repeat(500);
  const { log } = await reportsIn(`lat,lon,rssi\n50.1,-4.1,-80\n50.1,-4.1,-8${zeros}\n50.1,-4.1,-82\n${zeros}`);
  expect(log.levelsDb).toEqual([-80, -82]);
  expect(log.notes.map((note) => worded(note))).toEqual([expect.stringContaining('1 damaged line')]);
  for (const top of ['', '\ufeff', '\n'])
    expect((await reportsIn(Buffer.from(`${top}lat,lon,rssi\n50.1,-4.1,-80`, 'utf16le'))).log.levelsDb).toEqual([-80]);
});
