import { at, InputError } from '../base/input-error.ts';
import { message } from '../base/messages/message.ts';
import { shown } from '../base/shown.ts';
import type { ReadOptions } from '../formats/format.ts';
import { type Changes, isSettingKey, SETTING_KEYS } from '../plan/settings.ts';
import { readChange, readValue } from '../plan/values.ts';

/** Options as the command's flags and the library's callers give them. `option` is what an error calls each. */

/** An object, or texts of the form key=value. */
type Pairs = Readonly<Record<string, unknown>> | string | readonly string[] | undefined;

function pairsOf(option: string, given: Pairs, example: string, separator?: RegExp): [string, unknown][] {
  if (typeof given !== 'string' && !Array.isArray(given))
    return Object.entries(given ?? {}).filter(([, value]) => value !== undefined);
  return [given]
    .flat()
    .flatMap((list) => (separator ? String(list).split(separator) : String(list)))
    .map((text) => {
      const [, key, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
      if (!key) throw new InputError(message('option_form_wrong', { option, found: shown(text), example }));
      return [key.trim().toLowerCase(), value.trim()];
    });
}

export function readChanges(option: string, given: Pairs): Changes {
  const entries = pairsOf(option, given, 'power_w=6').map(([key, value]) => {
    if (!isSettingKey(key))
      throw new InputError(
        message('option_setting_unknown', { option, found: shown(key), known: SETTING_KEYS.join(', ') }),
      );
    return at(option, () => readChange(key, value));
  });
  return Object.assign({}, ...entries);
}

export function readColumns(option: string, given: Pairs): ReadOptions['columns'] {
  return pairsOf(option, given, 'lat=2,lon=3', /,(?=\s*\w+=)/).map(([field, column]) => [field, String(column)]);
}

export function readRows(option: string, given: string | undefined): ReadOptions['rows'] {
  if (given === undefined) return;
  return readValue(option, { label: '', unit: '', initial: 'stations', choices: ['stations', 'tracks'] }, given);
}
