import { choi } from '../model/choi/model.ts';
import { itm } from '../model/itm/model.ts';
import type { Model } from '../model/model.ts';
import { p1812 } from '../model/p1812/model.ts';

/** Every model, the default first. The form, the readers and the charts follow from this list. */
export const MODELS: Model[] = [choi, p1812, itm];

export function modelOf({ model: id }: { readonly model: string }): Model {
  const model = MODELS.find((one) => one.id === id);
  if (!model) throw new Error(`There is no model "${id}"`);
  return model;
}
