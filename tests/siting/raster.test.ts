import { expect, test } from 'vitest';
import { difference, intersection, untangled } from '../../src/geo/booleans.ts';
import { planeArea, rectangle } from '../../src/geo/shape.ts';
import { rasteriser } from '../../src/siting/raster.ts';
import { seeded } from '../helpers/data.ts';

test("each cell's share is that of the clipped polygon, to the clipper's rounding", () => {
  const grid = { west: 0, south: 0, width: 3e6, height: 2e6, columns: 5, rows: 6 };
  const scan = rasteriser(grid);
  for (let seed = 1; seed <= 30; seed++) {
    const random = seeded(seed);
    const tangle = untangled([Float64Array.from({ length: 16 }, () => Math.round(25e6 * random() - 5e6))]);
    const shape = difference(tangle, [rectangle([3e6, 4e6, 7e6, 9e6])]);
    const shares = new Array(30).fill(0);
    scan(shape, (row, from, to, share) => shares.fill(share, 5 * row + from, 5 * row + to));
    shares.forEach((share, cell) => {
      const [x, y] = [3e6 * (cell % 5), 2e6 * Math.floor(cell / 5)];
      const part = intersection(shape, [rectangle([x, y, x + 3e6, y + 2e6])]);
      expect(share).toBeCloseTo(part.reduce((sum, ring) => sum + planeArea(ring), 0) / 6e12, 5);
    });
  }
});
