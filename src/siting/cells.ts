import { lengthKm, type Step, stepsWhere, stretchesOf } from '../coverage/track.ts';
import { Edges } from '../geo/edges.ts';
import { kmPerDegAt, RAD_PER_DEG } from '../geo/geodesy.ts';
import { type Box, boxesMeet, boxOf, planeArea, type Shape, UNITS_PER_DEG } from '../geo/shape.ts';
import { type Grid, rasteriser } from './raster.ts';

/** A target cut into small numbered cells. Sizes and shares may err upwards, by very little, but never downwards. */
export interface Cells {
  /** In km² or km. */
  readonly sizes: readonly number[];
  /** About a hundred neighbouring cells have the same number here. */
  readonly blocks: readonly number[];
  /** Tells which cells a shape covers, in rising order: runs of whole cells, and single ones in part. */
  under(shape: Shape, run: (from: number, to: number, share: number) => void): void;
}

const BLOCK_SIDE = 10;
const MOST_ACROSS = 50_000;
const NO_CELLS: Cells = { sizes: [], blocks: [], under: () => undefined };

function gridOver(sea: Shape, count: number): Grid {
  const [west, south, east, north] = boxOf(sea);
  const stretch = Math.cos((((south + north) / 2) * RAD_PER_DEG) / UNITS_PER_DEG);
  const area = sea.reduce((sum, ring) => sum + planeArea(ring), 0) * stretch;
  const height = Math.max(
    Math.sqrt(Math.max(0, area) / count),
    Math.max((east - west) * stretch, north - south, 1) / MOST_ACROSS,
  );
  const width = height / stretch;
  return {
    west,
    south,
    width,
    height,
    columns: Math.ceil((east - west) / width),
    rows: Math.ceil((north - south) / height),
  };
}

/** A whole cell's area, were all of it as near the equator as its nearest edge. */
function mostKm2({ south, width, height }: Grid, row: number): number {
  const nearestY = Math.max(0, south + row * height, -south - (row + 1) * height);
  const [perLon, perLat] = kmPerDegAt(nearestY / UNITS_PER_DEG);
  return (perLon * perLat * width * height) / UNITS_PER_DEG ** 2;
}

export function seaCells(sea: Shape, count: number): Cells {
  if (sea.length === 0) return NO_CELLS;
  const grid = gridOver(sea, count);
  const scan = rasteriser(grid);
  const [places, seaShares, sizes, blocks]: number[][] = [[], [], [], []];
  scan(sea, (row, from, to, share) => {
    const km2 = share * mostKm2(grid, row);
    for (let column = from; column < to; column++) {
      places.push(row * grid.columns + column);
      seaShares.push(share);
      sizes.push(km2);
      blocks.push(Math.floor(row / BLOCK_SIDE) * grid.columns + Math.floor(column / BLOCK_SIDE));
    }
  });
  const firstFrom = (place: number): number => {
    let [low, high] = [0, places.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (places[middle] < place) low = middle + 1;
      else high = middle;
    }
    return low;
  };
  return {
    sizes,
    blocks,
    under: (shape, run) =>
      scan(shape, (row, from, to, share) => {
        const [first, end] = [firstFrom(row * grid.columns + from), firstFrom(row * grid.columns + to)];
        if (share === 1 && first < end) run(first, end, 1);
        // At most, all that the shape covers of a cell is its sea.
        else for (let cell = first; cell < end; cell++) run(cell, cell + 1, Math.min(1, share / seaShares[cell]));
      }),
  };
}

function boxOfStep({ from, to }: Step): Box {
  const [x0, y0, x1, y1] = [...from, ...to].map((deg) => deg * UNITS_PER_DEG);
  return [Math.min(x0, x1) - 1, Math.min(y0, y1) - 1, Math.max(x0, x1) + 1, Math.max(y0, y1) + 1];
}

export function routeCells(given: readonly Step[], count: number): Cells {
  const cellKm = lengthKm(given) / count;
  if (cellKm === 0) return NO_CELLS;
  let passedKm = 0;
  const steps = given.map((step) => {
    passedKm += step.lengthKm;
    return { ...step, startKm: passedKm - step.lengthKm };
  });
  const boxes = steps.map(boxOfStep);
  return {
    sizes: new Array(count).fill(cellKm),
    blocks: Array.from({ length: count }, (_, cell) => Math.floor(cell / BLOCK_SIDE ** 2)),
    under(shape, run) {
      const box = boxOf(shape);
      const near = steps.filter((_, i) => boxesMeet(boxes[i], box));
      for (const stretch of near.length > 0 ? stretchesOf(stepsWhere(near, new Edges(shape), 'inside')) : []) {
        const last = stretch[stretch.length - 1];
        const end = Math.min(count, (last.startKm + last.lengthKm) / cellKm);
        for (let at = Math.max(0, stretch[0].startKm / cellKm); at < end; ) {
          const cell = Math.floor(at);
          const next = at === cell && end >= cell + 1 ? Math.floor(end) : Math.min(end, cell + 1);
          run(cell, Math.ceil(next), Math.min(1, next - at));
          at = next;
        }
      }
    },
  };
}
