import { InputError } from '../base/input-error.ts';
import { type Message, message } from '../base/messages/message.ts';
import type { Model } from '../model/model.ts';
import { MODELS, modelOf } from '../propagation/models.ts';
import type { Changes, Settings } from './settings.ts';

/** The average hour, which every model answers for. */
export const MEDIAN_PCT = 50;

/** The shares of time for which reliability is mapped. */
export const RELIABILITY_PCT: readonly number[] = [MEDIAN_PCT, 90, 95, 99];
const TOP_PCT = Math.max(...RELIABILITY_PCT);

export const mostTimePct = (model: Model): number => model.mostTimePct ?? MEDIAN_PCT;

/** The first model that answers for a share of the time. */
export const modelForTime = (timePct: number): Model | undefined =>
  MODELS.find((model) => mostTimePct(model) >= timePct);

export const knowsReliability = (settings: Settings): boolean => mostTimePct(modelOf(settings)) >= TOP_PCT;

/** The station's own model if it will do. */
export const modelForReliability = (settings: Settings): Model =>
  (knowsReliability(settings) ? undefined : modelForTime(TOP_PCT)) ?? modelOf(settings);

/** For stations that are worked out for more than half of the time. */
export function marginOnTop(all: readonly Settings[]): Message[] {
  const marginsDb = [...new Set(all.map((settings) => settings.fade_margin_db))];
  const mostDb = Math.max(0, ...marginsDb);
  return mostDb > 0 ? [message('margin_on_top', { mostDb, varies: marginsDb.length > 1 })] : [];
}

/** What figures of reliability for these stations assume. */
export function reliabilityNotes(all: readonly Settings[]): Message[] {
  const others = all.filter((settings) => !knowsReliability(settings));
  const standIn = others.slice(0, 1).map((settings) => {
    const labels = [...new Set(others.map((one) => modelOf(one).label))];
    return message('reliability_by_other', { labels, label: modelForReliability(settings).label });
  });
  return [...standIn, ...marginOnTop(all), message('no_waves')];
}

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
