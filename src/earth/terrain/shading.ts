import { type Block, type Grid, isHeight } from './grid.ts';

const MOST_BLOCKS = 48;
const MOST_CELLS = 1e6;
/** The grey of level ground under the usual sun, 45° high. */
const LEVEL_GREYS = [180, 181];

/** Whether, by a sample, a block could be a part of a grey picture, and not too dark a part to tell by. */
export function mayBeGrey(block: Block): boolean {
  let isBright = false;
  for (let at = 0, stride = (block.length >> 10) | 1; at < block.length; at += stride) {
    const value = block[at];
    if (value > 255 || (value < 0 && isHeight(value))) return false;
    isBright ||= value > 150;
  }
  return isBright;
}

/** How often each grey occurs in blocks spread over the grid. Undefined if some value is no grey. */
async function greysIn(grid: Grid): Promise<Float64Array | undefined> {
  const across = Math.ceil(grid.columns / grid.blockColumns);
  const count = across * Math.ceil(grid.rows / grid.blockRows);
  const taken = Math.min(count, MOST_BLOCKS, Math.ceil(MOST_CELLS / (grid.blockColumns * grid.blockRows)));
  const counts = new Float64Array(256);
  for (let i = 0; i < taken; i++) {
    const number = Math.floor(((i + 0.5) * count) / taken);
    const block = (await grid.load(number % across, Math.floor(number / across))) ?? [];
    const columns = grid.columns - (number % across) * grid.blockColumns;
    for (let at = 0; at < block.length; at++) {
      if (at % grid.blockColumns >= columns || !isHeight(block[at])) continue;
      if (block[at] < 0 || block[at] > 255) return;
      counts[Math.round(block[at])]++;
    }
  }
  return counts;
}

/**
 * Tells hill shading from heights. Level ground is the commonest value in both, but water lies below nearly all the land,
 * while slopes are as often darker than level ground as lighter. Bytes are seldom heights, so they must also be mostly low.
 */
export async function isShading(grid: Grid, isBytes: boolean): Promise<boolean> {
  const counts = await greysIn(grid);
  if (!counts) return false;
  // Black is often a border.
  const sum = (from: number, to: number): number =>
    counts.subarray(Math.max(1, from), Math.max(1, to)).reduce((a, b) => a + b, 0);
  const commonest = counts.indexOf(Math.max(...counts.subarray(1)), 1);
  const [all, darker, lighter] = [sum(0, 256), sum(0, commonest - 10), sum(commonest + 11, 256)];
  const isAboutLevel = counts[commonest] > 0.03 * all && darker > 0.3 * lighter && lighter > 0.1 * darker && darker > 0;
  if (!isBytes) return isAboutLevel && LEVEL_GREYS.includes(commonest) && sum(0, 120) > 0;
  // Mountains show no level ground, but neither do they show the sea at 0 that heights this low would.
  const isSlopes = counts[0] < 0.1 * all && darker > 0.2 * all && sum(128, 256) > 0.1 * all;
  // Shading that took degrees for metres sees only cliffs: half are black, and none is lighter than level ground.
  const isCliffs = counts[1] > 0.25 * all && LEVEL_GREYS.includes(counts.findLastIndex(Boolean));
  return ((isAboutLevel || isSlopes) && commonest > 40) || isCliffs || sum(128, 256) > all / 2;
}
