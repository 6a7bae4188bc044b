import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { NOTICE } from '../plan/plan.ts';
import { collectionHead } from '../plan/properties.ts';
import type { WriteJob } from './format.ts';
import { levelMap } from './level-map.ts';
import { tiffHeader } from './tiff.ts';

const NO_DATA = -9999;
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
  metadata: 42112,
  noData: 42113,
};
const FLOATING_POINT = 3;
/** Three keys: a geographic model, pixels as areas, and EPSG:4326. */
const WGS84_KEYS = [1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326];

function markNoData(levelDbm: Float32Array): void {
  for (let i = 0; i < levelDbm.length; i++) if (Number.isNaN(levelDbm[i])) levelDbm[i] = NO_DATA;
}

/** The plan's `offing` member and the terrain used, as GDAL's metadata. TIFF's text is ASCII, and GDAL unescapes an item twice. */
function metadataOf({ plan, terrainUsed }: WriteJob['analysis']): string {
  const json = JSON.stringify({ ...collectionHead(plan).offing, terrain_used: terrainUsed }).replace(
    /[^ -~]|[&<>]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
  return `<GDALMetadata><Item name="offing">${json}</Item></GDALMetadata>`;
}

/** The best server's level at the ship, in dBm, as Float32 in EPSG:4326. */
export async function* writeGeoTiff(job: WriteJob): AsyncGenerator<Uint8Array> {
  const map = await levelMap(job, MAX_SIDE);
  if (!map) throw new InputError(message('levels_need_station'));
  const { westDeg, stepDeg, columns, latsDeg, rowDeg, levelDbm } = map;
  markNoData(levelDbm);
  yield tiffHeader([
    [TAG.width, 'long', [columns]],
    [TAG.height, 'long', [latsDeg.length]],
    [TAG.bitsPerSample, 'short', [32]],
    [TAG.sampleFormat, 'short', [FLOATING_POINT]],
    [TAG.photometric, 'short', [1]],
    [TAG.stripBytes, 'long', [levelDbm.byteLength]],
    [TAG.description, 'text', `Offing: level at the ship in dBm. Terrain: ${job.analysis.terrainUsed}. ${NOTICE}`],
    [TAG.pixelScale, 'double', [stepDeg, rowDeg, 0]],
    [TAG.tiePoint, 'double', [0, 0, 0, westDeg - stepDeg / 2, latsDeg[0] + rowDeg / 2, 0]],
    [TAG.geoKeys, 'short', WGS84_KEYS],
    [TAG.metadata, 'text', metadataOf(job.analysis)],
    [TAG.noData, 'text', String(NO_DATA)],
  ]);
  yield new Uint8Array(levelDbm.buffer);
}
