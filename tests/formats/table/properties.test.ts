import fc from 'fast-check';
import { expect, test } from 'vitest';
import { InputError } from '../../../src/base/input-error.ts';
import { collection, point, read } from '../../helpers/data.ts';
import { stationsOf } from '../../helpers/tables.ts';
import { number, text, workbookParts, zipped } from '../../helpers/workbook.ts';

const RUNS = { seed: 11, numRuns: Number(process.env.OFFING_FUZZ_RUNS ?? 300) };

async function isClear(name: string, content: string | Uint8Array, options = {}) {
  const outcome = await read(name, content, options).catch((error) => error);
  if (outcome instanceof Error) expect(outcome).toBeInstanceOf(InputError);
  for (const { position, settings } of outcome.plan?.stations ?? []) {
    expect(Math.abs(position[0]) <= 180 && Math.abs(position[1]) <= 84).toBe(true);
    expect(Math.min(settings.power_w, settings.height_m ?? settings.mast_m)).toBeGreaterThan(0);
  }
}

const HEADERS =
  'name|lat|lon|Lat min|Lon sec|N/S|x|y|WKT|Position|Lat (DDMM)|MMSI|time|date|kind|system|Model|Height|Elevation|Antenna height|Tower|ground_m|ERP|Power (MW)|Gain|Frequency|antenna|__proto__|constructor|'.split(
    '|',
  );
const CELLS =
  '|A|0|1|-4|48|20.5|91|181|1,200|1e999|891890|N|W|NA|#N/A|ft|deg|vhf|station|10:00|2025-01-01 10:05|48°20′N 4°46′W|POINT (1 2)|LINESTRING (1 2,3 4)|100 W ERP|Total'.split(
    '|',
  );
const table = fc.integer({ min: 1, max: 6 }).chain((width) => {
  const row = (words: string[]) => fc.array(fc.constantFrom(...words), { minLength: width, maxLength: width });
  return fc.tuple(row(HEADERS), fc.array(row(CELLS), { maxLength: 5 }));
});
const options = fc.record(
  {
    rows: fc.constantFrom('tracks', 'stations'),
    crs: fc.constantFrom('5179', '4301'),
    columns: fc.constantFrom([['lat', '1+2']], [['erp', '3:dBm']], [['wkt', '1']]),
  },
  { requiredKeys: [] },
);

test('any headers over any values give a plan or a clear error, as a table and as properties', () =>
  fc.assert(
    fc.asyncProperty(table, options, fc.boolean(), async ([headers, rows], chosen, isPlaced) => {
      const lines = [headers, ...rows].map((cells, i) =>
        [...cells, ...(!isPlaced ? [] : i ? [50, i / 100] : ['lat', 'lon'])].join(';'),
      );
      await isClear('a.csv', lines.join('\n'), chosen);
      const features = rows.map((cells, i) =>
        point([i / 100, 50], Object.fromEntries(headers.map((key, j) => [key, cells[j]]))),
      );
      await isClear('a.geojson', JSON.stringify(collection(...features)), chosen);
    }),
    RUNS,
  ));

test("so does any damage to a workbook's parts", () => {
  const parts = workbookParts(
    [
      ['name', 'lat', 'lon', 'time'].map(text).join(''),
      `<c r="A2" t="s"><v>0</v></c>${number(1.4, 1)}${number(126)}${number(45000, 2)}`,
    ],
    { formats: ['[h]:mm', 'yyyy-mm-dd'], strings: '<si><t>A</t></si>', after: '<mergeCell ref="A2:B3"/>' },
  );
  const scrap = fc.constantFrom(
    '',
    '<',
    '>',
    '"',
    '/',
    '9e307',
    '999999999',
    '-',
    '&#xFFFFF;',
    '<![CDATA[',
    '<!--',
    'Z',
  );
  const cuts = fc.array(fc.tuple(fc.constantFrom(...Object.keys(parts)), fc.noBias(fc.nat(600)), fc.nat(5), scrap), {
    maxLength: 4,
  });
  return fc.assert(
    fc.asyncProperty(cuts, (all) => {
      const damaged = { ...parts };
      for (const [name, spot, count, added] of all) {
        const at = spot % damaged[name].length;
        damaged[name] = damaged[name].slice(0, at) + added + damaged[name].slice(at + count);
      }
      return isClear('a.xlsx', zipped(damaged));
    }),
    RUNS,
  );
});

test('the order of columns, the way that words are joined, and strange columns change nothing', () => {
  const columns = Object.entries({
    'site name': 'Gull',
    latitude: '50.331',
    longitude: '-4.201',
    'ground elevation ft': '100',
    'antenna height m': '45',
    'tx power dBm': '40',
    'frequency kHz': '156800',
  });
  const strangers = Object.entries({
    owner: 'Port',
    population: '12',
    'long description': 'A mast',
    'wave height': '3',
    model: 'ZX-40',
  });
  const joins = [
    (words) => words.join(' '),
    (words) => words.join('_').toUpperCase(),
    (words) => words.join('.'),
    (words) => words.map((word) => (/[A-Z]/.test(word) ? word : word[0].toUpperCase() + word.slice(1))).join(''),
  ];
  const shuffled = fc
    .subarray(strangers)
    .chain((some) => fc.shuffledSubarray([...columns, ...some], { minLength: columns.length + some.length }));
  return fc.assert(
    fc.asyncProperty(shuffled, fc.constantFrom(...joins), fc.constantFrom(',', ';', '\t'), async (all, join, mark) => {
      const lines = [all.map(([header]) => join(header.split(' '))), all.map(([, value]) => value)];
      expect(stationsOf(await read('a.csv', lines.map((cells) => cells.join(mark)).join('\n')))).toMatchObject([
        { name: 'Gull', lat: 50.331, lon: -4.201, height_m: 75.48, power_w: 10, frequency_mhz: 156.8, system: 'vhf' },
      ]);
    }),
    RUNS,
  );
});
