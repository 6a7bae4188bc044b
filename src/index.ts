import type { Feature, FeatureCollection, Geometry } from 'geojson';
import { collectionOf } from './coverage/features.ts';
import { withEngine } from './coverage/open.ts';
import { openTerrain } from './earth/terrain/open.ts';
import { planFromGeoJson } from './plan/from-geojson.ts';
import { checkedKinds } from './plan/properties.ts';

export { type PlanFile, type ReadPlanOptions, readPlan } from './api/read-plan.ts';
export { p1812LossDb } from './model/p1812/loss.ts';

export interface CoverOptions {
  /** Where coastline.bin lies. In Node it defaults to the package's own file; a browser passes its URL. */
  readonly coastline?: string | URL;
  /** A Terrarium URL template or, in Node, terrain files and folders. */
  readonly terrain?: string | readonly string[];
  /** The kinds of feature to return, such as `['station', 'network']`. All by default. */
  readonly layers?: readonly string[];
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: { readonly stage: string; readonly done: number; readonly total: number }) => void;
}

/** Works out a plan's coverage. It rejects with an error named "InputError" if the plan or an option is bad. */
export async function cover(
  plan: FeatureCollection<Geometry | null> | Feature | Geometry,
  { coastline, terrain, layers, signal, onProgress }: CoverOptions = {},
): Promise<FeatureCollection> {
  const checked = planFromGeoJson(plan);
  const kinds = layers && checkedKinds(layers);
  return withEngine({ coastline, terrain: terrain ? await openTerrain([terrain].flat()) : undefined }, async (engine) =>
    collectionOf({ analysis: await engine.analyse(checked, { signal, onProgress }) }, kinds),
  );
}
