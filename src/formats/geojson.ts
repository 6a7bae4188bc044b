import { message } from '../base/messages/message.ts';
import { itemsOf } from '../coverage/features.ts';
import { polygonsOf } from '../geo/polygons.ts';
import { importGeoJson } from '../plan/from-geojson.ts';
import { collectionHead } from '../plan/properties.ts';
import type { Reader, WriteJob } from './format.ts';
import { checkJsonSize, parseChecked } from './json.ts';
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

export const readGeoJson: Reader = async ({ bytes }, { encoding }) => {
  const { text, note } = await decodeText(bytes, encoding);
  const imported = importGeoJson(await parseGeoJson(text, importGeoJson));
  return note ? { ...imported, notes: [message('plain', { text: note }), ...imported.notes] } : imported;
};

/** One feature a line. */
export function* writeGeoJson(job: Pick<WriteJob, 'analysis' | 'costBound' | 'layers'>): Generator<string> {
  yield `${JSON.stringify(collectionHead(job.analysis.plan)).slice(0, -1)},"features":[`;
  for (const { id, properties, shape, geometry } of itemsOf(job, job.layers)) {
    const head = JSON.stringify({ type: 'Feature', id, properties }).slice(0, -1);
    yield `${id > 1 ? ',' : ''}\n${head},"geometry":${shape ? polygonsJson(polygonsOf(shape)) : JSON.stringify(geometry())}}`;
  }
  yield '\n]}\n';
}
