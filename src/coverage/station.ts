import type { Work } from '../base/work.ts';
import { groundAt } from '../earth/terrain/ground.ts';
import type { LonLat, Shape } from '../geo/shape.ts';
import type { Station } from '../plan/plan.ts';
import { type Reach, reachOf } from './reach.ts';
import { openSeaFootprint } from './rings.ts';
import { type LossField, type LossFields, usefulKm } from './shadows/field.ts';
import { shadowedFootprint } from './shadows/footprint.ts';
import { type Warning, warningsOf } from './warnings.ts';

/** A station on its ground: all that its signal depends on. */
export interface Emitter {
  readonly position: LonLat;
  readonly reach: Reach;
  /** Terrain shapes its signal. */
  readonly shadowed: boolean;
  /** A quick first picture, to be sharpened. */
  readonly coarse: boolean;
  /** Some terrain failed to load, so another try may do better. */
  readonly retryable: boolean;
  readonly warnings: readonly Warning[];
}

/** What one station covers, land and sea alike. */
export interface Footprint extends Emitter {
  readonly shape: Shape;
}

function missingTerrain(field: LossField, reach: Reach): Warning[] {
  if (field.unknownKm > Math.min(field.radiusKm, usefulKm(reach))) return [];
  const cause =
    field.failures.length > 0 ? ` (${field.failures.length} tiles failed: ${field.failures.toSorted()[0]})` : '';
  const where = field.unknownKm < 1 ? 'at the station' : `${field.unknownKm.toFixed(0)} km away`;
  return [
    {
      text: `Terrain is missing over some land, the nearest ${where}${cause}. That land is taken as flat, so it casts no shadow.`,
    },
  ];
}

type Placed = Pick<Station, 'position' | 'settings'>;

/** `fields` is undefined when there is no terrain. */
export async function emitterOf(
  { position, settings }: Placed,
  fields: LossFields | undefined,
  work: Work,
  coarseFirst = false,
): Promise<{ emitter: Emitter; field?: LossField }> {
  const ground = fields && (await groundAt(fields.earth, position, work));
  const reach = reachOf(settings, position[1], ground?.heightM);
  const warnings = warningsOf(reach);
  const failures = ground?.failures ?? [];
  if (ground && ground.heightM === undefined)
    warnings.push({ text: `Terrain is missing under the station${failures.length > 0 ? ` (${failures[0]})` : ''}.` });
  if (settings.model === 'p1812' && !fields)
    warnings.push({ field: 'model', text: 'There is no terrain, so islands and hills cast no shadow.' });
  const { field, coarse = false } =
    (settings.model === 'p1812' && (await fields?.get(position, reach, work, coarseFirst))) || {};
  if (field) warnings.push(...missingTerrain(field, reach));
  const retryable = failures.length + (field?.failures.length ?? 0) > 0;
  return { emitter: { position, reach, shadowed: Boolean(field), coarse, retryable, warnings }, field };
}

export async function footprintOf(...given: Parameters<typeof emitterOf>): Promise<Footprint> {
  const { emitter, field } = await emitterOf(...given);
  const { position, reach } = emitter;
  return { ...emitter, shape: field ? shadowedFootprint(position, reach, field) : openSeaFootprint(position, reach) };
}
