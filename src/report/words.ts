import { costFigure, figure } from '../base/figures.ts';
import { type Message, worded } from '../base/messages/message.ts';
import { shownPct } from '../coverage/share.ts';
import { KM_PER_NAUTICAL_MILE } from '../model/horizon.ts';
import { valueLabel } from '../plan/form.ts';
import { LABEL_VOICE } from '../plan/label-voice.ts';
import type { Station } from '../plan/plan.ts';
import type { SettingKey, Settings } from '../plan/settings.ts';
import { sharedStem } from '../plan/sites.ts';
import type { ReportJob } from './job.ts';

export const inWords = (said: Message): string => worded(said, LABEL_VOICE);
export const percent = (pct: number | null): string => (pct === null ? 'no sea' : `${figure(shownPct(pct), 1)} %`);
export const unitOf = ({ distanceUnit = 'km' }: ReportJob): string => distanceUnit;
export const kmPerUnit = (job: ReportJob): number => (unitOf(job) === 'km' ? 1 : KM_PER_NAUTICAL_MILE);
export const distance = (job: ReportJob, km: number): string => `${figure(km / kmPerUnit(job), 1)} ${unitOf(job)}`;
export const capital = (text: string): string => text.replace(/^\p{Ll}/u, (letter) => letter.toUpperCase());

export function valueText(key: SettingKey, value: Settings[SettingKey]): string {
  if (value === null) return 'none';
  return key === 'cost' ? costFigure(Number(value)) : valueLabel(key, value);
}

/** "A, B and C", or the first few and a count of the rest. */
export function listed(names: readonly string[], most = 8): string {
  const shown = names.length > most ? [...names.slice(0, most - 2), `${figure(names.length - most + 2)} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : (shown[0] ?? '');
}

/** Some of `total` stations, by name unless they are all. */
export const which = (names: readonly string[], total: number): string =>
  names.length === total && total > 1 ? 'Every station' : listed(names);

export function grouped<Item>(items: readonly Item[], keyOf: (item: Item) => string): [string, Item[]][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return [...groups];
}

/** What the names of a site's stations share, as "Quay" of "Quay 1" and "Quay 2", or else the first of them. */
export function siteName([first, ...others]: readonly Station[]): string {
  if (others.length === 0) return first.name;
  return sharedStem([first, ...others].map(({ name }) => name)) ?? `${first.name} +${others.length}`;
}
