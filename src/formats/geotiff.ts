import { writeArrayBuffer } from 'geotiff';
import { levelsOn } from '../coverage/levels.ts';
import { signalOf } from '../coverage/signal.ts';
import { type Lattice, seaMask } from '../earth/sea-mask.ts';
import { discBox } from '../geo/disc.ts';
import { UNITS_PER_DEG, wrapLonDeg } from '../geo/shape.ts';
import { InputError } from '../model/input-error.ts';
import { NOTICE } from '../plan/plan.ts';
import type { WriteJob } from './format.ts';

const NO_DATA = -9999;
const FINEST_DEG = 0.00125;
const MAX_SIDE = 4096;

async function latticeFor({ engine, analysis, work }: WriteJob): Promise<Lattice & { rowDeg: number }> {
  const firstLonDeg = analysis.stations[0].station.position[0];
  let [west, south, east, north] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const result of analysis.stations) {
    const [lonDeg, latDeg] = result.station.position;
    const { radiusKm } = await signalOf(engine, result, work);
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
  const stepDeg = Math.max(FINEST_DEG, (east - west) / MAX_SIDE);
  const latsDeg = Float64Array.from(
    { length: Math.ceil((north - south) / rowDeg) + 1 },
    (_, row) => north - row * rowDeg,
  );
  return { westDeg: west, stepDeg, columns: Math.ceil((east - west) / stepDeg) + 1, latsDeg, rowDeg };
}

/** The best server's level at the ship, in dBm, as Float32 in EPSG:4326. */
export async function* writeGeoTiff(job: WriteJob): AsyncGenerator<Uint8Array> {
  if (job.analysis.stations.length === 0) throw new InputError('a map of levels needs at least one station');
  const lattice = await latticeFor(job);
  const { westDeg, stepDeg, columns, latsDeg, rowDeg } = lattice;
  const { levelDbm } = await levelsOn(job.engine, job.analysis.stations, lattice, job.work);
  const isSea = await seaMask(job.engine.coastline, lattice);
  const cells = new DataView(new ArrayBuffer(levelDbm.byteLength));
  for (let i = 0; i < levelDbm.length; i++) {
    // A cell on the shore is partly sea, so it keeps its level.
    const nearSea = isSea[i] || isSea[i - 1] || isSea[i + 1] || isSea[i - columns] || isSea[i + columns];
    cells.setFloat32(4 * i, nearSea && !Number.isNaN(levelDbm[i]) ? levelDbm[i] : NO_DATA);
  }
  const tags = {
    width: columns,
    height: latsDeg.length,
    BitsPerSample: [32],
    SampleFormat: [3],
    SamplesPerPixel: 1,
    StripByteCounts: [cells.byteLength],
    ModelPixelScale: [stepDeg, rowDeg, 0],
    ModelTiepoint: [0, 0, 0, westDeg - stepDeg / 2, latsDeg[0] + rowDeg / 2, 0],
    GTModelTypeGeoKey: 2,
    GTRasterTypeGeoKey: 1,
    GeographicTypeGeoKey: 4326,
    GDAL_NODATA: String(NO_DATA),
    Software: `Offing: level at the ship in dBm. ${NOTICE}`,
  };
  // The library allocates a buffer for every cell, which takes seconds, so it writes the header alone.
  yield new Uint8Array(writeArrayBuffer(new Float32Array(1), tags)).subarray(0, -4);
  yield new Uint8Array(cells.buffer);
}
