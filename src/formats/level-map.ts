import { levelsOn } from '../coverage/levels.ts';
import type { Signal } from '../coverage/signal.ts';
import { type Lattice, seaMask } from '../earth/sea-mask.ts';
import { discBox } from '../geo/disc.ts';
import { RAD_PER_DEG } from '../geo/geodesy.ts';
import { UNITS_PER_DEG, wrapLonDeg } from '../geo/shape.ts';
import type { WriteJob } from './format.ts';

/** Some 155 m, a little finer than the loss field. */
const FINEST_DEG = 0.0014;

/** Cells evenly spaced in latitude too. The lattice gives their middles. */
type Grid = Lattice & { readonly rowDeg: number };

function latticeFor(signals: readonly Signal[], maxSide: number): Grid {
  const firstLonDeg = signals[0].position[0];
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { position, radiusKm } of signals) {
    const [lonDeg, latDeg] = position;
    const box = discBox([firstLonDeg + wrapLonDeg(lonDeg - firstLonDeg), latDeg], radiusKm).map(
      (units) => units / UNITS_PER_DEG,
    );
    [west, south, east, north] = [
      Math.min(west, box[0]),
      Math.min(south, box[1]),
      Math.max(east, box[2]),
      Math.max(north, box[3]),
    ];
  }
  const rowDeg = Math.max(FINEST_DEG, (north - south) / maxSide);
  const stepDeg = Math.max(FINEST_DEG / Math.cos(((south + north) / 2) * RAD_PER_DEG), (east - west) / maxSide);
  const latsDeg = Float64Array.from(
    { length: Math.ceil((north - south) / rowDeg) + 1 },
    (_, row) => north - row * rowDeg,
  );
  return { westDeg: west, stepDeg, columns: Math.ceil((east - west) / stepDeg) + 1, latsDeg, rowDeg };
}

/** A cell on the shore is partly sea, so it gets a level too. */
function withShore(isSea: Uint8Array, columns: number): Uint8Array {
  const near = isSea.slice();
  for (let i = columns; i < near.length - columns; i++)
    near[i] ||= isSea[i - 1] | isSea[i + 1] | isSea[i - columns] | isSea[i + columns];
  return near;
}

/** The best server's level at the ship, NaN on land and out of reach. Undefined if there is no station. */
export async function levelMap(
  { engine, analysis, work }: WriteJob,
  maxSide: number,
): Promise<(Grid & { levelDbm: Float32Array }) | undefined> {
  const signals = analysis.stations.map(({ footprint }) => footprint.signal);
  if (signals.length === 0) return;
  const grid = latticeFor(signals, maxSide);
  const isWanted = withShore(await seaMask(engine.coastline, grid), grid.columns);
  return { ...grid, levelDbm: (await levelsOn(signals, grid, isWanted, work)).levelDbm };
}
