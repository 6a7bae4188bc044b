import { InputError } from '../base/input-error.ts';
import { type Message, message } from '../base/messages/message.ts';
import type { Model } from '../model/model.ts';
import { MODELS, modelOf } from '../propagation/models.ts';
import type { Changes, Settings } from './settings.ts';

/** The average hour, which every model answers for. */
export const MEDIAN_PCT = 50;

export const mostTimePct = (model: Model): number => model.mostTimePct ?? MEDIAN_PCT;

/** The first model that answers for a share of the time. */
export const modelForTime = (timePct: number): Model | undefined =>
  MODELS.find((model) => mostTimePct(model) >= timePct);

/**
 * Makes the model and the share of time agree after a change. Asking a model for more than it knows is refused, since
 * the answer for less would flatter. Naming another model lowers the share. A new system alone keeps both.
 */
export function withTimeAgreed(before: Settings, changes: Changes, after: Settings): Settings {
  const model = modelOf(after);
  const mostPct = mostTimePct(model);
  if (after.time_pct <= mostPct) return after;
  if (changes.time_pct === undefined)
    return changes.model === undefined ? { ...after, model: before.model } : { ...after, time_pct: mostPct };
  const other = modelForTime(after.time_pct)?.id;
  throw new InputError(message('time_beyond_model', { timePct: after.time_pct, mostPct, label: model.label, other }));
}

/** What to say when `changes` lower the share of time of any of some stations, unasked. */
export function timeLowered(stations: readonly { readonly settings: Settings }[], changes: Changes): Message[] {
  if (!changes.model || changes.time_pct !== undefined) return [];
  const model = modelOf({ model: changes.model });
  const mostPct = mostTimePct(model);
  const isLowered = stations.some(({ settings }) => settings.time_pct > mostPct);
  return isLowered ? [message('time_lowered', { mostPct, label: model.label })] : [];
}
