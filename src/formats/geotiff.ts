import { InputError } from '../base/input-error.ts';
import { levelsOn } from '../coverage/levels.ts';
import type { Signal } from '../coverage/signal.ts';
import { type Lattice, seaMask } from '../earth/sea-mask.ts';
import { discBox } from '../geo/disc.ts';
import { RAD_PER_DEG } from '../geo/geodesy.ts';
import { UNITS_PER_DEG, wrapLonDeg } from '../geo/shape.ts';
import { NOTICE } from '../plan/plan.ts';
import type { WriteJob } from './format.ts';
import { tiffHeader } from './tiff.ts';

const NO_DATA = -9999;
/** Some 155 m, a little finer than the loss field. */
const FINEST_DEG = 0.0014;
const MAX_SIDE = 4096;
const TAG = {
  width: 256,
  height: 257,
  bitsPerSample: 258,
  photometric: 262,
  description: 270,
  stripBytes: 279,
  sampleFormat: 339,
  pixelScale: 33550,
  tiePoint: 33922,
  geoKeys: 34735,
  noData: 42113,
};
const FLOATING_POINT = 3;
/** Three keys: a geographic model, pixels as areas, and EPSG:4326. */
const WGS84_KEYS = [1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326];

function latticeFor(signals: readonly Signal[]): Lattice & { rowDeg: number } {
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
  const rowDeg = Math.max(FINEST_DEG, (north - south) / MAX_SIDE);
  const stepDeg = Math.max(FINEST_DEG / Math.cos(((south + north) / 2) * RAD_PER_DEG), (east - west) / MAX_SIDE);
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

function markNoData(levelDbm: Float32Array): void {
  for (let i = 0; i < levelDbm.length; i++) if (Number.isNaN(levelDbm[i])) levelDbm[i] = NO_DATA;
}

/** The best server's level at the ship, in dBm, as Float32 in EPSG:4326. */
export async function* writeGeoTiff({ engine, analysis, work }: WriteJob): AsyncGenerator<Uint8Array> {
  const signals = analysis.stations.map(({ footprint }) => footprint.signal);
  if (signals.length === 0) throw new InputError('a map of levels needs at least one station');
  const lattice = latticeFor(signals);
  const { westDeg, stepDeg, columns, latsDeg, rowDeg } = lattice;
  const isWanted = withShore(await seaMask(engine.coastline, lattice), columns);
  const { levelDbm } = await levelsOn(signals, lattice, isWanted, work);
  markNoData(levelDbm);
  yield tiffHeader([
    [TAG.width, 'long', [columns]],
    [TAG.height, 'long', [latsDeg.length]],
    [TAG.bitsPerSample, 'short', [32]],
    [TAG.sampleFormat, 'short', [FLOATING_POINT]],
    [TAG.photometric, 'short', [1]],
    [TAG.stripBytes, 'long', [levelDbm.byteLength]],
    [TAG.description, 'text', `Offing: level at the ship in dBm. ${NOTICE}`],
    [TAG.pixelScale, 'double', [stepDeg, rowDeg, 0]],
    [TAG.tiePoint, 'double', [0, 0, 0, westDeg - stepDeg / 2, latsDeg[0] + rowDeg / 2, 0]],
    [TAG.geoKeys, 'short', WGS84_KEYS],
    [TAG.noData, 'text', String(NO_DATA)],
  ]);
  yield new Uint8Array(levelDbm.buffer);
}
