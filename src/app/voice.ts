import type { Voice } from '../base/messages/voice.ts';
import { isSettingKey, SETTINGS, type Settings } from '../plan/settings.ts';
import { SYSTEMS } from '../plan/systems/index.ts';

/** The app names settings as its form labels them. */
export const APP_VOICE: Voice = {
  setting: (key) => (isSettingKey(key) ? SETTINGS[key].label.replace(/^[A-Z](?=[a-z])/, (a) => a.toLowerCase()) : key),
  value: (key, value) => (key === 'system' ? SYSTEMS[value as Settings['system']]?.label : undefined) ?? String(value),
  advice: ({ app }) => app,
};
