import { areaKm2 } from '../geo/area.ts';
import { KM_PER_DEG, RAD_PER_DEG } from '../geo/geodesy.ts';
import { type Box, boxOf, concatenated, type LonLat, type Ring, UNITS_PER_DEG } from '../geo/shape.ts';
import { isSeaIn, type Run, segmentCount } from '../geo/shore.ts';
import type { Coastline } from './coastline.ts';

/** Land that stretches further than this, about 330 km, is not measured. */
const LARGE = 3 * UNITS_PER_DEG;
const TURN = 360 * UNITS_PER_DEG;
/** The coastline can be this far off for a remote rock. */
const NEAR_KM = 1.5;
const known = new WeakMap<Run, number>();

/** The run that goes on from a point on a tile's border, and how far east it must be moved to meet that point. */
async function runFrom(coastline: Coastline, x: number, y: number): Promise<{ run: Run; shift: number } | undefined> {
  for (const shift of Math.abs(x) === TURN / 2 ? [0, Math.sign(x) * TURN] : [0]) {
    const tiles = await coastline.tilesIn([x - shift - 1, y - 1, x - shift + 1, y + 1]);
    const run = tiles
      .flatMap(({ runs }) => runs)
      .find(({ closed, xy }) => !closed && xy[0] === x - shift && xy[1] === y);
    if (run) return { run, shift };
  }
}

/** The whole ring of which a run is a part, unless it is a long one. */
async function ringThrough(coastline: Coastline, first: Run, passed: Set<Run>): Promise<Ring | undefined> {
  const parts: Ring[] = [];
  for (let [run, offset] = [first, 0]; !passed.has(run); ) {
    passed.add(run);
    parts.push(run.xy.map((value, i) => (i % 2 ? value : value + offset)));
    const [west, south, east, north] = boxOf(parts);
    const next = await runFrom(coastline, run.xy[run.xy.length - 2], run.xy[run.xy.length - 1]);
    if (!next || Math.max(east - west, north - south) > LARGE) return;
    [run, offset] = [next.run, offset + next.shift];
  }
  return concatenated(parts);
}

/** The area of the land whose shore a run is. Infinity for a mainland, a very long island, or the land round a lake. */
export async function landKm2(coastline: Coastline, run: Run): Promise<number> {
  if (!known.has(run)) {
    const passed = new Set<Run>();
    const ring = run.closed ? run.xy : await ringThrough(coastline, run, passed);
    // With the sea on its left, an island's shore runs clockwise.
    const km2 = ring ? -areaKm2([ring]) : Infinity;
    for (const part of [run, ...passed]) known.set(part, km2 < 0 ? Infinity : km2);
  }
  return known.get(run) as number;
}

function kmToShore(run: Run, x: number, y: number): number {
  const { xy } = run;
  const stretch = Math.cos((y / UNITS_PER_DEG) * RAD_PER_DEG);
  let least = Infinity;
  for (let i = 0; i < 2 * segmentCount(run); i += 2) {
    const j = (i + 2) % xy.length;
    const [px, py, dx, dy] = [(x - xy[i]) * stretch, y - xy[i + 1], (xy[j] - xy[i]) * stretch, xy[j + 1] - xy[i + 1]];
    const along = Math.max(0, Math.min(1, (px * dx + py * dy) / (dx * dx + dy * dy || 1)));
    least = Math.min(least, (px - along * dx) ** 2 + (py - along * dy) ** 2);
  }
  return (Math.sqrt(least) / UNITS_PER_DEG) * KM_PER_DEG;
}

/** The area of the land at a position, or just beside it. 0 at sea. */
export async function landKm2At(coastline: Coastline, [lonDeg, latDeg]: LonLat): Promise<number> {
  const [x, y] = [lonDeg * UNITS_PER_DEG, latDeg * UNITS_PER_DEG];
  const [tile] = await coastline.tilesIn([x, y, x, y] as Box);
  let nearest: { run?: Run; km: number } = { km: Infinity };
  for (const run of tile.runs) {
    const km = kmToShore(run, x, y);
    if (km < nearest.km) nearest = { run, km };
  }
  if (isSeaIn(tile, x, y) && nearest.km > NEAR_KM) return 0;
  return nearest.run ? landKm2(coastline, nearest.run) : Infinity;
}
