import { message } from '../../base/messages/message.ts';
import { shown } from '../../base/shown.ts';
import type { LonLat } from '../../geo/shape.ts';
import { positionOf, type Taker, type ToLonLat, takeGeometry, typeOf } from '../geometry.ts';
import type { Intake } from '../intake.ts';
import { isResult, STYLES } from '../properties.ts';
import { isBlank } from '../values.ts';
import type { Properties } from '../versions.ts';
import { declarationOf } from './fit.ts';
import { type Column, type Grid, unlessBad } from './grid.ts';
import { judgeColumns } from './judge.ts';
import { type Tracks, tracksIn } from './movement.ts';
import type { ColumnOptions, Preview } from './options.ts';
import { qualifiersOf } from './qualifiers.ts';
import { Records } from './record.ts';
import { previewOf, reportColumns, reportUnused } from './report.ts';
import { statedIn } from './stated.ts';
import { type Fix, takeFixes } from './tracks.ts';

export interface SourceFeature {
  /** GeoJSON, still to be checked. Null if there is none. */
  readonly geometry: unknown;
  readonly properties: Properties;
  /** Such as "feature 3" or "line 12". The feature's name is added to it. */
  readonly place: string;
}

export interface FeatureOptions extends ColumnOptions {
  /** For a file in another coordinate system. */
  readonly toLonLat?: ToLonLat;
}

/** Past this many different properties, the rest are merely kept. */
const MAX_JUDGED_KEYS = 2000;

function gridOf(features: readonly SourceFeature[]): Grid {
  const found = new Set<string>();
  for (const { properties } of features)
    for (const key in properties) if (found.size < MAX_JUDGED_KEYS && !isBlank(properties[key])) found.add(key);
  const keys = [...found];
  const cell = (row: number, column: number): unknown => {
    const { properties } = features[row];
    return Object.hasOwn(properties, keys[column]) ? properties[keys[column]] : undefined;
  };
  return { keys, headers: keys, rowCount: features.length, cell };
}

const pointOf = ({ geometry }: SourceFeature, toLonLat?: ToLonLat): LonLat =>
  positionOf((geometry as Properties).coordinates, toLonLat);

/** Lines and areas have only a name to find. */
function namer(shapes: readonly SourceFeature[]): (properties: Properties) => Properties {
  const grid = gridOf(shapes);
  const { columns } = judgeColumns(grid, { columns: [], taken: new Set() });
  const keys = columns.filter(({ field }) => field === 'name').map(({ index }) => grid.keys[index]);
  return (properties) => {
    const key = keys.find((one) => !isBlank(properties[one]) && typeof properties[one] !== 'object');
    const isNamed = key === undefined || /^name$/i.test(key) || !isBlank(properties.name);
    return isNamed ? properties : { ...properties, name: properties[key] };
  };
}

interface Points {
  readonly tracks?: Tracks;
  readonly preview?: Preview;
  station(row: number, position: LonLat): void;
}

function judgePoints(intake: Intake, points: readonly SourceFeature[], options: FeatureOptions): Points {
  const grid = gridOf(points);
  const judgement = judgeColumns(grid, statedIn(grid, options.columns, false), { refusesSlips: true });
  const { columns } = judgement;
  const positionAt = (row: number): LonLat | undefined => unlessBad(() => pointOf(points[row], options.toLonLat));
  const arePoints = points.length > 0 && points.every(({ geometry }) => typeOf(geometry) === 'Point');
  const tracks = arePoints ? tracksIn(intake, grid, columns, positionAt, options.rows) : undefined;
  const isUsed = ({ field }: Column): boolean => field === 'name' || Boolean(declarationOf(field));
  const used = new Map(columns.filter(isUsed).map(({ index, field }) => [grid.keys[index], field]));
  if (!tracks) {
    reportColumns(intake, grid, judgement);
    const told = [...judgement.misfits.map(({ index }) => index), ...qualifiersOf(columns)].map((at) => grid.keys[at]);
    reportUnused(
      intake,
      grid.keys.filter((key) => !used.has(key) && !told.includes(key) && !(key in STYLES.station)),
    );
  }
  const records = new Records(intake, grid, columns);
  return {
    tracks,
    preview: grid.keys.length > 0 ? { ...previewOf(grid, columns, tracks), ofFeatures: true } : undefined,
    station(row, position) {
      // A property that was read stays too, unless it has the very name of what it was read as.
      const kept = Object.entries(points[row].properties).filter(
        ([key, value]) => !isBlank(value) && (used.get(key) !== key.toLowerCase() || /^ei?rp$/i.test(key)),
      );
      const { properties, eirpDbm } = records.read(row, kept);
      intake.station(position, properties, eirpDbm);
    },
  };
}

/**
 * Takes the features of one file or layer. Their properties are judged together, as a table's columns are, and timed
 * points may become tracks. The preview, if there is one, belongs in the reader's result.
 */
export function takeFeatures(
  intake: Intake,
  features: readonly SourceFeature[],
  options: FeatureOptions = {},
): Preview | undefined {
  const wanted = features.filter(({ geometry, properties }) => !isResult(properties, typeOf(geometry)));
  const isPoint = ({ geometry }: SourceFeature): boolean => /Point$|^GeometryCollection$/.test(typeOf(geometry));
  const foreign = wanted.filter((feature) => isPoint(feature) && feature.properties.kind !== 'station');
  const rows = new Map(foreign.map((feature, row) => [feature, row]));
  const points = judgePoints(intake, foreign, options);
  const isOurShape = ({ kind }: Properties): boolean => kind === 'route' || kind === 'area';
  const named = namer(wanted.filter((feature) => !isPoint(feature) && !isOurShape(feature.properties)));
  const fixes: Fix[] = [];
  for (const feature of wanted) {
    const { geometry, properties } = feature;
    const row = rows.get(feature);
    const place = typeof properties.name === 'string' ? `${feature.place} (${shown(properties.name)})` : feature.place;
    const ofShape = (): Properties => (isOurShape(properties) ? properties : named(properties));
    const taker: Taker = {
      station: (position) => (row === undefined ? intake.station(position, properties) : points.station(row, position)),
      route: (lines) => intake.route(lines, ofShape()),
      area: (polygons) => intake.area(polygons, ofShape()),
    };
    if (geometry === null) intake.note(message('no_geometry', { place }));
    else
      intake.row(place, () =>
        points.tracks && row !== undefined
          ? fixes.push(points.tracks.fix(row, pointOf(feature, options.toLonLat), place))
          : takeGeometry(taker, geometry, properties, options.toLonLat),
      );
  }
  takeFixes(intake, fixes, true);
  return points.preview;
}
