import { message } from '../base/messages/message.ts';
import type { Work } from '../base/work.ts';
import { groundAt } from '../earth/terrain/ground.ts';
import type { Shape } from '../geo/shape.ts';
import type { LossFields } from '../propagation/field.ts';
import { shapeOf } from './rings.ts';
import { type Placed, Signal } from './signal.ts';
import { type Warning, warningsOf } from './warnings.ts';

/** What one station covers, land and sea alike. */
export interface Footprint {
  readonly signal: Signal;
  readonly shape: Shape;
  /** A quick first picture, to be sharpened. */
  readonly coarse: boolean;
  /** Some terrain failed to load, so another try may do better. */
  readonly retryable: boolean;
  readonly warnings: readonly Warning[];
}

/** `fields` is undefined when there is no terrain. */
export async function footprintOf(
  station: Placed,
  fields: LossFields | undefined,
  work: Work,
  coarseFirst = false,
): Promise<Footprint> {
  const ground = fields && (await groundAt(fields.earth, station.position, work));
  const open = new Signal(station, ground);
  const warnings = warningsOf(open);
  const failures = ground?.failures ?? [];
  if (ground && ground.heightM === undefined) warnings.push(message('terrain_missing_at_station', { failures }));
  if (open.model.alongRadial && !fields) warnings.push({ ...message('no_shadows'), field: 'model' });
  const { field, coarse = false } = (open.model.alongRadial && (await fields?.get(open, work, coarseFirst))) || {};
  if (field && field.unknownKm <= open.usefulKm)
    warnings.push(message('terrain_missing', { km: field.unknownKm, failures: field.failures.toSorted() }));
  const signal = field ? open.over(field) : open;
  const retryable = failures.length + (field?.failures.length ?? 0) > 0;
  return { signal, shape: shapeOf(signal), coarse, retryable, warnings };
}
