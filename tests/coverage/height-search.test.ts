import { expect, test } from 'vitest';
import { leastHeightDm } from '../../src/coverage/height-search.ts';

const search = (passes: (dm: number) => boolean, more = {}) =>
  leastHeightDm({
    leastDm: 1,
    mostDm: 40_000,
    presentDm: 300,
    missed: async () => 1,
    passes: async (dm) => passes(dm),
    ...more,
  });

test.each([1, 2, 777, 40_000])('a threshold at %i is found exactly', async (leastDm) => {
  expect(await search((dm) => dm >= leastDm)).toBe(leastDm);
});

test('a window between two rungs is found by its dip, or by the present height', async () => {
  const passes = (dm: number) => (dm >= 1450 && dm <= 1500) || dm >= 30_000;
  expect(await search(passes)).toBe(30_000);
  expect(await search(passes, { missed: async (dm) => Number(!passes(dm)) })).toBe(1450);
  expect(await search(passes, { presentDm: 1490 })).toBe(1450);
});

test('no height may do', async () => {
  expect(await search(() => false)).toBeUndefined();
});
