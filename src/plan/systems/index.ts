import { InputError } from '../../base/input-error.ts';
import { message } from '../../base/messages/message.ts';
import { radiating } from '../radiated.ts';
import { type Changes, isSettingKey, SETTING_KEYS, SETTINGS, type Settings } from '../settings.ts';
import { withTimeAgreed } from '../time-share.ts';
import { cdma800 } from './cdma.ts';
import { gsm900 } from './gsm.ts';
import { lora } from './lora.ts';
import { lte700, nbIot, nr700 } from './lte.ts';
import { ais, vhf } from './marine.ts';
import type { RadioSystem } from './system.ts';

export const SYSTEMS: Record<Settings['system'], RadioSystem> = {
  cdma800,
  gsm900,
  lte700,
  nr700,
  'nb-iot': nbIot,
  vhf,
  ais,
  lora,
};

const INITIAL = Object.fromEntries(SETTING_KEYS.map((key) => [key, SETTINGS[key].initial])) as unknown as Settings;

const DEFAULTS: Partial<Record<Settings['system'], Settings>> = {};

export function defaultSettings(system: Settings['system'] = 'cdma800'): Settings {
  DEFAULTS[system] ??= { ...INITIAL, ...SYSTEMS[system].defaults, system };
  return DEFAULTS[system];
}

/**
 * Applies changes. A new system resets the radio's settings first, a null brings back the system's default, and
 * giving either antenna height clears the other.
 */
export function changed(settings: Settings, changes: Changes): Settings {
  const system = changes.system ?? settings.system;
  const defaults = defaultSettings(system);
  // An object that is given so many keys one by one becomes a slow dictionary.
  const next: Record<string, unknown> = { ...defaults };
  // Each row of a file starts from the defaults, so only what it gives need be looked at.
  for (const key of settings === defaults ? Object.keys(changes).filter(isSettingKey) : SETTING_KEYS) {
    const kept = system === settings.system || SETTINGS[key].ofSite ? settings[key] : null;
    next[key] = (changes[key] === undefined ? kept : changes[key]) ?? defaults[key];
  }
  if (typeof changes.height_m === 'number') next.mast_m = null;
  if (next.mast_m !== null) next.height_m = null;
  const last = SYSTEMS[system].lastPreambleFormat;
  if (last !== undefined && Number(next.preamble_format) > last) {
    throw new InputError(message('preamble_format_unknown', { found: String(next.preamble_format), last, system }));
  }
  const result = withTimeAgreed(settings, changes, next as unknown as Settings);
  return changes.eirpDbm === undefined ? result : { ...result, ...radiating(result, changes.eirpDbm, changes) };
}
