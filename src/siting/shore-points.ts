import { checkpoint, type Work } from '../base/work.ts';
import type { Coastline } from '../earth/coastline.ts';
import { KM_PER_DEG, RAD_PER_DEG, roughKm } from '../geo/geodesy.ts';
import { type Box, UNITS_PER_DEG as DEG, type LonLat } from '../geo/shape.ts';
import { isSeaIn, type Run, type ShoreTile } from '../geo/shore.ts';
import { MAX_LATITUDE_DEG } from '../plan/plan.ts';

/** About 40 m. */
const INLAND = 3600;
const FINEST_KM = 0.5;

export interface ShorePoint {
  readonly position: LonLat;
  readonly run: Run;
}

export function cellKey([lonDeg, latDeg]: LonLat, cellKm: number): number {
  const row = Math.floor((latDeg * KM_PER_DEG) / cellKm);
  const kmPerLonDeg = KM_PER_DEG * Math.cos((((row + 0.5) * cellKm) / KM_PER_DEG) * RAD_PER_DEG);
  return row * 1e6 + Math.floor((lonDeg * kmPerLonDeg) / cellKm);
}

/** Points just inland of a tile's shore, at most one in each small cell. */
function pointsOn(tile: ShoreTile): ShorePoint[] {
  const points = new Map<number, ShorePoint>();
  for (const run of tile.runs) {
    const { xy } = run;
    for (let i = 2; i < xy.length; i += 2) {
      const [dx, dy] = [xy[i] - xy[i - 2], xy[i + 1] - xy[i - 1]];
      const inward = INLAND / Math.hypot(dx, dy);
      const [x, y] = [xy[i] - dx / 2 + dy * inward, xy[i + 1] - dy / 2 - dx * inward].map(
        (units) => Math.round(units / 100) * 100,
      );
      const key = cellKey([x / DEG, y / DEG], FINEST_KM);
      const inTile = x > tile.box[0] && x < tile.box[2] && y > tile.box[1] && y < tile.box[3];
      if (!points.has(key) && inTile && !isSeaIn(tile, x, y)) points.set(key, { position: [x / DEG, y / DEG], run });
    }
  }
  return [...points.values()];
}

/** Rates each point by how far it stands out from the shore around it, as a cape or an outer island does. */
function rated(positions: readonly LonLat[]): { position: LonLat; merit: number }[] {
  const cellKm = 15;
  const sums = new Map<number, number[]>();
  for (const position of positions) {
    const [lon, lat, count] = sums.get(cellKey(position, cellKm)) ?? [0, 0, 0];
    sums.set(cellKey(position, cellKm), [lon + position[0], lat + position[1], count + 1]);
  }
  return positions.map((position) => {
    const stepDeg = cellKm / KM_PER_DEG;
    const keys = [-1, 0, 1].flatMap((i) =>
      [-1, 0, 1].map((j) =>
        cellKey([position[0] + (i * stepDeg) / Math.cos(position[1] * RAD_PER_DEG), position[1] + j * stepDeg], cellKm),
      ),
    );
    const [lon, lat, count] = keys
      .map((key) => sums.get(key) ?? [0, 0, 0])
      .reduce((a, b) => a.map((value, i) => value + b[i]));
    return { position, merit: roughKm(position, [lon / count, lat / count]) };
  });
}

/** Points on land, about every half a kilometre along the shore that `wanted` accepts within the boxes. */
export async function shorePoints(
  coastline: Coastline,
  boxes: Box[],
  wanted: (position: LonLat) => boolean,
  work: Work,
): Promise<ShorePoint[]> {
  const { tiles } = await coastline.shoreIn(boxes);
  const points: ShorePoint[][] = [];
  for (const tile of tiles) {
    points.push(pointsOn(tile).filter(({ position }) => Math.abs(position[1]) <= MAX_LATITUDE_DEG && wanted(position)));
    await checkpoint(work, { stage: 'Searching the coast', done: points.length, total: tiles.length });
  }
  return points.flat();
}

/** Up to `count` of the positions, evenly spread. In each neighbourhood it takes the one that sees most sea. */
export function spread(positions: readonly LonLat[], count: number): LonLat[] {
  const points = rated(positions).sort((a, b) => b.merit - a.merit);
  const oneEach = (cellKm: number): LonLat[] => {
    const cells = new Map<number, LonLat>();
    for (const { position } of points)
      if (!cells.has(cellKey(position, cellKm))) cells.set(cellKey(position, cellKm), position);
    return [...cells.values()];
  };
  let [fineKm, coarseKm] = [FINEST_KM, 2000];
  while (coarseKm / fineKm > 1.003) {
    const cellKm = Math.sqrt(fineKm * coarseKm);
    if (oneEach(cellKm).length >= count) fineKm = cellKm;
    else coarseKm = cellKm;
  }
  return oneEach(fineKm).slice(0, count);
}
