import { describe, expect, test } from 'vitest';
import { chipDelayUs, chipRangeKm, extraChipsFor } from '../../src/model/chips.ts';
import { choiLossDb, choiRangeKm, PAPER_RANGES } from '../../src/model/choi/loss.ts';
import { heightForHorizonM, horizonKm } from '../../src/model/horizon.ts';
import { reference } from '../helpers/data.ts';

const link = (powerW: number, stationHeightM: number) => ({ powerW, stationHeightM, frequencyMhz: 880 });
const sentDbm = (powerW: number) => 30 + 10 * Math.log10(powerW) + 19 + 2;
const levelDbm = (powerW: number, heightM: number, km: number) =>
  sentDbm(powerW) - choiLossDb(link(powerW, heightM), km);
const contourKm = (powerW: number, heightM: number) => choiRangeKm(link(powerW, heightM), sentDbm(powerW) + 94);

describe('timing', () => {
  test.each(reference('paper-table-3.1'))('Table 3.1 at $extra_chips chips, to its last digit', (row) => {
    // The paper rounds a chip to 0.8138 µs before it multiplies.
    const asPrinted = 0.8138 * 1.2288;
    expect(chipDelayUs(row.extra_chips) * asPrinted).toBeCloseTo(row.delay_us, 3);
    expect(40 + (chipRangeKm(384, row.extra_chips) - 40) * asPrinted).toBeCloseTo(row.range_km, 3);
  });

  test.each(reference('paper-table-3.2'))(
    'Table 3.2 at $range_km km is within 4 chips of the least that reach',
    (row) => {
      const chips = extraChipsFor(384, row.range_km);
      expect(chips).toBe(4 * Math.ceil(((row.range_km - 40) * 8.192) / 4));
      expect(Math.abs(chips - row.extra_chips)).toBeLessThanOrEqual(4);
    },
  );

  test('80 km takes 328 chips, and the older card reaches 19 km', () => {
    expect(extraChipsFor(384, 80)).toBe(328);
    expect(chipRangeKm(192, 0)).toBe(19);
  });
});

describe('horizon', () => {
  test.each(reference('paper-table-3.3'))('Table 3.3 at $height_m m: (2-1) to 0.04 %, (2-3) to 0.3 %', (row) => {
    expect(Math.abs(horizonKm(row.height_m, 3, 1) / row.line_of_sight_km - 1)).toBeLessThan(0.0004);
    expect(Math.abs(horizonKm(row.height_m, 3) / row.equivalent_line_of_sight_km - 1)).toBeLessThan(0.003);
  });

  test('(4-2) is the inverse of (2-3)', () => {
    expect(heightForHorizonM(horizonKm(312, 3), 3)).toBeCloseTo(312, 9);
  });
});

describe('received power', () => {
  const table = reference('paper-table-4.3');

  test('all 24 simulated ranges are the last even distance at which the rounded level holds', () => {
    const evenKm = Array.from({ length: 46 }, (_, i) => 10 + 2 * i);
    const simulated = table.map(({ power_w, height_m }) =>
      evenKm.findLast((km) => Math.round(10 * levelDbm(power_w, height_m, km)) >= -940),
    );
    expect(simulated).toHaveLength(24);
    expect(simulated).toEqual(table.map((row) => row.simulation_km));
  });

  test('the points on the charts are those of Table 4.3', () => {
    const rows = PAPER_RANGES.flatMap(({ powerW, theoryKm, simulationKm }) =>
      theoryKm.map((km, i) => ({
        power_w: powerW,
        height_m: 100 * (i + 1),
        theory_km: km,
        simulation_km: simulationKm[i],
      })),
    );
    expect(rows).toEqual(table);
  });

  test('the contour is exact', () => {
    expect(contourKm(2, 100)).toBeCloseTo(37.99, 2);
  });

  test('outside 2-6 W only the logarithm moves', () => {
    expect(levelDbm(40, 100, 50) - levelDbm(6, 100, 50)).toBeCloseTo(10 * Math.log10(40 / 6), 9);
    expect(levelDbm(1, 100, 50) - levelDbm(2, 100, 50)).toBeCloseTo(10 * Math.log10(1 / 2), 9);
  });

  test('near the mast it is never more than 6 dB over free space', () => {
    expect(choiLossDb(link(6, 600), 0.5)).toBeCloseTo(32.448 + 20 * Math.log10(880 * 0.5) - 6, 2);
  });
});
