import { type Message, message } from '../base/messages/message.ts';
import type { SettingKey, Settings } from './settings.ts';

/** A default that so many of a file's stations were given. */
export interface Filled {
  readonly key: SettingKey;
  readonly value: Settings[SettingKey];
  readonly count: number;
}

/** The one note on the defaults among `total` stations, if there are any. Like ones are added up. */
export function filledNote(all: Iterable<Filled>, total: number): Message[] {
  const sums = new Map<string, Filled>();
  for (const { key, value, count } of all) {
    const id = `${key} ${value}`;
    if (value !== null) sums.set(id, { key, value, count: count + (sums.get(id)?.count ?? 0) });
  }
  return sums.size > 0 ? [message('defaults_filled', { filled: [...sums.values()], total })] : [];
}
