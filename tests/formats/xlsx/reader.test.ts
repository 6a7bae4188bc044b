import { expect, test } from 'vitest';
import { read } from '../../helpers/data.ts';
import { stationsOf } from '../../helpers/tables.ts';
import { number, text, workbook } from '../../helpers/workbook.ts';

const HEADER = ['name', 'lat', 'lon', 'Height'].map(text).join('');
const open = (...parts: Parameters<typeof workbook>) => read('a.xlsx', workbook(...parts));

test.each([
  ['[h]:mm:ss', 34.4725 / 24, 34.4725],
  ['hh\\°mm\\&apos;ss&quot; S&quot;', 4.4725 / 24, -4.4725],
  ['00°00&apos;00\\&quot;', 342821, 34.4725],
  ['0.00&quot;°S&quot;', 34.4725, -34.4725],
  ['0.0&quot;N&quot;;0.0&quot;S&quot;', -34.4725, -34.4725],
  ['[Red][>1]0.0', 34.4725, 34.4725],
])('a latitude under the format %s', async (format, value, lat) => {
  const result = await open([HEADER, text('A') + number(value, 1) + number(126.3)], { formats: [format] });
  expect(stationsOf(result)).toMatchObject([{ lat }]);
});

test("a unit in a cell's format counts, and a currency does not spoil a cost", async () => {
  const rows = [HEADER + text('cost'), text('A') + number(1.5) + number(2.5) + number(100, 1) + number(7, 2)];
  const result = await open(rows, { formats: ['0&quot; ft&quot;', '0\\ &quot;EUR&quot;'] });
  expect(stationsOf(result)).toMatchObject([{ height_m: 30.48, cost: 7 }]);
});

test('dates and times of day order a track', async () => {
  const fix = (days: number, time: number, lon: number) => number(days, 1) + number(time, 2) + number(50) + number(lon);
  const rows = [['Date', 'Time', 'Lat', 'Lon'].map(text).join(''), fix(45659, 0.01, 1.02), fix(45658, 0.99, 1.01)];
  const { plan } = await open(rows, { formats: ['dd/mm/yyyy', 'h:mm'] });
  expect(plan.routes[0].lines[0].map(([lon]) => lon)).toEqual([1.01, 1.02]);
});

test('shared strings have their runs joined, and their readings left out', async () => {
  const strings =
    '<si><r><t>宗谷</t></r><r><t xml:space="preserve"> &amp; &#x5CAC;</t></r><rPh><t>ソウヤ</t></rPh></si>';
  const result = await open([HEADER, `<c t="s"><v>0</v></c>${number(1.5)}${number(2.5)}`], { strings });
  expect(stationsOf(result)).toMatchObject([{ name: '宗谷 & 岬' }]);
});

test("a program's 0 for a formula that it never ran is no value, and an error in an unused column does no harm", async () => {
  const start = text('A') + number(1.5) + number(2.5);
  const rows = [
    HEADER + text('Note'),
    `${start}<c><f>1+2</f><v>0</v></c>`,
    `${start}${number(9)}<c t="e"><v>#REF!</v></c>`,
  ];
  const result = await open(rows, { book: '<calcPr fullCalcOnLoad="1"/>' });
  expect([stationsOf(result), result.badRows]).toMatchObject([
    [{ height_m: 9 }],
    [expect.stringMatching(/row 2.*formula/)],
  ]);
});

test('a merge down the whole sheet adds no rows', async () => {
  const start = text('A') + number(1.5) + number(2.5);
  const result = await open([HEADER, start + number(9), start], { after: '<mergeCell ref="D2:D1048576"/>' });
  expect(stationsOf(result)).toMatchObject([{ height_m: 9 }, { height_m: 9 }]);
});

test('rows that would fill the memory are refused', async () => {
  await expect(open(Array(1000).fill('<c r="XFD1"><v>1</v></c>'))).rejects.toThrow(/10,000,000/);
});
