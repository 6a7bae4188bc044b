import { type Message, worded } from '../base/messages/message.ts';
import type { Voice } from '../base/messages/voice.ts';
import { valueLabel } from '../plan/form.ts';
import { isSettingKey, SETTINGS } from '../plan/settings.ts';

/** The app names settings as its form labels them. */
export const APP_VOICE: Voice = {
  setting: (key) => (isSettingKey(key) ? SETTINGS[key].label.replace(/^[A-Z](?=[a-z])/, (a) => a.toLowerCase()) : key),
  value: (key, value) =>
    isSettingKey(key) && value !== null ? valueLabel(key, value as string | number | boolean) : String(value),
  advice: ({ app }) => app,
};

export const inWords = (said: Message): string => worded(said, APP_VOICE);
