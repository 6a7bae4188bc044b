import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { worded } from '../../src/base/messages/message.ts';
import { design, timingAdvice } from '../../src/coverage/design.ts';
import { Signal } from '../../src/coverage/signal.ts';
import { warningsOf } from '../../src/coverage/warnings.ts';
import { NO_GROUND } from '../../src/earth/ground.ts';
import { seaAreaA1Km } from '../../src/model/horizon.ts';
import { freeSpaceLossDb } from '../../src/model/link.ts';
import { SYSTEM_IDS } from '../../src/plan/settings.ts';
import { changed, defaultSettings } from '../../src/plan/systems/index.ts';

const reach = (changes = {}, groundM?: number) =>
  new Signal({ settings: changed(defaultSettings(), changes), position: [0, 35] }, { ...NO_GROUND, heightM: groundM });
const warnings = (changes = {}, groundM?: number) =>
  warningsOf(reach(changes, groundM))
    .map((warning) => worded(warning))
    .join(' ');

describe('timing limits', () => {
  test.each([
    [{ system: 'gsm900' }, 34.87],
    [{ system: 'gsm900', extended_cell: true }, 121.2],
    ...[14.5, 77.3, 29.5, 100.1].map((km, format) => [{ system: 'lte700', preamble_format: format }, km]),
    ...[14.5, 100.1, 22.1, 14.5].map((km, format) => [{ system: 'nr700', preamble_format: format }, km]),
    ...[10, 40, 119.9].map((km, format) => [{ system: 'nb-iot', preamble_format: format }, km]),
    [{ system: 'lte700', preamble_format: 3, zero_correlation: 1 }, 0.79],
    [{ system: 'lte700', preamble_format: 3, zero_correlation: 14 }, 38.8],
    [{ system: 'lte700', preamble_format: 3, zero_correlation: 15 }, 58.9],
    [{ system: 'lte700', timing_km: 200 }, 200],
  ])('%o reaches %f km', (changes, km) => {
    expect(reach(changes).limitsKm.timing).toBeCloseTo(km, String(km).split('.')[1]?.length ?? 1);
  });

  test.each(['vhf', 'ais'])('%s has none, and a fade margin', (system) => {
    expect(reach({ system }).limitsKm.timing).toBeNull();
    expect(reach({ system }).settings.fade_margin_db).toBeGreaterThan(0);
  });
});

describe('the link budget', () => {
  const plain = { system: 'ais', power_w: 25, gain_dbi: 0, mobile_gain_dbi: 0, feeder_loss_db: 0 };
  const levelDbm = (changes = {}) => reach({ ...plain, ...changes }).budget.losslessDbm - freeSpaceLossDb(162, 10);

  test('25 W over 10 km of free space at 162 MHz is −52.66 dBm, and gain at either end adds', () => {
    expect(levelDbm()).toBeCloseTo(-52.66, 2);
    expect(levelDbm({ gain_dbi: 3 })).toBeCloseTo(-49.66, 2);
    expect(levelDbm({ mobile_gain_dbi: 3 })).toBeCloseTo(-49.66, 2);
  });

  test('the weaker direction sets the power limit', () => {
    const weak = reach({ mobile_power_w: 0.4, station_threshold_dbm: -94 });
    expect(weak.budget.weaker).toBe('uplink');
    expect(weak.limitsKm.power).toBeCloseTo(61.328 * 10 ** (-10 / 43.37), 2);
    expect(reach({ mobile_power_w: 0.4, station_threshold_dbm: -110 }).budget.weaker).toBe('downlink');
  });

  test('the uplink check can be switched off, and a correction counts in both directions', () => {
    expect(reach({ system: 'lte700' }).budget.weaker).toBe('uplink');
    expect(reach({ system: 'lte700', uplink: false }).budget).toMatchObject({ weaker: 'downlink', uplinkDb: null });
    const corrected = reach({ mobile_power_w: 0.4, station_threshold_dbm: -94, correction_db: -3 });
    expect(corrected.limitsKm.power).toBeCloseTo(61.328 * 10 ** (-13 / 43.37), 2);
  });

  test('feeder loss and fade margin shorten it', () => {
    expect(reach({ feeder_loss_db: 2, fade_margin_db: 4 }).limitsKm.power).toBeCloseTo(61.328 * 10 ** (-6 / 43.37), 2);
  });

  test('under P.1812 the horizon does not bind', () => {
    const { limitsKm, limitedBy } = reach({ system: 'vhf', height_m: 30, fade_margin_db: 0 });
    expect(limitsKm.power).toBeGreaterThan(limitsKm.horizon);
    expect(limitedBy).toBe('power');
  });

  test('Sea Area A1 from 100 m is 30 nautical miles', () => {
    expect(seaAreaA1Km(100)).toBeCloseTo(55.56, 9);
  });
});

describe('heights', () => {
  test('a 10 m mast on a 500 m cliff sees 106.1 km', () => {
    expect(reach({ mast_m: 10, mobile_height_m: 10 }, 500).limitsKm.horizon).toBeCloseTo(106.1, 1);
  });

  test('a height below the ground is a 30 m mast, with a fix', () => {
    const buried = reach({}, 451);
    expect(buried.antennaAslM).toBe(481);
    expect(warningsOf(buried)).toMatchObject([{ field: 'height_m', fix: { changes: { mast_m: 30 } } }]);
  });
});

test.each([
  [{ height_m: 700 }, "past the paper's 600 m"],
  [{ power_w: 1 }, "below the paper's 2 W"],
  [{ frequency_mhz: 1800 }, 'does not fit CDMA 800'],
  [{ gain_dbi: 35 }, "past the paper's 100 km"],
  [{ extra_chips: 600 }, "past the paper's 500"],
  [{ mast_m: 120 }, 'taken as 0 m'],
  [{ timing_km: 600 }, 'is not drawn'],
])('%o is warned of', (changes, words) => {
  expect(warnings(changes)).toContain(words);
  expect(warnings()).toBe('');
});

describe('advice', () => {
  test('is no more timing than the other limits can use', () => {
    expect(timingAdvice(reach())).toMatchObject({ label: '+176 chips', changes: { extra_chips: 176 } });
    expect(timingAdvice(reach({ extra_chips: 176 }))).toBeUndefined();
    expect(timingAdvice(reach({ system: 'lte700', height_m: 480 })).label).toBe('preamble format 3');
  });

  test('for 80 km gives 312.6 m at 6 W and 633.4 m at 4 W', () => {
    const { timing, options } = design(reach(), 80);
    expect(timing.changes).toEqual({ extra_chips: 328 });
    expect(options.map(({ powerW }) => powerW)).toEqual([2, 3, 4, 6]);
    expect(options[3]).toMatchObject({ heightM: 312.6, setBy: 'horizon', warnings: [] });
    expect(options[2]).toMatchObject({ heightM: 633.4, warnings: [{ code: 'outside_model', values: { most: 600 } }] });
  });

  test('on high ground is never less than an ordinary mast', () => {
    expect(design(reach({ system: 'lte700' }, 451), 80).options[0]).toMatchObject({ heightM: 481, setBy: 'ground' });
  });

  test('is the least height even where range does not grow with height', () => {
    const ducted = { system: 'vhf', time_pct: 1 };
    const marginDb = (heightM: number) => reach({ ...ducted, height_m: heightM }).atSea(360, 0).marginDb;
    expect([marginDb(20) >= 0, marginDb(1000) >= 0]).toEqual([true, false]);
    const { heightM } = design(reach(ducted), 360).options[1];
    const byEveryDecimetre = Array.from({ length: 200 }, (_, i) => (i + 1) / 10).find((m) => marginDb(m) >= 0);
    expect(heightM).toBe(byEveryDecimetre);
  });

  test('says why a range cannot be reached', () => {
    expect(worded(design(reach({ system: 'lte700' }), 150).timingReason)).toContain('reaches only 100.1 km');
    expect(worded(design(reach(), 400).options[0].reason)).toContain('the horizon is at 267.8 km');
  });

  test('once applied reaches the range, and 0.1 m less would not', () => {
    let applied = 0;
    const station = fc.record({
      system: fc.constantFrom(...SYSTEM_IDS),
      model: fc.constantFrom('choi', 'p1812'),
      gain_dbi: fc.integer({ min: 0, max: 24 }),
      mobile_height_m: fc.integer({ min: 1, max: 40 }),
      card_chips: fc.constantFrom(192, 384),
      zero_correlation: fc.integer({ min: 0, max: 15 }),
    });
    const holds = (given, rangeKm: number, groundM: number | null) => {
      for (const { changes, reason } of design(reach(given, groundM ?? undefined), rangeKm).options) {
        expect(Boolean(changes)).toBe(!reason);
        if (!changes) continue;
        const rangeAt = (heightM: number) =>
          reach({ ...given, ...changes, height_m: heightM }, groundM ?? undefined).rangeKm;
        expect(rangeAt(changes.height_m)).toBeGreaterThanOrEqual(rangeKm);
        if (changes.height_m > (groundM ? groundM + 30 : 0) + 0.15)
          expect(rangeAt(changes.height_m - 0.1)).toBeLessThan(rangeKm);
        applied++;
      }
    };
    const rangeKm = fc.integer({ min: 10, max: 1600 }).map((tenths) => tenths / 10);
    fc.assert(fc.property(station, rangeKm, fc.option(fc.integer({ min: 0, max: 900 })), holds), {
      seed: 1,
      numRuns: 200,
    });
    expect(applied).toBeGreaterThan(200);
  });
});
