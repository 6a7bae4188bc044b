import type { Voice } from '../base/messages/voice.ts';
import { valueLabel } from './form.ts';
import { isSettingKey, SETTINGS } from './settings.ts';

/** The app and the report name settings as the form labels them. */
export const LABEL_VOICE: Voice = {
  setting: (key) => (isSettingKey(key) ? SETTINGS[key].label.replace(/^[A-Z](?=[a-z])/, (a) => a.toLowerCase()) : key),
  value: (key, value) =>
    isSettingKey(key) && value !== null ? valueLabel(key, value as string | number | boolean) : String(value),
  advice: ({ app }) => app,
};
