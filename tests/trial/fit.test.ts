import { expect, test } from 'vitest';
import { figuresOf } from '../../src/trial/fit.ts';

const misses = (errorsDb: number[], shipOf: (i: number) => unknown) =>
  errorsDb.map((errorDb, i) => ({ ship: String(shipOf(i)), distanceKm: 1 + i, bearingDeg: 10, errorDb }));
const ERRORS_DB = [0, 0, 0, 0, 0, 0, 0, 0, 10, 10];

test('whole ships are held out, so one odd ship cannot vouch for itself', () => {
  // Four ships are each corrected by 20 / 8 and the odd one by 0: √((8 × 2.5² + 2 × 10²) / 10) = 5.
  expect(
    figuresOf(
      misses(ERRORS_DB, (i) => i >> 1),
      false,
    ),
  ).toEqual({
    points: 10,
    biasDb: 2,
    sdDb: expect.closeTo(Math.sqrt(160 / 9), 9),
    rmsDb: expect.closeTo(Math.sqrt(20), 9),
    heldOut: 'ships',
    heldOutRmsDb: 5,
  });
});

test('with one ship, neighbouring points are held out together, in whatever order they came', () => {
  const shuffled = misses(ERRORS_DB, () => 'one').toSorted((a, b) => (a.distanceKm % 3) - (b.distanceKm % 3));
  expect(figuresOf(shuffled, false)).toMatchObject({ heldOut: 'stretches', heldOutRmsDb: 5 });
});
