/** Writes data/lakes.json from data/coastline.bin: a rough outline of each water that the shore encloses. */
import { writeFileSync } from 'node:fs';
import { openCoastline } from '../../src/api/open.ts';
import { areaKm2 } from '../../src/geo/area.ts';
import { concatenated, type Ring, UNITS_PER_DEG } from '../../src/geo/shape.ts';
import { simplifiedRing } from '../../src/geo/simplify.ts';

/** The coastline's lakes are all larger. What is smaller is a lagoon, at the sea's level. */
const LEAST_KM2 = 900;
const UNIT = UNITS_PER_DEG / 100;
const TOLERANCE = 3 * UNIT;

const tiles = await openCoastline().tilesIn([-180, -90, 180, 90].map((deg) => deg * UNITS_PER_DEG) as never);
const runs = tiles.flatMap((tile) => tile.runs);
const starting = new Map(runs.filter((run) => !run.closed).map((run) => [`${run.xy[0]},${run.xy[1]}`, run]));
const rings: Ring[] = runs.filter((run) => run.closed).map((run) => run.xy);
for (const [start] of starting) {
  const parts: Ring[] = [];
  let at = start;
  for (let run = starting.get(at); run; run = starting.get(at)) {
    starting.delete(at);
    parts.push(run.xy.subarray(0, -2));
    at = `${run.xy.at(-2)},${run.xy.at(-1)}`;
  }
  if (at === start) rings.push(concatenated(parts));
}

// Water lies on the shore's left, so a ring round a lake has a positive area.
const outlines = rings
  .filter((ring) => areaKm2([ring]) > LEAST_KM2)
  .map((ring) => Array.from(simplifiedRing(ring, TOLERANCE), (value) => Math.round(value / UNIT)))
  .map((xy) => xy.map((value, i) => value - (xy[i - 2] ?? 0)));
writeFileSync('data/lakes.json', `[\n${outlines.map((xy) => JSON.stringify(xy)).join(',\n')}\n]\n`);
