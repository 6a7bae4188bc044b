import { type Message, worded } from '../base/messages/message.ts';
import { LABEL_VOICE } from '../plan/label-voice.ts';

export const APP_VOICE = LABEL_VOICE;

export const inWords = (said: Message): string => worded(said, APP_VOICE);
