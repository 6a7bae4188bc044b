/** Builds data/coastline.bin and its checksums. Needs Debian's gmt and gmt-gshhg-full. */
import { writeFileSync } from 'node:fs';
import { LEVELS, tileBox } from '../../src/earth/coast-format.ts';
import { UNITS_PER_DEG } from '../../src/geo/shape.ts';
import { isSeaIn, makeRun } from '../../src/geo/shore.ts';
import { checksOf } from './checks.ts';
import { cutIntoTiles } from './cut.ts';
import { encodeCoastline } from './encode.ts';
import { readShores } from './gshhg.ts';
import { overview, seaCorners, type Tiles } from './levels.ts';
import { snapTile } from './snap.ts';

/** Places where the sea is not on a shore's left, as happens if a ring is turned or lies in the wrong surroundings. */
function wrongSides(tiles: Tiles): number[][] {
  const corners = seaCorners(tiles, LEVELS[0]);
  return [...tiles].flatMap(([id, pieces]) => {
    const runs = pieces.map(({ xy, closed }) => makeRun(xy, closed));
    const tile = { box: tileBox(LEVELS[0], id), runs, southWestIsSea: corners[id] };
    return runs.flatMap(({ xy: [x0, y0, x1, y1] }) => {
      const step = 0.01 / Math.hypot(x1 - x0, y1 - y0);
      const seaOnLeft = isSeaIn(tile, (x0 + x1) / 2 - (y1 - y0) * step, (y0 + y1) / 2 + (x1 - x0) * step);
      return seaOnLeft ? [] : [[x0 / UNITS_PER_DEG, y0 / UNITS_PER_DEG]];
    });
  });
}

const full: Tiles = new Map();
const faults: number[][] = [];
for (const [id, source] of cutIntoTiles(readShores())) {
  const snapped = snapTile(source, tileBox(LEVELS[0], id));
  full.set(id, snapped.pieces);
  faults.push(...snapped.faults);
}
faults.push(...wrongSides(full));
if (faults.length > 0)
  throw new Error(`The shore is not simple at ${faults.length} places: ${faults.slice(0, 40).join('; ')}`);

const file = encodeCoastline(LEVELS.map((level, i) => (i === 0 ? full : overview(full, level))));
writeFileSync(new URL('../coastline.bin', import.meta.url), file);
writeFileSync(new URL('../coastline-checks.json', import.meta.url), checksOf(file));
console.log(`coastline.bin: ${file.length} bytes`);
