import { type Message, message } from '../base/messages/message.ts';
import { applies } from './form.ts';
import { SETTING_KEYS, type SettingKey, type Settings } from './settings.ts';

/** A default that so many of a file's stations were given. */
export interface Filled {
  readonly key: SettingKey;
  readonly value: Settings[SettingKey];
  readonly count: number;
}

/** Counts the defaults that stations were given. Those of one system and model that state the same keys share theirs. */
export class Defaulted {
  private readonly kinds = new Map<string, { settings: Settings; stated: readonly string[]; count: number }>();

  add(settings: Settings, stated: readonly string[]): void {
    const id = [settings.system, settings.model, settings.height_m === null, stated].join();
    const kind = this.kinds.get(id) ?? { settings, stated, count: 0 };
    kind.count++;
    this.kinds.set(id, kind);
  }

  get filled(): Filled[] {
    return [...this.kinds.values()].flatMap(({ settings, stated, count }) =>
      SETTING_KEYS.filter((key) => !stated.includes(key) && applies(key, settings)).map((key) => ({
        key,
        value: settings[key],
        count,
      })),
    );
  }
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
