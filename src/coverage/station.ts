import { groundAt } from '../earth/terrain/ground.ts';
import type { Work } from '../earth/work.ts';
import type { LonLat, Shape } from '../geo/shape.ts';
import type { Station } from '../plan/plan.ts';
import { type Reach, reachOf } from './reach.ts';
import { openSeaFootprint } from './rings.ts';
import { type LossField, type LossFields, usefulKm } from './shadows/field.ts';
import { type Warning, warningsOf } from './warnings.ts';

/** What one station covers, land and sea alike. */
export interface Footprint {
  readonly position: LonLat;
  readonly reach: Reach;
  readonly shape: Shape;
  /** Terrain shaped it. */
  readonly shadowed: boolean;
  /** A quick first picture, to be sharpened. */
  readonly coarse: boolean;
  /** Some terrain failed to load, so another try may do better. */
  readonly retryable: boolean;
  readonly warnings: readonly Warning[];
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

/** `fields` is undefined when there is no terrain. */
export async function footprintOf(
  { position, settings }: Pick<Station, 'position' | 'settings'>,
  fields: LossFields | undefined,
  work: Work,
  coarseFirst = false,
): Promise<Footprint> {
  const ground = fields && (await groundAt(fields.earth, position, work));
  const reach = reachOf(settings, position[1], ground?.heightM);
  const warnings = warningsOf(reach);
  const retryable = Boolean(ground?.failures.length);
  if (ground && ground.heightM === undefined) {
    warnings.push({ text: `Terrain is missing under the station${retryable ? ` (${ground.failures[0]})` : ''}.` });
  }
  if (settings.model !== 'p1812' || !fields) {
    if (settings.model === 'p1812')
      warnings.push({ field: 'model', text: 'There is no terrain, so islands and hills cast no shadow.' });
    return {
      position,
      reach,
      shape: openSeaFootprint(position, reach),
      shadowed: false,
      coarse: false,
      retryable,
      warnings,
    };
  }
  const [{ field, coarse }, { shadowedFootprint }] = await Promise.all([
    fields.get(position, reach, work, coarseFirst),
    import('./shadows/footprint.ts'),
  ]);
  return {
    position,
    reach,
    shape: shadowedFootprint(position, reach, field),
    shadowed: true,
    coarse,
    retryable: retryable || field.failures.length > 0,
    warnings: [...warnings, ...missingTerrain(field, reach)],
  };
}
