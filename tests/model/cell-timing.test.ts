import { expect, test } from 'vitest';
import { cover } from '../../src/index.ts';
import { cellRangeKm, cyclicShiftRangeKm } from '../../src/model/cell-timing.ts';
import { point } from '../helpers/data.ts';

test.each([
  ['nr', 3, 8, 1.44],
  ['nr', 3, 12, 4.12],
  ['nr', 3, 15, 14.13],
  ['nr', 0, 8, 5.51],
  ['lte', 3, 8, 5.51],
])('%s format %i, zone %i reaches %f km', (family, format, zone, km) => {
  expect(cellRangeKm(family, format, zone)).toBeCloseTo(km, 2);
});

test("NR format 3's shifts are those of TS 38.211 table 6.3.3.1-6", () => {
  const chipsAt = (zone: number) => Math.round(((cyclicShiftRangeKm('nr', 3, zone) / 0.15 + 5.2) * 839) / 200 + 2);
  expect([0, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15].map(chipsAt)).toEqual([
    839, 26, 33, 38, 41, 49, 55, 64, 76, 93, 119, 139, 209, 279, 419,
  ]);
});

test('a shift that the delay spread fills serves nothing', async () => {
  const { features } = await cover(point([-30, 30], { system: 'nr700', preamble_format: 3, zero_correlation: 1 }));
  expect(features[0].properties).toMatchObject({ range_km: 0, limited_by: 'timing', sea_km2: 0 });
  expect(JSON.stringify(features.map(({ geometry }) => geometry?.coordinates ?? []))).not.toContain('null');
});
