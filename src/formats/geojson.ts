import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { shown } from '../base/shown.ts';
import { itemsOf } from '../coverage/features.ts';
import { polygonsOf } from '../geo/polygons.ts';
import type { Shape } from '../geo/shape.ts';
import { takeFeatures } from '../plan/columns/features.ts';
import { openGeoJson } from '../plan/from-geojson.ts';
import { isObject } from '../plan/geometry.ts';
import { collectionHead } from '../plan/properties.ts';
import type { Properties } from '../plan/versions.ts';
import type { Reader, ReadOptions, ReadResult, WriteJob } from './format.ts';
import { checkJsonSize, parseChecked } from './json.ts';
import { takeLayer } from './layer.ts';
import { polygonsJson } from './polygons-json.ts';
import { checkFirstFeatures, FIRST_FEATURES } from './size.ts';
import { decodeText } from './text.ts';

/** Parses GeoJSON, unless it is too large to take. `take` is tried on the first features of a long collection. */
async function parseGeoJson(text: string, take: (json: unknown) => unknown): Promise<unknown> {
  let [count, firstEnd] = [0, 0];
  checkJsonSize(text, (end) => {
    if (++count === FIRST_FEATURES) firstEnd = end;
  });
  // The type may follow the features.
  const first = (): unknown => parseChecked(`${text.slice(0, firstEnd)}],"type":"FeatureCollection"}`);
  if (count > FIRST_FEATURES) await checkFirstFeatures(() => take(first()));
  return parseChecked(text);
}

/** The system that a `crs` member names, as GeoJSON had it before RFC 7946. */
function crsNameIn({ crs }: Properties): string | undefined {
  if (crs === undefined || crs === null) return;
  const named = isObject(crs) && isObject(crs.properties) ? (crs.properties.name ?? crs.properties.code) : crs;
  if (typeof named !== 'string' && typeof named !== 'number')
    throw new InputError(message('crs_unnamed', { found: shown(crs) }));
  return /(CRS:?84|\b4326|\b4979|WGS ?84)$/i.test(String(named)) ? 'EPSG:4326' : String(named);
}

/** Reads anyone's parsed GeoJSON, in the coordinate system that it or the user names. */
export async function readParsedGeoJson(json: unknown, options: ReadOptions = {}): Promise<ReadResult> {
  const { intake, features, finish } = openGeoJson(json);
  const name = crsNameIn(json as Properties);
  if (name !== undefined) intake.note(message('crs_member', { name: name.slice(0, 100) }));
  const isPlain = name === undefined && (!options.crs || intake.version !== undefined);
  const read = finish(
    isPlain ? takeFeatures(intake, features, options) : await takeLayer(intake, features, name ? [name] : [], options),
  );
  return { ...read, isPlan: intake.version !== undefined };
}

export const readGeoJson: Reader = async ({ bytes }, options) => {
  const { text, note } = await decodeText(bytes, options.encoding);
  const take = (json: unknown): Promise<ReadResult> => readParsedGeoJson(json, options);
  const read = await take(await parseGeoJson(text, take));
  return note ? { ...read, notes: [note, ...read.notes] } : read;
};

/** One feature a line. */
export function* writeGeoJson(job: Pick<WriteJob, 'analysis' | 'costBound' | 'layers'>): Generator<string> {
  yield `${JSON.stringify(collectionHead(job.analysis.plan)).slice(0, -1)},"features":[`;
  // A lone station's sea is also the network's, and follows it.
  let last: { shape?: Shape; json: string } = { json: '' };
  for (const { id, properties, shape, geometry } of itemsOf(job, job.layers)) {
    const head = JSON.stringify({ type: 'Feature', id, properties }).slice(0, -1);
    if (!shape || shape !== last.shape)
      last = { shape, json: shape ? polygonsJson(polygonsOf(shape)) : JSON.stringify(geometry()) };
    yield `${id > 1 ? ',' : ''}\n${head},"geometry":${last.json}}`;
  }
  yield '\n]}\n';
}
