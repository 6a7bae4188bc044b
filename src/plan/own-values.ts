import { type Message, message } from '../base/messages/message.ts';
import { applies } from './form.ts';
import type { Given, Station } from './plan.ts';
import { type Changes, SETTING_KEYS, SETTINGS, type SettingKey, type Settings } from './settings.ts';
import { changed, defaultSettings } from './systems/index.ts';

/** Which of a station's radio settings are the user's own, and what becomes of them when its system changes. */

const RADIO_KEYS = SETTING_KEYS.filter((key) => key !== 'system' && !SETTINGS[key].ofSite);

/** What a station must remember of the `changes` that its file gave, since the settings alone do not show it. */
export function givenBy(changes: Changes, settings: Settings): Given | undefined {
  const keys = RADIO_KEYS.filter((key) => (changes[key] ?? null) !== null);
  const { system, eirpDbm } = changes;
  if (eirpDbm !== undefined) return { keys, namesSystem: Boolean(system), eirpDbm };
  if (keys.length === 0) return;
  const defaults = system && defaultSettings(system);
  if (!defaults || keys.some((key) => settings[key] === defaults[key])) return { keys, namesSystem: Boolean(system) };
}

function ownKeys({ settings, given }: Station): SettingKey[] {
  const defaults = defaultSettings(settings.system);
  return RADIO_KEYS.filter((key) => given?.keys.includes(key) || settings[key] !== defaults[key]);
}

const valuesOf = (settings: Settings, keys: readonly SettingKey[]): Changes =>
  Object.fromEntries(keys.map((key) => [key, settings[key]]));

/** The station, ready for `changes`. If they name the system that its file left open, it has that and all that was given. */
export function readiedFor(station: Station, changes: Changes): Station {
  const { given, ...bare } = station;
  if (!given) return station;
  const { system } = changes;
  let { settings } = station;
  if (system && system !== settings.system) {
    if (given.namesSystem) return bare;
    // With a radiated power, those of its three terms that the file left out are worked out afresh.
    const isWorkedOut = (key: SettingKey): boolean => given.eirpDbm !== undefined && isRadiated(key);
    const kept = ownKeys(station).filter((key) => given.keys.includes(key) || !isWorkedOut(key));
    settings = changed(settings, { ...valuesOf(settings, kept), system, eirpDbm: given.eirpDbm });
  }
  const keepsEirp = given.eirpDbm !== undefined && !Object.keys(changes).some(isRadiated);
  return {
    ...bare,
    settings,
    given: {
      keys: given.keys.filter((key) => changes[key] !== null),
      namesSystem: given.namesSystem || Boolean(system),
      ...(keepsEirp && { eirpDbm: given.eirpDbm }),
    },
  };
}

const isRadiated = (key: string): boolean => ['power_w', 'gain_dbi', 'feeder_loss_db', 'eirpDbm'].includes(key);

/** The user's own values that a new system replaced, other than those that `changes` gave anew. */
export function replacedValues(before: Station, after: Station, changes: Changes): Changes {
  if (before.settings.system === after.settings.system || before.given?.namesSystem === false) return {};
  const isLost = (key: SettingKey): boolean =>
    changes[key] === undefined && applies(key, before.settings) && before.settings[key] !== after.settings[key];
  return valuesOf(before.settings, ownKeys(before).filter(isLost));
}

const LISTED_VALUES = 3;

/** Lists what `replacedValues` gave for some stations, if there is anything. */
export function replacedNote(replaced: readonly Changes[], system: Settings['system']): Message | undefined {
  const lost = RADIO_KEYS.flatMap((key) => {
    const values = [...new Set(replaced.map((one) => one[key]))].filter((value) => value !== undefined);
    return values.length > 0 ? [{ key, values: values.slice(0, LISTED_VALUES), count: values.length }] : [];
  });
  if (lost.length > 0) return message('values_replaced', { system, lost });
}
