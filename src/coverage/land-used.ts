import { USUAL_HILLS_M } from '../earth/hills.ts';
import { creditFor } from '../earth/terrain/terrain.ts';
import type { Plan, RememberedGround } from '../plan/plan.ts';
import type { Footprint } from './footprint.ts';
import type { Signal } from './signal.ts';

const NAMED_FILES = 3;

function sourceOf({ terrain }: Plan): string {
  if (!terrain) return '';
  if ('url' in terrain) return creditFor(terrain.url).text;
  const more = terrain.files.length - NAMED_FILES;
  return `${terrain.files.slice(0, NAMED_FILES).join(', ')}${more > 0 ? ` and ${more} more` : ''}`;
}

/** What cast the shadows in some footprints of an analysis, as exports record it. */
export function terrainUsed(plan: Plan, footprints: readonly Footprint[]): string {
  const used = new Set(footprints.flatMap(({ land }) => land));
  const parts = [
    ...(used.has('real') ? [`real (${sourceOf(plan)})`] : []),
    ...(used.has('estimated') ? [`estimated hills of ${plan.hillsM ?? USUAL_HILLS_M} m`] : []),
    ...(used.has('flat') ? ['flat land'] : []),
  ];
  const isGroundReal = footprints.some(({ signal }) => signal.ground.source === 'terrain');
  return parts.join(', elsewhere ') || (isGroundReal ? `ground only (${sourceOf(plan)})` : 'none');
}

/** What the terrain showed under a mast, if it showed anything. A guess at a lake's level must not be kept as known. */
export function groundToRemember({
  position,
  ground,
}: Pick<Signal, 'position' | 'ground'>): RememberedGround | undefined {
  if (ground.terrainM === undefined || ground.lakeIsUnknown) return;
  return { at: position, heightM: ground.terrainM, waterM: ground.waterM };
}
