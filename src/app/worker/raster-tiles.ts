import { oncePer } from '../../base/once.ts';
import type { Work } from '../../base/work.ts';
import type { Analysis, Engine } from '../../coverage/engine.ts';
import { type Levels, levelsOn } from '../../coverage/levels.ts';
import { coloursOfResults } from '../../coverage/server-colours.ts';
import type { Earth } from '../../earth/ground.ts';
import { heightsFrom } from '../../earth/heights.ts';
import { type Lattice, seaMask } from '../../earth/sea-mask.ts';
import { UNKNOWN } from '../../earth/terrain/terrain.ts';
import { type Band, LEVEL_BANDS, rgbaOf } from '../../formats/level-bands.ts';
import { KM_PER_DEG } from '../../geo/geodesy.ts';
import { mercatorLatDeg } from '../../geo/mercator.ts';
import { MARGIN_BANDS } from '../palette.ts';
import { levelForZoom } from './coast-level.ts';
import type { TileId } from './cut.ts';

export type SignalLayer = 'bands' | 'level' | 'server';
export const TILE_PIXELS = 256;

/** The middles of a tile's pixels, and of `rim` more all round. Rows follow Mercator, so nothing needs warping. */
function latticeOf([zoom, x, y]: TileId, rim = 0): Lattice {
  const side = TILE_PIXELS * 2 ** zoom;
  const columns = TILE_PIXELS + 2 * rim;
  return {
    westDeg: (360 * (x * TILE_PIXELS + 0.5 - rim)) / side - 180,
    stepDeg: 360 / side,
    columns,
    latsDeg: Float64Array.from({ length: columns }, (_, row) =>
      mercatorLatDeg((y * TILE_PIXELS + row + 0.5 - rim) / side),
    ),
  };
}

const rgbaOfBand = oncePer(({ colour }: Band) => rgbaOf(colour));

function banded(bands: readonly Band[], value: number): number[] | undefined {
  const band = bands.find(({ from }) => value >= from);
  return band && rgbaOfBand(band);
}

function painter(
  layer: SignalLayer,
  stations: Analysis['stations'],
  { levelDbm, marginDb, server }: Levels,
): (pixel: number) => number[] | undefined {
  if (layer === 'bands') return (pixel) => banded(MARGIN_BANDS, marginDb[pixel]);
  if (layer === 'level') return (pixel) => banded(LEVEL_BANDS, levelDbm[pixel]);
  const colours: number[][] = [];
  return (pixel) => {
    if (!(marginDb[pixel] >= 0)) return;
    colours[server[pixel]] ??= rgbaOf(coloursOfResults(stations)[server[pixel]]);
    return colours[server[pixel]];
  };
}

export const blankPixels = (): Uint8ClampedArray<ArrayBuffer> => new Uint8ClampedArray(4 * TILE_PIXELS ** 2);

/** RGBA pixels of the best server's signal, at sea only. */
export async function signalPixels(
  engine: Engine,
  { stations }: Analysis,
  id: TileId,
  layer: SignalLayer,
  work: Work,
): Promise<Uint8ClampedArray<ArrayBuffer>> {
  const [lattice, pixels] = [latticeOf(id), blankPixels()];
  const isSea = await seaMask(engine.coastline, lattice, levelForZoom(Math.max(0, id[0] - 1)));
  const colourAt = painter(
    layer,
    stations,
    await levelsOn(
      stations.map(({ footprint }) => footprint.signal),
      lattice,
      isSea,
      work,
    ),
  );
  for (let pixel = 0; pixel < isSea.length; pixel++) {
    const colour = colourAt(pixel);
    if (colour) pixels.set(colour, 4 * pixel);
  }
  return pixels;
}

/** RGBA pixels of hills lit from the north-west. */
export async function hillPixels(earth: Earth, id: TileId, work: Work): Promise<Uint8ClampedArray<ArrayBuffer>> {
  const lattice = latticeOf(id, 1);
  const { columns, latsDeg } = lattice;
  const isSea = await seaMask(earth.coastline, lattice);
  const { heightsM } = await heightsFrom(earth.terrain, { lattice, isSea, floorM: 0 }, work);
  const pixels = blankPixels();
  const cellM = 1000 * KM_PER_DEG * (latsDeg[0] - latsDeg[1]);
  // Large cells flatten slopes, so relief is exaggerated as they grow.
  const gain = (0.5 * Math.max(1, cellM / 60) ** 0.35) / cellM;
  for (let row = 0; row < TILE_PIXELS; row++) {
    for (let column = 0; column < TILE_PIXELS; column++) {
      const at = (row + 1) * columns + column + 1;
      const around = [heightsM[at + 1], heightsM[at + columns], heightsM[at - 1], heightsM[at - columns]];
      if (isSea[at] || around.includes(UNKNOWN)) continue;
      const lit = Math.tanh(gain * (around[0] + around[1] - around[2] - around[3]));
      pixels.set(lit > 0 ? [255, 253, 240, 170 * lit] : [58, 44, 16, -170 * lit], 4 * (row * TILE_PIXELS + column));
    }
  }
  return pixels;
}
