import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Grid } from '../../../src/earth/terrain/grid.ts';
import { paint } from '../../../src/earth/terrain/paint.ts';
import { patchesIn } from '../../../src/earth/terrain/patch.ts';
import { UNKNOWN } from '../../../src/earth/terrain/terrain.ts';
import { seeded } from '../../helpers/data.ts';
import { lattice } from '../../helpers/terrain.ts';

const SIDE = 13;
const POINTS = 24;

/** The rule in its plainest form: a tent of weights over every cell that is not void. */
function expectedM(cells: number[], column: number, row: number, floorM: number) {
  let [sumM, weights, isKnown] = [0, 0, false];
  if (Math.min(column, row) < -0.5 || Math.max(column, row) > SIDE - 0.5) return UNKNOWN;
  cells.forEach((heightM, i) => {
    const [dx, dy] = [Math.abs(column - (i % SIDE)), Math.abs(row - Math.floor(i / SIDE))];
    if (heightM === UNKNOWN || dx >= 1 || dy >= 1) return;
    sumM += (1 - dx) * (1 - dy) * Math.max(heightM, floorM);
    weights += (1 - dx) * (1 - dy);
    isKnown ||= dx <= 0.5 && dy <= 0.5;
  });
  return isKnown ? sumM / weights : UNKNOWN;
}

test('heights are the same however a grid is cut into blocks, turned or spaced, and known ones are kept', () =>
  fc.assert(
    fc.asyncProperty(
      fc.record({
        seed: fc.integer({ min: 1, max: 1e6 }),
        blockColumns: fc.integer({ min: 1, max: SIDE + 2 }),
        blockRows: fc.integer({ min: 1, max: SIDE + 2 }),
        step: fc.constantFrom(1, 2, 0.5, 0.375, 1.125, -0.75),
        start: fc.constantFrom(0, 3, -1.25, 0.125, 12),
        shear: fc.constantFrom(0, 0, 0.25, -0.125),
        floorM: fc.constantFrom(0, -40, 74),
        Values: fc.constantFrom(Int16Array, Float32Array),
      }),
      async ({ seed, blockColumns, blockRows, step, start, shear, floorM, Values }) => {
        const random = seeded(seed);
        const cells = Array.from({ length: SIDE * SIDE }, () =>
          random() < 0.1 ? UNKNOWN : Math.round(900 * random()) - 200,
        );
        const place = (x: number, y: number) => [start + step * x + shear * y, start + step * y - shear * x] as const;
        const grid: Grid = {
          ...{ columns: SIDE, rows: SIDE, blockColumns, blockRows },
          placing: shear
            ? { cellAt: (lon, lat) => place(256 * lon, -256 * lat) }
            : { columnAt: (lon) => place(256 * lon, 0)[0], rowAt: (lat) => place(0, -256 * lat)[1] },
          // Tiles are padded at the right with anything, and strips stop short at the bottom.
          load: async (across, down) =>
            new Values(blockColumns * Math.min(blockRows, SIDE - down * blockRows)).map((_, i) => {
              const column = across * blockColumns + (i % blockColumns);
              return column < SIDE ? cells[SIDE * (down * blockRows + Math.floor(i / blockColumns)) + column] : 5000;
            }),
        };
        const last = (seed % 2 ? 5 : POINTS) / 256;
        const before = new Int16Array(POINTS * POINTS).map(() => (random() < 0.1 ? 7777 : UNKNOWN));
        const heightsM = before.slice();
        for (const patch of patchesIn(lattice(0, 0, POINTS, 1 / 256), [0, -last, last, 0]))
          await paint({ heightsM, floorM }, patch, grid, {});
        const wrong = [...heightsM.keys()].filter((i) => {
          const [x, y] = [i % POINTS, Math.floor(i / POINTS)];
          const isPainted = before[i] === UNKNOWN && Math.max(x, y) <= 256 * last;
          return Math.abs(heightsM[i] - (isPainted ? expectedM(cells, ...place(x, y), floorM) : before[i])) > 0.501;
        });
        expect(wrong).toEqual([]);
      },
    ),
    { seed: 1, numRuns: 400 },
  ));
