import { message } from '../../base/messages/message.ts';
import { shown } from '../../base/shown.ts';
import { type ToLonLat, takeGeometry, typeOf } from '../geometry.ts';
import type { Intake } from '../intake.ts';
import { isResult } from '../properties.ts';
import type { Properties } from '../versions.ts';
import type { ColumnOptions, Preview } from './options.ts';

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

/**
 * Takes the features of one file or layer. Their properties are judged together, as a table's columns are, and timed
 * points may become tracks. The preview, if there is one, belongs in the reader's result.
 */
export function takeFeatures(
  intake: Intake,
  features: readonly SourceFeature[],
  options: FeatureOptions = {},
): Preview | undefined {
  for (const { geometry, properties, place } of features) {
    if (isResult(properties, typeOf(geometry))) continue;
    const named = typeof properties.name === 'string' ? `${place} (${shown(properties.name)})` : place;
    if (geometry === null) intake.note(message('no_geometry', { place: named }));
    else intake.row(named, () => takeGeometry(intake, geometry, properties, options.toLonLat));
  }
  return undefined;
}
