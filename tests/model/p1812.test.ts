import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { p1812LossDb } from '../../src/index.ts';
import { openSeaLossDb } from '../../src/model/p1812/open-sea.ts';
import { coastKm, Radial } from '../../src/model/p1812/radial.ts';
import { seeded, WGS84 } from '../helpers/data.ts';

const cases = readFileSync('tests/reference/p1812-sea-cases.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));
const SPHERE = new WGS84.constructor(6371, 0);

function inputOf(row) {
  const { azi1 } = SPHERE.Inverse(row.tx_lat_deg, row.tx_lon_deg, row.rx_lat_deg, row.rx_lon_deg);
  return {
    frequencyMhz: 1000 * row.f_GHz,
    timePct: row.p_pct,
    stationHeightM: row.htg_m,
    mobileHeightM: row.hrg_m,
    polarization: row.pol === 2 ? 'vertical' : 'horizontal',
    midLatitudeDeg: SPHERE.Direct(row.tx_lat_deg, row.tx_lon_deg, azi1, row.d_km.at(-1) / 2).lat2,
    deltaN: row.DN,
    n0: row.N0,
    stationCoastKm: row.dct_km,
    mobileCoastKm: row.dcr_km,
    profile: { distanceKm: row.d_km, groundM: row.h_m, clutterM: row.R_m, zone: row.zone },
  };
}

test('the 150 coastal cases match the reference program within 0.001 dB', () => {
  expect(cases).toHaveLength(150);
  for (const row of cases) expect(Math.abs(p1812LossDb(inputOf(row)) - row.Lb_dB), row.id).toBeLessThan(0.001);
});

test('an input that the method cannot take is named', () => {
  const input = inputOf(cases[0]);
  expect(() => p1812LossDb({ ...input, timePct: 90 })).toThrow('timePct is 90; wanted 1 to 50');
  expect(() => p1812LossDb({ ...input, profile: { ...input.profile, zone: [1, 1] } })).toThrow('profile.zone.length');
});

const RADIO = { frequencyMhz: 778, polarization: 'vertical', midLatitudeDeg: 35, deltaN: 45, n0: 325 };
const STEP_KM = 0.09;

function wholePathDb(radio, aslM: number, mobileM: number, groundM: number[], zone: number[]) {
  return p1812LossDb({
    ...radio,
    stationHeightM: aslM - groundM[0],
    mobileHeightM: mobileM,
    stationCoastKm: coastKm(Uint8Array.from(zone), STEP_KM),
    mobileCoastKm: 0,
    profile: { distanceKm: groundM.map((_, i) => i * STEP_KM), groundM, clutterM: groundM.map(() => 0), zone },
  });
}

test.each([50, 10, 1])(
  'sums carried along a radial give the whole method within 0.05 dB, at %i % of time',
  (timePct) => {
    const random = seeded(timePct);
    let compared = 0;
    for (let trial = 0; trial < 30; trial++) {
      const radio = { ...RADIO, timePct, frequencyMhz: [157, 778, 3500][trial % 3] };
      const hills = Array.from({ length: trial % 7 }, (_, i) => [
        i && 1300 * random(),
        5 + 60 * random(),
        450 * random() ** 2,
      ]);
      const groundM = Array.from({ length: 1400 }, (_, i) =>
        Math.round(Math.max(0, ...hills.map(([at, width, top]) => top * (1 - Math.abs(i - at) / width)))),
      );
      const zone = groundM.map((heightM) => (heightM > 100 ? 4 : heightM > 0 ? 3 : 1));
      const aslM = groundM[0] + 10 + 300 * random();
      const radial = new Radial(radio, aslM, 5, groundM.length, STEP_KM);
      radial.groundM.set(groundM);
      radial.zone.set(zone);
      radial.restart();
      for (let end = 7; end < groundM.length; end += 23) {
        if (zone[end] !== 1) continue;
        const wantedDb = wholePathDb(radio, aslM, 5, groundM.slice(0, end + 1), zone.slice(0, end + 1));
        expect(Math.abs(radial.lossDbAt(end) - wantedDb), `trial ${trial}, point ${end}`).toBeLessThan(0.05);
        compared++;
      }
    }
    expect(compared).toBeGreaterThan(1000);
  },
);

test('the closed form for open sea gives the whole method within 0.05 dB', () => {
  for (const timePct of [50, 5]) {
    for (let points = 30; points < 1500; points += 7) {
      const radio = { ...RADIO, timePct };
      const wantedDb = wholePathDb(radio, 200, 5, Array(points + 1).fill(0), Array(points + 1).fill(1));
      expect(Math.abs(openSeaLossDb(radio, 200, 5, points * STEP_KM) - wantedDb)).toBeLessThan(0.05);
    }
  }
});
