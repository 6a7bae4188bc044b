import { fromArrayBuffer } from 'geotiff';
import { InputError, messageOf } from '../../base/input-error.ts';
import { EQUATOR_RADIUS_KM, RAD_PER_DEG } from '../../geo/geodesy.ts';
import { mercatorLatDeg, mercatorY } from '../../geo/mercator.ts';
import type { Grid, Sheet } from './grid.ts';
import type { TerrainFile } from './terrain.ts';

const RADIUS_M = 1000 * EQUATOR_RADIUS_KM;
const PIXEL_IS_POINT = 2;
const BLOCK = 256;

interface Projection {
  xPerDeg: number;
  y(latDeg: number): number;
  latDeg(y: number): number;
}

const PROJECTIONS: Record<number, Projection> = {
  4326: { xPerDeg: 1, y: (latDeg) => latDeg, latDeg: (y) => y },
  3857: {
    xPerDeg: RADIUS_M * RAD_PER_DEG,
    y: (latDeg) => (0.5 - mercatorY(latDeg)) * 2 * Math.PI * RADIUS_M,
    latDeg: (y) => mercatorLatDeg(0.5 - y / (2 * Math.PI * RADIUS_M)),
  },
};

async function sheetOf(file: TerrainFile): Promise<Sheet> {
  const bytes = await file.read(0, file.size);
  const image = await (await fromArrayBuffer(bytes.slice().buffer)).getImage();
  if (String(await image.fileDirectory.loadValue('ImageDescription')).startsWith('Offing: level'))
    throw new InputError(`${file.name}: this is a map of signal levels that Offing wrote, and not terrain`);
  const keys = image.getGeoKeys() ?? {};
  const code = keys.ProjectedCSTypeGeoKey ?? keys.GeographicTypeGeoKey;
  const projection = PROJECTIONS[code];
  if (!projection) {
    throw new InputError(
      `${file.name}: its coordinate system is ${code ? `EPSG:${code}` : 'not stated'}; wanted EPSG:4326 or EPSG:3857`,
    );
  }
  const [x0, y0] = image.getOrigin();
  const [dx, dy] = image.getResolution();
  const [width, height] = [image.getWidth(), image.getHeight()];
  const half = keys.GTRasterTypeGeoKey === PIXEL_IS_POINT ? 0 : 0.5;
  const columnAt = (lonDeg: number): number => (lonDeg * projection.xPerDeg - x0) / dx - half;
  const rowAt = (latDeg: number): number => (projection.y(latDeg) - y0) / dy - half;
  const lonAt = (column: number): number => (x0 + (column + half) * dx) / projection.xPerDeg;
  const latAt = (row: number): number => projection.latDeg(y0 + (row + half) * dy);

  const noData = Math.fround(image.getGDALNoData() ?? Number.NaN);
  const grid: Grid = {
    bounds: [lonAt(-0.5), latAt(height - 0.5), lonAt(width - 0.5), latAt(-0.5)],
    placing: { columnAt, rowAt },
    columns: width,
    rows: height,
    blockColumns: width,
    blockRows: BLOCK,
    async load(_, down) {
      const window = [0, down * BLOCK, width, Math.min(height, (down + 1) * BLOCK)];
      const [band] = await image.readRasters({ window, samples: [0] }).catch(unreadable(file));
      return Float32Array.from(band as ArrayLike<number>).map((value) => (value === noData ? Number.NaN : value));
    },
  };
  return { bounds: grid.bounds, gridFor: () => grid };
}

const unreadable =
  (file: TerrainFile) =>
  (error: unknown): never => {
    throw error instanceof InputError
      ? error
      : new InputError(`${file.name}: not a readable GeoTIFF (${messageOf(error)})`);
  };

export async function geotiffSheets(file: TerrainFile): Promise<Sheet[]> {
  return [await sheetOf(file).catch(unreadable(file))];
}
