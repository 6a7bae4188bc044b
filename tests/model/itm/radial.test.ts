import { expect, test } from 'vitest';
import { itmLossDb } from '../../../src/index.ts';
import { Radial } from '../../../src/model/itm/radial.ts';
import { seeded } from '../../helpers/data.ts';
import { freeSpaceDb, VHF } from './paths.ts';

test.each([
  [60, 300, 4],
  [156.8, 40, 10],
  [778, 1800, 30],
])('a radial gives what each path would alone, at %d MHz among hills of %d m', (frequencyMhz, tallM, mobileHeightM) => {
  const [random, points, stepKm] = [seeded(tallM), 700, 0.09];
  const radio = { ...VHF, frequencyMhz, timePct: 95, polarization: frequencyMhz < 300 ? 'horizontal' : 'vertical' };
  const mastGroundM = Math.fround(tallM / 3);
  const radial = new Radial(radio, mastGroundM + 30, mobileHeightM, points, stepKm);
  for (let turn = 0; turn < 12; turn++) {
    const islands = Array.from({ length: turn }, () => [
      points * random() ** 2,
      2 + 80 * random() ** 2,
      tallM * random(),
    ]);
    for (let i = 0; i < points; i++)
      radial.groundM[i] = Math.max(0, ...islands.map(([at, wide, topM]) => topM * (1 - Math.abs(i - at) / wide)));
    radial.groundM[0] = mastGroundM;
    radial.restart(points);
    for (let end = 2; end < points; end += 1 + Math.floor(6 * random())) {
      const profile = { stepKm, groundM: [...radial.groundM.subarray(0, end), 0] };
      const wantDb = itmLossDb({ ...radio, stationHeightM: 30, mobileHeightM, profile });
      expect(radial.lossDbAt(end), `turn ${turn}, point ${end}`).toBeCloseTo(wantDb, 5);
    }
  }
});

/** ITU-R P.526's knife edge, on a flat Earth. */
function knifeEdgeDb(mhz: number, aboveRayM: number, nearM: number, farM: number): number {
  const v = aboveRayM * Math.sqrt(((2 * mhz) / 300) * (1 / nearM + 1 / farM));
  return 6.9 + 20 * Math.log10(Math.hypot(v - 0.1, 1) + v - 0.1);
}

function behindRidgeDb(frequencyMhz: number, mastM: number, topM: number, at: number, end: number): number {
  const radial = new Radial({ ...VHF, frequencyMhz }, mastM, 4, end + 1, 0.1);
  radial.groundM[at] = topM;
  radial.restart(end + 1);
  return radial.lossDbAt(end);
}

test.each([30, 60, 100, 156.8, 300, 778])('on the map a ridge never gives free-space loss at %d MHz', (mhz) => {
  for (const mastM of [10, 30, 100])
    for (const aboveM of [5, 10, 20, 30, 50, 100, 300, 1000])
      for (const at of [1, 2, 3, 5, 10])
        for (const end of [20, 50, 200, 600])
          expect(behindRidgeDb(mhz, mastM, mastM + aboveM, at, end), `${[mastM, aboveM, at, end]}`).toBeGreaterThan(
            freeSpaceDb(mhz, end / 10) + 3,
          );
});

test('where the reference would, the loss is that of the knife edge', () => {
  const wantDb = freeSpaceDb(30, 2) + knifeEdgeDb(30, 30 - (10 - (6 * 3) / 20), 300, 1700);
  expect(Math.abs(behindRidgeDb(30, 10, 30, 3, 20) - wantDb)).toBeLessThan(0.3);
});
