import { checkpoint, type Work } from '../base/work.ts';
import type { Engine } from '../coverage/engine.ts';
import { MAX_DRAWN_KM, Signal } from '../coverage/signal.ts';
import type { Coastline } from '../earth/coastline.ts';
import { highGround, NO_GROUND } from '../earth/ground.ts';
import { discBox } from '../geo/disc.ts';
import { KM_PER_DEG, RAD_PER_DEG, roughKm } from '../geo/geodesy.ts';
import { type Box, UNITS_PER_DEG as DEG, type LonLat } from '../geo/shape.ts';
import { isSeaIn, type ShoreTile } from '../geo/shore.ts';
import { checkedPosition, MAX_LATITUDE_DEG, Names, namesIn, type Plan, type Station } from '../plan/plan.ts';
import type { Settings } from '../plan/settings.ts';
import { regionOf } from './regions.ts';

/** About 40 m. */
const INLAND = 3600;
const FINEST_KM = 0.5;
const HIGH_GROUND_KM = 3;
/** Each candidate with shadows takes a sweep of its own. */
const USUAL_COUNT = { open: 800, shadowed: 60 };

interface ShorePoint {
  readonly position: LonLat;
  /** How far it stands out from the shore around it. Such sites see most sea. */
  readonly merit: number;
}

function cellKey([lonDeg, latDeg]: LonLat, cellKm: number): number {
  const row = Math.floor((latDeg * KM_PER_DEG) / cellKm);
  const kmPerLonDeg = KM_PER_DEG * Math.cos((((row + 0.5) * cellKm) / KM_PER_DEG) * RAD_PER_DEG);
  return row * 1e6 + Math.floor((lonDeg * kmPerLonDeg) / cellKm);
}

/** Points just inland of a tile's shore, at most one in each small cell. */
function pointsOn(tile: ShoreTile): LonLat[] {
  const points = new Map<number, LonLat>();
  for (const { xy } of tile.runs) {
    for (let i = 2; i < xy.length; i += 2) {
      const [dx, dy] = [xy[i] - xy[i - 2], xy[i + 1] - xy[i - 1]];
      const inward = INLAND / Math.hypot(dx, dy);
      const [x, y] = [xy[i] - dx / 2 + dy * inward, xy[i + 1] - dy / 2 - dx * inward].map(
        (units) => Math.round(units / 100) * 100,
      );
      const key = cellKey([x / DEG, y / DEG], FINEST_KM);
      const inTile = x > tile.box[0] && x < tile.box[2] && y > tile.box[1] && y < tile.box[3];
      if (!points.has(key) && inTile && !isSeaIn(tile, x, y)) points.set(key, [x / DEG, y / DEG]);
    }
  }
  return [...points.values()];
}

/** Rates each point by how far it stands out from the shore around it, as a cape or an outer island does. */
function rated(positions: LonLat[]): ShorePoint[] {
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

/** Up to `count` points on land, spread along the shore that `wanted` accepts within the boxes. */
export async function shoreSites(
  coastline: Coastline,
  boxes: Box[],
  wanted: (position: LonLat) => boolean,
  count: number,
  work: Work,
): Promise<LonLat[]> {
  const { tiles } = await coastline.shoreIn(boxes);
  const positions: LonLat[][] = [];
  for (const tile of tiles) {
    positions.push(pointsOn(tile).filter((position) => Math.abs(position[1]) <= MAX_LATITUDE_DEG && wanted(position)));
    await checkpoint(work, { stage: 'Searching the coast', done: positions.length, total: tiles.length });
  }
  const points = rated(positions.flat()).sort((a, b) => b.merit - a.merit);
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

function worldBoxes(position: LonLat, radiusKm: number): Box[] {
  const [west, south, east, north] = discBox(position, radiusKm);
  const turn = 360 * DEG * Math.sign(position[0]);
  return [
    [west, south, east, north],
    ...(Math.max(-west, east) > 180 * DEG ? [[west - turn, south, east - turn, north] as const] : []),
  ];
}

/** Candidates on the coasts and islands within range of a plan's targets, moved to high ground if there is terrain. */
export async function generateCandidates(
  engine: Engine,
  plan: Plan,
  settings: Settings,
  work: Work,
): Promise<Station[]> {
  const marks: LonLat[] = [];
  for (const target of [...plan.areas, ...plan.routes]) {
    const survey = await regionOf(engine.coastline, target).survey();
    marks.push(...survey.even(300), ...survey.probes().slice(0, 15));
  }
  // A mast's ground is not yet known, so allow for a hill under it.
  const groundM = engine.terrain && settings.mast_m !== null ? 300 : 0;
  const typical = new Signal({ settings, position: marks[0] ?? [0, 0] }, { ...NO_GROUND, heightM: groundM });
  const rangeKm = 1.05 * Math.min(MAX_DRAWN_KM, typical.rangeKm);
  const verdicts = new Map<number, boolean>();
  const cellKm = rangeKm / 20;
  const inRange = (position: LonLat): boolean => {
    const key = cellKey(position, cellKm);
    if (!verdicts.has(key))
      verdicts.set(
        key,
        marks.some((mark) => roughKm(mark, position) <= rangeKm + cellKm),
      );
    return verdicts.get(key) as boolean;
  };
  const count = USUAL_COUNT[engine.terrain && typical.model.alongRadial ? 'shadowed' : 'open'];
  const shore = await shoreSites(
    engine.coastline,
    marks.flatMap((mark) => worldBoxes(mark, rangeKm)),
    inRange,
    count,
    work,
  );

  const positions = new Map<string, LonLat>();
  for (const [i, site] of shore.entries()) {
    const summit =
      engine.terrain &&
      (await highGround({ coastline: engine.coastline, terrain: engine.terrain }, site, HIGH_GROUND_KM, {
        signal: work.signal,
      }));
    const [lonDeg, latDeg] = summit?.position ?? site;
    const position = checkedPosition([lonDeg, Math.max(-MAX_LATITUDE_DEG, Math.min(MAX_LATITUDE_DEG, latDeg))]);
    positions.set(String(position), position);
    await checkpoint(work, { stage: 'Placing candidates', done: i + 1, total: shore.length });
  }
  const names = new Names(namesIn(plan));
  return [...positions.values()].map((position) => ({ name: names.numbered('Site'), position, settings, extra: {} }));
}
