import { computed, signal } from '@preact/signals';
import { withGrounds } from '../../plan/ground.ts';
import type { Plan, RememberedGround } from '../../plan/plan.ts';
import { plan } from './history.ts';
import { agreedTerrain } from './terrain-choice.ts';

/** What the engine learns of the ground is no edit, so it joins the plan only as that is saved or shared. */

const learnt = signal<ReadonlyMap<string, RememberedGround>>(new Map());

export function learnGrounds(grounds: readonly RememberedGround[]): void {
  const known = learnt.peek();
  const isKnown = ({ at, heightM, waterM }: RememberedGround): boolean =>
    known.get(String(at))?.heightM === heightM && known.get(String(at))?.waterM === waterM;
  if (!grounds.every(isKnown)) learnt.value = new Map(grounds.map((ground) => [String(ground.at), ground]));
}

/** With the terrain in use, and the ground that it gave under each mast. */
export function withLandKnown(given: Plan): Plan {
  const terrain = given.terrain ?? agreedTerrain.value;
  if (!terrain) return given;
  const grounds = learnt.value;
  return withGrounds(given.terrain ? given : { ...given, terrain }, ({ position }) => grounds.get(String(position)));
}

/** The plan as files, links and the browser's store hold it. */
export const keptPlan = computed(() => withLandKnown(plan.value));
