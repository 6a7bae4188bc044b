import { fromArrayBuffer } from 'geotiff';
import { InputError, messageOf } from '../../base/input-error.ts';
import { EQUATOR_RADIUS_KM, RAD_PER_DEG } from '../../geo/geodesy.ts';
import { mercatorLatDeg, mercatorY } from '../../geo/mercator.ts';
import type { Sheet } from './files.ts';
import type { Bounds, Raster, TerrainFile } from './terrain.ts';

const RADIUS_M = 1000 * EQUATOR_RADIUS_KM;
const PIXEL_IS_POINT = 2;
const MAX_WINDOW_CELLS = 2e8;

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

  async function raster([west, south, east, north]: Bounds): Promise<Raster> {
    const [left, top] = [Math.max(0, Math.floor(columnAt(west)) - 1), Math.max(0, Math.floor(rowAt(north)) - 1)];
    const [right, bottom] = [
      Math.min(width, Math.ceil(columnAt(east)) + 2),
      Math.min(height, Math.ceil(rowAt(south)) + 2),
    ];
    if ((right - left) * (bottom - top) > MAX_WINDOW_CELLS)
      throw new InputError(`${file.name}: it is too fine; resample it to about 30 m`);
    const [band] = await image
      .readRasters({ window: [left, top, right, bottom], samples: [0] })
      .catch(unreadable(file));
    const noData = Math.fround(image.getGDALNoData() ?? Number.NaN);
    const heightsM = Float32Array.from(band as ArrayLike<number>).map((value) =>
      value === noData ? Number.NaN : value,
    );
    return {
      columns: right - left,
      rows: bottom - top,
      heightsM,
      columnAt: (lonDeg) => columnAt(lonDeg) - left,
      rowAt: (latDeg) => rowAt(latDeg) - top,
    };
  }
  return { bounds: [lonAt(-0.5), latAt(height - 0.5), lonAt(width - 0.5), latAt(-0.5)], raster, windowed: true };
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
