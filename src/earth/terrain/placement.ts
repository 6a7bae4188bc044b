import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { KM_PER_DEG, RAD_PER_DEG } from '../../geo/geodesy.ts';
import { type Crs, WGS_84 } from '../crs/crs.ts';
import type { Opening, Placing } from './grid.ts';
import type { Bounds } from './terrain.ts';

const SAMPLES_A_SIDE = 16;

/** As in GDAL: x and y of the first cell's outer corner, each followed by its change per column and per row. */
export type Affine = readonly [
  x: number,
  xPerColumn: number,
  xPerRow: number,
  y: number,
  yPerColumn: number,
  yPerRow: number,
];

/** Where a raster lies on the Earth. */
export interface Placement {
  readonly bounds: Bounds;
  /** The longer side of a cell. */
  readonly cellM: number;
  /** For the raster itself, or for an overview of it with fewer cells. */
  placing(columns: number, rows: number): Placing;
}

const nearTo = (aboutDeg: number, lonDeg: number): number => lonDeg + 360 * Math.round((aboutDeg - lonDeg) / 360);

/** Numbers that can only be degrees are taken for WGS 84. Any others could be anywhere. */
function guessedCrs({ file, note }: Opening, corners: number[][], cell: number): Crs {
  if (!(cell < 0.1 && corners.every(([x, y]) => x >= -181 && x <= 361 && Math.abs(y) <= 91)))
    throw new InputError(message('terrain_unplaced', { name: file.name }));
  note(message('terrain_in_degrees', { name: file.name }));
  return WGS_84;
}

/** Round points spread over a raster, with room for its edges to bulge between them. */
function boundsAround(points: number[][], middleDeg: number, poles: number[]): Bounds {
  const [lonsDeg, latsDeg] = [points.map(([lonDeg]) => nearTo(middleDeg, lonDeg)), points.map(([, latDeg]) => latDeg)];
  const [west, east] = [Math.min(...lonsDeg), Math.max(...lonsDeg)];
  const [south, north] = [Math.min(...latsDeg, ...poles), Math.max(...latsDeg, ...poles)];
  const [wideDeg, highDeg] = [(east - west) / SAMPLES_A_SIDE, (north - south) / SAMPLES_A_SIDE];
  if (poles.length > 0 || east - west > 300) return [-180, south - highDeg, 180, north + highDeg];
  return [west - wideDeg, south - highDeg, east + wideDeg, north + highDeg];
}

export function placementOf(
  opening: Opening,
  affine: Affine,
  stated: Crs | undefined,
  columns: number,
  rows: number,
): Placement {
  const [x0, xPerColumn, xPerRow, y0, yPerColumn, yPerRow] = affine;
  const determinant = xPerColumn * yPerRow - xPerRow * yPerColumn;
  const { name } = opening.file;
  if (!affine.every(Number.isFinite) || !determinant) throw new InputError(message('terrain_cells_unplaced', { name }));
  const xyAt = (column: number, row: number): [number, number] => [
    x0 + column * xPerColumn + row * xPerRow,
    y0 + column * yPerColumn + row * yPerRow,
  ];
  const corners = [xyAt(0, 0), xyAt(columns, rows)];
  const crs = stated ?? guessedCrs(opening, corners, Math.sqrt(Math.abs(determinant)));
  if (crs.warning) opening.note({ ...crs.warning, place: name });
  const lonLatAt = (column: number, row: number): [number, number] => crs.toLonLat(...xyAt(column, row));
  const [middleX] = xyAt(columns / 2, rows / 2);
  const [middleLonDeg, middleLatDeg] = lonLatAt(columns / 2, rows / 2);
  if (
    !(Math.abs(middleLatDeg) <= 90 && Math.abs(middleLonDeg) <= 540) ||
    (crs.isGeographic && corners.some(([x]) => Math.abs(x) > 720))
  )
    throw new InputError(message('terrain_outside_crs', { name, crs: crs.name }));
  const sidesDeg = [lonLatAt(columns / 2 + 1, rows / 2), lonLatAt(columns / 2, rows / 2 + 1)].map(([lonDeg, latDeg]) =>
    Math.hypot(
      (nearTo(middleLonDeg, lonDeg) - middleLonDeg) * Math.cos(middleLatDeg * RAD_PER_DEG),
      latDeg - middleLatDeg,
    ),
  );
  const cellM = 1000 * KM_PER_DEG * Math.max(...sidesDeg);

  if (crs.isWgs84 && xPerRow === 0 && yPerColumn === 0) {
    const [xs, ys] = [corners.map(([x]) => x), corners.map(([, y]) => y)];
    return {
      bounds: [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)],
      cellM,
      placing: (across, down) => ({
        columnAt: (lonDeg) => (((lonDeg - x0) / xPerColumn) * across) / columns - 0.5,
        rowAt: (latDeg) => (((latDeg - y0) / yPerRow) * down) / rows - 0.5,
      }),
    };
  }

  /** From 0 to 1 within the raster. */
  const sharesAt = (lonDeg: number, latDeg: number): [number, number] => {
    const [x, y] = crs.fromLonLat(lonDeg, latDeg);
    const [east, north] = [(crs.isGeographic ? nearTo(middleX, x) : x) - x0, y - y0];
    return [
      (east * yPerRow - north * xPerRow) / determinant / columns,
      (north * xPerColumn - east * yPerColumn) / determinant / rows,
    ];
  };
  const shares = Array.from({ length: SAMPLES_A_SIDE + 1 }, (_, i) => i / SAMPLES_A_SIDE);
  const points = shares
    .flatMap((u) => shares.map((v) => lonLatAt(u * columns, v * rows)))
    .filter(([lonDeg]) => Number.isFinite(lonDeg));
  const poles = [-90, 90].filter((latDeg) => sharesAt(0, latDeg).every((share) => share >= 0 && share <= 1));
  return {
    bounds: boundsAround(points, middleLonDeg, poles),
    cellM,
    placing: (across, down) => ({
      cellAt(lonDeg, latDeg) {
        const [u, v] = sharesAt(lonDeg, latDeg);
        return [u * across - 0.5, v * down - 0.5];
      },
    }),
  };
}
