import { expect, test } from 'vitest';
import { cover, p1812LossDb } from '../../src/index.ts';
import { ofKind, point } from '../helpers/data.ts';

const STATION = { model: 'p1812', frequency_mhz: 778, height_m: 80, power_w: 1, gain_dbi: 10, timing_km: 200 };
const KMS = Array.from({ length: 900 }, (_, i) => 0.5 + i / 10);
const LOSSES_DB = KMS.map((km) => {
  const distanceKm = Array.from({ length: 101 }, (_, i) => (km * i) / 100);
  const flat = distanceKm.map(() => 0);
  return p1812LossDb({
    frequencyMhz: 778,
    timePct: 50,
    polarization: 'vertical',
    stationHeightM: 80,
    mobileHeightM: 3,
    midLatitudeDeg: 0,
    deltaN: 45,
    n0: 325,
    stationCoastKm: 0,
    mobileCoastKm: 0,
    profile: { distanceKm, groundM: flat, clutterM: flat, zone: flat.map(() => 1) },
  });
});

// The median loss here rises to 149 dB at 46 km, and falls to 137 dB at 50 km.
test.each([
  [142, {}],
  [142, { vertical_beamwidth_deg: 90 }],
  [147, {}],
])('on the equator, a budget of %i dB serves a second band past a gap, with %o', async (budgetDb, antenna) => {
  const station = point([-30, 0], { ...STATION, ...antenna, threshold_dbm: 30 + 10 + 2 - budgetDb });
  const [{ properties }] = ofKind(await cover(station, { terrain: 'none' }), 'station');
  const served = KMS.filter((_, i) => LOSSES_DB[i] <= budgetDb);
  expect(Math.abs(properties.power_limit_km - served.at(-1))).toBeLessThan(0.15);
  expect(Math.abs(properties.sea_km2 / served.reduce((sum, km) => sum + 0.2 * Math.PI * km, 0) - 1)).toBeLessThan(
    0.015,
  );
});
