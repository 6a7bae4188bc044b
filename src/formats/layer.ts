import { InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { type Crs, crsNamed, WGS_84 } from '../earth/crs/crs.ts';
import { type SourceFeature, takeFeatures } from '../plan/columns/features.ts';
import { isObject, type ToLonLat } from '../plan/geometry.ts';
import type { Intake } from '../plan/intake.ts';
import type { Preview, ReadOptions } from './format.ts';

/** Whether a geometry's coordinates could all be degrees. */
function fitsDegrees(value: unknown): boolean {
  if (isObject(value)) return fitsDegrees(value.coordinates ?? value.geometries);
  if (!Array.isArray(value)) return true;
  return typeof value[0] === 'number'
    ? Math.abs(value[0]) <= 360 && Math.abs(value[1]) <= 360
    : value.every(fitsDegrees);
}

/** The first that can be converted. If none can, the first is refused by name. */
function firstKnown([name, ...others]: readonly string[]): Promise<Crs> {
  return crsNamed(name).catch((error: unknown) => {
    if (!(error instanceof InputError) || others.length === 0) throw error;
    return firstKnown(others).catch(() => Promise.reject(error));
  });
}

/** The user's word, `given`, counts only where the file has none. */
async function crsOf(
  intake: Intake,
  geometries: readonly unknown[],
  stated: readonly string[],
  given?: string,
): Promise<Crs> {
  const inDegrees = geometries.filter(fitsDegrees).length;
  const crs = await firstKnown(stated.length > 0 ? stated : [given ?? 'EPSG:4326']);
  // Nothing on a coast lies within metres of a grid's origin.
  const fits = crs.isGeographic ? inDegrees > 0 : inDegrees < geometries.length;
  if (fits && (stated.length > 0 || given)) return crs;
  if (stated.length > 0) throw new InputError(message('crs_mislabelled', { name: crs.name, inDegrees: inDegrees > 0 }));
  if (inDegrees < geometries.length) throw new InputError(message('crs_missing'));
  intake.note(message('crs_assumed'));
  return WGS_84;
}

/** Takes the features of a GIS layer. `stated` has each EPSG code or WKT that it gives for its system, the best first. */
export async function takeLayer(
  intake: Intake,
  features: readonly SourceFeature[],
  stated: readonly string[],
  options: ReadOptions,
): Promise<Preview | undefined> {
  const geometries = features.flatMap(({ geometry }) => geometry ?? []);
  const crs = geometries.length > 0 ? await crsOf(intake, geometries, stated, options.crs) : WGS_84;
  if (crs.isWgs84) return takeFeatures(intake, features, options);
  intake.note(message('layer_converted', { name: crs.name }));
  if (crs.warning) intake.note(crs.warning);
  const toLonLat: ToLonLat = ([x, y]) => {
    const position = crs.toLonLat(x, y);
    if (position.some(Number.isNaN)) throw new InputError(message('outside_layer_crs', { x, y, name: crs.name }));
    return position;
  };
  return takeFeatures(intake, features, { ...options, toLonLat });
}
