import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { itmLossDb } from '../../../src/index.ts';
import { seeded } from '../../helpers/data.ts';
import { flat, freeSpaceDb, LAND, lossOver } from './paths.ts';

const cases = readFileSync('tests/reference/itm-sea-cases.jsonl', 'utf8')
  .trim()
  .split('\n')
  .map((line) => JSON.parse(line));

test('the 150 coastal cases match the reference program within 0.001 dB', () => {
  expect(cases).toHaveLength(150);
  for (const [i, { wantLossDb, ...input }] of cases.entries())
    expect(Math.abs(itmLossDb(input) - wantLossDb), `case ${i + 1}`).toBeLessThan(0.001);
});

test.each([
  [{ frequencyMhz: 19 }, 'frequencyMhz is 19; wanted 20 to 20000'],
  [{ stationHeightM: 3001 }, 'stationHeightM is 3001'],
  [{ mobileHeightM: 0.4 }, 'mobileHeightM is 0.4'],
  [{ n0: '325' }, 'n0 is 325'],
  [{ timePct: 100 }, 'timePct is 100'],
  [{ confidencePct: 0 }, 'confidencePct is 0'],
  [{ climate: 2.5 }, 'climate is 2.5'],
  [{ polarization: 'circular' }, 'polarization is circular'],
  [{ permittivity: 0.5 }, 'permittivity is 0.5'],
  [{ permittivity: 1, polarization: 'horizontal' }, 'permittivity is 1'],
  [{ conductivitySPerM: 0 }, 'conductivitySPerM is 0'],
  [{ profile: undefined }, 'profile is undefined'],
  [{ profile: { stepKm: 0, groundM: [0, 0] } }, 'profile.stepKm is 0'],
  [{ profile: { stepKm: 1, groundM: [0] } }, 'profile.groundM.length is 1'],
  [{ profile: { stepKm: 1, groundM: [0, null, 0] } }, 'profile.groundM[1] is null'],
  [{ profile: { stepKm: 1, groundM: [9000, 9000] } }, 'the mean of profile.groundM is 9000'],
])('%j is refused by name', (bad, words) => {
  const ask = () => itmLossDb({ ...cases[0], ...bad });
  expect(ask).toThrow(RangeError);
  expect(ask).toThrow(words);
});

test('any profile and any input within the limits has a finite loss', () => {
  const random = seeded(5);
  const between = (least: number, most: number) => least * (most / least) ** random();
  for (let i = 0; i < 3000; i++) {
    const [tallM, landShare] = [between(1, 3000), random()];
    const groundM = Array.from({ length: between(2, 200) }, () => (random() < landShare ? tallM * random() : 0));
    const input = {
      ...cases[i % 150],
      frequencyMhz: between(20, 20_000),
      stationHeightM: between(0.5, 3000),
      mobileHeightM: between(0.5, 3000),
      profile: { stepKm: between(0.01, 5), groundM },
    };
    expect(itmLossDb(input), `path ${i}`).toSatisfy(Number.isFinite);
  }
});

// The figures were measured with the reference program, and are given to 0.1 dB.
describe('oddities over the sea', () => {
  const ridge = (heightM: number) => (m: number) => (m === 100 ? heightM : 0);
  const UHF = { frequencyMhz: 778 };

  test('a wall, for which the reference gives free space, is taken over land', () => {
    expect(lossOver(flat, 20, 100)).toBeCloseTo(117.7, 1);
    expect(lossOver(ridge(120), 20, 100)).toBeCloseTo(162.0, 1);
  });

  test('short of that, the kind of ground matters greatly', () => {
    expect(lossOver(ridge(150), 20, 100)).toBeCloseTo(141.7, 1);
    expect(lossOver(ridge(150), 20, 100, LAND)).toBeCloseTo(181.0, 1);
  });

  const stepsDb = (heightAtM, fromKm: number, more = {}) => {
    const losses = Array.from({ length: 24 }, (_, i) => lossOver(heightAtM, fromKm + 0.09 * i, 30, more, 90));
    return losses.slice(1).map((db, i) => db - losses[i]);
  };

  test('the loss jumps where a path turns from clear to blocked, either way', () => {
    const hill = (m: number) => Math.max(0, 200 * (1 - m / 4500));
    const plateau = (m: number) => (m <= 4500 ? 70 : 0);
    expect(Math.max(...stepsDb(hill, 71.46))).toBeCloseTo(2, 0);
    expect(Math.max(...stepsDb(hill, 71.46, UHF))).toBeCloseTo(4, 0);
    expect(Math.min(...stepsDb(plateau, 14.94))).toBeCloseTo(-10, 0);
    expect(Math.min(...stepsDb(plateau, 14.94, UHF))).toBeCloseTo(-16, 0);
  });

  test('flat sea has no jump, no null and no gain over free space', () => {
    const losses = Array.from({ length: 600 }, (_, i) => lossOver(flat, 5 + 0.1 * i, 100, UHF));
    for (const [i, db] of losses.slice(1).entries()) expect(db - losses[i]).toSatisfy((rise) => rise > 0 && rise < 0.4);
    expect(losses[0]).toBeGreaterThan(freeSpaceDb(778, 5) - 0.1);
  });

  test('a rock one point wide is as good as a mast, but a little more land counts', () => {
    expect(lossOver(flat, 80, 100, UHF)).toBeCloseTo(172.9, 1);
    expect(lossOver((m) => (m === 0 ? 70 : 0), 80, 30, UHF)).toBeCloseTo(172.9, 1);
    expect(lossOver((m) => (m <= 1000 ? 70 : 0), 80, 30, UHF)).toBeCloseTo(167.5, 1);
  });

  test('a ripple of 1 m takes off nearly 2 dB', () => {
    const ripple = (m: number) => Math.round(m / 100) % 2;
    expect(lossOver(flat, 80, 100, UHF) - lossOver(ripple, 80, 100, UHF)).toBeCloseTo(1.7, 0);
  });

  test('the last bit of the step does not decide which points a horizon takes into a fit', () => {
    const random = seeded(3);
    for (let i = 0; i < 200; i++) {
      const groundM = Array.from({ length: 201 }, (_, at) => (at % 10 === 0 && at < 100 ? 200 * random() : 0));
      const input = { ...cases[0], stationHeightM: 31.7, mobileHeightM: 4.1 };
      const [less, more] = [1 - 1e-9, 1 + 1e-9].map((by) =>
        itmLossDb({ ...input, profile: { stepKm: 0.1 * by, groundM } }),
      );
      expect(less).toBeCloseTo(more, 4);
    }
  });

  test('within sight, 95 % of the time costs next to nothing', () => {
    expect(lossOver(flat, 20, 100, { timePct: 95 }) - lossOver(flat, 20, 100)).toBeCloseTo(0.3, 1);
  });
});
