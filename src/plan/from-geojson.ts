import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { shown } from '../base/shown.ts';
import { type SourceFeature, takeFeatures } from './columns/features.ts';
import type { Preview } from './columns/options.ts';
import { detailsOf } from './details.ts';
import { GEOMETRY_TYPES, isObject } from './geometry.ts';
import { type Imported, Intake } from './intake.ts';
import { patternFromJson } from './pattern-json.ts';
import { HILLS, namesIn, PLAN_VERSION, type Plan } from './plan.ts';
import { readValue } from './values.ts';
import type { Properties } from './versions.ts';

/** RFC 7946, section 3.1, lets an empty geometry count as none. */
function isEmpty(geometry: unknown): boolean {
  const parts =
    isObject(geometry) && GEOMETRY_TYPES.includes(geometry.type) && (geometry.coordinates ?? geometry.geometries);
  return Array.isArray(parts) && parts.length === 0;
}

function sourceOf(intake: Intake, feature: unknown, place: string): SourceFeature[] {
  const found: SourceFeature[] = [];
  intake.row(place, () => {
    if (!isObject(feature) || feature.type !== 'Feature')
      throw new InputError(message('member_wrong', { found: shown(feature), wanted: 'feature' }));
    const properties = feature.properties ?? {};
    if (!isObject(properties))
      throw new InputError(
        message('member_wrong', { member: 'properties', found: shown(properties), wanted: 'properties' }),
      );
    found.push({ geometry: isEmpty(feature.geometry) ? null : feature.geometry, properties, place });
  });
  return found;
}

/** Reads the foreign member `offing`. */
export function takeHeader(intake: Intake, offing: unknown): void {
  if (offing === undefined || offing === null) return;
  const {
    version,
    name,
    author,
    note,
    terrain,
    patterns,
    estimated_hills_m: hillsM,
  } = isObject(offing) ? offing : ({} as Properties);
  if (typeof version === 'number' && version > PLAN_VERSION) {
    throw new InputError(message('plan_too_new', { version, newest: PLAN_VERSION }));
  }
  if (version !== 1 && version !== PLAN_VERSION)
    throw new InputError(message('header_wrong', { found: shown(offing), version: PLAN_VERSION }));
  intake.version = version;
  intake.details = detailsOf({ name, author, note });
  for (const [i, json] of [patterns ?? []].flat().entries()) {
    intake.row(`antenna pattern ${i + 1}`, () => {
      const pattern = patternFromJson(json);
      if (intake.patterns.some((other) => other.name === pattern.name))
        throw new InputError(message('pattern_repeated', { name: pattern.name }));
      intake.patterns.push(pattern);
    });
  }
  if (hillsM !== undefined && hillsM !== null) intake.hillsM = readValue('estimated_hills_m', HILLS, hillsM);
  if (isObject(terrain) && typeof terrain.url === 'string') intake.terrain = { url: terrain.url };
  else if (isObject(terrain) && Array.isArray(terrain.files)) intake.terrain = { files: terrain.files.map(String) };
}

function featuresIn(intake: Intake, json: Properties): SourceFeature[] {
  if (json.type === 'Feature') return sourceOf(intake, json, 'feature 1');
  if (GEOMETRY_TYPES.includes(json.type)) return [{ geometry: json, properties: {}, place: 'the geometry' }];
  if (json.type !== 'FeatureCollection')
    throw new InputError(message('member_wrong', { member: 'type', found: shown(json.type), wanted: 'top' }));
  if (!Array.isArray(json.features))
    throw new InputError(message('member_wrong', { member: 'features', found: shown(json.features), wanted: 'array' }));
  return json.features.flatMap((feature, i) => sourceOf(intake, feature, `feature ${i + 1}`));
}

export interface OpenGeoJson {
  readonly intake: Intake;
  readonly features: readonly SourceFeature[];
  /** Once the features are taken. */
  finish(preview?: Preview): Imported & { preview?: Preview };
}

/** Checks the outside of parsed GeoJSON, and reads its header. */
export function openGeoJson(json: unknown): OpenGeoJson {
  if (!isObject(json)) throw new InputError(message('member_wrong', { found: shown(json), wanted: 'object' }));
  const intake = new Intake();
  takeHeader(intake, json.offing);
  const features = featuresIn(intake, json);
  const finish: OpenGeoJson['finish'] = (preview) => {
    const { plan, notes, badRows } = intake.finish();
    const isBare = features.length > 0 && namesIn(plan).length + notes.length + badRows.length === 0;
    return { plan, notes: isBare ? [message('only_results')] : notes, badRows, ...(preview && { preview }) };
  };
  return { intake, features, finish };
}

/** Reads parsed GeoJSON in WGS 84, as Offing stores it. Results in it are ignored. */
export function importGeoJson(json: unknown): Imported {
  const { intake, features, finish } = openGeoJson(json);
  return finish(takeFeatures(intake, features));
}

/** As `importGeoJson`, but any bad feature is an error. */
export function planFromGeoJson(json: unknown): Plan {
  const { plan, badRows } = importGeoJson(json);
  if (badRows.length > 0) throw new InputError(badRows[0]);
  return plan;
}
